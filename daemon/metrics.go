package daemon

import (
	"errors"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"

	"github.com/eddy/eddy/daemon/protocol"
	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/routing"
)

// metrics never take a label from a client, so their number is bounded.
type metrics struct {
	registry                      *prometheus.Registry
	requests, faults, disconnects *prometheus.CounterVec
	inputs                        prometheus.Counter
	callbacks                     prometheus.Histogram
}

func newMetrics(s *Server) *metrics {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	add := promauto.With(registry)
	gauge := func(name, help string, of func(*dispatcher.App) int) {
		add.NewGaugeFunc(prometheus.GaugeOpts{Name: name, Help: help}, func() (sum float64) {
			for _, c := range s.clients() {
				sum += float64(of(c.stage.App()))
			}
			return sum
		})
	}
	gauge("eddy_clients", "Clients that are connected.", func(*dispatcher.App) int { return 1 })
	gauge("eddy_windows", "Windows that are open.", func(app *dispatcher.App) int { return len(app.Windows()) })
	gauge("eddy_actors", "Window and host actors that are alive.", (*dispatcher.App).Actors)
	gauge("eddy_queued", "Work that waits in the windows' queues.", func(app *dispatcher.App) (queued int) {
		for _, w := range app.Windows() {
			queued += w.Stats().Queued
		}
		return queued
	})
	counters := func(name, help string, labels ...string) *prometheus.CounterVec {
		return add.NewCounterVec(prometheus.CounterOpts{Name: name, Help: help}, labels)
	}
	return &metrics{
		registry:    registry,
		requests:    counters("eddy_requests_total", "Requests and notifications that have ended.", "method", "result"),
		faults:      counters("eddy_faults_total", "Faults that clients were told of.", "kind"),
		disconnects: counters("eddy_disconnects_total", "Connections that have ended.", "reason"),
		inputs:      add.NewCounter(prometheus.CounterOpts{Name: "eddy_inputs_total", Help: "Pieces of input that were queued."}),
		callbacks: add.NewHistogram(prometheus.HistogramOpts{
			Name: "eddy_callback_seconds", Help: "How long callbacks held their routes.", Buckets: prometheus.ExponentialBuckets(25e-6, 4, 9),
		}),
	}
}

func faultKind(fault *routing.Fault) string {
	switch {
	case errors.Is(fault, routing.ErrPanic):
		return protocol.FaultError
	case errors.Is(fault, dispatcher.ErrHostTimeout), errors.Is(fault, errCallbackTimeout):
		return protocol.FaultTimeout
	case errors.Is(fault, dispatcher.ErrStuck):
		return protocol.FaultStuck
	case errors.Is(fault, dispatcher.ErrRecovered):
		return protocol.FaultRecovered
	case errors.Is(fault, dispatcher.ErrAbandoned):
		return protocol.FaultAbandoned
	case errors.Is(fault, vocab.ErrNoTarget):
		return protocol.FaultInput
	case errors.Is(fault, routing.ErrTooDeep):
		return protocol.FaultLimit
	}
	return protocol.FaultOther
}

func leavingKind(cause error) string {
	switch {
	case errors.Is(cause, errGone):
		return "gone"
	case errors.Is(cause, errNotReading):
		return "not_reading"
	}
	return "shutdown"
}
