version: 1
title: A swipe that is mostly sideways moves the row, and its list stays
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}, {event: ManipulationStarted}]
      children:
        - id: page
          bounds: [0, 0, 400, 400]
          class: ScrollViewer
          scroll: [400, 2000]
          children:
            - id: row
              bounds: [0, 200, 400, 100]
              manipulation: [translateX]
steps:
  - {pointer: down, pos: [50, 250], device: touch, id: 1}
  - {pointer: move, pos: [110, 230], device: touch, id: 1}
  - {pointer: move, pos: [110, 100], device: touch, id: 1}
expect:
  - ManipulationStarted root source=row args.origin=[50,250] args.fingers=1
