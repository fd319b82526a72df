version: 1
title: "A button, an access key and an activation say why focus moved"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: GotFocus}]
      children:
        - {id: a, class: Button, bounds: [0, 0, 100, 30]}
        - {id: b, class: Button, accessKey: B, bounds: [0, 30, 100, 30]}
steps:
  - {click: a}
  - {key: down, name: "B", mods: [alt]}
  - {deactivate: main}
  - {activate: main}
expect:
  - GotFocus root args.cause=pointer
  - GotFocus root args.cause=accessKey
  - GotFocus root args.cause=restore
