// Generate writes the JSON Schema, the JavaScript types and the reference pages
// from the table in package vocab. Its argument is the top of the repository.
package main

import (
	"bytes"
	"context"
	"embed"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"
	"text/template"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// outputs are the generated files. Each has a template of its name.
var outputs = []string{"docs/scenario.schema.json", "docs/reference.md", "docs/events.md", "daemon/js/types/vocabulary.d.ts"}

//go:embed templates
var templates embed.FS

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: generate REPOSITORY")
	}
	for _, path := range outputs {
		text, err := render(path)
		if err == nil {
			err = os.WriteFile(filepath.Join(os.Args[1], path), text, 0o666)
		}
		if err != nil {
			log.Fatal(err)
		}
	}
}

func render(path string) ([]byte, error) {
	settings, err := defaultSettings()
	if err != nil {
		return nil, err
	}
	name := filepath.Base(path) + ".tmpl"
	t, err := template.New(name).Funcs(template.FuncMap{
		"code": code, "prose": prose, "default": propertyDefault, "needs": classNeeded, "goArgs": goArgs, "argNames": vocab.ArgNames,
		"inScenario": inScenario, "inProtocol": inProtocol, "heededBy": heededBy, "keyOf": scenariofile.KeyOf,
		"json": scenariofile.JSON, "members": schemaMembers, "forms": schemaForms, "typescript": typescript, "union": union,
	}).ParseFS(templates, "templates/"+name)
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	err = t.Execute(&text, map[string]any{
		"Classes": vocab.Classes, "Events": vocab.Events, "Actions": vocab.Actions, "InputKinds": vocab.InputKinds,
		"Properties": vocab.Properties.Fields, "TextField": vocab.TextFieldRows.Fields, "Members": vocab.Members.Fields,
		"Settings": vocab.SettingRows.Fields, "Inputs": vocab.InputRows.Fields, "Args": vocab.ArgRows.Fields,
		"Results": vocab.ResultRows.Fields, "ElementState": vocab.ElementRows.Fields, "State": vocab.StateRows.Fields,
		"ClassNames": vocab.ClassNames(), "EventNames": vocab.EventNames(), "KeyNames": vocab.KeyNames(), "Ops": vocab.ActionNames(vocab.ByClient),
		"Routings": vocab.Routings.Words, "Platforms": vocab.Platforms.Words, "Buttons": vocab.Buttons.Words,
		"Devices": vocab.Devices.Words, "Effects": vocab.Effects.Words, "Outcomes": vocab.Outcomes.Words,
		"WordActions": scenariofile.WordActions, "ActionForms": scenariofile.ActionForms, "StepForms": scenariofile.StepForms,
		"DefaultSettings": settings.Typed(),
	})
	return text.Bytes(), err
}

// defaultSettings asks a real window, so that the manual cannot disagree with one.
func defaultSettings() (settings vocab.Settings, err error) {
	ctx, stage := context.Background(), vocab.NewStage(dispatcher.Options{})
	defer stage.Close()
	if err := stage.OpenWindow(ctx, vocab.WindowSpec{ID: "w"}); err != nil {
		return nil, err
	}
	w, _ := stage.Window("w") // it has just opened
	results, err := dispatcher.Invoke(ctx, w.Window, func() ([]vocab.Result, error) { return w.Apply(nil, []vocab.Action{{Op: "settings"}}) })
	if err != nil {
		return nil, err
	}
	return *results[0].Settings, nil
}

// joined formats each word, and puts a separator between them.
func joined(words []string, format, separator string) string {
	formatted := make([]string, len(words))
	for i, word := range words {
		formatted[i] = fmt.Sprintf(format, word)
	}
	return strings.Join(formatted, separator)
}
