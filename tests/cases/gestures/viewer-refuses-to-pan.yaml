version: 1
title: A viewer that does not pan leaves the swipe to the page
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}]
      children:
        - id: page
          bounds: [0, 0, 400, 400]
          class: ScrollViewer
          scroll: [400, 2000]
          children:
            - id: list
              bounds: [0, 200, 400, 100]
              class: ScrollViewer
              scroll: [400, 2000]
              panMode: none
steps:
  - {pointer: down, pos: [50, 250], device: touch, id: 1}
  - {pointer: move, pos: [50, 210], device: touch, id: 1}
expect:
  - ScrollChanged root source=page
