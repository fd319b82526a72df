version: 1
title: A second finger starts its own hold, and the first never holds
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Holding}]
steps:
  - {t: 0, pointer: down, pos: [50, 50], device: touch, id: 1}
  - {t: 500, pointer: down, pos: [200, 50], device: touch, id: 2}
  - {wait: 2000}
expect:
  - Holding root args.id=2
