version: 1
title: Escape clicks a flyout's own cancel button, and then closes the flyout
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: outer
          class: Button
          isCancel: true
          bounds: [0, 0, 100, 30]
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
            - {event: PopupClosed}
      handlers:
        - {event: Click, handledToo: true}
steps:
  - {open: p}
  - {key: down, name: Escape}
  - {key: up, name: Escape}
  - {key: down, name: Escape}
  - {key: up, name: Escape}
expect:
  - Click root originalSource=no
  - PopupClosed p
  - Click root originalSource=outer
