version: 1
title: A click finds its element's centre when its turn comes, and ends before the next step
windows:
  - id: main
    root:
      id: page
      bounds: [0, 0, 100, 100]
      handlers: [{event: PreviewPointerPressed}, {event: Click}, {event: KeyUp}]
      children:
        - {id: ok, class: Button, bounds: [0, 0, 20, 20]}
steps:
  - {set: {bounds: [40, 40, 20, 20]}, at: ok}
  - {click: ok}
  - {key: up, name: A, code: KeyA}
  - {set: {enabled: false}, at: ok}
  - {click: ok, t: 1000}
expect:
  - PreviewPointerPressed page source=ok args.pos=[50,50] args.buttons=[left] args.device=mouse args.id=0
  - Click page source=ok
  - KeyUp page args.code=KeyA args.repeat=false
  - PreviewPointerPressed page source=page args.time=1000
