version: 1
title: A touch stops a coasting list without clicking, and the next one clicks
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}, {event: Click}, {event: Tapped}]
      children:
        - id: page
          bounds: [0, 0, 400, 400]
          class: ScrollViewer
          scroll: [400, 2000]
          coasts: true
          children:
            - id: row
              bounds: [0, 0, 400, 2000]
              class: Button
steps:
  - {t: 0, pointer: down, pos: [50, 300], device: touch, id: 1}
  - {t: 20, pointer: move, pos: [50, 280], device: touch, id: 1}
  - {pointer: up, pos: [50, 280], device: touch, id: 1}
  - {t: 40, pointer: down, pos: [50, 100], device: touch, id: 1}
  - {pointer: up, pos: [50, 100], device: touch, id: 1}
  - {wait: 2000}
  - {pointer: down, pos: [50, 100], device: touch, id: 1}
  - {pointer: up, pos: [50, 100], device: touch, id: 1}
expect:
  - ScrollChanged root args.total=[0,20]
  - ScrollChanged root
  - Click root
  - Tapped root
