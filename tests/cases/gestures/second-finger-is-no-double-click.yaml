version: 1
title: A second finger adds nothing to a click count
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: PointerPressed}, {event: DoubleTapped}]
steps:
  - {pointer: down, pos: [50, 50], device: touch, id: 1}
  - {pointer: down, pos: [55, 50], device: touch, id: 2}
  - {pointer: up, pos: [55, 50], device: touch, id: 2}
  - {pointer: down, pos: [55, 50], device: touch, id: 3}
expect:
  - PointerPressed root args.clicks=1
  - PointerPressed root args.clicks=1
  - PointerPressed root args.clicks=1
