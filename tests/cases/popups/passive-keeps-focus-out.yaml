version: 1
title: "Suggestions are clicked, passed by Tab and closed by Escape, and never have focus"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Click}, {event: GotFocus}]
      children:
        - {id: field, focusable: true, bounds: [0, 0, 100, 30]}
        - id: hints
          class: Popup
          dismiss: passive
          bounds: [0, 30, 100, 30]
          handlers: [{event: PopupClosed}]
          children:
            - {id: hint, class: Button, bounds: [0, 0, 100, 30]}
        - {id: send, class: Button, isCancel: true, bounds: [0, 60, 100, 30]}
steps:
  - {focus: field}
  - {open: hints}
  - {pointer: down, pos: [10, 40]}
  - {pointer: up, pos: [10, 40]}
  - {key: down, name: "Tab"}
  - {key: down, name: "Escape"}
  - {key: down, name: "Escape"}
expect:
  - GotFocus root source=field
  - Click root source=hint
  - GotFocus root source=send
  - PopupClosed hints
  - Click root source=send
