version: 1
title: A lost left release ends its drag while the right button is down
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: DragDelta}, {event: DragCompleted}]
      children:
        - id: knob
          bounds: [0, 0, 30, 30]
          class: Thumb
steps:
  - {pointer: down, pos: [10, 10]}
  - {pointer: down, pos: [10, 10], button: right}
  - {pointer: move, pos: [50, 10], held: [right]}
expect:
  - DragCompleted root args.phase=canceled
