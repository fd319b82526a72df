version: 1
title: "A window that a modal one blocks ignores the request to close"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Closing}]
  - {id: ask, owner: main, modal: true, root: {id: box, handlers: [{event: Closing}]}}
steps:
  - {closeWindow: main}
  - {closeWindow: ask}
  - {closeWindow: main}
expect:
  - Closing box
  - Closing root
