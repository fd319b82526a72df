version: 1
title: A second finger starts the manipulation of a sideways row in a list
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}, {event: ManipulationStarted}]
      children:
        - id: list
          class: ScrollViewer
          scroll: [400, 2000]
          bounds: [0, 0, 400, 400]
          children:
            - id: row
              manipulation: [translateX]
              bounds: [0, 0, 400, 400]
steps:
  - {pointer: down, pos: [50, 250], device: touch, id: 1}
  - {pointer: down, pos: [90, 250], device: touch, id: 2}
  - {pointer: move, pos: [50, 210], device: touch, id: 1}
  - {pointer: move, pos: [90, 210], device: touch, id: 2}
expect:
  - ManipulationStarted root source=row args.fingers=2
