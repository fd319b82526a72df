// Package loadtest measures Eddy through its public API, with default settings.
// It is the body of the loadtest command.
//
// [Suite] times fixed workloads beside their baselines, [Run] drives one
// configurable workload, [Growth] times jobs at two sizes, [Chaos] injects faults,
// and [Footprint] measures memory and idleness. Those that send events count
// their handlers' runs, and fail if one is missing.
// They use the whole machine, so run one at a time.
package loadtest

import (
	"errors"
	"os"
	"regexp"
	"runtime"
)

// ErrConfig means that a setting makes no sense, for the reason that wraps it.
var ErrConfig = errors.New("bad setting")

// Machine says where figures were measured.
type Machine struct {
	CPU   string `json:"cpu"`
	Cores int    `json:"cores"`
	OS    string `json:"os"`
	Go    string `json:"go"`
}

func thisMachine() Machine {
	m := Machine{CPU: runtime.GOARCH, Cores: runtime.GOMAXPROCS(0), OS: runtime.GOOS + "/" + runtime.GOARCH, Go: runtime.Version()}
	info, _ := os.ReadFile("/proc/cpuinfo") // other systems have none
	if model := regexp.MustCompile(`model name\s*: (.*)`).FindSubmatch(info); model != nil {
		m.CPU = string(model[1])
	}
	return m
}

func memory() (stats runtime.MemStats) {
	runtime.ReadMemStats(&stats)
	return stats
}

// liveBytes returns the heap and the stacks that survive a collection.
func liveBytes() int64 {
	runtime.GC()
	runtime.GC() // the second empties the pools
	stats := memory()
	return int64(stats.HeapAlloc + stats.StackInuse)
}

// must is for set-up that only a bug here could make fail.
func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}
