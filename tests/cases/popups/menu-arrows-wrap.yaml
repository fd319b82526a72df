version: 1
title: "Arrows wrap in a menu and pass over what is disabled, but do not wrap in a flyout"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: GotFocus}, {event: NoFocusCandidateFound}]
      children:
        - id: menu
          class: Popup
          dismiss: menu
          bounds: [0, 0, 100, 90]
          children:
            - {id: a, class: Button, bounds: [0, 0, 100, 30]}
            - {id: b, class: Button, bounds: [0, 30, 100, 30]}
            - {id: c, class: Button, enabled: false, bounds: [0, 60, 100, 30]}
steps:
  - {open: menu}
  - {key: down, name: "ArrowUp"}
  - {key: down, name: "ArrowDown"}
  - {key: down, name: "ArrowRight"}
  - {close: menu}
  - {set: {dismiss: light}, at: menu}
  - {open: menu}
  - {key: down, name: "ArrowUp"}
expect:
  - GotFocus root source=a
  - GotFocus root source=b
  - GotFocus root source=a
  - NoFocusCandidateFound root args.direction=right
  - GotFocus root source=a
  - NoFocusCandidateFound root args.direction=up
