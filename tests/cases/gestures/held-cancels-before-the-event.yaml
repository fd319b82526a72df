version: 1
title: A press whose button is not held is cancelled before the next event
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: PointerPressed}, {event: PointerCanceled}, {event: RightTapped}]
steps:
  - {pointer: down, pos: [10, 10], button: right}
  - {pointer: down, pos: [10, 10], held: [left]}
expect:
  - PointerPressed root
  - PointerCanceled root
  - PointerPressed root args.buttons=[left]
