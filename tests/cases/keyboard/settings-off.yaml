version: 1
title: "Ctrl+Tab and an arrow with no focus do nothing by default"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: GotFocus}]
      children:
        - {id: a, focusable: true, bounds: [0, 0, 100, 30]}
        - {id: b, focusable: true, bounds: [0, 30, 100, 30]}
steps:
  - {key: down, name: "ArrowDown"}
  - {key: down, name: "Tab", mods: [ctrl]}
  - {key: down, name: "Tab", mods: [shift]}
expect:
  - GotFocus root source=b
