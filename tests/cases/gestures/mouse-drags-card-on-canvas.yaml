version: 1
title: A slow mouse drags a card, and does not move the canvas under it
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ManipulationStarted}]
      children:
        - id: canvas
          bounds: [0, 0, 400, 400]
          manipulation: all
          children:
            - id: card
              bounds: [0, 0, 100, 100]
              draggable: true
              handlers: [{event: DragStarting}]
steps:
  - {pointer: down, pos: [10, 10]}
  - {pointer: move, pos: [12, 10]}
  - {pointer: move, pos: [16, 10]}
expect:
  - DragStarting card
