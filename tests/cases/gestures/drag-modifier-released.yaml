version: 1
title: Letting go of Ctrl changes the effect back, and other keys change nothing
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: card
          bounds: [0, 0, 100, 100]
          draggable: true
        - id: bin
          bounds: [200, 0, 100, 100]
          allowDrop: true
          handlers: [{event: DragOver}]
steps:
  - {pointer: down, pos: [10, 10]}
  - {pointer: move, pos: [220, 10], mods: [ctrl]}
  - {key: down, name: A, mods: [ctrl]}
  - {key: up, name: Ctrl}
expect:
  - DragOver bin args.effect=copy
  - DragOver bin args.effect=move
