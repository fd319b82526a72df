version: 1
title: A cancel that says no button is held cancels once
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: PointerCanceled}]
steps:
  - {pointer: down, pos: [10, 10]}
  - {pointer: cancel, held: []}
expect:
  - PointerCanceled root
