package main

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// propertyDefault reads a new element, so that the manual cannot disagree with one.
func propertyDefault(f *vocab.Field) (string, error) {
	if f.Default != "" {
		return f.Default, nil
	}
	props := vocab.PropsOf(elements.New("", elements.Of(f.Class)))
	text, err := scenariofile.JSON(f.In(&props).Interface())
	if text == `""` || text == "[]" {
		return "none", err
	}
	return "`" + strings.NewReplacer(`"`, "", ",", ", ").Replace(text) + "`", err
}

func classNeeded(f *vocab.Field) string {
	if f.Class == nil {
		return ""
	}
	return "For a `" + f.Class.Name() + "`. "
}

func goArgs(row vocab.EventRow) string {
	if row.Package == vocab.NotInGo {
		return "none"
	}
	args, _, _ := strings.Cut(reflect.TypeOf(row.Event.NewArgs()).Elem().Name(), "[") // the plain Args are generic
	return code([]string{cmp.Or(row.Package, "input"), args})
}

func inProtocol(row vocab.ActionRow) string {
	members := row.With
	if row.Takes != "" && row.Takes != "window" {
		members = append([]string{row.Takes}, members...)
	}
	if row.Where&vocab.ByClient == 0 {
		return "no"
	}
	return cmp.Or(code(members), "no members")
}

func inScenario(row vocab.ActionRow) string {
	form := row.Name
	if row.Takes != "" {
		form = "{" + row.Name + ": " + strings.ToUpper(row.Takes)
		for _, member := range row.With {
			if key := scenariofile.KeyOf(member); key != "-" {
				form += ", " + key
			}
		}
		form += "}"
	}
	switch row.Where &^ vocab.ByClient {
	case 0:
		return "no"
	case vocab.InHandler:
		return "`" + form + "`, in a handler"
	case vocab.AsStep:
		return "`" + form + "`, as a step"
	}
	return "`" + form + "`"
}

func heededBy(action vocab.ActionRow) string {
	var events []string
	for _, row := range vocab.Events {
		if slices.Contains(row.Heeds, action.Name) {
			events = append(events, row.Event.Typed().Name())
		}
	}
	if events == nil {
		return ""
	}
	return " The built-in events that heed it: " + code(events) + "."
}
