version: 1
title: "The commit of a field that has gone does not land in the next one"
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
  - {set: {visible: false}, at: name}
  - {focus: password}
  - {compose: update, text: 하}
  - {compose: commit, text: 한}
  - {key: down, name: "A", text: "a"}
expect:
  - TextComposition root args.phase=started
  - TextComposition root args.phase=canceled
  - TextInput root source=password args.text=a
