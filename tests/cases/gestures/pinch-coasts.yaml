version: 1
title: A pinch about a still centre coasts
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ManipulationInertiaStarting}]
      children:
        - id: pad
          bounds: [0, 0, 400, 400]
          manipulation: [scale, inertia]
steps:
  - {t: 0, pointer: down, pos: [150, 50], device: touch, id: 1}
  - {pointer: down, pos: [250, 50], device: touch, id: 2}
  - {t: 20, pointer: move, pos: [130, 50], device: touch, id: 1}
  - {pointer: move, pos: [270, 50], device: touch, id: 2}
  - {t: 25, pointer: up, pos: [130, 50], device: touch, id: 1}
  - {pointer: up, pos: [270, 50], device: touch, id: 2}
expect:
  - ManipulationInertiaStarting root
