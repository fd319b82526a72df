version: 1
title: A later finger leads a pan only while the first one rests
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}]
      children:
        - id: list
          class: ScrollViewer
          scroll: [400, 2000]
          bounds: [0, 0, 400, 400]
steps:
  - {pointer: down, pos: [100, 300], device: touch, id: 1}
  - {pointer: down, pos: [200, 300], device: touch, id: 2}
  - {pointer: move, pos: [200, 260], device: touch, id: 2}
  - {pointer: move, pos: [100, 298], device: touch, id: 1}
  - {pointer: move, pos: [200, 250], device: touch, id: 2}
  - {pointer: move, pos: [100, 250], device: touch, id: 1}
  - {pointer: move, pos: [200, 100], device: touch, id: 2}
  - {pointer: move, pos: [100, 243], device: touch, id: 1}
  - {pointer: up, pos: [100, 243], device: touch, id: 1}
  - {pointer: move, pos: [200, 97], device: touch, id: 2}
expect:
  - ScrollChanged root args.total=[0,40]
  - ScrollChanged root args.total=[0,50]
  - ScrollChanged root args.total=[0,57]
  - ScrollChanged root args.total=[0,60]
