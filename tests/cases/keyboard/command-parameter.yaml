version: 1
title: "A button, a key and an action each give a command its parameter"
windows:
  - id: main
    root:
      id: root
      keys: [{keys: Ctrl+1, command: Open, parameter: b.txt}]
      commands: [{command: Open}]
      bounds: [0, 0, 400, 400]
      children:
        - {id: recent, class: Button, command: Open, parameter: a.txt, bounds: [0, 0, 100, 30]}
steps:
  - {click: recent}
  - {key: down, name: "1", mods: [ctrl]}
  - {execute: Open, parameter: c.txt}
expect:
  - Executed root args.parameter=a.txt
  - Executed root args.parameter=b.txt
  - Executed root args.parameter=c.txt
