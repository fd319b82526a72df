version: 1
title: A trackpad scrolls the page over a picture that only zooms, and pinches the picture
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: ScrollChanged}, {event: ManipulationStarted}, {event: ManipulationDelta}, {event: ManipulationCompleted}]
      children:
        - id: page
          bounds: [0, 0, 400, 400]
          class: ScrollViewer
          scroll: [400, 2000]
          children:
            - id: row
              bounds: [0, 200, 400, 100]
              manipulation: [scale]
steps:
  - {trackpad: started, pos: [50, 250]}
  - {trackpad: updated, pan: [0, 10], pos: [50, 250]}
  - {trackpad: completed, pos: [50, 250]}
  - {trackpad: started, scale: 1.5, pos: [50, 250]}
  - {trackpad: completed, scale: 2, at: row}
expect:
  - ScrollChanged root args.total=[0,10]
  - ManipulationStarted root args.fingers=2
  - ManipulationDelta root args.scale=1.5
  - ManipulationDelta root args.scale=3
  - ManipulationCompleted root
