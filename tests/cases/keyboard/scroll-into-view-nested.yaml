version: 1
title: "Keyboard focus scrolls nested viewers by the least amount, and focus by code only when asked"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}]
      children:
        - id: outer
          class: ScrollViewer
          scroll: [100, 500]
          bounds: [0, 0, 100, 100]
          children:
            - {id: a, focusable: true, bounds: [0, 0, 100, 30]}
            - id: inner
              class: ScrollViewer
              scroll: [100, 300]
              bounds: [0, 200, 100, 60]
              children:
                - {id: b, focusable: true, accessKey: B, bounds: [0, 100, 100, 30]}
steps:
  - {focus: b}
  - {focus: a}
  - {key: down, name: "B", mods: [alt]}
  - {bringIntoView: a}
expect:
  - ScrollChanged root source=inner args.total=[0,70]
  - ScrollChanged root source=outer args.total=[0,160]
  - ScrollChanged root source=outer args.total=[0,0]
