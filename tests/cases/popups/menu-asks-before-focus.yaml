version: 1
title: A menu starts on an item whose command has only just become able to run
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: ed
          focusable: true
          commands:
            - {command: S}
          bounds: [0, 0, 100, 30]
        - id: t
          class: Button
          focusable: false
          bounds: [0, 30, 100, 30]
          handlers:
            - event: Click
              do:
                - {focus: ed}
                - {open: m}
        - id: m
          dismiss: menu
          class: Popup
          bounds: [200, 200, 100, 90]
          children:
            - id: i
              class: Button
              command: S
              followsCommand: true
              bounds: [0, 0, 100, 30]
            - id: j
              class: Button
              bounds: [0, 30, 100, 30]
      handlers:
        - {event: GotFocus, handledToo: true}
steps:
  - {click: t}
expect:
  - Click t
  - GotFocus root originalSource=ed
  - GotFocus root originalSource=i
