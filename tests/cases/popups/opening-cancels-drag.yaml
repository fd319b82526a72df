version: 1
title: "A dialog that opens during a drag ends it, and takes no drop"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: DragEnter}, {event: DragLeave}, {event: Drop}]
      children:
        - {id: card, draggable: true, bounds: [0, 0, 100, 30], handlers: [{event: DropCompleted}]}
        - {id: bin, allowDrop: true, bounds: [0, 60, 100, 30]}
        - {id: dialog, class: Popup, dismiss: modal, allowDrop: true, bounds: [200, 200, 150, 100]}
steps:
  - {pointer: down, pos: [10, 10]}
  - {pointer: move, pos: [10, 70]}
  - {open: dialog}
  - {pointer: move, pos: [210, 210]}
  - {pointer: up, pos: [210, 210]}
expect:
  - DragEnter root source=bin
  - DragLeave root source=bin
  - DropCompleted card args.effect=none
