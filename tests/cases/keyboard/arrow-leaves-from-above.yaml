version: 1
title: Up leaves a viewer from a first row that is out of sight
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: h
          focusable: true
          bounds: [0, 0, 100, 30]
        - id: v
          scroll: [100, 150]
          class: ScrollViewer
          bounds: [0, 30, 100, 60]
          children:
            - id: r0
              focusable: true
              bounds: [0, 0, 100, 30]
            - id: r1
              focusable: true
              bounds: [0, 30, 100, 30]
            - id: r2
              focusable: true
              bounds: [0, 60, 100, 30]
            - id: r3
              focusable: true
              bounds: [0, 90, 100, 30]
            - id: r4
              focusable: true
              bounds: [0, 120, 100, 30]
        - id: f
          focusable: true
          bounds: [0, 90, 100, 30]
      handlers:
        - {event: GotFocus, handledToo: true}
        - {event: NoFocusCandidateFound, handledToo: true}
steps:
  - {focus: r0}
  - scrollTo: [0, 90]
    at: v
  - {key: down, name: ArrowUp}
  - {key: up, name: ArrowUp}
expect:
  - GotFocus root originalSource=r0
  - GotFocus root originalSource=h
