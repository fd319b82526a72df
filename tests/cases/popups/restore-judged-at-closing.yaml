version: 1
title: "Focus returns to an element that was disabled or detached only while the dialog was open"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - {id: editor, focusable: true, bounds: [0, 0, 100, 30], handlers: [{event: GotFocus}]}
        - id: dialog
          class: Popup
          dismiss: modal
          bounds: [200, 200, 150, 100]
          children:
            - {id: ok, class: Button, bounds: [0, 0, 100, 30]}
steps:
  - {focus: editor}
  - {open: dialog}
  - {set: {enabled: false}, at: editor}
  - {set: {enabled: true}, at: editor}
  - {close: dialog}
  - {open: dialog}
  - {detach: editor}
  - {attach: editor, to: root}
  - {close: dialog}
expect:
  - GotFocus editor
  - GotFocus editor args.cause=restore
  - GotFocus editor args.cause=restore
