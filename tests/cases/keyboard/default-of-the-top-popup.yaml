version: 1
title: "Enter goes to the default button of the top popup, never to one behind, hidden or disabled"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Click}]
      children:
        - {id: off, class: Button, isDefault: true, enabled: false}
        - id: toast
          class: Popup
          dismiss: manual
          bounds: [0, 60, 100, 30]
          children:
            - {id: undo, class: Button, isDefault: true, bounds: [0, 0, 100, 30]}
        - {id: save, class: Button, isDefault: true}
        - id: dialog
          class: Popup
          dismiss: dialog
          bounds: [200, 200, 150, 100]
          children:
            - {id: field, focusable: true, bounds: [0, 0, 100, 30]}
            - {id: ok, class: Button, isDefault: true, bounds: [0, 30, 100, 30]}
            - {id: no, class: Button, isCancel: true, bounds: [0, 60, 100, 30]}
steps:
  - {open: toast}
  - {key: down, name: "Enter"}
  - {open: dialog}
  - {key: down, name: "Enter"}
  - {key: down, name: "Escape"}
  - {focus: no}
  - {key: down, name: "Enter"}
  - {focus: field}
  - {set: {visible: false}, at: ok}
  - {key: down, name: "Enter"}
expect:
  - Click root source=save
  - Click root source=ok
  - Click root source=no
  - Click root source=no
