// Package wire frames and spells the JSON-RPC messages of the daemon and its Go client.
package wire

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"io"
	"sync/atomic"
	"time"

	"github.com/coder/websocket"
)

// ErrTooLong means that a message was over the limit. It was passed over, and the next can be read.
var ErrTooLong = errors.New("the message is too long")

// A Transport carries messages. One goroutine may read while another writes.
type Transport interface {
	// Read returns the next message, which is valid until the next Read.
	Read() ([]byte, error)
	// Write sends whole messages, each of which ends in a line feed.
	Write(messages []byte) error
	Close() error
}

type stream struct {
	io.ReadWriteCloser
	reader  *bufio.Reader
	limit   int
	begun   bool        // only the reader touches it
	headers atomic.Bool // the first message had them, so all that are written do
}

// Stream returns a transport with one message on each line. If the first message that
// it reads has a Content-Length header instead, it reads and writes them all that way.
func Stream(rw io.ReadWriteCloser, limit int) Transport {
	return &stream{ReadWriteCloser: rw, reader: bufio.NewReaderSize(rw, 64<<10), limit: limit}
}

func (s *stream) Read() ([]byte, error) {
	for {
		line, err := s.line()
		if line = bytes.TrimSpace(bytes.TrimPrefix(line, []byte("\uFEFF"))); len(line) > s.limit {
			return nil, ErrTooLong
		} else if len(line) > 0 {
			if !s.begun {
				s.begun = true
				s.headers.Store(isHeader(line))
			}
			if s.headers.Load() {
				return s.body(line)
			}
			return line, nil
		} else if err != nil {
			return nil, err
		}
	}
}

func (s *stream) line() ([]byte, error) {
	var long []byte
	for {
		part, err := s.reader.ReadSlice('\n')
		full := errors.Is(err, bufio.ErrBufferFull)
		if long == nil && !full {
			return part, err
		}
		dropped := len(long) > s.limit
		if !dropped {
			long = append(long, part...)
		}
		if !full && dropped {
			return nil, ErrTooLong
		} else if !full {
			return long, err
		}
	}
}

func (s *stream) Write(messages []byte) error {
	if s.headers.Load() {
		messages = withHeaders(messages)
	}
	_, err := s.ReadWriteCloser.Write(messages)
	return err
}

type frames struct {
	conn  *websocket.Conn
	limit int64
	ctx   context.Context // a read ends the connection when this does
}

// WebSocket returns a transport with one message in each WebSocket message.
func WebSocket(conn *websocket.Conn, limit int) Transport {
	conn.SetReadLimit(-1) // its own limit would end the connection
	return frames{conn, int64(limit), context.Background()}
}

func (f frames) Read() ([]byte, error) {
	_, reader, err := f.conn.Reader(f.ctx)
	if err != nil {
		return nil, err
	}
	message, err := io.ReadAll(io.LimitReader(reader, f.limit))
	if err != nil {
		return nil, err
	}
	if excess, err := io.Copy(io.Discard, reader); err != nil {
		return nil, err
	} else if excess > 0 {
		return nil, ErrTooLong
	}
	return message, nil
}

func (f frames) Write(messages []byte) error {
	for line := range bytes.Lines(messages) {
		if err := f.conn.Write(context.Background(), websocket.MessageText, line[:len(line)-1]); err != nil {
			return err
		}
	}
	return nil
}

func (f frames) Close() error { return f.conn.CloseNow() }

type served struct {
	frames
	cancel context.CancelFunc
}

// ServedWebSocket is [WebSocket] for the server's end, which closes with the status 1001, going away.
func ServedWebSocket(conn *websocket.Conn, limit int) Transport {
	s := served{frames: WebSocket(conn, limit).(frames)}
	s.ctx, s.cancel = context.WithCancel(context.Background())
	return s
}

// Close gives the client a second to answer, which one that has stopped reading never will.
func (s served) Close() error {
	defer s.cancel()
	defer time.AfterFunc(time.Second, s.cancel).Stop()
	return s.conn.Close(websocket.StatusGoingAway, "")
}
