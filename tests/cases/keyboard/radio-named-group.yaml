version: 1
title: "A named group spans the window, and leaves its siblings alone"
windows:
  - id: main
    root:
      id: root
      bounds: [0, 0, 400, 400]
      handlers: [{event: Checked}, {event: Unchecked}, {event: Click}]
      children:
        - id: left
          children:
            - {id: a, class: RadioButton, group: size, checked: true}
            - {id: plain, class: RadioButton, checked: true}
        - id: right
          children:
            - {id: b, class: RadioButton, group: size}
steps:
  - {invoke: b}
  - {set: {checked: true}, at: a}
expect:
  - Unchecked root source=a
  - Checked root source=b
  - Click root source=b
  - Unchecked root source=b
  - Checked root source=a
