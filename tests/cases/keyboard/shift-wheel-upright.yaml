version: 1
title: "Shift leaves the wheel alone in a viewer that cannot scroll sideways"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}]
      children:
        - {id: list, class: ScrollViewer, scroll: [100, 500], bounds: [0, 0, 100, 100]}
        - {id: sheet, class: ScrollViewer, scroll: [500, 500], bounds: [100, 0, 100, 100]}
steps:
  - {wheel: [0, 50], pos: [10, 10], mods: [shift]}
  - {wheel: [0, 50], pos: [110, 10], mods: [shift]}
  - {wheel: [20, 0], pos: [110, 10], mods: [shift]}
expect:
  - ScrollChanged root args.total=[0,50]
  - ScrollChanged root args.total=[50,0]
  - ScrollChanged root args.total=[70,0]
