version: 1
title: A swipe that is mostly sideways turns the pager, and keeps it when it bends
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
            - id: pager
              bounds: [0, 0, 400, 400]
              class: ScrollViewer
              scroll: [1200, 400]
steps:
  - {pointer: down, pos: [300, 300], device: touch, id: 1}
  - {pointer: move, pos: [240, 280], device: touch, id: 1}
  - {pointer: move, pos: [230, 100], device: touch, id: 1}
expect:
  - ScrollChanged root source=pager args.total=[60,0]
  - ScrollChanged root source=pager args.total=[70,0]
