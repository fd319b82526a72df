version: 1
title: A flyout stays open if its cancel button opens a dialog
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: p
          dismiss: light
          class: Popup
          bounds: [200, 200, 100, 90]
          children:
            - id: f
              focusable: true
              bounds: [0, 0, 100, 30]
            - id: 'no'
              class: Button
              isCancel: true
              bounds: [0, 30, 100, 30]
              handlers:
                - event: Click
                  do:
                    - {open: q}
            - id: q
              dismiss: dialog
              class: Popup
              bounds: [0, 60, 100, 30]
              children:
                - id: sure
                  class: Button
                  bounds: [0, 0, 100, 30]
              handlers:
                - {event: PopupClosed}
          handlers:
            - {event: PopupClosed}
      handlers:
        - {event: GotFocus, handledToo: true}
steps:
  - {open: p}
  - {key: down, name: Escape}
  - {key: up, name: Escape}
expect:
  - GotFocus root originalSource=f
  - Click no
  - GotFocus root originalSource=sure
