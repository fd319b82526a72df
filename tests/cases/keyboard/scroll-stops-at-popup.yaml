version: 1
title: "Keys in a popup do not scroll the page that owns it"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}, {event: GotFocus}]
      children:
        - id: page
          class: ScrollViewer
          scroll: [100, 500]
          bounds: [0, 0, 100, 100]
          children:
            - id: flyout
              class: Popup
              dismiss: light
              bounds: [0, 150, 100, 90]
              children:
                - {id: a, class: Button, bounds: [0, 0, 100, 30]}
                - {id: b, class: Button, bounds: [0, 30, 100, 30]}
steps:
  - {open: flyout}
  - {key: down, name: "PageDown"}
  - {key: down, name: "Tab"}
expect:
  - GotFocus root source=a
  - GotFocus root source=b
