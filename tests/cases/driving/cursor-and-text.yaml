version: 1
title: The root hears of the cursor, and a text field of its edits
windows:
  - id: main
    root:
      id: page
      bounds: [0, 0, 100, 100]
      handlers: [{event: CursorChanged}]
      children:
        - id: name
          bounds: [0, 0, 50, 20]
          focusable: true
          cursor: text
          textField: {text: abc, selection: [1, 2]}
          handlers: [{event: TextReplaced}]
steps:
  - {pointer: move, at: name}
  - {focus: name}
  - {key: down, name: X, text: x}
  - {replace: [0, 2], text: é}
  - {pointer: move, pos: [90, 90]}
expect:
  - CursorChanged page args.cursor=text
  - TextReplaced name args.text=x args.range=[1,2]
  - TextReplaced name args.text=é args.range=[0,2]
  - CursorChanged page args.cursor=default
