package daemon

import (
	"errors"
	"fmt"

	"github.com/eddy/eddy/daemon/protocol"
	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/internal/vocab"
)

var (
	errStopping   = refuse(protocol.CodeStopping, "the daemon is shutting down")
	errNoCallback = refuse(protocol.CodeNoCallback, "the callback has ended, or missed its deadline")
	errGone       = errors.New("the client has gone")
	errBacklog    = errors.New("requests are over the limit of 32 MiB not yet done, so the answers behind them " +
		"cannot be read, and callbacks and hosts will time out; wait for a response now and then")
)

func refuse(code int, format string, args ...any) *protocol.Error {
	return &protocol.Error{Code: code, Message: fmt.Sprintf(format, args...)}
}

func overLimit(limit int, what string) error {
	return fmt.Errorf("%w of %d %s", vocab.ErrLimit, limit, what)
}

// refusalOf gives an error its code. Whatever a stage finds wrong with a request is a fault of its params.
func refusalOf(err error) *protocol.Error {
	code := protocol.CodeInvalidParams
	if coded, ok := errors.AsType[*protocol.Error](err); ok {
		code = coded.Code
	}
	switch {
	case errors.Is(err, vocab.ErrInterrupted):
		code = protocol.CodeInterrupted
	case errors.Is(err, vocab.ErrLimit):
		code = protocol.CodeLimit
	case errors.Is(err, dispatcher.ErrClosed):
		code = protocol.CodeNoWindow
	}
	return &protocol.Error{Code: code, Message: err.Error()}
}
