package nativetest_test

import (
	"context"
	"fmt"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
	"github.com/eddy/eddy/native/nativetest"
)

// toolkit is a platform with a text field and a screen.
type toolkit struct {
	nativetest.Driver
	keeps            func(*input.KeyArgs) bool
	drawsOnlyOnInput bool
	screen           string
}

func (k *toolkit) EmbedField(element *elements.Element) error {
	_, err := dispatcher.AttachView(context.Background(), k.Window(), element, func(_ context.Context, e dispatcher.ViewEvent[any]) native.Verdict {
		return native.Verdict(e.Event == input.PointerPressed || e.Event == input.KeyDown && k.keeps(e.Args.(*input.KeyArgs)))
	}, dispatcher.ViewOptions{})
	return err
}

func (k *toolkit) Label(_ *elements.Element, text func() string) error {
	return k.Window().Post(context.Background(), func() {
		if k.drawsOnlyOnInput {
			k.Window().ObserveInput(func(input.Raw) { k.screen = text() })
		} else {
			k.Window().AfterWork(func() { k.screen = text() })
		}
	})
}

func (k *toolkit) Await(text string) error {
	time.Sleep(time.Second)
	if synctest.Wait(); k.screen != text {
		return fmt.Errorf("the screen has %q", k.screen)
	}
	return nil
}

func TestWidgetCases(t *testing.T) {
	editing := func(a *input.KeyArgs) bool { return a.Modifiers == 0 && a.Key != input.KeyTab }
	for name, c := range map[string]struct {
		toolkit
		want string
	}{
		"sound":            {toolkit{keeps: editing}, ""},
		"a leaking field":  {toolkit{keeps: func(a *input.KeyArgs) bool { return a.Text != "" }}, "case field-keeps-only-its-own-keys: wrong events"},
		"a greedy field":   {toolkit{keeps: func(*input.KeyArgs) bool { return true }}, "case field-keeps-only-its-own-keys: wrong events"},
		"a frozen picture": {toolkit{keeps: editing, drawsOnlyOnInput: true}, "case timer-is-drawn: a timer changed a label"},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				err := nativetest.Check(t.Context(), func(app *dispatcher.App, root *elements.Element) (_ nativetest.Driver, err error) {
					driver := c.toolkit
					driver.Driver, err = flaw{}.open(app, root)
					return &driver, err
				})
				if c.want == "" {
					assert.NoError(t, err)
				} else {
					assert.ErrorContains(t, err, c.want)
				}
			})
		})
	}
}
