version: 1
title: A lost right release leaves a left drag going
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: PointerCanceled}, {event: DragDelta}, {event: DragCompleted}, {event: PointerCaptureLost}]
      children:
        - id: knob
          bounds: [0, 0, 30, 30]
          class: Thumb
steps:
  - {pointer: down, pos: [10, 10]}
  - {pointer: down, pos: [10, 10], button: right}
  - {pointer: move, pos: [50, 10], held: [left]}
  - {pointer: up, pos: [50, 10], held: []}
expect:
  - PointerCanceled root args.button=right
  - DragDelta root
  - DragCompleted root
  - PointerCaptureLost root
