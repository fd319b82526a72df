version: 1
title: "Tab at the end of a contained group says so"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: NoFocusCandidateFound}]
      children:
        - id: form
          tabMode: contained
          children:
            - {id: a, focusable: true}
            - {id: b, focusable: true}
        - {id: outside, focusable: true}
steps:
  - {focus: b}
  - {key: down, name: "Tab"}
expect:
  - NoFocusCandidateFound root source=b args.direction=next
