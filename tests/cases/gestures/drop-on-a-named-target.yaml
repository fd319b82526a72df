version: 1
title: A drag follows input that names its target
windows:
  - id: main
    root:
      id: root
      children:
        - id: card
          draggable: true
        - id: bin
          allowDrop: true
          handlers: [{event: DragEnter}, {event: Drop}]
steps:
  - {pointer: down, at: card}
  - {pointer: move, at: bin}
  - {pointer: up, at: bin}
expect:
  - DragEnter bin
  - Drop bin
