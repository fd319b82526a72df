version: 1
title: "From outside a viewer, an arrow reaches only what it shows"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: GotFocus}, {event: ScrollChanged}]
      children:
        - id: list
          class: ScrollViewer
          scroll: [100, 200]
          bounds: [0, 100, 100, 60]
          children:
            - {id: a, focusable: true, bounds: [0, 0, 100, 30]}
            - {id: b, focusable: true, bounds: [0, 30, 100, 30]}
            - {id: c, focusable: true, bounds: [0, 60, 100, 30]}
        - {id: footer, focusable: true, bounds: [0, 300, 100, 30]}
steps:
  - {focus: footer}
  - {key: down, name: "ArrowUp"}
  - {key: down, name: "ArrowDown"}
  - {key: down, name: "ArrowDown"}
expect:
  - GotFocus root source=footer
  - GotFocus root source=b
  - GotFocus root source=c
  - ScrollChanged root args.total=[0,30]
  - GotFocus root source=footer
