version: 1
title: A steady flick at the least speed coasts, and reports that speed
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ManipulationInertiaStarting}]
      children:
        - id: pad
          manipulation: all
          bounds: [0, 0, 400, 400]
steps:
  - {t: 0, pointer: down, pos: [100, 300], device: touch, id: 1}
  - {t: 20, pointer: move, pos: [100, 298], device: touch, id: 1}
  - {t: 40, pointer: move, pos: [100, 296], device: touch, id: 1}
  - {t: 60, pointer: move, pos: [100, 294], device: touch, id: 1}
  - {t: 80, pointer: move, pos: [100, 292], device: touch, id: 1}
  - {t: 100, pointer: move, pos: [100, 290], device: touch, id: 1}
  - {t: 120, pointer: move, pos: [100, 288], device: touch, id: 1}
  - {t: 140, pointer: move, pos: [100, 286], device: touch, id: 1}
  - {t: 160, pointer: move, pos: [100, 284], device: touch, id: 1}
  - {t: 180, pointer: move, pos: [100, 282], device: touch, id: 1}
  - {t: 200, pointer: move, pos: [100, 280], device: touch, id: 1}
  - {t: 205, pointer: up, pos: [100, 280], device: touch, id: 1}
expect:
  - ManipulationInertiaStarting root args.velocity=[0,-100]
