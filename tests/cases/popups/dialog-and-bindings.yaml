version: 1
title: "A dialog stops only the bindings outside it that are not global, and a modal popup stops none"
windows:
  - id: main
    root:
      id: root
      keys: [{keys: Ctrl+W, command: Close}, {keys: Ctrl+Q, command: Quit, global: true}]
      commands: [{command: Close}, {command: Retry}, {command: Quit}]
      bounds: [0, 0, 400, 400]
      children:
        - {id: sidebar, keys: [{keys: F1, command: Help, global: true}], commands: [{command: Help}], bounds: [0, 0, 100, 30]}
        - id: dialog
          class: Popup
          dismiss: dialog
          keys: [{keys: Ctrl+R, command: Retry}]
          bounds: [200, 200, 150, 100]
          children:
            - {id: ok, class: Button, bounds: [0, 0, 100, 30]}
steps:
  - {key: down, name: "F1"}
  - {open: dialog}
  - {key: down, name: "W", mods: [ctrl]}
  - {key: down, name: "R", mods: [ctrl]}
  - {key: down, name: "Q", mods: [ctrl]}
  - {key: down, name: "F1"}
  - {close: dialog}
  - {set: {dismiss: modal}, at: dialog}
  - {set: {enabled: false}, at: sidebar}
  - {open: dialog}
  - {key: down, name: "W", mods: [ctrl]}
  - {key: down, name: "F1"}
expect:
  - Executed sidebar
  - Executed root label=Retry
  - Executed root label=Quit
  - Executed sidebar
  - Executed root label=Close
