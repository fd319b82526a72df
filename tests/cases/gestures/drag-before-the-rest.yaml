version: 1
title: A finger that has rested 499 ms scrolls, and one that has rested 500 ms drags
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
            - id: row
              bounds: [0, 200, 400, 100]
              draggable: true
              handlers: [{event: DragStarting}]
steps:
  - {t: 0, pointer: down, pos: [50, 250], device: touch, id: 1}
  - {t: 499, pointer: move, pos: [50, 230], device: touch, id: 1}
  - {pointer: up, pos: [50, 230], device: touch, id: 1}
  - {t: 1000, pointer: down, pos: [50, 250], device: touch, id: 1}
  - {t: 1500, pointer: move, pos: [50, 230], device: touch, id: 1}
expect:
  - ScrollChanged root source=page
  - DragStarting row
