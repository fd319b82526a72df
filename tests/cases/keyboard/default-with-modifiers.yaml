version: 1
title: Enter and Escape click the default and cancel buttons with any modifiers
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - {id: a, focusable: true}
        - {id: ok, class: Button, isDefault: true}
        - {id: 'no', class: Button, isCancel: true}
      handlers:
        - {event: Click, handledToo: true}
steps:
  - {focus: a}
  - key: down
    name: Enter
    mods: [ctrl]
  - key: up
    name: Enter
    mods: [ctrl]
  - key: down
    name: Enter
    mods: [shift]
  - key: up
    name: Enter
    mods: [shift]
  - key: down
    name: Escape
    mods: [shift]
  - key: up
    name: Escape
    mods: [shift]
expect:
  - Click root originalSource=ok
  - Click root originalSource=ok
  - Click root originalSource=no
