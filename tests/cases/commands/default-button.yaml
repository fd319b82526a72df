version: 1
title: A default button runs a command that the focused element cannot
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - {id: y, focusable: true}
        - id: g
          commands:
            - {command: S}
          children:
            - {id: ok, class: Button, command: S, isDefault: true}
      handlers:
        - {event: Click, handledToo: true}
steps:
  - {focus: y}
  - {key: down, name: Enter}
  - {key: up, name: Enter}
expect:
  - Click root originalSource=ok
  - Executed g label=S
