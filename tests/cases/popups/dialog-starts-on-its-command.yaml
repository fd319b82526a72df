version: 1
title: A dialog starts on a button that follows the dialog's own command
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: x
          focusable: true
          bounds: [0, 0, 100, 30]
        - id: p
          dismiss: dialog
          class: Popup
          commands:
            - {command: S}
          bounds: [200, 200, 100, 90]
          children:
            - id: a
              class: Button
              command: S
              followsCommand: true
              bounds: [0, 0, 100, 30]
            - id: b
              class: Button
              bounds: [0, 30, 100, 30]
      handlers:
        - {event: GotFocus, handledToo: true}
steps:
  - {focus: x}
  - {open: p}
  - {key: down, name: Enter}
  - {key: up, name: Enter}
expect:
  - GotFocus root originalSource=x
  - GotFocus root originalSource=a
  - Executed p label=S
