version: 1
title: "Page keys scroll the nearest viewer whose content does not fit, and arrows one that has focus"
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
          focusable: true
          bounds: [0, 0, 100, 100]
          children:
            - id: inner
              class: ScrollViewer
              scroll: [100, 120]
              bounds: [0, 0, 100, 50]
              children:
                - id: fits
                  class: ScrollViewer
                  bounds: [0, 0, 100, 30]
                  children: [{id: a, focusable: true, bounds: [0, 0, 100, 30]}]
steps:
  - {focus: a}
  - {key: down, name: "ArrowDown"}
  - {key: down, name: "PageDown"}
  - {key: down, name: "End"}
  - {key: down, name: "PageDown"}
  - {key: down, name: "Home"}
  - {focus: outer}
  - {key: down, name: "ArrowDown"}
  - {key: down, name: "PageUp"}
expect:
  - ScrollChanged root source=inner args.total=[0,50]
  - ScrollChanged root source=inner args.total=[0,70]
  - ScrollChanged root source=inner args.total=[0,0]
  - ScrollChanged root source=outer args.total=[0,16]
  - ScrollChanged root source=outer args.total=[0,0]
