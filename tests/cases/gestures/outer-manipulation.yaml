version: 1
title: A move that the inner element cannot follow manipulates the outer one
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ManipulationStarting}, {event: ManipulationStarted}, {event: ManipulationDelta}]
      children:
        - id: sheet
          bounds: [0, 0, 400, 400]
          manipulation: [translateY]
          children:
            - id: row
              bounds: [0, 200, 400, 100]
              manipulation: [translateX]
steps:
  - {pointer: down, pos: [50, 250], device: touch, id: 1}
  - {pointer: move, pos: [50, 200], device: touch, id: 1}
expect:
  - ManipulationStarting root source=row
  - ManipulationStarting root source=sheet
  - ManipulationStarted root source=sheet
  - ManipulationDelta root args.delta=[0,-50]
