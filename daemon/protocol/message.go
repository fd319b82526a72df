package protocol

// Hello is the params of hello, which comes first.
type Hello struct {
	// Protocol is the [Version] that the client speaks.
	Protocol int `json:"protocol"`
	// Client names the program in the daemon's log and inspector.
	Client string `json:"client,omitzero"`
	// Released asks for the notification released.
	Released bool `json:"released,omitzero"`
}

// Welcome is the result of hello.
type Welcome struct {
	Protocol int    `json:"protocol"`
	Server   string `json:"server"`
	Limits   Limits `json:"limits"`
}

// Limits bound each client.
type Limits struct {
	Windows  int `json:"windows"`
	Elements int `json:"elements"`
	Handlers int `json:"handlers"`
	Hosts    int `json:"hosts"`
	// Definitions are events and classes.
	Definitions  int `json:"definitions"`
	MessageBytes int `json:"messageBytes"`
	// UnsentBytes is how far a client may fall behind in reading before it is cut off.
	UnsentBytes int `json:"unsentBytes"`
}

// Input is one piece of input. With nothing but T, it only moves the window's clock.
type Input struct {
	Raw
	// Active, if set, activates or deactivates the window.
	Active *bool `json:"active,omitzero"`
	// Frame, if set, says that the window has moved.
	Frame *[4]float64 `json:"frame,omitzero"`
	// T is the input's own time. 0 means now.
	T float64 `json:"t,omitzero"`
}

// Inputs is the params of input and of send.
type Inputs struct {
	Window string  `json:"window"`
	Inputs []Input `json:"inputs"`
}

// Queued is the result of input.
type Queued struct {
	Queued int `json:"queued"`
	// Blocked counts the inputs that a modal window kept out.
	Blocked int `json:"blocked"`
}

// Sent is the result of send.
type Sent struct {
	// Outcomes has one for each input: unhandled, handled, accepted, or [Blocked].
	Outcomes []string `json:"outcomes"`
}

// Blocked is the outcome of input that a modal window kept out.
const Blocked = "blocked"

// Actions is the params of do.
type Actions struct {
	Window string `json:"window,omitzero"`
	// Within is the request id of the callback that the actions happen inside.
	Within  int64    `json:"within,omitzero"`
	Actions []Action `json:"actions"`
}

// Done is the result of do.
type Done struct {
	Results []Result `json:"results"`
	// Handled is the state of the event in hand afterwards, within a callback.
	Handled *bool `json:"handled,omitzero"`
}

// WindowID is the params of state and of windowClosed.
type WindowID struct {
	Window string `json:"window"`
}

// Stats is the result of stats: the client's counts, and those of its open windows.
type Stats struct {
	Callbacks        uint64                 `json:"callbacks"`
	CallbackTimeouts uint64                 `json:"callbackTimeouts"`
	CallbacksSkipped uint64                 `json:"callbacksSkipped"`
	Windows          map[string]WindowStats `json:"windows"`
}

// WindowStats has the fields of dispatcher.Stats, and counts the runs of the client's handlers of every kind.
type WindowStats struct {
	HandlersRun  uint64 `json:"handlersRun"`
	Queued       int    `json:"queued"`
	Events       uint64 `json:"events"`
	Merged       uint64 `json:"merged"`
	Refused      uint64 `json:"refused"`
	Waits        uint64 `json:"waits"`
	Blocked      uint64 `json:"blocked"`
	Dropped      uint64 `json:"dropped"`
	HostHops     uint64 `json:"hostHops"`
	HostTimeouts uint64 `json:"hostTimeouts"`
	Panics       uint64 `json:"panics"`
}

// Observe is the params of observe and of startTrace.
type Observe struct {
	// Explain adds the records that give reasons.
	Explain bool `json:"explain,omitzero"`
}

// Delivery is the params of event, callback and offer.
type Delivery struct {
	// Handler is the id that the client gave the handler or host.
	Handler int64 `json:"handler"`
	Record
}

// Answer is the result of callback and of offer.
type Answer struct {
	// Handled, if set, is a callback's last word on its event.
	Handled *bool `json:"handled,omitzero"`
	// Accept is a host's verdict.
	Accept bool `json:"accept,omitzero"`
}

// Fault is the params of fault: something went wrong that no request waits for.
type Fault struct {
	// Kind is [FaultError] or one of its fellows. More may be added.
	Kind    string `json:"kind"`
	Message string `json:"message"`
	Window  string `json:"window,omitzero"`
	Event   string `json:"event,omitzero"`
	Element string `json:"element,omitzero"`
	Label   string `json:"label,omitzero"`
}

// The kinds of [Fault].
const (
	FaultError        = "error"        // a callback or host answered with an error, or its answer was malformed
	FaultTimeout      = "timeout"      // a callback or host missed its deadline
	FaultRule         = "rule"         // an action of a rule failed
	FaultNotification = "notification" // a notification from the client failed
	FaultInput        = "input"        // input named an element that was not there when its turn came
	FaultStuck        = "stuck"        // a window has been in one piece of work for 2 s
	FaultRecovered    = "recovered"    // a window that was stuck has gone on
	FaultAbandoned    = "abandoned"    // a window or host was still held 1 s after it closed
	FaultLimit        = "limit"        // raises are nested too deep, or too many requests are not yet done
	FaultOther        = "other"
)

// Released is the params of released: a window has no more use for these ids of handlers and hosts.
type Released struct {
	Window   string  `json:"window"`
	Handlers []int64 `json:"handlers"`
}

// Goodbye is the params of goodbye, the daemon's last message when it ends a connection.
type Goodbye struct {
	Reason string `json:"reason"`
}

// Error is a JSON-RPC error.
type Error struct {
	Code    int    `json:"code"`
	Message string `json:"message"`
}

func (e *Error) Error() string { return e.Message }

// The codes of [Error]. The first five are those of JSON-RPC 2.0.
const (
	CodeParse          = -32700
	CodeInvalidRequest = -32600
	CodeNoMethod       = -32601
	CodeInvalidParams  = -32602
	CodeInternal       = -32603

	CodeHandshake   = -32001 // hello has not come, or names another version
	CodeLimit       = -32002 // the request would pass a limit
	CodeNoWindow    = -32003 // no open window has this id
	CodeNoCallback  = -32004 // the callback that "within" names has ended
	CodeInterrupted = -32005 // handlers that a batch set off left the rest of it impossible
	CodeStopping    = -32006 // the daemon is shutting down
)
