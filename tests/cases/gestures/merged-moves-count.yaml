version: 1
title: Merged moves show that a finger had stopped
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
  - {t: 20, pointer: move, pos: [100, 50], device: touch, id: 1, more: true}
  - {t: 45, pointer: move, pos: [100, 50], device: touch, id: 1, more: true}
  - {t: 70, pointer: move, pos: [100, 50], device: touch, id: 1}
  - {t: 71, pointer: up, pos: [100, 50], device: touch, id: 1}
expect: []
