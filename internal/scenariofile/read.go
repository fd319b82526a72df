package scenariofile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"reflect"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/eddy/eddy/internal/vocab"
)

// Load reads the scenario in the file at path.
func Load(path string) (*Scenario, error) {
	file, err := Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return Read(file, path)
}

// Open opens a file to read, and refuses a folder.
func Open(path string) (*os.File, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, &Error{File: path, Message: "this is a folder, not a file"}
	}
	file, err := os.Open(path)
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		err = fmt.Errorf("%s: %w", path, failed.Err)
	}
	return file, err
}

// Read reads a scenario in YAML or JSON. File names it in errors, which are
// of type *Error.
func Read(from io.Reader, file string) (*Scenario, error) {
	root, fault := parse(from)
	if fault != nil {
		fault.File = file
		return nil, fault
	}
	s := &Scenario{File: file}
	r := reader{cursor: cursor{file: file}, names: newNames(), warn: func(e *Error) { s.Warnings = append(s.Warnings, e) }}
	r.scenario(s, value{Node: root})
	if r.fault != nil {
		return nil, r.fault
	}
	return s, nil
}

// A reader turns the nodes of one file into the model.
type reader struct {
	cursor
	names
	references []reference
	builtinOf  map[string]string // the built-in class that each declared one derives from
	hosts      []Native
	clock      Millis
	warn       func(*Error)
	warned     map[string]bool
}

// maxWarnings keeps a long file from burying the trace.
const maxWarnings = 20

// warnOnce warns of a subject the first time it comes up.
func (r *reader) warnOnce(line int, subject string, message func() string) {
	if r.fault != nil || r.warned[subject] || len(r.warned) == maxWarnings {
		return
	}
	if r.warned == nil {
		r.warned = map[string]bool{}
	}
	r.warned[subject] = true
	r.warn(&Error{File: r.file, Line: line, Message: message()})
}

func (r *reader) scenario(s *Scenario, root value) {
	// A newer file may have keys that are unknown here: its version is the news.
	for i := 0; root.Kind == yaml.MappingNode && i+1 < len(root.Content); i += 2 {
		if strings.EqualFold(root.Content[i].Value, "version") {
			r.version(value{Node: resolve(root.Content[i+1]), key: "version"})
		}
	}
	if isSteps(root.Node) {
		r.fail(root.Line, notAScenario)
	}
	o := r.object(root, "a scenario", scenarioKeys)
	if v, ok := o.get("title"); ok {
		s.Title = r.text(v)
	}
	if v, ok := o.get("events"); ok {
		s.Events = slices.DeleteFunc(each(r.list(v), r.event), func(e vocab.EventSpec) bool { return e.Name == "" })
	}
	if v, ok := o.get("classes"); ok {
		s.Classes = r.classList(v)
	}
	windows := r.need(o, "windows")
	if s.Windows = each(r.list(windows), r.window); len(s.Windows) == 0 {
		r.fail(windows.keyLine, "windows is empty; a scenario needs at least one")
	}
	r.resolveReferences()
	s.Hosts = r.hosts
	if v, ok := o.get("steps"); ok {
		s.Steps = each(r.list(v), r.step)
	}
	if v, ok := o.get("expect"); ok {
		s.Expect = each(r.list(v), r.expectation)
	}
}

func (r *reader) version(v value) {
	switch number, ok := finite(v); {
	case ok && number > Version:
		r.fail(v.Line, "version %s is newer than this eddy, which reads version %d", clip(v.Value), Version)
	case number != Version:
		r.want(v, fmt.Sprint(Version))
	}
}

// event reads a declaration. It returns no name for one that repeats what is built in.
func (r *reader) event(v value) vocab.EventSpec {
	o := r.object(v, "an event", eventKeys)
	name := r.need(o, "name")
	event := vocab.EventSpec{Name: strings.TrimSpace(r.name(name)), Routing: r.keyword(r.need(o, "routing"), vocab.Routings)}
	for _, declared := range declaredBy(event) {
		if routing, reserved := vocab.Reserved(declared); reserved {
			if declared != event.Name || routing != event.Routing {
				r.fail(name.Line, "event %s is built in, with routing %q; it needs no declaration", quote(declared), routing)
			}
			return vocab.EventSpec{}
		}
		if !r.events.declare(declared) {
			r.fail(name.Line, "duplicate event %s", quote(declared))
		}
	}
	return event
}

// classList returns the declared classes, each after its base.
func (r *reader) classList(v value) []vocab.Class {
	type declaration struct {
		vocab.Class
		object
		baseLine int
		visiting bool
	}
	byName := map[string]*declaration{}
	all := each(r.list(v), func(item value) *declaration {
		d := &declaration{object: r.object(item, "a class", classKeys)}
		name := r.need(d.object, "name")
		if d.Name = strings.TrimSpace(r.name(name)); !r.classes.declare(d.Name) {
			r.fail(name.Line, "duplicate class %s", quote(d.Name))
		}
		byName[d.Name] = d
		return d
	})
	for _, d := range all {
		if base, ok := d.get("base"); ok && !isNull(base.Node) {
			d.Base, d.baseLine = r.named(base, &r.classes), base.Line
		}
		if handlers, ok := d.get("handlers"); ok {
			d.Handlers = r.handlers(handlers, site{class: true})
		}
	}

	r.builtinOf = map[string]string{}
	var sorted []vocab.Class
	for _, d := range all {
		var chain []*declaration
		for ; d != nil && !d.visiting; d = byName[d.Base] {
			d.visiting = true
			chain = append(chain, d)
			// A class that hides a built-in one may derive from it.
			if d.Base == d.Name && slices.Contains(r.classes.builtin, d.Name) {
				d = nil
				break
			}
		}
		if start := slices.Index(chain, d); start >= 0 {
			var cycle []string
			for _, link := range append(chain[start:min(len(chain), start+8)], d) {
				cycle = append(cycle, quote(link.Name))
			}
			r.fail(d.baseLine, "class cycle: %s", strings.Join(cycle, " derives from "))
		}
		for _, link := range slices.Backward(chain) {
			r.builtinOf[link.Name] = r.builtinClass(link.Base)
			sorted = append(sorted, link.Class)
		}
	}
	return sorted
}

func (r *reader) builtinClass(class string) string {
	if builtin, declared := r.builtinOf[class]; declared {
		return builtin
	}
	return class
}

func (r *reader) window(v value) vocab.WindowSpec {
	o := r.object(v, "a window", windowKeys)
	id := r.need(o, "id")
	w := vocab.WindowSpec{ID: r.name(id)}
	for _, v := range o.values {
		switch v.key {
		case "platform":
			w.Platform = r.keyword(v, vocab.Platforms)
		case "frame":
			r.field(vocab.Members.Find("frame"), v, reflect.ValueOf(&w.Frame).Elem(), site{})
		case "modal":
			w.Modal = r.boolean(v)
		case "settings":
			w.Settings = r.settings(v)
		case "owner":
			if _, above := r.windows[v.Value]; !above {
				r.fail(v.Line, "the owner %s must be a window that is listed before this one", v)
			}
			w.Owner = v.Value
		}
	}
	if w.Modal && w.Owner == "" {
		r.fail(o.line, "the modal window %s needs an owner", quote(w.ID))
	}
	if first, taken := r.windows[w.ID]; taken {
		r.fail(id.Line, "duplicate window id %s (first on line %d)", quote(w.ID), first)
	}
	r.windows[w.ID] = id.Line
	if r.first == "" {
		r.first = w.ID
	}
	w.Root = r.element(r.need(o, "root"), w.ID, 1)
	return w
}
