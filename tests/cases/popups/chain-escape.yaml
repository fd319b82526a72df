version: 1
title: "Escape closes one popup of a chain at a time, and focus goes back with it"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: GotFocus}]
      children:
        - {id: editor, focusable: true, bounds: [200, 200, 150, 100]}
        - id: menu
          class: Popup
          dismiss: light
          bounds: [0, 30, 100, 90]
          handlers: [{event: PopupClosed}]
          children:
            - id: recent
              class: Button
              bounds: [0, 0, 100, 30]
              children:
                - id: sub
                  class: Popup
                  dismiss: light
                  bounds: [100, 0, 100, 60]
                  handlers: [{event: PopupClosed}]
                  children:
                    - {id: doc, class: Button, bounds: [0, 0, 100, 30]}
                    - {id: old, class: Button, bounds: [0, 30, 100, 30]}
            - {id: print, class: Button, bounds: [0, 30, 100, 30]}
steps:
  - {focus: editor}
  - {open: menu}
  - {open: sub}
  - {key: down, name: "Escape"}
  - {key: down, name: "Escape"}
expect:
  - GotFocus root source=editor
  - GotFocus root source=recent
  - GotFocus root originalSource=doc
  - GotFocus root source=recent args.cause=restore
  - PopupClosed sub
  - GotFocus root source=editor args.cause=restore
  - PopupClosed menu
