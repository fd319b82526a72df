version: 1
title: A button that closes its dialog still runs the dialog's command
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - {id: x, focusable: true}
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
              bounds: [0, 0, 100, 30]
              handlers:
                - event: Click
                  do:
                    - {close: p}
steps:
  - {focus: x}
  - {open: p}
  - {key: down, name: Enter}
  - {key: up, name: Enter}
expect:
  - Click a
  - Executed p label=S
