version: 1
title: A list at its end still follows a swipe the other way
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
steps:
  - {scrollTo: [0, 1900], at: list}
  - {pointer: down, pos: [50, 250], device: touch, id: 1}
  - {pointer: move, pos: [50, 290], device: touch, id: 1}
expect:
  - ScrollChanged root source=list
  - ScrollChanged root source=list args.total=[0,1860]
