version: 1
title: "The closest match wins, even from further out"
windows:
  - id: main
    root:
      id: root
      keys: [{keys: Ctrl+Shift+1, command: Shifted}, {keys: "Ctrl++", command: Zoom}]
      commands: [{command: One}, {command: Place}, {command: Shifted}, {command: Zoom}]
      bounds: [0, 0, 400, 400]
      children:
        - {id: field, focusable: true, keys: [{keys: Ctrl+1, command: One}, {keys: "Ctrl+Shift+=", command: Place}], bounds: [0, 0, 100, 30]}
steps:
  - {focus: field}
  - {key: down, name: "1", mods: [ctrl, shift], code: "Digit1"}
  - {key: down, name: "+", mods: [ctrl, shift], code: "Equal"}
  - {key: down, name: "!", mods: [ctrl, shift], code: "Digit1"}
  - {key: down, name: "&", mods: [ctrl], code: "Digit1"}
expect:
  - Executed root label=Shifted
  - Executed root label=Zoom
  - Executed root label=Shifted
  - Executed root label=One
