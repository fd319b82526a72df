version: 1
title: "A button is exited when a dialog that it owns comes over it"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: more
          class: Button
          bounds: [0, 0, 100, 30]
          handlers: [{event: Click, do: [{open: dialog}]}, {event: PointerExited}]
          children:
            - {id: dialog, class: Popup, dismiss: modal, bounds: [200, 200, 150, 100]}
steps:
  - {pointer: down, pos: [10, 10]}
  - {pointer: up, pos: [10, 10]}
expect:
  - Click more
  - PointerExited more
