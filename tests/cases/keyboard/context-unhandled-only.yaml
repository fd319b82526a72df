version: 1
title: "Shift+F10 asks for a context menu, unless it was handled"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ContextRequested}]
      children:
        - {id: item, focusable: true, bounds: [0, 0, 100, 30]}
        - {id: editor, focusable: true, bounds: [0, 30, 100, 30], handlers: [{event: KeyDown, do: [handle]}, {event: KeyUp, do: [handle]}]}
steps:
  - {focus: item}
  - {key: down, name: "F10"}
  - {key: down, name: "F10", mods: [shift]}
  - {focus: editor}
  - {key: down, name: "F10", mods: [shift]}
  - {key: up, name: Menu}
expect:
  - ContextRequested root source=item args.byKey=true args.pos=[50,15]
  - KeyDown editor
  - KeyUp editor
