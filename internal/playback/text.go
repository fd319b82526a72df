package playback

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// JSONLines returns a trace that writes each record as a line of JSON. The
// start of a raise is written only with explain.
func JSONLines(w io.Writer, explain bool) func(vocab.Record) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return func(r vocab.Record) error {
		if r.Kind == vocab.KindRaise && !explain {
			return nil
		}
		return encoder.Encode(r)
	}
}

// A Text writes a trace for a person: each raise is a heading, with what
// happened on its route indented beneath.
type Text struct {
	To     io.Writer
	Colour bool
	// Every shows the raises in which nothing happened too.
	Every bool
	// Windows starts each line with its window.
	Windows bool

	raises map[string]*nesting
}

// nesting is a window's raises in flight, outermost first.
type nesting struct {
	open  []vocab.Record
	shown int // how many of them have had their heading
}

// The colours, as SGR parameters.
const (
	bold   = "1"
	faint  = "2"
	red    = "31"
	green  = "32"
	yellow = "33"
	cyan   = "36"
)

// deepestIndent keeps a runaway raise readable.
const deepestIndent = 24

// Write writes one record.
func (t *Text) Write(r vocab.Record) error {
	if t.raises == nil {
		t.raises = map[string]*nesting{}
	}
	n := t.raises[r.Window]
	if n == nil {
		n = &nesting{}
		t.raises[r.Window] = n
	}
	if r.Kind == vocab.KindRaise {
		n.open = append(n.open, r)
		return nil
	}
	var out strings.Builder
	if r.Kind != vocab.KindDone || t.Every || n.shown == len(n.open) {
		for ; n.shown < len(n.open); n.shown++ {
			t.line(&out, 2*n.shown, n.open[n.shown])
		}
		t.line(&out, max(2*len(n.open)-1, 0), r)
	}
	if r.Kind == vocab.KindDone && len(n.open) > 0 {
		n.open = n.open[:len(n.open)-1]
		n.shown = min(n.shown, len(n.open))
	}
	_, err := io.WriteString(t.To, out.String())
	return err
}

func (t *Text) line(out *strings.Builder, indent int, r vocab.Record) {
	if t.Windows {
		out.WriteString(t.paint(faint, "["+scenariofile.Word(r.Window)+"]") + " ")
	}
	out.WriteString(strings.Repeat("  ", min(indent, deepestIndent)) + t.describe(r) + "\n")
}

func (t *Text) describe(r vocab.Record) string {
	event, element := scenariofile.Word(r.Event), scenariofile.Word(r.Element)
	handler := event + " " + element + optional(" label=", r.Label)
	switch r.Kind {
	case vocab.KindRaise:
		return t.paint(bold, event+" at "+scenariofile.Word(r.OriginalSource)) + t.paint(faint, describeArgs(r.Args))
	case vocab.KindHandler:
		line := t.paint(green, handler)
		if r.Source != r.OriginalSource {
			line += optional(" source=", r.Source)
		}
		if r.Handled != nil && *r.Handled {
			line += " handled=true"
		}
		return line
	case vocab.KindNative:
		return t.paint(cyan, event+" "+element+" native="+r.Native)
	case vocab.KindDone:
		return t.paint(faint, "=> "+r.Outcome)
	case vocab.KindError:
		place := optional(" in ", r.Event) + optional(" at ", r.Element) + optional(" label=", r.Label)
		return t.paint(red, "error"+place+": "+Printable(r.Message))
	case vocab.KindPassed:
		return t.paint(yellow, "passed over "+handler+": "+reason(r))
	case vocab.KindHostPassed:
		return t.paint(yellow, "not offered to the host of "+element+": "+reason(r))
	case vocab.KindBubbles:
		return t.paint(faint, "bubbles "+r.Mode+" from "+element+": "+reason(r))
	}
	if r.Event == "Contest" { // it marks how an entrant fared, and is never raised
		return t.paint(yellow, "contest at "+element+": "+reason(r))
	}
	return t.paint(yellow, "no "+event+" at "+element+": "+reason(r))
}

func reason(r vocab.Record) string {
	if r.By == "" {
		return Printable(r.Reason)
	}
	return Printable(r.Reason) + " (by " + scenariofile.Word(r.By) + optional(" label=", r.ByLabel) + ")"
}

func optional(prefix, text string) string {
	if text == "" {
		return ""
	}
	return prefix + scenariofile.Word(text)
}

// describeArgs gives the fields that tell one raise from the next.
func describeArgs(a vocab.Args) string {
	pair := func(name string, xy *[2]float64) string {
		if xy == nil {
			return ""
		}
		return fmt.Sprintf(" %s=%.6g,%.6g", name, xy[0], xy[1])
	}
	text := pair("pos", a.Pos) + optional(" device=", a.Device) + optional(" button=", a.Button) + pair("wheel", a.Wheel) +
		optional(" key=", a.Key) + optional(" text=", a.Text) + optional(" mods=", a.Mods) + optional(" phase=", a.Phase) +
		optional(" old=", a.Old) + optional(" new=", a.New) + pair("delta", a.Delta) + pair("total", a.Total) +
		optional(" effect=", a.Effect) + optional(" command=", a.Command)
	if a.ID != 0 {
		text += fmt.Sprint(" id=", a.ID)
	}
	if a.Scale != 0 && (a.Scale != 1 || a.Rotation != 0) {
		text += fmt.Sprintf(" scale=%.4g rotation=%.4g", a.Scale, a.Rotation)
	}
	return text
}

func (t *Text) paint(colour, text string) string {
	if !t.Colour || text == "" {
		return text
	}
	return "\x1b[" + colour + "m" + text + "\x1b[0m"
}

// Printable escapes what a terminal would obey rather than show, but for line feeds.
func Printable(text string) string {
	var out strings.Builder
	for _, r := range text {
		if r == '\n' || strconv.IsGraphic(r) {
			out.WriteRune(r)
		} else {
			out.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		}
	}
	return out.String()
}
