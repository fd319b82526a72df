version: 1
title: "Keys during a composition move no focus, run no binding and click nothing"
windows:
  - id: main
    root:
      id: root
      keys: [{keys: "Ctrl+S", command: Save}]
      commands: [{command: Save}]
      bounds: [0, 0, 400, 400]
      handlers: [{event: Click}, {event: GotFocus}, {event: TextInput}, {event: ContextRequested}]
      children:
        - {id: field, class: Button, bounds: [0, 0, 100, 30]}
        - {id: ok, class: Button, isDefault: true, isCancel: true, accessKey: O, bounds: [0, 30, 100, 30]}
steps:
  - {focus: field}
  - {compose: start}
  - {key: down, name: "Tab"}
  - {key: down, name: "ArrowDown"}
  - {key: down, name: "Enter"}
  - {key: down, name: "Space"}
  - {key: up, name: Space}
  - {key: down, name: "Escape"}
  - {key: down, name: "S", mods: [ctrl]}
  - {key: down, name: "O", mods: [alt]}
  - {key: up, name: Menu}
  - {compose: commit, text: 字}
  - {key: down, name: "Tab"}
expect:
  - GotFocus root source=field
  - TextInput root source=field
  - GotFocus root source=ok
