package main

import (
	"context"
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func call(ctx context.Context, line string) (status int, stdout, stderr string) {
	var out, errs strings.Builder
	status = execute(ctx, strings.Fields(line), &out, &errs)
	return status, out.String(), errs.String()
}

func TestNonsenseExitsWithTwoAndAReason(t *testing.T) {
	for line, reason := range map[string]string{
		"--windows 0": "windows is 0", "--native 1.5": "from 0 to 1", "--rate fast": "--rate", "suite --only rise": `"raise"`,
		"chaos --duration 0": "duration", "--scenario a.yaml --depth 3": "depth", "--report /nowhere/r.html": "/nowhere", "sweet": "sweet",
		"growth --size 0": "size is 0", "growth --only tab": `"tabThrough"`,
		"--remote unix: --rate 5": "--rate is not for --remote",
	} {
		status, stdout, stderr := call(t.Context(), line)
		assert.Equal(t, 2, status, line)
		assert.Empty(t, stdout)
		assert.Contains(t, stderr, reason)
	}
}

func TestAnInterruptedRunPrintsWhatItHas(t *testing.T) {
	interrupted, cancel := context.WithCancel(t.Context())
	cancel()
	status, stdout, _ := call(interrupted, "--duration 1h")
	assert.Zero(t, status)
	assert.Contains(t, stdout, "0 lost, 0 out of order")
}

func TestChaosPrintsOneObject(t *testing.T) {
	status, stdout, stderr := call(t.Context(), "chaos --duration 200ms --seed 7 --json")
	require.Zero(t, status, stderr)
	var counts map[string]json.RawMessage
	require.NoError(t, json.Unmarshal([]byte(stdout), &counts))
	for _, key := range []string{"posted", "faults", "lost", "reordered", "leaked"} {
		assert.Contains(t, counts, key)
	}
}
