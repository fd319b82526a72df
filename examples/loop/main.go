// Command loop embeds Eddy in a loop of its own. Type the name of a key on each
// line, such as Tab, Enter or F1, and it says what came of it.
package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"log"
	"os"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
)

func main() { count(os.Stdin) }

// count shows a button that counts its clicks.
func count(keys io.Reader) {
	button, clicks := elements.New("more", elements.Of(controls.Button)), 0
	controls.Click.Handle(button, func(*elements.Element, *elements.Args) { clicks++ })
	draw := func() { fmt.Printf("[ clicks: %d ] focused: %t\n", clicks, input.FocusWithin(button)) }
	if err := loop(context.Background(), button, readKeys(keys), draw); err != nil {
		log.Fatal(err)
	}
}

func loop(ctx context.Context, root *elements.Element, events <-chan input.Raw, draw func()) error {
	app, woken := dispatcher.NewApp(dispatcher.Options{}), make(chan struct{}, 1)
	thread := app.LoopThread(func() {
		select {
		case woken <- struct{}{}:
		default:
		}
	})
	window, err := app.Open(root, dispatcher.WindowOptions{Thread: thread})
	if err != nil {
		return err
	}
	stale := false
	window.AfterWork(func() { stale = true })
	for {
		if thread.Pump(); stale {
			stale = false
			draw()
		}
		select {
		case <-woken:
		case raw, open := <-events:
			if !open {
				return app.Shutdown(ctx)
			}
			if outcome, err := window.SendInput(ctx, raw); err != nil || outcome == routing.Unhandled {
				fmt.Println("beep")
			}
		}
	}
}

// readKeys stands for a toolkit's queue of events.
func readKeys(from io.Reader) <-chan input.Raw {
	events := make(chan input.Raw)
	go func() {
		defer close(events)
		for lines := bufio.NewScanner(from); lines.Scan(); {
			key, _ := input.ParseKey(lines.Text())
			events <- input.Raw{Kind: input.RawKeyDown, Key: key}
		}
	}()
	return events
}
