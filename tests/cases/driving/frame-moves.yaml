version: 1
title: A drop finds a window where it is now, and gets the data that the drag started with
windows:
  - id: left
    frame: [0, 0, 100, 100]
    root:
      id: card
      bounds: [0, 0, 100, 100]
      draggable: {text: old, effects: [copy]}
      handlers:
        - {event: DragStarting, do: [{set: {draggable: {text: new, effects: [move]}}}, {data: {row: 7}}]}
        - {event: DropCompleted}
  - id: right
    frame: [200, 0, 100, 100]
    root: {id: bin, bounds: [0, 0, 100, 100], allowDrop: true, handlers: [{event: Drop, do: [handle]}]}
steps:
  - {frame: [500, 0, 100, 100], window: right}
  - {pointer: down, pos: [5, 5]}
  - {pointer: move, pos: [250, 5]}
  - {pointer: up, pos: [250, 5]}
  - {pointer: down, pos: [50, 50], t: 1000}
  - {pointer: move, pos: [550, 5]}
  - {pointer: up, pos: [550, 5]}
expect:
  - DragStarting card args.origin=[5,5]
  - DropCompleted card args.effect=none
  - DragStarting card
  - Drop bin args.pos=[50,5] args.text=new args.data={row:7} args.allowed=[move]
  - DropCompleted card args.effect=move
