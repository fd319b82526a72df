package vocab

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/eddy/eddy/input"
)

// Action is one thing to do to a window, its tree or the event in hand. Op says
// which, and so which of the other fields count.
type Action struct {
	Op string `json:"op"`
	// Element is what the action is done to. In a handler it defaults to the handler's element.
	Element   string          `json:"element,omitzero"`
	Parent    string          `json:"parent,omitzero"`
	Before    string          `json:"before,omitzero"`
	Tree      *Element        `json:"tree,omitzero"`
	Props     *Props          `json:"props,omitzero"`
	Handler   *Handler        `json:"handler,omitzero"`
	Binding   *Binding        `json:"binding,omitzero"`
	Label     string          `json:"label,omitzero"`
	Host      *Host           `json:"host,omitzero"`
	Event     string          `json:"event,omitzero"`
	Platform  bool            `json:"platform,omitzero"`
	Button    string          `json:"button,omitzero"`
	Data      json.RawMessage `json:"data,omitzero"`
	Command   string          `json:"command,omitzero"`
	Parameter string          `json:"parameter,omitzero"`
	Effect    string          `json:"effect,omitzero"`
	Pointer   *Pointer        `json:"pointer,omitzero"`
	Offset    *[2]float64     `json:"offset,omitzero"`
	Direction string          `json:"direction,omitzero"`
	Frame     *[4]float64     `json:"frame,omitzero"`
	Settings  Settings        `json:"settings,omitzero"`
	Pos       *[2]float64     `json:"pos,omitzero"`
}

// Members are what actions are given.
var Members = tableOf[Action]([]Field{
	{Name: "element", Key: "at", Names: AnElement, Doc: "The element to act on. In a handler, the default is the handler's own."},
	{Name: "parent", Key: "to", Names: AnElement, Doc: "The new parent."},
	{Name: "before", Names: AnElement, Doc: "The child of the new parent to go before. The default is to go last."},
	{Name: "tree", Key: "-", Doc: "An element to make, with its subtree."},
	{Name: "props", Doc: "The properties to change."},
	{Name: "handler", Doc: "The handler to add."},
	{Name: "binding", Key: "-", Doc: "The command binding to add, in place of a handler."},
	{Name: "label", Names: AName, Doc: "The label of a handler or a command binding."},
	{Name: "host", Key: "-", Doc: "The native host."},
	{Name: "event", Names: AnEvent, Doc: "The event to raise."},
	{Name: "platform", Key: "from", Doc: "The event is raised as a platform raises it, so it may bubble natively. A scenario writes `from: platform`, in a step only, or `from: code`."},
	{Name: "button", Words: Buttons, Doc: "The button of a press or a release that is raised."},
	{Name: "data", Doc: "The payload of an event that you define, or of a drag."},
	{Name: "command", Names: AName, Doc: "The command's name."},
	{Name: "parameter", Doc: "The text that the command is given."},
	{Name: "effect", Words: Effects, Doc: "What the drop is to do."},
	{Name: "pointer", Key: "-", Doc: "The pointer; `{}` is the mouse. In a handler, the default is the event's."},
	{Name: "offset", Form: "[x, y]", Doc: "The point of the content that is to be at the viewer's top left corner."},
	{Name: "direction", Words: Directions, Doc: "Where focus is to go. The first two follow the Tab order."},
	{Name: "frame", Form: "[x, y, width, height]", Doc: "The window's place on the screen."},
	{Name: "settings", Doc: "The settings to change."},
	{Name: "pos", Form: "[x, y]", Doc: "A point in the window."},
})

// An ActionRow is one thing that can be done.
type ActionRow struct {
	Name string
	// Takes is the member that a scenario writes after the name, as in {raise: Click}. It may be
	// "window", which is no member. With none, a scenario writes the name as a word.
	Takes string
	// With lists its other members, and Needs those of them all that must be given.
	With, Needs []string
	Where       Where
	// AtKeys says that with no element it acts where keys go.
	AtKeys bool
	// Choosy says that only the events whose rows heed it can be changed by it.
	Choosy bool
	Doc    string
	plan   planner // nil if it is for a scenario's player or for Stage.Post
}

// Where says who may ask for an action.
type Where uint8

// The places of an action.
const (
	InHandler Where = 1 << iota // of a scenario
	AsStep
	ByClient
	Anywhere = InHandler | AsStep | ByClient
)

// The actions that code refers to.
const (
	Raise      = "raise"
	Activate   = "activate"
	Deactivate = "deactivate"
	Handle     = "handle"
	Unhandle   = "unhandle"
	Base       = "base"
	Cancel     = "cancel"
	Redirect   = "redirect"
	Effect     = "effect"
	SetData    = "data"
	Panic      = "panic"
)

func list(members ...string) []string { return members }

// Actions are what can be done. Where one's name is another's member, it comes after that other.
var Actions = []ActionRow{
	{Name: Raise, Takes: "event", With: list("element", "platform", "button", "data"), Needs: list("event"), Where: Anywhere, plan: at((*plan).raise),
		Doc: "Raises an event with empty args. The name of a pair raises both halves. The result has its `outcome`."},
	{Name: "insert", With: list("tree", "parent", "before"), Where: ByClient, plan: (*plan).insert,
		Doc: "Makes an element and its subtree, and puts them under a parent."},
	{Name: "attach", Takes: "element", With: list("parent", "before"), Needs: list("parent"), Where: Anywhere, plan: at((*plan).attach),
		Doc: "Puts an element under a parent, moving it if need be."},
	{Name: "detach", Takes: "element", Where: Anywhere, plan: at((*plan).detach),
		Doc: "Takes an element out of the tree. It keeps its id, children and handlers. The root stays where it is."},
	{Name: "destroy", Takes: "element", Where: Anywhere, plan: at((*plan).destroy),
		Doc: "Detaches an element, and frees it, its subtree and their ids."},
	{Name: "set", Takes: "props", With: list("element"), Where: Anywhere, plan: at((*plan).set),
		Doc: "Changes the properties that are given."},
	{Name: "add", Takes: "handler", With: list("binding", "element"), Where: Anywhere, plan: at((*plan).add),
		Doc: "Adds a handler or a command binding."},
	{Name: "remove", Takes: "label", With: list("element"), Needs: list("label"), Where: Anywhere, plan: at((*plan).remove),
		Doc: "Removes the first handler or command binding with that label, if there is one."},
	{Name: "host", With: list("host", "element"), Where: ByClient, plan: at((*plan).host),
		Doc: "Gives an element a native host, or with no `host` takes it away."},
	{Name: "focus", Takes: "element", Where: Anywhere, plan: try(input.Focus),
		Doc: "Moves focus to an element. It is refused if a handler cancels or redirects that."},
	{Name: "moveFocus", Takes: "direction", Needs: list("direction"), Where: Anywhere, plan: (*plan).moveFocus,
		Doc: "Moves focus as Tab or an arrow key does. It is refused if focus has nowhere to go."},
	{Name: "blur", Where: InHandler | ByClient, plan: (*plan).blur,
		Doc: "Leaves nothing focused. It is refused if a handler cancels that."},
	{Name: "capture", With: list("element", "pointer"), Where: InHandler | ByClient, plan: at((*plan).capture),
		Doc: "Captures a pointer for an element. It is refused unless the pointer is pressed."},
	{Name: "claim", With: list("element", "pointer"), Where: InHandler | ByClient, plan: at((*plan).claim),
		Doc: "Takes a pressed pointer for an element's own gesture, so that it makes no tap, pan or drag. It is refused if another has taken it."},
	{Name: "release", With: list("pointer"), Where: InHandler | ByClient, plan: (*plan).release,
		Doc: "Ends a pointer's capture."},
	{Name: "execute", Takes: "command", With: list("element", "parameter"), Needs: list("command"), Where: Anywhere, AtKeys: true, plan: asking((*input.Command).Execute),
		Doc: "Executes a command, by default at the element that keys go to. It is refused if no binding can execute it."},
	{Name: "invalidateCommands", Where: InHandler | ByClient, plan: (*plan).invalidateCommands,
		Doc: "Says that the commands which can run may have changed, so that buttons with `followsCommand` ask again. They do so once the work in hand has ended, and so not within the same `do`."},
	{Name: "invoke", Takes: "element", Where: Anywhere, plan: at((*plan).invoke),
		Doc: "Clicks a `Button` with no input. It is refused if the button is detached, hidden or disabled."},
	{Name: "bringIntoView", Takes: "element", Where: Anywhere, plan: try(input.BringIntoView),
		Doc: "Scrolls the viewers around an element by the least amount that shows it. It is refused if that moves nothing."},
	{Name: "scrollTo", Takes: "offset", With: list("element"), Needs: list("offset"), Where: Anywhere, plan: at((*plan).scrollTo),
		Doc: "Scrolls a `ScrollViewer` as near to the offset as its content allows. It is refused if that moves nothing."},
	{Name: "open", Takes: "element", Where: Anywhere, plan: at((*plan).openPopup),
		Doc: "Opens a `Popup`. It is refused if the popup is disabled, or its parent is detached or hidden."},
	{Name: "close", Takes: "element", Where: Anywhere, plan: at((*plan).closePopup),
		Doc: "Closes a `Popup`."},

	{Name: "frame", Takes: "frame", Needs: list("frame"), Where: Anywhere, plan: (*plan).setFrame,
		Doc: "Says that the window has moved, or changed size. Drags cross between the windows that have a frame."},
	{Name: "settings", Takes: "settings", Where: Anywhere, plan: (*plan).settings,
		Doc: "Changes the window's settings that are given. The result has all its `settings`."},
	{Name: "closeWindow", Takes: "window", Where: AsStep | ByClient, plan: (*plan).closeWindow,
		Doc: "Raises `Closing`, and closes the window. It is refused if a handler cancels that, or if a modal window blocks this one."},
	{Name: Activate, Takes: "window", Where: AsStep,
		Doc: "The window gains the keyboard. A client sends the input `active`."},
	{Name: Deactivate, Takes: "window", Where: AsStep,
		Doc: "The window loses the keyboard."},

	{Name: "get", With: list("element"), Where: ByClient, plan: at((*plan).get),
		Doc: "Reads an element. The result's `element` has its properties, its children and its state."},
	{Name: "hitTest", With: list("pos"), Needs: list("pos"), Where: ByClient, plan: (*plan).hitTest,
		Doc: "Finds the element at a point, which is the result's `hit`. It is refused if there is none. An open popup that would swallow a press at the point counts as being there."},
	{Name: "nextFocus", With: list("direction"), Needs: list("direction"), Where: ByClient, plan: (*plan).nextFocus,
		Doc: "Finds where `moveFocus` would send focus, which is the result's `hit`, and moves nothing. It is refused if there is nowhere."},
	{Name: "canExecute", With: list("command", "element", "parameter"), Needs: list("command"), Where: ByClient, AtKeys: true, plan: asking((*input.Command).CanExecute),
		Doc: "Asks what `execute` would ask, and runs nothing. It is refused if the command cannot run."},
	{Name: "state", Where: ByClient, plan: (*plan).state,
		Doc: "Reads the window. The result has its `state`."},

	{Name: Handle, Where: InHandler | ByClient, plan: onEvent(func(f *Frame, _ *Action) { f.SetHandled(true) }),
		Doc: "Marks the event in hand as handled."},
	{Name: Unhandle, Where: InHandler | ByClient, plan: onEvent(func(f *Frame, _ *Action) { f.SetHandled(false) }),
		Doc: "Clears that mark."},
	{Name: Base, Where: InHandler | ByClient, plan: onEvent(func(f *Frame, _ *Action) { f.Base() }),
		Doc: "In an override, calls that of the base class, if there is one."},
	{Name: Cancel, Where: InHandler | ByClient, Choosy: true, plan: onEvent((*Frame).cancel),
		Doc: "Vetoes what the event in hand announces."},
	{Name: Redirect, Takes: "element", Where: InHandler | ByClient, Choosy: true, plan: at((*plan).redirect),
		Doc: "Sends the focus change in hand to another element."},
	{Name: Effect, Takes: "effect", Needs: list("effect"), Where: InHandler | ByClient, Choosy: true, plan: (*plan).effect,
		Doc: "Sets the effect of the drag in hand. `none` refuses the drop."},
	{Name: SetData, Takes: "data", Where: InHandler | ByClient, Choosy: true, plan: onEvent((*Frame).setData),
		Doc: "Replaces the data of the drag that is starting, or the payload of an event that you define."},
	{Name: Panic, Where: InHandler,
		Doc: "Panics, which ends this handler only."},
}

var actionRows = map[string]*ActionRow{}

func init() { // not an initializer, since planning refers back to the rows
	for i := range Actions {
		actionRows[Actions[i].Name] = &Actions[i]
	}
}

// ActionNamed returns nil if there is no such action.
func ActionNamed(name string) *ActionRow { return actionRows[name] }

// ActionNames lists the actions that may stand in a place.
func ActionNames(where Where) (names []string) {
	for _, row := range actionRows {
		if row.Where&where != 0 {
			names = append(names, row.Name)
		}
	}
	slices.Sort(names)
	return names
}

// CheckAction returns an error if a client has no such action, or if it lacks a member that it needs.
func CheckAction(a *Action) error {
	row := actionRows[a.Op]
	if row == nil || row.Where&ByClient == 0 {
		return fmt.Errorf("the op %.40q is none of %v", a.Op, ActionNames(ByClient))
	}
	for _, name := range row.Needs {
		if Members.Find(name).In(a).IsZero() {
			return fmt.Errorf("%s needs %q", a.Op, name)
		}
	}
	return nil
}
