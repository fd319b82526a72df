version: 1
title: "Tab goes on from the row that a dialog has deleted"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - {id: one, focusable: true, bounds: [0, 0, 100, 30]}
        - {id: two, focusable: true, bounds: [0, 30, 100, 30]}
        - {id: three, focusable: true, bounds: [0, 60, 100, 30], handlers: [{event: GotFocus}]}
        - id: dialog
          class: Popup
          dismiss: dialog
          bounds: [200, 200, 150, 100]
          children:
            - {id: ok, class: Button, bounds: [0, 0, 100, 30], handlers: [{event: Click, do: [{detach: two}, {close: dialog}]}]}
steps:
  - {focus: two}
  - {open: dialog}
  - {key: down, name: "Enter"}
  - {key: down, name: "Tab"}
expect:
  - Click ok
  - GotFocus three
