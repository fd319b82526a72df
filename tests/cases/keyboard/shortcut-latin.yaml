version: 1
title: "A Latin letter matches neither by place nor without Shift"
windows:
  - id: main
    root:
      id: root
      keys: [{keys: "Ctrl+Y", command: Redo}, {keys: "Ctrl+Z", command: Undo}, {keys: "Ctrl+;", command: Date}, {keys: "?", command: Help}]
      commands: [{command: Redo}, {command: Undo}, {command: Date}, {command: Help}]
      bounds: [0, 0, 400, 400]
steps:
  - {key: down, name: "Z", mods: [ctrl], code: "KeyY"}
  - {key: down, name: "Z", mods: [ctrl, shift], code: "KeyY"}
  - {key: down, name: "Ö", mods: [ctrl], code: "Semicolon"}
  - {key: down, name: "Я", mods: [ctrl, shift], code: "KeyZ"}
  - {key: down, name: "?", mods: [shift], code: "Slash"}
expect:
  - Executed root label=Undo
  - Executed root label=Help
