version: 1
title: A release is never faster than 8,000 px/s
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
  - {t: 10, pointer: move, pos: [390, 50], device: touch, id: 1}
  - {t: 11, pointer: up, pos: [390, 50], device: touch, id: 1}
expect:
  - ManipulationInertiaStarting root args.velocity=[8000,0]
