package actors

import (
	"fmt"
	"runtime"

	"github.com/petermattis/goid"
)

// goidIsRight is checked once, at start. goid reads the runtime's own memory,
// whose layout a new Go release may change, and every guarantee rests on the id.
var goidIsRight = goid.Get() == idFromStack()

// goroutineID takes about 2 ns, or some microseconds if goid cannot be trusted.
func goroutineID() int64 {
	if goidIsRight {
		return goid.Get()
	}
	return idFromStack()
}

func idFromStack() (id int64) {
	var header [64]byte
	if _, err := fmt.Sscanf(string(header[:runtime.Stack(header[:], false)]), "goroutine %d", &id); err != nil {
		panic(fmt.Errorf("actors: this Go release does not say which goroutine is running: %w", err))
	}
	return id
}
