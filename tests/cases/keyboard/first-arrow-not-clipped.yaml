version: 1
title: The first arrow passes over an element that is clipped away
windows:
  - id: main
    settings: {arrowsStartFocus: true}
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: c
          clip: true
          bounds: [0, 30, 100, 30]
          children:
            - id: b
              focusable: true
              bounds: [0, 60, 100, 30]
        - id: z
          focusable: true
          bounds: [0, 150, 100, 30]
      handlers:
        - {event: GotFocus, handledToo: true}
steps:
  - {key: down, name: ArrowDown}
  - {key: up, name: ArrowDown}
expect:
  - GotFocus root originalSource=z
