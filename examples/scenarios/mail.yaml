# Open this with "eddy inspect", to see a route, a popup and the Tab order.
version: 1
title: Starring a message does not select it, since the star handles the press
classes:
  - {name: Message, handlers: [{event: PointerPressed}]}
anchors:
  message: &message
    class: Message
    handlers:
      - {event: PreviewPointerPressed, label: trackPress}
      - {event: PointerPressed, label: select}
      - {event: PointerPressed, label: log, handledToo: true}
      - {event: DoubleTapped, label: open}
windows:
  - id: main
    root:
      id: mail
      bounds: [0, 0, 320, 420]
      handlers:
        - {event: PreviewPointerPressed, label: hideHints}
        - {event: KeyDown, label: shortcuts}
      children:
        - id: toolbar
          bounds: [0, 0, 320, 48]
          children:
            - {id: compose, class: Button, bounds: [8, 8, 90, 32]}
            - {id: reply, class: Button, bounds: [106, 8, 90, 32]}
            - {id: more, class: Button, bounds: [242, 8, 70, 32], handlers: [{event: Click, label: showMenu, do: [{open: menu}]}]}
            - id: menu
              class: Popup
              dismiss: light
              bounds: [172, 44, 140, 76]
              children:
                - {id: archive, class: Button, bounds: [6, 6, 128, 30]}
                - {id: delete, class: Button, bounds: [6, 40, 128, 30]}
        - id: inbox
          bounds: [0, 56, 320, 300]
          handlers: [{event: Checked, label: starred}]
          children:
            - <<: *message
              id: message1
              bounds: [0, 0, 320, 72]
              children:
                - {id: subject1, bounds: [12, 20, 230, 40]}
                - {id: star1, class: ToggleButton, bounds: [256, 20, 52, 40]}
            - <<: *message
              id: message2
              bounds: [0, 80, 320, 72]
              children:
                - {id: subject2, bounds: [12, 20, 230, 40]}
                - {id: star2, class: ToggleButton, bounds: [256, 20, 52, 40]}
            - <<: *message
              id: message3
              bounds: [0, 160, 320, 72]
              children:
                - {id: subject3, bounds: [12, 20, 230, 40]}
                - {id: star3, class: ToggleButton, bounds: [256, 20, 52, 40]}
        - {id: find, focusable: true, tabIndex: 1, bounds: [8, 376, 304, 32]}
steps:
  - {pointer: down, pos: [100, 100]}
  - {pointer: up, pos: [100, 100]}
  - {pointer: down, pos: [282, 180], t: 1000}
  - {pointer: up, pos: [282, 180]}
  - {pointer: down, pos: [280, 24], t: 2000}
  - {pointer: up, pos: [280, 24]}
expect:
  - PreviewPointerPressed mail label=hideHints
  - PreviewPointerPressed message1 label=trackPress
  - PointerPressed message1
  - PointerPressed message1 label=select
  - PointerPressed message1 label=log
  - PreviewPointerPressed mail label=hideHints
  - PreviewPointerPressed message2 label=trackPress
  - PointerPressed message2 label=log handled=true
  - Checked inbox source=star2
  - PreviewPointerPressed mail label=hideHints
  - Click more label=showMenu
