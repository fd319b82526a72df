version: 1
title: "A composition goes on in its own field after focus has moved"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: TextComposition}, {event: TextInput}]
      children:
        - {id: name, focusable: true, bounds: [0, 0, 100, 30]}
        - {id: password, focusable: true, bounds: [0, 30, 100, 30]}
steps:
  - {focus: name}
  - {compose: start}
  - {focus: password}
  - {compose: update, text: 하}
  - {compose: commit, text: 한}
  - {key: down, name: "A", text: "a"}
expect:
  - TextComposition root source=name args.phase=started
  - TextComposition root source=name args.phase=updated
  - TextComposition root source=name args.phase=completed
  - TextInput root source=name
  - TextInput root source=password
