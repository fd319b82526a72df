version: 1
title: "Both strokes of a chord match by place"
windows:
  - id: main
    root:
      id: root
      keys: [{keys: "Ctrl+S", command: Save}, {keys: "Ctrl+K Ctrl+S", command: SaveAll}]
      commands: [{command: Save}, {command: SaveAll}]
      bounds: [0, 0, 400, 400]
steps:
  - {key: down, name: "Л", mods: [ctrl], code: "KeyK"}
  - {key: down, name: "Ы", mods: [ctrl], code: "KeyS"}
expect:
  - Executed root label=SaveAll
