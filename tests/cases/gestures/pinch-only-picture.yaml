version: 1
title: One finger on a picture that only zooms scrolls the page, and two zoom it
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
              manipulation: [scale]
steps:
  - {pointer: down, pos: [50, 250], device: touch, id: 1}
  - {pointer: move, pos: [50, 210], device: touch, id: 1}
  - {pointer: up, pos: [50, 210], device: touch, id: 1}
  - {pointer: down, pos: [50, 200], device: touch, id: 1}
  - {pointer: down, pos: [150, 200], device: touch, id: 2}
expect:
  - ScrollChanged root source=page
  - ManipulationStarted root args.fingers=2
