package actors

import "github.com/asynkron/protoactor-go/actor"

// protoMailbox is a Mailbox as Proto.Actor sees it.
type protoMailbox[M any] Mailbox[M]

func (p *protoMailbox[M]) PostUserMessage(message any) {
	if own, ok := message.(M); ok {
		(*Mailbox[M])(p).Force(0, own)
	} else {
		p.thread.system.foreign(p.pid.Load(), message)
	}
}

func (p *protoMailbox[M]) PostSystemMessage(message any) {
	// A stop from outside must close the window first, as any other does.
	if _, stop := message.(*actor.Stop); stop && !p.farewell.Load() {
		p.thread.system.foreign(p.pid.Load(), message)
		return
	}
	p.mu.Lock()
	p.signals = append(p.signals, message)
	p.signalled.Store(true)
	(*Mailbox[M])(p).unlockAndWake()
}

func (p *protoMailbox[M]) RegisterHandlers(invoker actor.MessageInvoker, _ actor.Dispatcher) {
	p.invoker = invoker
}

func (p *protoMailbox[M]) Start() {}

func (p *protoMailbox[M]) UserMessageCount() int {
	queued, _ := (*Mailbox[M])(p).Load()
	return queued
}
