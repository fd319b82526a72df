version: 1
title: A row is dragged at once in a direction that its list cannot follow
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}]
      children:
        - id: page
          bounds: [0, 0, 400, 400]
          class: ScrollViewer
          scroll: [400, 2000]
          children:
            - id: row
              bounds: [0, 200, 400, 100]
              draggable: true
              handlers: [{event: DragStarting}]
steps:
  - {pointer: down, pos: [50, 250], device: touch, id: 1}
  - {pointer: move, pos: [110, 230], device: touch, id: 1}
expect:
  - DragStarting row args.device=touch
