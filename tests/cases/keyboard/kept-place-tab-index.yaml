version: 1
title: "The kept place has the tab index and the enclosure of its element"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: GotFocus}]
      children:
        - id: form
          tabMode: cycle
          children:
            - {id: a, focusable: true, tabIndex: 3}
            - {id: b, focusable: true, tabIndex: 2}
            - {id: c, focusable: true, tabIndex: 1}
        - {id: outside, focusable: true}
steps:
  - {focus: b}
  - {detach: b}
  - {key: down, name: "Tab"}
  - {detach: a}
  - {key: down, name: "Tab"}
expect:
  - GotFocus root source=b
  - GotFocus root source=a
  - GotFocus root source=c
