version: 1
title: "Nothing behind a modal popup can capture a press that began in it"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: canvas
          bounds: [0, 0, 100, 30]
          handlers: [{event: PointerPressed, do: [capture]}, {event: PointerCaptureLost}]
          children:
            - id: dialog
              class: Popup
              dismiss: modal
              bounds: [200, 200, 150, 100]
              children:
                - {id: label, bounds: [0, 0, 100, 30], handlers: [{event: PointerMoved}]}
steps:
  - {open: dialog}
  - {pointer: down, pos: [210, 210]}
  - {pointer: move, pos: [212, 210]}
  - {pointer: up, pos: [212, 210]}
expect:
  - PointerPressed canvas source=label
  - PointerMoved label
