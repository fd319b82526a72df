version: 1
title: With no rival, a list follows the lesser axis of a slanted swipe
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
steps:
  - {pointer: down, pos: [50, 250], device: touch, id: 1}
  - {pointer: move, pos: [150, 220], device: touch, id: 1}
expect:
  - ScrollChanged root args.total=[0,30]
