package loadtest

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
)

// A bench does n events, and checks that their handlers ran.
type bench func(n int) error

// A rig sets up benches, and takes them down afterwards.
type rig struct{ cleanups []func() }

func (r *rig) close() {
	for _, cleanup := range r.cleanups {
		cleanup()
	}
}

func keyDown() input.Raw { return input.Raw{Kind: input.RawKeyDown, Key: "A"} }

var previewPing, ping = elements.NewPair[elements.Args]("Ping")

func (r *rig) app() *dispatcher.App {
	app := dispatcher.NewApp(dispatcher.Options{})
	r.cleanups = append(r.cleanups, func() { _ = app.Close() })
	return app
}

// subject is a window with the standard route's handlers for some events.
type subject struct {
	*dispatcher.Window
	*tree
	*counter
	args elements.Args
}

func open[A elements.Arguments](app *dispatcher.App, t *tree, events ...*elements.Event[A]) *subject {
	return openOn(app, nil, t, events...)
}

func openOn[A elements.Arguments](app *dispatcher.App, thread *dispatcher.Thread, t *tree, events ...*elements.Event[A]) *subject {
	s := &subject{tree: t, counter: new(counter)}
	count(t, s.counter, events...)
	s.Window = must(app.Open(t.root(), dispatcher.WindowOptions{Thread: thread}))
	return s
}

func (r *rig) pinged(leaves int) *subject {
	return open(r.app(), newTree(standardDepth, leaves), previewPing, ping)
}

// keyed returns a window whose keys travel the standard route. The thread may be nil.
func keyed(app *dispatcher.App, thread *dispatcher.Thread) *subject {
	s := openOn(app, thread, newTree(standardDepth, 1), input.PreviewKeyDown, input.KeyDown)
	check(s.on(func() {
		input.SetFocusable(s.leaves[0], true)
		input.Focus(s.leaves[0])
	}))
	return s
}

func (s *subject) on(fn func()) error {
	return s.Do(context.Background(), func() error { fn(); return nil })
}

// finish waits for what was posted, and checks that it made n standard routes.
func (s *subject) finish(n int) error {
	return s.Do(context.Background(), func() error { return s.take(n * standardCalls) })
}

func (s *subject) ping() { _, _ = ping.Raise(s.leaves[0], &s.args) }

// onWindow returns a bench whose loop runs on the window.
func (s *subject) onWindow(loop func(n int)) bench {
	return func(n int) error { return errors.Join(s.on(func() { loop(n) }), s.finish(n)) }
}

func (r *rig) raise() bench         { return r.raiseAmong(1) }
func (r *rig) raiseAnywhere() bench { return r.raiseAmong(standardChains) }

// raiseAmong raises at a random one of the standard tree's first few leaves.
func (r *rig) raiseAmong(leaves int) bench {
	s := open(r.app(), newStandardTree(), previewPing, ping)
	sources := shuffled(s.leaves[:leaves])
	return s.onWindow(func(n int) {
		for i := range n {
			_, _ = ping.Raise(sources[i%len(sources)], &s.args)
		}
	})
}

// raiseManyEvents raises 64 pairs in turn. Every element has handlers for all of them.
func (r *rig) raiseManyEvents() bench {
	var previews, bubbles [64]*elements.Event[*elements.Args]
	for i := range bubbles {
		previews[i], bubbles[i] = elements.NewPair[elements.Args](fmt.Sprint("Ping", i))
	}
	s := open(r.app(), newTree(standardDepth, 1), append(previews[:], bubbles[:]...)...)
	return s.onWindow(func(n int) {
		for i := range n {
			_, _ = bubbles[i%len(bubbles)].Raise(s.leaves[0], &s.args)
		}
	})
}

func (r *rig) raiseAtSiblings() bench {
	s := r.pinged(1024)
	return s.onWindow(func(n int) {
		for i := range n {
			_, _ = ping.Raise(s.leaves[i%1024], &s.args)
		}
	})
}

// raiseInBranches alternates between sources that share only the root.
func (r *rig) raiseInBranches() bench {
	s := open(r.app(), newStandardTree(), previewPing, ping)
	return s.onWindow(func(n int) {
		for i := range n {
			_, _ = ping.Raise(s.leaves[i%2], &s.args)
		}
	})
}

func (r *rig) raiseWithChurn() bench {
	s := r.pinged(1)
	return s.onWindow(func(n int) {
		for i := range n {
			ping.Handle(s.chain[i%len(s.chain)], func(*elements.Element, *elements.Args) { s.calls = -1 })()
			s.ping()
		}
	})
}

func (r *rig) postFunc() bench {
	s := r.pinged(1)
	return func(n int) error {
		w, fn := s.Window, s.ping
		for range n {
			if err := w.Post(context.Background(), fn); err != nil {
				return err
			}
		}
		return s.finish(n)
	}
}

func (r *rig) post() bench     { return r.postTo(1) }
func (r *rig) postMany() bench { return r.postTo(1000) }

// postTo posts keys to each window in turn.
func (r *rig) postTo(windows int) bench {
	app, subjects := r.app(), make([]*subject, windows)
	for i := range subjects {
		subjects[i] = keyed(app, nil)
	}
	return func(n int) error {
		ctx, key := context.Background(), keyDown()
		for i, next := 0, 0; i < n; i++ {
			if err := subjects[next].PostInput(ctx, key); err != nil {
				return err
			}
			if next++; next == windows {
				next = 0
			}
		}
		err := app.WaitIdle(ctx)
		for i, s := range subjects {
			err = errors.Join(err, s.take((n+windows-1-i)/windows*standardCalls))
		}
		return err
	}
}

// send delivers keys as a toolkit's callback does, on the window's own thread.
func (r *rig) send() bench {
	app := r.app()
	thread := app.LoopThread(nil)
	s := keyed(app, thread)
	return func(n int) error {
		thread.Pump()
		ctx, key := context.Background(), keyDown()
		for range n {
			if _, err := s.SendInput(ctx, key); err != nil {
				return err
			}
		}
		return s.take(n * standardCalls)
	}
}

func (r *rig) invoke() bench {
	s := r.pinged(1)
	return func(n int) error {
		fn := func() (int, error) { s.ping(); return s.calls, nil }
		for range n {
			if _, err := dispatcher.Invoke(context.Background(), s.Window, fn); err != nil {
				return err
			}
		}
		return s.finish(n)
	}
}

func returnAll(context.Context, native.Offer) native.Verdict { return native.Return }

func (r *rig) native() bench {
	s := keyed(r.app(), nil)
	must(s.AttachHost(context.Background(), s.chain[standardDepth/2], native.HostFunc(returnAll), dispatcher.HostOptions{}))
	return func(n int) error {
		before := s.Stats().HostHops
		for range n {
			if err := s.PostInput(context.Background(), keyDown()); err != nil {
				return err
			}
		}
		err := s.finish(n)
		if hops := s.Stats().HostHops - before; err == nil && hops != uint64(n) {
			err = fmt.Errorf("the host was offered %d of %d events", hops, n)
		}
		return err
	}
}

func (r *rig) hitOne() bench    { return r.hit(1, 0) }
func (r *rig) hitMany() bench   { return r.hit(10_000, 0) }
func (r *rig) hitMoving() bench { return r.hit(10_000, 100) }

// hit moves the pointer to a random leaf, after swapping the places of as many as moved.
func (r *rig) hit(leaves, moved int) bench {
	s := open(r.app(), newTree(standardDepth, leaves), input.PreviewPointerMoved, input.PointerMoved)
	pointing, shuffling := rand.NewPCG(1, 1), rand.NewPCG(2, 2)
	shuffle := func() {
		for range moved / 2 {
			a, b := s.leaves[shuffling.Uint64()%uint64(leaves)], s.leaves[shuffling.Uint64()%uint64(leaves)]
			bounds := a.Bounds()
			a.SetBounds(b.Bounds())
			b.SetBounds(bounds)
		}
	}
	return func(n int) (err error) {
		ctx := context.Background()
		for i := 0; i < n && err == nil; i++ {
			if moved > 0 {
				err = s.Post(ctx, shuffle)
			}
			if err == nil {
				err = s.PostInput(ctx, input.Raw{Kind: input.RawMove, Position: s.centre(int(pointing.Uint64() % uint64(leaves)))})
			}
		}
		return errors.Join(err, s.finish(n))
	}
}

const frameLeaves = 10_000

func (r *rig) frameStill() bench  { return r.frames(0) }
func (r *rig) frameMoving() bench { return r.frames(1) }

// frames sets the bounds of every leaf, as an immediate-mode toolkit does, and
// then moves the pointer. Every other frame is shifted by so many pixels.
func (r *rig) frames(shift float64) bench {
	s := open(r.app(), newTree(standardDepth, frameLeaves), input.PreviewPointerMoved, input.PointerMoved)
	cells, offset := s.cells(), 0.0
	layOut := func() {
		offset = shift - offset
		for i, leaf := range s.leaves {
			bounds := cells[i]
			bounds.Y += offset
			leaf.SetBounds(bounds)
		}
	}
	return func(n int) (err error) {
		ctx := context.Background()
		for i := 0; i < n && err == nil; i++ {
			if err = s.Post(ctx, layOut); err == nil {
				err = s.PostInput(ctx, input.Raw{Kind: input.RawMove, Position: s.centre(i * 101 % frameLeaves)})
			}
		}
		return errors.Join(err, s.finish(n))
	}
}
