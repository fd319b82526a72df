version: 1
title: A pull that nothing can follow clicks nothing, and scrolls from where it turns back
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}, {event: ManipulationStarted}, {event: Click}, {event: Tapped}]
      children:
        - id: list
          class: ScrollViewer
          scroll: [400, 2000]
          bounds: [0, 0, 400, 400]
          children:
            - id: row
              manipulation: [translateX]
              bounds: [0, 0, 400, 400]
              children:
                - id: open
                  class: Button
                  bounds: [0, 0, 400, 400]
steps:
  - {pointer: down, pos: [300, 100], device: touch, id: 1}
  - {pointer: move, pos: [280, 200], device: touch, id: 1}
  - {pointer: move, pos: [280, 201], device: touch, id: 1}
  - {pointer: up, pos: [280, 201], device: touch, id: 1}
  - {pointer: down, pos: [300, 100], device: touch, id: 1}
  - {pointer: move, pos: [300, 150], device: touch, id: 1}
  - {pointer: move, pos: [300, 200], device: touch, id: 1}
  - {pointer: move, pos: [300, 190], device: touch, id: 1}
  - {pointer: move, pos: [300, 180], device: touch, id: 1}
  - {pointer: up, pos: [300, 180], device: touch, id: 1}
expect:
  - ScrollChanged root args.total=[0,20]
