version: 1
title: A finger that pulls a list past its end can still turn the pager around it
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}, {event: Click}]
      children:
        - id: pager
          class: ScrollViewer
          scroll: [2000, 400]
          bounds: [0, 0, 400, 400]
          children:
            - id: list
              class: ScrollViewer
              scroll: [400, 2000]
              bounds: [0, 0, 400, 400]
              children:
                - id: open
                  class: Button
                  bounds: [0, 0, 400, 400]
steps:
  - {pointer: down, pos: [300, 100], device: touch, id: 1}
  - {pointer: move, pos: [300, 120], device: touch, id: 1}
  - {pointer: move, pos: [200, 120], device: touch, id: 1}
  - {pointer: up, pos: [200, 120], device: touch, id: 1}
expect:
  - ScrollChanged root source=pager args.total=[100,0]
