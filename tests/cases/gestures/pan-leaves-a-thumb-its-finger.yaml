version: 1
title: A pan does not take a touch that a thumb has won
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: DragDelta}, {event: DragCompleted}, {event: ScrollChanged}]
      children:
        - id: page
          bounds: [0, 0, 400, 400]
          class: ScrollViewer
          scroll: [400, 2000]
          children:
            - id: row
              bounds: [0, 200, 400, 100]
              class: Thumb
steps:
  - {pointer: down, pos: [50, 250], device: touch, id: 1}
  - {pointer: down, pos: [300, 100], device: touch, id: 2}
  - {pointer: move, pos: [300, 60], device: touch, id: 2}
  - {pointer: move, pos: [60, 250], device: touch, id: 1}
expect:
  - ScrollChanged root source=page
  - DragDelta root
