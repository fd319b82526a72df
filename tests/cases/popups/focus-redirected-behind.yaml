version: 1
title: "A LosingFocus handler cannot send focus behind a modal popup that opens"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: GotFocus}]
      children:
        - {id: age, focusable: true, bounds: [0, 0, 100, 30]}
        - {id: name, focusable: true, bounds: [0, 30, 100, 30]}
        - id: error
          class: Popup
          dismiss: dialog
          bounds: [200, 200, 150, 100]
          children:
            - {id: ok, class: Button, bounds: [0, 0, 100, 30]}
steps:
  - {focus: age}
  - {add: {event: LosingFocus, do: [{redirect: name}]}, at: age}
  - {open: error}
  - {focus: name}
expect:
  - GotFocus root source=age
  - LosingFocus age
  - GotFocus root source=ok
