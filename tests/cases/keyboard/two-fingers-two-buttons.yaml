version: 1
title: "A button that a finger holds still clicks after another has taken focus"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Click}]
      children:
        - {id: a, class: Button, bounds: [0, 0, 100, 30]}
        - {id: b, class: Button, bounds: [0, 30, 100, 30]}
steps:
  - {pointer: down, pos: [10, 10], device: touch, id: 1}
  - {pointer: down, pos: [10, 40], device: touch, id: 2}
  - {pointer: up, pos: [10, 10], device: touch, id: 1}
  - {pointer: up, pos: [10, 40], device: touch, id: 2}
expect:
  - Click root source=a
  - Click root source=b
