version: 1
title: When the leading finger is cancelled, the next goes on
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
  - {pointer: down, pos: [50, 300], device: touch, id: 1}
  - {pointer: down, pos: [90, 300], device: touch, id: 2}
  - {pointer: move, pos: [50, 250], device: touch, id: 1}
  - {pointer: cancel, device: touch, id: 1}
  - {pointer: move, pos: [90, 295], device: touch, id: 2}
expect:
  - ScrollChanged root args.total=[0,50]
  - ScrollChanged root args.total=[0,55]
