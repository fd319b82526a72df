version: 1
title: An access key that matches by name goes before a shortcut that matches by place
windows:
  - id: main
    root:
      id: root
      keys:
        - {keys: Alt+S, command: S}
      commands:
        - {command: S}
      bounds: [0, 0, 400, 400]
      children:
        - {id: b, class: Button, accessKey: Ы}
      handlers:
        - {event: Click, handledToo: true}
steps:
  - key: down
    name: Ы
    mods: [alt]
    code: KeyS
  - key: up
    name: Ы
    mods: [alt]
    code: KeyS
expect:
  - Click root originalSource=b
