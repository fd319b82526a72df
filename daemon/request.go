package daemon

import (
	"bytes"
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/creachadair/jrpc2"
	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/eddy/eddy/daemon/internal/wire"
	"github.com/eddy/eddy/daemon/protocol"
	"github.com/eddy/eddy/routing"
)

const (
	maxBatch = 1024
	// maxObjects keeps a message of tiny objects from decoding to gigabytes.
	maxObjects = 500_000
	// maxPeek is the size up to which a message is first tried as an answer to the daemon.
	maxPeek = 4 << 10
)

// A request is ended by succeed or fail. Only the first counts: a window that
// is abandoned in mid-request may still finish it.
type request struct {
	session *session
	id      jsontext.Value // nil for a notification
	method  string
	params  []byte
	actions protocol.Actions // the params of do
	batch   *batch
	cost    int64 // its part of the backlog
	ended   atomic.Bool
}

// receive runs on the reader.
func (s *session) receive(message []byte) {
	switch {
	case len(message) > maxObjects && objectsIn(message) > maxObjects:
		s.refuseUnparsed(message, overLimit(maxObjects, "objects in a message"))
	case jsontext.Value(message).Kind() == '[':
		s.receiveBatch(message)
	case len(message) > maxPeek || !s.takeAnswer(message):
		s.receiveRequest(message, nil)
	}
}

// objectsIn counts a null too, since one in a list decodes to an empty object.
func objectsIn(message []byte) (count int) {
	quoted := false
	for i := 0; i < len(message); i++ {
		switch c := message[i]; {
		case c == '"':
			quoted = !quoted
		case quoted && c == '\\':
			i++
		case !quoted && (c == '{' || c == 'n'):
			count++
		}
	}
	return count
}

func (s *session) refuseMessage(err error) { (&request{session: s, id: null()}).fail(err) }

// refuseUnparsed names the request if it can, so that the client fails only that call.
func (s *session) refuseUnparsed(message []byte, err error) {
	var m struct {
		ID     jsontext.Value `json:"id"`
		Method string         `json:"method"`
	}
	if wire.Peek(message, &m) != nil || m.Method == "" {
		if !s.takeAnswer(message) {
			s.refuseMessage(err)
		}
		return
	}
	r := &request{session: s, method: m.Method}
	if kind := m.ID.Kind(); kind == '0' || kind == '"' {
		r.id = m.ID
	}
	r.fail(err)
}

func null() jsontext.Value { return jsontext.Value("null") }

func notJSON() error {
	return refuse(protocol.CodeParse, "the message is not JSON, or is nested more than 10,000 deep")
}

func (s *session) receiveRequest(message []byte, b *batch) {
	r := &request{session: s, id: null(), batch: b}
	parsed, err := parse(message)
	if err != nil {
		r.fail(notJSON())
		return
	}
	if len(parsed) != 1 || parsed[0].Batch {
		r.fail(refuse(protocol.CodeInvalidRequest, "a batch cannot hold a batch"))
		return
	}
	p := parsed[0]
	if p.ID != "" {
		r.id = jsontext.Value(p.ID)
	}
	if p.Error != nil || p.Method == "" {
		if s.takeAnswer(message) {
			s.respond(b, nil)
		} else {
			r.fail(invalid(p))
		}
		return
	}
	if r.method, r.params = p.Method, p.Params; p.ID == "" {
		r.id = nil
	}
	if isEmptyList(r.params) { // as some libraries write no params
		r.params = nil
	}
	if b != nil && hasDuplicate(message) && !hasDuplicate(r.params) { // decoding params says where theirs is
		r.fail(refuse(protocol.CodeInvalidRequest, "the request has a member twice"))
	} else if r.method != "do" {
		s.submit(r)
	} else if err := wire.DecodeStrictly(r.params, &r.actions); err != nil {
		r.fail(err)
	} else if err := checkEach(r.actions.Actions, checkAction); err != nil {
		r.fail(err)
	} else if r.actions.Within != 0 {
		s.asks.within(r)
	} else {
		s.submit(r)
	}
}

func isEmptyList(params []byte) bool {
	inside, isList := bytes.CutPrefix(params, []byte("["))
	return isList && bytes.HasPrefix(bytes.TrimSpace(inside), []byte("]"))
}

// hasDuplicate is for text that is otherwise valid.
func hasDuplicate(text jsontext.Value) bool {
	return len(text) > 0 && !text.IsValid(jsontext.AllowInvalidUTF8(true))
}

// parse keeps long params from jrpc2, which would only scan them four times.
func parse(message []byte) ([]*jrpc2.ParsedRequest, error) {
	var members map[string]jsontext.Value
	if len(message) <= maxPeek || wire.Decode(message, &members) != nil || members["params"].Kind() != '{' {
		return jrpc2.ParseRequests(message)
	}
	params := members["params"]
	delete(members, "params")
	envelope, _ := json.Marshal(members) // they have just been decoded
	parsed, err := jrpc2.ParseRequests(envelope)
	if err == nil {
		parsed[0].Params = []byte(params)
	}
	return parsed, err
}

func invalid(p *jrpc2.ParsedRequest) error {
	if p.Error == nil {
		return refuse(protocol.CodeInvalidRequest, "the request has no method")
	}
	return refuse(protocol.CodeInvalidRequest, "%s %.200s", p.Error.Message, string(p.Error.Data))
}

func (s *session) receiveBatch(message []byte) {
	lenient := json.JoinOptions(jsontext.AllowInvalidUTF8(true), jsontext.AllowDuplicateNames(true))
	if !jsontext.Value(message).IsValid(lenient) {
		s.refuseMessage(notJSON())
		return
	}
	decoder := jsontext.NewDecoder(bytes.NewBuffer(message), lenient)
	_, _ = decoder.ReadToken() // the bracket
	var members []jsontext.Value
	for len(members) <= maxBatch {
		member, err := decoder.ReadValue()
		if err != nil { // the other bracket
			break
		}
		members = append(members, member.Clone())
	}
	switch {
	case len(members) == 0:
		s.refuseMessage(refuse(protocol.CodeInvalidRequest, "the batch is empty"))
	case len(members) > maxBatch:
		s.refuseMessage(overLimit(maxBatch, "requests in a batch"))
	default:
		b := &batch{left: len(members)}
		for _, member := range members {
			s.receiveRequest(member, b)
		}
	}
}

func succeed[R any](r *request, result *R) {
	var response []byte
	if r.id != nil {
		response = wire.Reply(r.id, result)
	}
	r.end("ok", response)
}

// fail reports the error of a notification as a fault, so that nothing fails in silence.
func (r *request) fail(err error) {
	var response []byte
	if r.id != nil {
		response = wire.Refusal(r.id, refusalOf(err))
	} else if methodNamed(r.method) != nil {
		r.session.reportAs(protocol.FaultNotification, &routing.Fault{Err: fmt.Errorf("%s: %w", r.method, err)})
	}
	r.end("error", response)
}

func (r *request) end(result string, response []byte) {
	if r.ended.Swap(true) {
		return
	}
	s, label := r.session, r.method
	if methodNamed(label) == nil {
		label = "unknown"
	}
	s.server.metrics.requests.WithLabelValues(label, result).Inc()
	s.respond(r.batch, response)
	s.backlog.Release(r.cost)
}

// respond ends one message, or one member of a batch. Either argument may be nil.
func (s *session) respond(b *batch, response []byte) {
	if b != nil {
		response = b.add(response)
	}
	if response != nil {
		s.out.hurry(response)
	}
}

// A batch gathers the responses to an array of requests.
type batch struct {
	mu        sync.Mutex
	left      int
	responses [][]byte
}

// add returns the array of responses, once the last is in and if there are any.
func (b *batch) add(response []byte) []byte {
	b.mu.Lock()
	defer b.mu.Unlock()
	if response != nil {
		b.responses = append(b.responses, bytes.TrimSpace(response))
	}
	if b.left--; b.left > 0 || b.responses == nil {
		return nil
	}
	return append(append([]byte{'['}, bytes.Join(b.responses, []byte{','})...), ']', '\n')
}
