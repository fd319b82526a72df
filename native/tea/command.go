package tea

import (
	"reflect"

	bubbletea "charm.land/bubbletea/v2"
)

// recipient is an embedded model, as the results of its commands know it.
type recipient struct {
	owner      *Model
	resendSize func()
}

var (
	commandsType    = reflect.TypeFor[[]bubbletea.Cmd]()
	sizeRequestType = reflect.TypeOf(bubbletea.RequestWindowSize())
	execType        = reflect.TypeOf(bubbletea.Exec(nil, nil)())
)

// address returns a command that does the same, but whose results go to r alone.
func (r *recipient) address(command bubbletea.Cmd) bubbletea.Cmd {
	if command == nil {
		return nil
	}
	return func() bubbletea.Msg { return r.deliver(command()) }
}

// deliver posts a result to the window, or returns it if it is an order for Bubble Tea itself.
// It goes past the program's loop, where a parent might drop it or give it to other models.
func (r *recipient) deliver(msg bubbletea.Msg) bubbletea.Msg {
	switch msg.(type) {
	case nil, bubbletea.QuitMsg, bubbletea.InterruptMsg, bubbletea.SuspendMsg, bubbletea.RawMsg:
		return msg
	}
	// Bubble Tea exports none of the types of its other orders but BatchMsg.
	switch t := reflect.TypeOf(msg); {
	case t.PkgPath() != execType.PkgPath():
	case t.ConvertibleTo(commandsType): // of Batch or Sequence
		var addressed []bubbletea.Cmd
		for _, command := range reflect.ValueOf(msg).Convert(commandsType).Interface().([]bubbletea.Cmd) {
			addressed = append(addressed, r.address(command))
		}
		return reflect.ValueOf(addressed).Convert(t).Interface()
	case t == sizeRequestType:
		r.owner.post(r.resendSize)
		return nil
	case t == execType:
		return r.addressCallback(msg)
	case t.Name()[0] >= 'a':
		return msg
	}
	r.owner.post(func() { r.owner.receive(msg, r) })
	return nil
}

// addressCallback does for the result of Exec's callback what address does for a command's.
func (r *recipient) addressCallback(exec bubbletea.Msg) bubbletea.Msg {
	order := addressable(reflect.ValueOf(exec))
	for _, field := range order.Fields() {
		if slot, ok := pointerTo(field).(*bubbletea.ExecCallback); ok && *slot != nil {
			callback := *slot
			*slot = func(err error) bubbletea.Msg { return r.deliver(callback(err)) }
		}
	}
	return order.Interface()
}
