version: 1
title: A held Enter goes on clicking a button while no popup opens or closes
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      children:
        - id: x
          class: Button
          bounds: [0, 0, 100, 30]
      handlers:
        - {event: Click, handledToo: true}
steps:
  - {focus: x}
  - {key: down, name: Enter}
  - {key: down, name: Enter, repeat: true}
expect:
  - Click root originalSource=x
  - Click root originalSource=x
