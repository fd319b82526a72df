version: 1
title: A drag that a handler refuses leaves the move to the list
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
              handlers: [{event: DragStarting, do: [cancel]}]
steps:
  - {pointer: down, pos: [50, 250], device: touch, id: 1}
  - {t: 600, pointer: move, pos: [50, 200], device: touch, id: 1}
  - {pointer: move, pos: [50, 190], device: touch, id: 1}
expect:
  - DragStarting row
  - ScrollChanged root args.total=[0,50]
  - ScrollChanged root args.total=[0,60]
