version: 1
title: Fingers that land during a pan press no button and move no thumb
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Click}, {event: DragStarted}, {event: Tapped}]
      children:
        - id: page
          bounds: [0, 0, 400, 400]
          class: ScrollViewer
          scroll: [400, 2000]
          children:
            - id: row
              bounds: [0, 200, 400, 100]
              class: RepeatButton
            - id: knob
              bounds: [0, 100, 50, 50]
              class: Thumb
steps:
  - {pointer: down, pos: [300, 50], device: touch, id: 1}
  - {pointer: move, pos: [300, 30], device: touch, id: 1}
  - {pointer: down, pos: [50, 250], device: touch, id: 2}
  - {pointer: down, pos: [10, 100], device: touch, id: 3}
  - {pointer: up, pos: [50, 250], device: touch, id: 2}
  - {pointer: up, pos: [10, 100], device: touch, id: 3}
expect: []
