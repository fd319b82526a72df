version: 1
title: Escape in a window that the drag is not over cancels it too
windows:
  - id: main
    frame: [0, 0, 400, 400]
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: card
          bounds: [0, 0, 100, 100]
          draggable: true
          handlers: [{event: DropCompleted}]
        - id: bin
          bounds: [200, 0, 100, 100]
          allowDrop: true
          handlers: [{event: Drop}]
  - id: other
    frame: [500, 0, 400, 400]
    root:
      id: far
      bounds: [0, 0, 400, 400]
      handlers: [{event: KeyDown}]
steps:
  - {pointer: down, pos: [10, 10]}
  - {pointer: move, pos: [220, 10]}
  - {key: down, name: Escape, window: other}
  - {pointer: up, pos: [220, 10]}
expect:
  - DropCompleted card args.effect=none
