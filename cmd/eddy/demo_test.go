package main

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/testenv/xvfb"
)

func TestTheDemoRecordsWhatItThenReplays(t *testing.T) {
	server := xvfb.Start(t)
	t.Setenv("DISPLAY", server.Name)
	inFolder(t, nil)
	server.Do("mousemove 0 0")
	ended := make(chan result, 1)
	go func() { ended <- eddy("", "demo", "--trace", "--record", "tour", "--unmasked") }()
	require.Eventually(t, func() bool {
		return server.Try("search --onlyvisible --name Eddy:.right") == nil
	}, 30*time.Second, 20*time.Millisecond)
	server.Do("mousemove 60 70 click 1 key ctrl+q")
	live := <-ended
	require.Equal(t, result{stdout: live.stdout}, live)
	assert.Contains(t, live.stdout, "left    Click at count: handled\n")

	again := eddy("", "demo", "--record", "tour")
	assert.Equal(t, exitBadInput, again.status)
	assert.Contains(t, again.stderr, "left.jsonl: file exists")

	t.Setenv("DISPLAY", "")
	assert.Equal(t, live, eddy("", "demo", "--replay", "tour"))
}

func TestTheDemoSaysWhatItLacks(t *testing.T) {
	t.Setenv("DISPLAY", "")
	inFolder(t, map[string]string{"bad/left.jsonl": `{"t":0,"wait":0}` + "\n" + `{"focus":"left"}` + "\n"})
	for want, args := range map[string][]string{
		"eddy: no X display: DISPLAY is not set\nThe demo needs an X server; \"eddy inspect\"": nil,
		"--unmasked needs --record": {"--unmasked"},
		"left.jsonl: no such file":  {"--replay", "nowhere"},
		`left.jsonl:2: the demo replays only input, and "focus" is an action`: {"--replay", "bad"},
	} {
		got := eddy("", append([]string{"demo"}, args...)...)
		assert.Equal(t, exitBadInput, got.status)
		assert.Contains(t, got.stderr, want)
	}
}
