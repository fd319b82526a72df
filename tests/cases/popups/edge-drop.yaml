version: 1
title: "A drop on a popup or on its backdrop does not fall on its owner"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - {id: card, draggable: true, bounds: [0, 0, 100, 30]}
        - id: bin
          allowDrop: true
          bounds: [0, 100, 100, 100]
          handlers: [{event: Drop, do: [handle]}]
          children:
            - {id: tip, class: Popup, dismiss: manual, bounds: [200, 0, 100, 100]}
steps:
  - {open: tip}
  - {pointer: down, pos: [10, 10]}
  - {pointer: move, pos: [250, 150]}
  - {pointer: up, pos: [250, 150]}
  - {pointer: down, pos: [10, 10]}
  - {pointer: move, pos: [50, 150]}
  - {pointer: up, pos: [50, 150]}
expect:
  - Drop bin source=bin
