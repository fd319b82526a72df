version: 1
title: The wheel and the modifiers reach the window that a drag is over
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
  - id: other
    frame: [500, 0, 400, 400]
    root:
      id: list
      bounds: [0, 0, 400, 400]
      class: ScrollViewer
      scroll: [400, 2000]
      allowDrop: true
      handlers: [{event: DragOver}, {event: ScrollChanged}]
steps:
  - {pointer: down, pos: [10, 10]}
  - {pointer: move, pos: [550, 50]}
  - {wheel: [0, 30], pos: [550, 50]}
  - {key: down, name: Ctrl, mods: [ctrl], window: other}
expect:
  - DragOver list
  - ScrollChanged list
  - DragOver list args.effect=copy
