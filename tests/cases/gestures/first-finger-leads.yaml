version: 1
title: Only the leading finger scrolls, and the next goes on from where it is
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
  - {pointer: move, pos: [90, 200], device: touch, id: 2}
  - {pointer: up, pos: [50, 250], device: touch, id: 1}
  - {pointer: move, pos: [90, 190], device: touch, id: 2}
expect:
  - ScrollChanged root args.total=[0,50]
  - ScrollChanged root args.total=[0,60]
