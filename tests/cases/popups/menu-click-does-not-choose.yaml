version: 1
title: "The release of a click whose menu opens under the pointer chooses nothing"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Click}]
      children:
        - {id: page, bounds: [0, 0, 400, 400], handlers: [{event: PointerPressed, do: [{open: menu}]}]}
        - id: menu
          class: Popup
          dismiss: menu
          bounds: [10, 10, 100, 60]
          children:
            - {id: cut, class: Button, bounds: [0, 0, 100, 30]}
            - {id: copy, class: Button, bounds: [0, 30, 100, 30]}
steps:
  - {pointer: down, pos: [10, 10], button: right}
  - {pointer: up, pos: [11, 11], button: right}
  - {close: menu}
  - {pointer: down, pos: [10, 10], button: right}
  - {pointer: up, pos: [30, 50], button: right}
expect:
  - PointerPressed page
  - PointerPressed page
  - Click root source=copy
