package nativetest

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// patience bounds one case. Only a platform that loses input uses it up.
const patience = 20 * time.Second

// trial is one run of one case.
type trial struct {
	root, view *elements.Element
	log        *eventLog
	app        *dispatcher.App
	driver     Driver
	dialog     dialog
}

func newTrial() (*trial, error) {
	t := &trial{
		root: elements.New("root", elements.At(0, 0, Width, Height)),
		view: elements.New("view", elements.At(10, 10, 10, 4)),
	}
	button := elements.New("button", elements.Of(controls.Button), elements.At(10, 2, 10, 4))
	field := elements.New("field", elements.At(30, 2, 10, 4))
	input.SetFocusable(field, true)
	input.SetFocusable(t.view, true) // with only two stops, Tab and Shift+Tab would look alike
	err := t.root.Append(button, field, t.view)
	t.log = watch(t.root)
	return t, err
}

func (c testCase) run(ctx context.Context, open Open) (err error) {
	t, err := newTrial()
	if err != nil {
		return err
	}
	app := dispatcher.NewApp(dispatcher.Options{Strict: true, StuckAfter: -1, OnError: t.log.fault})
	t.app = app
	defer func() { err = errors.Join(err, app.Close(), t.log.faults()) }()
	if t.driver, err = open(app, t.root); err != nil {
		return fmt.Errorf("open a window: %w", err)
	}
	defer func() { err = errors.Join(err, act("close", Driver.Close)(ctx, t)) }()
	if c.needs != nil && !c.needs(t.driver) {
		return nil
	}

	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	// A platform sends what it likes as a window opens, so that is not compared.
	if err := all(sized(Width, Height), move(1, 1), drain)(ctx, t); err != nil {
		return err
	}
	t.log.take()
	if err := all(all(c.steps...), drain)(ctx, t); err != nil {
		return err
	}
	return compare(t.log.take(), c.want)
}

func compare(got, want []string) error {
	got = slices.DeleteFunc(got, func(line string) bool {
		kind, _, _ := strings.Cut(line, " ")
		return !slices.ContainsFunc(want, func(wanted string) bool { return strings.HasPrefix(wanted, kind+" ") })
	})
	if slices.Equal(got, want) {
		return nil
	}
	return fmt.Errorf("wrong events\ngot:\n\t%s\nwant:\n\t%s", strings.Join(got, "\n\t"), strings.Join(want, "\n\t"))
}
