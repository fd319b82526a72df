version: 1
title: "A button is disabled while focus is where its command cannot run"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - {id: copy, class: Button, command: Copy, followsCommand: true, focusable: false, bounds: [0, 0, 100, 30], handlers: [{event: Click}]}
        - {id: editor, focusable: true, commands: [{command: Copy}], bounds: [0, 30, 100, 30]}
        - {id: picture, focusable: true, bounds: [0, 60, 100, 30]}
steps:
  - {click: copy}
  - {focus: editor}
  - {click: copy}
  - {focus: picture}
  - {click: copy}
expect:
  - Click copy
  - Executed editor
