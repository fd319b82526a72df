version: 1
title: Two fingers on a row that only slides sideways scroll its list
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}, {event: ManipulationStarted}]
      children:
        - id: page
          bounds: [0, 0, 400, 400]
          class: ScrollViewer
          scroll: [400, 2000]
          children:
            - id: row
              bounds: [0, 200, 400, 100]
              manipulation: [translateX]
steps:
  - {pointer: down, pos: [50, 250], device: touch, id: 1}
  - {pointer: down, pos: [90, 250], device: touch, id: 2}
  - {pointer: move, pos: [50, 210], device: touch, id: 1}
  - {pointer: move, pos: [90, 210], device: touch, id: 2}
expect:
  - ScrollChanged root args.total=[0,40]
