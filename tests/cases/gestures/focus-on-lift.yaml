version: 1
title: With focusOnLift a finger moves focus when it taps
windows:
  - id: main
    settings: {focusOnLift: true}
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: PreviewPointerReleased}, {event: GotFocus}, {event: Click}, {event: Tapped}]
      children:
        - id: row
          bounds: [0, 200, 400, 100]
          class: Button
        - id: field
          bounds: [0, 0, 100, 30]
          focusable: true
steps:
  - {pointer: down, pos: [10, 10], device: touch, id: 1}
  - {pointer: up, pos: [12, 10], device: touch, id: 1}
  - {pointer: down, pos: [50, 250], device: touch, id: 1}
  - {pointer: up, pos: [50, 250], device: touch, id: 1}
expect:
  - PreviewPointerReleased root
  - GotFocus root source=field
  - Tapped root args.origin=[10,10]
  - PreviewPointerReleased root
  - GotFocus root source=row
  - Click root
  - Tapped root
