version: 1
title: "An access key matches by name first, then without Shift, then by place"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Click}]
      children:
        - {id: latin, class: Button, accessKey: S, bounds: [0, 0, 100, 30]}
        - {id: russian, class: Button, accessKey: Ы, bounds: [0, 30, 100, 30]}
        - {id: one, class: Button, accessKey: "1", bounds: [0, 60, 100, 30]}
steps:
  - {key: down, name: "Ы", mods: [alt], code: "KeyS"}
  - {key: down, name: "Σ", mods: [alt], code: "KeyS"}
  - {key: down, name: "1", mods: [alt, shift], code: "Digit1"}
  - {key: down, name: "S", mods: [alt, shift]}
expect:
  - Click root source=russian
  - Click root source=latin
  - Click root source=one
