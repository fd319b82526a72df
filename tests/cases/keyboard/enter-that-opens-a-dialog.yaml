version: 1
title: "The Enter that opens a dialog does not click its default button"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Click}]
      children:
        - {id: link, focusable: true, bounds: [0, 0, 100, 30], handlers: [{event: KeyDown, do: [{open: dialog}]}]}
        - id: dialog
          class: Popup
          dismiss: dialog
          bounds: [200, 200, 150, 100]
          children:
            - {id: field, focusable: true, bounds: [0, 0, 100, 30]}
            - {id: ok, class: Button, isDefault: true, bounds: [0, 30, 100, 30]}
steps:
  - {focus: link}
  - {key: down, name: "Enter"}
  - {key: up, name: Enter}
  - {key: down, name: "Enter"}
expect:
  - KeyDown link
  - Click root source=ok
