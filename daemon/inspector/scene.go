package inspector

import (
	"reflect"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/internal/vocab"
)

// Finding a tab stop may cost a look at every element, so a large tree gets fewer than maxStops.
const maxStops, maxStopWork = 1000, 2_000_000

// A scene is the small part of a window's state, which is sent whole every time.
type scene struct {
	Focus    ref      `json:"focus"`
	Captors  []ref    `json:"captors"`
	Popups   []ref    `json:"popups"` // bottom first
	TabOrder []int    `json:"tabOrder"`
	TabsCut  bool     `json:"tabsCut"`
	Element  *details `json:"element"`
}

// details are those of the element that is picked.
type details struct {
	ID         int        `json:"id"`
	Properties []property `json:"properties"`
	Handlers   []handler  `json:"handlers"`
}

type property struct {
	Name    string `json:"name"`
	Value   any    `json:"value"`
	Doc     string `json:"doc"`
	Default bool   `json:"default"`
}

type handler struct {
	Event      string `json:"event"`
	Way        string `json:"way"`
	Kind       string `json:"kind"`
	Label      string `json:"label"`
	HandledToo bool   `json:"handledToo"`
}

// scene runs on the window. picked may be nil.
func (t *tap) scene(picked *elements.Element, withTabOrder bool) *scene {
	engine := t.window.Input()
	s := &scene{Focus: t.ref(engine.Focused())}
	for _, p := range engine.Pointers() {
		if p.Captor != nil {
			s.Captors = append(s.Captors, t.ref(p.Captor))
		}
	}
	for _, layer := range engine.Layers() {
		s.Popups = append(s.Popups, t.ref(layer.Element))
	}
	if withTabOrder {
		for stop := range engine.TabOrder() {
			if s.TabsCut = len(s.TabOrder) == maxStops || len(s.TabOrder)*t.mirror.size > maxStopWork; s.TabsCut {
				break
			}
			s.TabOrder = append(s.TabOrder, t.ref(stop).ID)
		}
	}
	if picked != nil && picked.Tree() == t.window.Root().Tree() { // it may have gone to another window
		s.Element = t.details(picked)
	}
	return s
}

func (t *tap) details(e *elements.Element) *details {
	d := &details{ID: t.ref(e).ID}
	props, defaults := vocab.PropsOf(e), vocab.PropsOf(elements.New("", elements.Of(builtinBase(e.Class()).Class)))
	if !t.showText {
		maskProps(&props)
	}
	for _, f := range vocab.Properties.Fields {
		if value := f.In(&props); !value.IsNil() {
			d.Properties = append(d.Properties, property{f.Name, value.Interface(), f.Doc, reflect.DeepEqual(value.Interface(), f.In(&defaults).Interface())})
		}
	}
	// vocab.StateOf would also list the children, which may be many.
	b, offset := e.WindowBounds(), e.ScrollOffset()
	state := vocab.ElementState{
		WindowBounds: [4]float64{b.X, b.Y, b.Width, b.Height}, Offset: [2]float64{offset.X, offset.Y},
		Hovered: input.Hovered(e), Pressed: controls.IsPressed(e), FocusWithin: input.FocusWithin(e),
	}
	for _, name := range []string{"windowBounds", "offset", "hovered", "pressed", "focusWithin"} {
		f := vocab.ElementRows.Find(name)
		d.Properties = append(d.Properties, property{name, f.In(&state).Interface(), f.Doc, f.In(&state).IsZero()})
	}
	for _, h := range e.RoutingNode().Handlers() {
		if len(d.Handlers) == maxSteps {
			break
		}
		d.Handlers = append(d.Handlers, handler{h.Event.Name(), h.Event.Strategy().String(), h.Kind.String(), h.Label, h.HandledToo})
	}
	return d
}

// builtinBase returns the nearest built-in class that a class is or derives from.
func builtinBase(class *elements.Class) (base vocab.ClassRow) {
	for _, row := range vocab.Classes {
		if class.Is(row.Class) && row.Class.Is(base.Class) {
			base = row
		}
	}
	return base
}
