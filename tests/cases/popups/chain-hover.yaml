version: 1
title: "The parent menu is hovered while its submenu is open"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: menu
          class: Popup
          dismiss: light
          bounds: [0, 30, 100, 90]
          children:
            - id: recent
              class: Button
              bounds: [0, 0, 100, 30]
              children:
                - id: sub
                  class: Popup
                  dismiss: light
                  bounds: [100, 0, 100, 60]
                  children:
                    - {id: doc, class: Button, bounds: [0, 0, 100, 30], handlers: [{event: PointerEntered}]}
            - {id: print, class: Button, bounds: [0, 30, 100, 30], handlers: [{event: PointerEntered}, {event: PointerExited}]}
steps:
  - {open: menu}
  - {open: sub}
  - {pointer: move, pos: [10, 70]}
  - {pointer: move, pos: [110, 40]}
expect:
  - PointerEntered print
  - PointerExited print
  - PointerEntered doc
