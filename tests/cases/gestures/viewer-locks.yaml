version: 1
title: A locked viewer follows only the axis that led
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
          scroll: [2000, 2000]
          panMode: locked
steps:
  - {pointer: down, pos: [300, 300], device: touch, id: 1}
  - {pointer: move, pos: [290, 260], device: touch, id: 1}
  - {pointer: move, pos: [200, 250], device: touch, id: 1}
expect:
  - ScrollChanged root args.total=[0,40]
  - ScrollChanged root args.total=[0,50]
