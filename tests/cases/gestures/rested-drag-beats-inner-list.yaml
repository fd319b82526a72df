version: 1
title: A rested finger drags a card by the list that is in it
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}]
      children:
        - id: card
          bounds: [0, 0, 400, 400]
          draggable: true
          handlers: [{event: DragStarting}]
          children:
            - id: page
              bounds: [0, 0, 400, 400]
              class: ScrollViewer
              scroll: [400, 2000]
steps:
  - {pointer: down, pos: [50, 250], device: touch, id: 1}
  - {t: 600, pointer: move, pos: [50, 200], device: touch, id: 1}
expect:
  - DragStarting card
