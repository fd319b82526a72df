version: 1
title: A parent that its child detaches on being entered is not entered
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: PointerEntered}]
      children:
        - id: panel
          bounds: [0, 0, 400, 400]
          handlers: [{event: PointerEntered}]
          children:
            - id: leaf
              bounds: [0, 0, 400, 400]
              handlers: [{event: PointerEntered, do: [{detach: panel}]}]
steps:
  - {pointer: move, pos: [10, 10]}
expect:
  - PointerEntered leaf
  - PointerEntered root
