version: 1
title: A drag ends at its own release though another button was down first
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: card
          bounds: [0, 0, 100, 100]
          draggable: true
          handlers: [{event: DropCompleted}, {event: PointerCaptureLost}]
steps:
  - {pointer: down, pos: [300, 300], button: right}
  - {pointer: down, pos: [10, 10]}
  - {pointer: move, pos: [200, 10]}
  - {pointer: up, pos: [200, 10]}
expect:
  - DropCompleted card
  - PointerCaptureLost card
