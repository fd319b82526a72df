version: 1
title: A pen moves a picture that a palm rests on, without zooming it
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ManipulationDelta}]
      children:
        - id: pad
          bounds: [0, 0, 400, 400]
          manipulation: all
steps:
  - {pointer: down, pos: [300, 300], device: touch, id: 1}
  - {pointer: down, pos: [100, 100], device: pen, id: 1}
  - {pointer: move, pos: [50, 100], device: pen, id: 1}
expect:
  - ManipulationDelta root args.device=pen args.scale=1 args.total=[-50,0] args.fingers=1
