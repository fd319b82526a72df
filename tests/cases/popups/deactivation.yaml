version: 1
title: "Deactivation closes menus and suggestions, but not a dialog"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - {id: dialog, class: Popup, dismiss: dialog, bounds: [200, 200, 150, 100], handlers: [{event: PopupClosed}]}
        - id: menu
          class: Popup
          dismiss: menu
          bounds: [0, 30, 100, 90]
          handlers: [{event: PopupClosed}]
          children:
            - id: recent
              class: Button
              bounds: [0, 0, 100, 30]
              children:
                - id: sub
                  class: Popup
                  dismiss: menu
                  bounds: [100, 0, 100, 60]
                  handlers: [{event: PopupClosed}]
                  children:
                    - {id: doc, class: Button, bounds: [0, 0, 100, 30]}
                    - {id: old, class: Button, bounds: [0, 30, 100, 30]}
            - {id: print, class: Button, bounds: [0, 30, 100, 30]}
        - {id: hints, class: Popup, dismiss: passive, bounds: [0, 60, 100, 30], handlers: [{event: PopupClosed}]}
steps:
  - {open: dialog}
  - {open: menu}
  - {open: sub}
  - {open: hints}
  - {deactivate: main}
expect:
  - PopupClosed hints
  - PopupClosed sub
  - PopupClosed menu
