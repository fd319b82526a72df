version: 1
title: A sideways manipulation waits until the finger goes sideways
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: PointerMoved}, {event: ManipulationStarted}, {event: ManipulationDelta}]
      children:
        - id: row
          bounds: [0, 200, 400, 100]
          manipulation: [translateX]
steps:
  - {pointer: down, pos: [50, 250], device: touch, id: 1}
  - {pointer: move, pos: [50, 270], device: touch, id: 1}
  - {pointer: move, pos: [70, 270], device: touch, id: 1}
expect:
  - PointerMoved root
  - PointerMoved root
  - ManipulationStarted root
  - ManipulationDelta root args.delta=[20,0]
