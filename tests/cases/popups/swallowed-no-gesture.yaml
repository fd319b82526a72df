version: 1
title: "A swallowed press makes no gesture, and its release goes nowhere"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: PointerReleased}, {event: Tapped}, {event: DoubleTapped}, {event: RightTapped}, {event: Holding}, {event: ContextRequested}]
      children:
        - {id: page, bounds: [0, 0, 150, 150]}
        - {id: flyout, class: Popup, dismiss: light, bounds: [200, 200, 150, 100], handlers: [{event: PopupClosed}]}
        - {id: dialog, class: Popup, dismiss: modal, bounds: [200, 200, 150, 100]}
steps:
  - {open: flyout}
  - {pointer: down, pos: [10, 10]}
  - {pointer: up, pos: [10, 10]}
  - {open: dialog}
  - {pointer: down, pos: [10, 10], device: touch}
  - {wait: 1000}
  - {pointer: up, pos: [10, 10], device: touch}
  - {pointer: down, pos: [10, 10], button: right}
  - {pointer: up, pos: [10, 10], button: right}
  - {close: dialog}
  - {pointer: down, pos: [10, 10]}
  - {pointer: up, pos: [10, 10]}
expect:
  - PopupClosed flyout
  - PointerReleased root source=page args.clicks=1
  - Tapped root source=page
