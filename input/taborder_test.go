package input_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

func TestTabOrderListsTheStopsThatTabGoesRound(t *testing.T) {
	a, b, x, y := stop("a", 0, 0), stop("b", 0, 20), stop("x", 0, 40), stop("y", 0, 60)
	group := under(elements.New("group"), x, y)
	input.SetTabIndex(b, 1)
	w := eddytest.New(t, under(elements.New("root"), a, group, b), input.GettingFocus)
	order := func() string { return fmt.Sprint(slices.Collect(w.Input().TabOrder())) }
	assert.Equal(t, "[b a x y]", order())
	w.Expect()

	input.Focus(y)
	assert.Equal(t, "[b a x y]", order(), "it starts from the first, wherever focus is")
	input.SetTabMode(group, input.TabCycle)
	assert.Equal(t, "[x y]", order())
}
