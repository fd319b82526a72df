version: 1
title: "With nothing focused, keys and text go to the top popup that takes focus"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: KeyDown}, {event: TextInput}]
      children:
        - id: dialog
          class: Popup
          dismiss: modal
          bounds: [200, 200, 150, 100]
          children:
            - {id: ok, class: Button, bounds: [0, 0, 100, 30]}
        - {id: toast, class: Popup, dismiss: manual, bounds: [0, 60, 100, 30]}
steps:
  - {open: dialog}
  - {open: toast}
  - {detach: ok}
  - {key: down, name: "A", text: "a"}
expect:
  - KeyDown root source=dialog
  - TextInput root source=dialog
