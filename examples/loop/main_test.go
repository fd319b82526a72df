package main

import (
	"strings"
	"testing"

	"go.uber.org/goleak"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func Example() {
	count(strings.NewReader("Tab\nEnter\nF1\n"))
	// Output:
	// [ clicks: 0 ] focused: false
	// [ clicks: 0 ] focused: true
	// [ clicks: 1 ] focused: true
	// beep
	// [ clicks: 1 ] focused: true
}
