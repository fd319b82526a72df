version: 1
title: "Shift+Tab and the arrows go on from an element that was hidden or disabled"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: GotFocus}]
      children:
        - {id: a, focusable: true, bounds: [0, 0, 100, 30]}
        - {id: b, focusable: true, bounds: [0, 30, 100, 30]}
        - {id: c, focusable: true, bounds: [0, 60, 100, 30]}
steps:
  - {focus: b}
  - {set: {visible: false}, at: b}
  - {key: down, name: "Tab", mods: [shift]}
  - {set: {visible: true}, at: b}
  - {focus: b}
  - {set: {enabled: false}, at: b}
  - {key: down, name: "ArrowDown"}
expect:
  - GotFocus root source=b
  - GotFocus root source=a
  - GotFocus root source=b
  - GotFocus root source=c
