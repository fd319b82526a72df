version: 1
title: "A press in a popup neither manipulates nor focuses its owner"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: photo
          focusable: true
          manipulation: all
          bounds: [0, 0, 100, 30]
          handlers: [{event: ManipulationStarting}, {event: GotFocus}, {event: Tapped}]
          children:
            - {id: tip, class: Popup, dismiss: manual, bounds: [200, 200, 150, 100]}
steps:
  - {open: tip}
  - {pointer: down, pos: [210, 210]}
  - {pointer: up, pos: [210, 210]}
expect:
  - Tapped photo source=tip
