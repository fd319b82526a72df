version: 1
title: "A modal popup shields the menu that it was opened from"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Click}]
      children:
        - id: menu
          class: Popup
          dismiss: light
          bounds: [0, 30, 100, 90]
          handlers: [{event: PopupClosed}]
          children:
            - {id: about, class: Button, bounds: [0, 0, 100, 30]}
            - id: dialog
              class: Popup
              dismiss: modal
              bounds: [200, 200, 150, 100]
              children:
                - {id: ok, class: Button, bounds: [0, 0, 100, 30]}
steps:
  - {open: menu}
  - {open: dialog}
  - {pointer: down, pos: [10, 40]}
  - {pointer: up, pos: [10, 40]}
  - {key: down, name: "Escape"}
  - {close: dialog}
  - {pointer: down, pos: [10, 40]}
  - {pointer: up, pos: [10, 40]}
expect:
  - Click root source=about
