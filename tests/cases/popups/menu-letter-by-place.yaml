version: 1
title: "A menu takes its letters by place too, and leaves those of the page alone"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Click}, {event: TextInput}]
      children:
        - {id: save, class: Button, accessKey: S, bounds: [0, 0, 100, 30]}
        - id: menu
          class: Popup
          dismiss: menu
          bounds: [200, 200, 150, 100]
          children:
            - {id: new, class: Button, accessKey: N, bounds: [0, 0, 100, 30]}
            - {id: quit, class: Button, accessKey: Q, bounds: [0, 30, 100, 30]}
steps:
  - {key: down, name: "S", text: "s"}
  - {open: menu}
  - {key: down, name: "S", text: "s"}
  - {key: down, name: "Q", mods: [ctrl]}
  - {key: down, name: "Й", code: "KeyQ", text: "й"}
expect:
  - TextInput root source=root
  - TextInput root source=new
  - Click root source=quit
