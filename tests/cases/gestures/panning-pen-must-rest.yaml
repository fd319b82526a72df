version: 1
title: A pen that pans scrolls a list of draggable rows
windows:
  - id: main
    settings: {penPans: true}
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
  - ScrollChanged root source=page
