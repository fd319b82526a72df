version: 1
title: "A closing window ends composition, focus and hover, in that order"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Closed}]
      children:
        - {id: field, focusable: true, bounds: [0, 0, 100, 30], handlers: [{event: TextComposition}, {event: LostFocus, do: [{focus: other}]}, {event: PointerExited}]}
        - {id: other, focusable: true, bounds: [0, 30, 100, 30], handlers: [{event: GotFocus}]}
steps:
  - {pointer: move, pos: [10, 10]}
  - {focus: field}
  - {compose: start}
  - {closeWindow: main}
expect:
  - TextComposition field
  - TextComposition field args.phase=canceled
  - LostFocus field
  - PointerExited field
  - Closed root
