version: 1
title: A target hears of each scroll under a drag that is still
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}, {event: DragOver}]
      children:
        - id: page
          bounds: [0, 0, 400, 400]
          class: ScrollViewer
          scroll: [400, 2000]
          edgeScroll: 20
          allowDrop: true
          children:
            - id: card
              bounds: [0, 0, 100, 100]
              draggable: true
steps:
  - {t: 0, pointer: down, pos: [50, 50]}
  - {pointer: move, pos: [200, 390]}
  - {t: 40, pointer: move, pos: [200, 200]}
  - {wheel: [0, 50], pos: [200, 200]}
  - {wait: 500}
expect:
  - DragOver root
  - ScrollChanged root
  - DragOver root
  - ScrollChanged root
  - DragOver root
  - DragOver root
  - ScrollChanged root
  - DragOver root
