version: 1
title: "A named target in the parent menu closes the submenu and acts, and one behind closes all"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Click}]
      children:
        - {id: page, class: Button, bounds: [200, 200, 50, 50]}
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
  - {open: menu}
  - {open: sub}
  - {click: print}
  - {open: sub}
  - {click: page}
expect:
  - PopupClosed sub
  - Click root source=print
  - PopupClosed sub
  - PopupClosed menu
