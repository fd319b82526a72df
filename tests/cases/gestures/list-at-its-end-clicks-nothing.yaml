version: 1
title: A swipe that no list has room for still clicks nothing, and can turn back
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}, {event: Click}]
      children:
        - id: page
          bounds: [0, 0, 400, 400]
          class: ScrollViewer
          scroll: [400, 2000]
          children:
            - id: row
              bounds: [0, 200, 400, 100]
              class: Button
steps:
  - {pointer: down, pos: [50, 210], device: touch, id: 1}
  - {pointer: move, pos: [50, 260], device: touch, id: 1}
  - {pointer: move, pos: [50, 240], device: touch, id: 1}
  - {pointer: up, pos: [50, 240], device: touch, id: 1}
expect:
  - ScrollChanged root args.total=[0,20]
