version: 1
title: "An arrow reaches nothing that is clipped, beyond the content or outside the window"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: GotFocus}, {event: NoFocusCandidateFound}]
      children:
        - id: list
          class: ScrollViewer
          scroll: [100, 50]
          bounds: [0, 0, 100, 30]
          children:
            - {id: a, focusable: true, bounds: [0, 0, 100, 30]}
            - {id: beyond, focusable: true, bounds: [0, 60, 100, 30]}
        - id: panel
          clip: true
          bounds: [0, 100, 100, 30]
          children:
            - {id: clipped, focusable: true, bounds: [0, 30, 100, 30]}
        - {id: offscreen, focusable: true, bounds: [0, 400, 100, 30]}
steps:
  - {focus: a}
  - {key: down, name: "ArrowDown"}
expect:
  - GotFocus root source=a
  - NoFocusCandidateFound root source=a
