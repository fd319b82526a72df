version: 1
title: "A popup that takes focus cancels a drag, and a manual one does not"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - {id: knob, class: Thumb, bounds: [0, 0, 100, 30], handlers: [{event: DragDelta}, {event: PointerCanceled}, {event: DragCompleted}]}
        - {id: tip, class: Popup, dismiss: manual, bounds: [0, 60, 100, 30]}
        - {id: flyout, class: Popup, dismiss: light, bounds: [200, 200, 150, 100]}
steps:
  - {pointer: down, pos: [10, 10]}
  - {open: tip}
  - {pointer: move, pos: [20, 10]}
  - {open: flyout}
  - {pointer: move, pos: [30, 10]}
  - {pointer: up, pos: [30, 10]}
expect:
  - DragDelta knob
  - PointerCanceled knob
  - DragCompleted knob args.phase=canceled
