version: 1
title: "A release on a popup that a button owns is not inside the button"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: more
          class: Button
          bounds: [0, 0, 100, 30]
          handlers: [{event: Click}, {event: PointerCaptureLost}]
          children:
            - {id: tip, class: Popup, dismiss: manual, bounds: [0, 30, 100, 30]}
steps:
  - {open: tip}
  - {pointer: down, pos: [10, 10]}
  - {pointer: up, pos: [10, 40]}
  - {pointer: down, at: more}
  - {pointer: up, at: tip}
expect:
  - PointerCaptureLost more
  - PointerCaptureLost more
