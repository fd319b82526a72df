package daemon

import (
	"io"
	"net/http"

	"github.com/coder/websocket"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/eddy/eddy/daemon/internal/guard"
	"github.com/eddy/eddy/daemon/internal/wire"
	"github.com/eddy/eddy/daemon/js"
)

// Handler serves the protocol over WebSocket at /, and /metrics, both behind
// the token; /healthz; the JavaScript client under /js/; and the inspector.
func (s *Server) Handler() http.Handler {
	g, mux := guard.Guard{Token: s.options.Token, Origins: s.options.Origins}, http.NewServeMux()
	mux.Handle("GET /{$}", g.Protect(http.HandlerFunc(s.serveWebSocket)))
	mux.Handle("GET /metrics", g.Protect(promhttp.HandlerFor(s.metrics.registry, promhttp.HandlerOpts{})))
	mux.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) {
		if s.isStopping() {
			http.Error(w, errStopping.Message, http.StatusServiceUnavailable)
			return
		}
		_, _ = io.WriteString(w, "ok\n")
	})
	modules := http.StripPrefix("/js/", http.FileServerFS(js.Files()))
	mux.HandleFunc("GET /js/", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Access-Control-Allow-Origin", "*") // it is public code
		modules.ServeHTTP(w, r)
	})
	if s.options.Inspector != nil {
		mux.Handle("/inspector/", s.options.Inspector)
	}
	return mux
}

func (s *Server) serveWebSocket(w http.ResponseWriter, r *http.Request) {
	// The guard has checked the Origin, and a failed upgrade has had its answer.
	if conn, err := websocket.Accept(w, r, &websocket.AcceptOptions{InsecureSkipVerify: true}); err == nil {
		s.serve(wire.ServedWebSocket(conn, s.options.Limits.MessageBytes))
	}
}
