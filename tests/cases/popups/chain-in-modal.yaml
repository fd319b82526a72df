version: 1
title: "A press outside a dialog closes its drop-down, and no more"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: dialog
          class: Popup
          dismiss: modal
          bounds: [200, 200, 150, 100]
          handlers: [{event: PopupClosed}]
          children:
            - {id: list, class: Popup, dismiss: light, bounds: [0, 30, 100, 30], handlers: [{event: PopupClosed}]}
steps:
  - {open: dialog}
  - {open: list}
  - {pointer: down, pos: [10, 10]}
  - {pointer: up, pos: [10, 10]}
  - {pointer: down, pos: [10, 10]}
  - {pointer: up, pos: [10, 10]}
expect:
  - PopupClosed list
