version: 1
title: A jump at the lift is no flick
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ManipulationInertiaStarting}]
      children:
        - id: pad
          bounds: [0, 0, 400, 400]
          manipulation: all
steps:
  - {t: 0, pointer: down, pos: [0, 50], device: touch, id: 1}
  - {t: 20, pointer: move, pos: [20, 50], device: touch, id: 1}
  - {t: 100, pointer: up, pos: [200, 50], device: touch, id: 1}
expect: []
