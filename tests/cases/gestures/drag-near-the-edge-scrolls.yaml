version: 1
title: A drag near the edge scrolls a viewer until it moves away
windows:
  - id: main
    settings: {edgeScrollSpeed: 1000}
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}]
      children:
        - id: page
          bounds: [0, 0, 400, 400]
          class: ScrollViewer
          scroll: [400, 2000]
          edgeScroll: 20
          children:
            - id: card
              bounds: [0, 0, 100, 100]
              draggable: true
steps:
  - {t: 0, pointer: down, pos: [10, 10]}
  - {pointer: move, pos: [200, 390]}
  - {t: 40, pointer: move, pos: [200, 200]}
  - {wait: 500}
expect:
  - ScrollChanged root args.total=[0,8]
  - ScrollChanged root args.total=[0,16]
