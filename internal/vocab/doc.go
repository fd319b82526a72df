// Package vocab is Eddy by name, for callers that learn their events, classes
// and elements at run time: scenarios, XAML, the daemon and the inspector.
//
// It has three parts.
//
//   - The table says what there is. Each kind of row has a file: properties.go,
//     actions.go, inputs.go, args.go, settings.go, events.go, classes.go and
//     answers.go, with the keywords in words.go. Nothing writes to them.
//   - The model, in model.go, describes windows, elements and handlers as plain
//     values. Package protocol exports it, so its fields are released.
//   - A [Stage] is an app that makes a model real, by the table.
//
// The JSON Schema, the JavaScript types and the reference pages are generated
// from the table. Names and keywords must be spelled exactly here; it is for a
// reader of files to be lenient.
package vocab

//go:generate go run ./generate ../..
