version: 1
title: "A finger does not choose by its release, and nor does a mouse in a flyout"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Click}]
      children:
        - {id: file, bounds: [0, 0, 100, 30], handlers: [{event: PointerPressed, do: [{open: menu}]}]}
        - id: menu
          class: Popup
          dismiss: menu
          bounds: [0, 30, 100, 60]
          children:
            - {id: open, class: Button, bounds: [0, 0, 100, 30]}
steps:
  - {pointer: down, pos: [10, 10], device: touch}
  - {pointer: move, pos: [10, 40], device: touch}
  - {pointer: up, pos: [10, 40], device: touch}
  - {close: menu}
  - {set: {dismiss: light}, at: menu}
  - {pointer: down, pos: [10, 10]}
  - {pointer: move, pos: [10, 40]}
  - {pointer: up, pos: [10, 40]}
expect:
  - PointerPressed file
  - PointerPressed file
