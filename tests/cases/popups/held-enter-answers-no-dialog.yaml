version: 1
title: A held Enter neither answers the dialog that it opened, nor reopens the one that it closed
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: x
          class: Button
          bounds: [0, 0, 100, 30]
          handlers:
            - event: Click
              do:
                - {open: p}
        - id: p
          dismiss: dialog
          class: Popup
          bounds: [200, 200, 100, 90]
          children:
            - id: erase
              class: Button
              bounds: [0, 0, 100, 30]
              handlers:
                - event: Click
                  do:
                    - {close: p}
steps:
  - {focus: x}
  - {key: down, name: Enter}
  - {key: down, name: Enter, repeat: true}
  - {key: down, name: Enter, repeat: true}
  - {key: up, name: Enter}
  - {key: down, name: Enter}
  - {key: down, name: Enter, repeat: true}
  - {key: up, name: Enter}
expect:
  - Click x
  - Click erase
