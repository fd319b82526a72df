package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// A member is one property of an object in the schema.
type member struct {
	key    string
	schema schema
}

func described(key string, s schema, doc string) member {
	m := member{key, maps.Clone(s)}
	m.schema["description"] = doc
	return m
}

func memberOf(key string, f *vocab.Field) member {
	return described(key, spell(f, f.Type).schema, f.Doc)
}

// lines writes the members one to a line, to keep a change's diff small.
func lines(members []member) (string, error) {
	var all []string
	for _, m := range members {
		text, err := scenariofile.JSON(m.schema)
		if err != nil {
			return "", err
		}
		all = append(all, fmt.Sprintf("        %q: %s", m.key, text))
	}
	return strings.Join(all, ",\n"), nil
}

func schemaMembers(fields []*vocab.Field) (string, error) {
	var members []member
	for _, f := range fields {
		members = append(members, memberOf(f.Name, f))
	}
	return lines(members)
}

// schemaForms ends the properties of an object that has one of the forms, and says which keys go together.
func schemaForms(forms []scenariofile.Form, step bool) (string, error) {
	var (
		members []member
		verbs   []schema
		needs   = map[string][]string{}
	)
	add := func(m member) {
		if !slices.ContainsFunc(members, func(old member) bool { return old.key == m.key }) {
			members = append(members, m)
		}
	}
	for _, form := range forms {
		verbs = append(verbs, schema{"required": []string{form.Verb}})
		row := vocab.ActionNamed(form.Verb)
		if row == nil {
			for _, key := range append([]string{form.Verb}, form.With...) {
				if f := vocab.InputRows.Find(key); f != nil {
					add(memberOf(key, f))
				}
			}
			continue
		}
		takes := ref("name")
		if f := vocab.Members.Find(row.Takes); f != nil {
			takes = spell(f, f.Type).schema
		}
		add(described(row.Name, takes, row.Doc))
		for _, name := range row.With {
			key, f := scenariofile.KeyOf(name), vocab.Members.Find(name)
			if name == "platform" {
				add(described(key, schema{"enum": []string{"code", "platform"}}, f.Doc))
			} else if key != "-" {
				add(memberOf(key, f))
			}
			if slices.Contains(row.Needs, name) || name == "element" && step && !row.AtKeys {
				needs[row.Name] = append(needs[row.Name], key)
			}
		}
	}
	if step {
		needs["key"] = []string{"name"}
	}
	properties, err := lines(members)
	anyOf, _ := scenariofile.JSON(verbs) // these two hold only strings
	dependent, _ := scenariofile.JSON(needs)
	return fmt.Sprintf("%s\n      },\n      \"anyOf\": %s,\n      \"dependentRequired\": %s", properties, anyOf, dependent), err
}
