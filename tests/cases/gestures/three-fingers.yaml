version: 1
title: A third finger joins a pinch, and fingers lift without a jump
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ManipulationStarted}, {event: ManipulationDelta}, {event: ManipulationCompleted}]
      children:
        - id: pad
          bounds: [0, 0, 400, 400]
          manipulation: [scale]
steps:
  - {pointer: down, pos: [100, 100], device: touch, id: 1}
  - {pointer: down, pos: [200, 100], device: touch, id: 2}
  - {pointer: move, pos: [300, 100], device: touch, id: 2}
  - {pointer: down, pos: [200, 100], device: touch, id: 3}
  - {pointer: up, pos: [100, 100], device: touch, id: 1}
  - {pointer: move, pos: [250, 100], device: touch, id: 3}
  - {pointer: up, pos: [250, 100], device: touch, id: 3}
  - {pointer: up, pos: [300, 100], device: touch, id: 2}
expect:
  - ManipulationStarted root
  - ManipulationDelta root args.scale=2 args.fingers=2
  - ManipulationDelta root args.scale=1 args.fingers=2
  - ManipulationCompleted root args.scale=1
