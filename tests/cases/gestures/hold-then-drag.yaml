version: 1
title: A hold is cancelled before its drag starts
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Holding}, {event: RightTapped}]
      children:
        - id: row
          bounds: [0, 200, 400, 100]
          draggable: true
          handlers: [{event: DragStarting}]
steps:
  - {pointer: down, pos: [50, 250], device: touch, id: 1}
  - {t: 900, pointer: move, pos: [90, 250], device: touch, id: 1}
  - {pointer: up, pos: [90, 250], device: touch, id: 1}
expect:
  - Holding root args.phase=started
  - Holding root args.phase=canceled
  - DragStarting row
