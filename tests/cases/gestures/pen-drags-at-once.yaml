version: 1
title: A pen drags a row along its list at once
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
  - {pointer: down, pos: [50, 250], device: pen, id: 1}
  - {pointer: move, pos: [50, 200], device: pen, id: 1}
expect:
  - DragStarting row args.device=pen
