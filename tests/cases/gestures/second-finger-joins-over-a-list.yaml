version: 1
title: A finger that lands on a list in a moving picture joins the manipulation
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ManipulationDelta}, {event: ScrollChanged}]
      children:
        - id: pad
          bounds: [0, 0, 400, 400]
          manipulation: [translateX, translateY]
          children:
            - id: page
              bounds: [0, 200, 400, 100]
              class: ScrollViewer
              scroll: [400, 2000]
steps:
  - {pointer: down, pos: [50, 50], device: touch, id: 1}
  - {pointer: move, pos: [50, 90], device: touch, id: 1}
  - {pointer: down, pos: [50, 250], device: touch, id: 2}
  - {pointer: move, pos: [50, 210], device: touch, id: 2}
expect:
  - ManipulationDelta root args.total=[0,40]
  - ManipulationDelta root args.total=[0,20] args.fingers=2
