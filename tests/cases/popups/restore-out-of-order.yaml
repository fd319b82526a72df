version: 1
title: "Focus reaches the page when the lower of two dialogs closes first"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: GotFocus}]
      children:
        - {id: editor, focusable: true, bounds: [0, 0, 100, 30]}
        - id: first
          class: Popup
          dismiss: modal
          bounds: [200, 200, 150, 100]
          children:
            - {id: a, class: Button, bounds: [0, 0, 100, 30]}
        - id: second
          class: Popup
          dismiss: modal
          bounds: [200, 200, 150, 100]
          children:
            - {id: b, class: Button, bounds: [0, 0, 100, 30]}
steps:
  - {focus: editor}
  - {open: first}
  - {open: second}
  - {close: first}
  - {close: second}
expect:
  - GotFocus root source=editor
  - GotFocus root source=a
  - GotFocus root source=b
  - GotFocus root source=editor
