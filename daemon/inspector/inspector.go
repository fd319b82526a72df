// Package inspector serves a page that shows windows, their trees, and the
// route of each event as it happens, and that saves what it has seen as a
// scenario. The page loads nothing from elsewhere.
//
// Recording takes routes off their fast path, so it is rationed: a window
// records at most 20,000 steps a second, and only while the page is open or
// until its first 20,000. Past that it runs unobserved, and the page says how
// much input it missed.
package inspector

import (
	"cmp"
	"crypto/rand"
	"embed"
	"errors"
	"io/fs"
	"maps"
	"net/http"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/eddy/eddy/daemon/internal/guard"
	"github.com/eddy/eddy/daemon/js"
	"github.com/eddy/eddy/dispatcher"
)

//go:embed page
var page embed.FS

// Options configure an [Inspector]. The zero value is ready to use.
type Options struct {
	// Token must be in the page's address, as ?token=. The default is a random one.
	Token string
	// ShowText shows what is typed. By default it is masked before it is stored.
	ShowText bool
	// TakeInput makes clicks and keys on the drawing real input.
	TakeInput bool
	// Note is shown above the drawing.
	Note string
}

// Inspector is an http.Handler to mount at any path that ends in a slash. It
// answers only over loopback or TLS. Any goroutine may call its methods.
type Inspector struct {
	app     *dispatcher.App
	options Options
	sent    sentInput

	mu     sync.Mutex
	taps   map[*dispatcher.Window]*tap
	serial int
}

// New returns an inspector of all the windows that app has or will have. With a
// nil app it shows only those given to Add. It needs no closing.
func New(app *dispatcher.App, options Options) *Inspector {
	options.Token = cmp.Or(options.Token, rand.Text())
	i := &Inspector{app: app, options: options, taps: map[*dispatcher.Window]*tap{}}
	i.discover()
	return i
}

// Token returns the token that the page's address needs.
func (i *Inspector) Token() string { return i.options.Token }

// Add shows a window until it closes, and records its events from now on. A
// window of the app that is not added is found when the page next asks. owner,
// which may be empty, is shown beside its name.
func (i *Inspector) Add(w *dispatcher.Window, owner string) {
	i.mu.Lock()
	defer i.mu.Unlock()
	if i.taps[w] != nil {
		return
	}
	i.serial++
	i.taps[w] = newTap(i.serial, w, owner, i.options.ShowText)
	go func() {
		<-w.Done()
		i.mu.Lock()
		defer i.mu.Unlock()
		delete(i.taps, w)
	}()
}

func (i *Inspector) discover() []*tap {
	if i.app != nil {
		for _, w := range i.app.Windows() {
			i.Add(w, "")
		}
	}
	i.mu.Lock()
	defer i.mu.Unlock()
	return slices.SortedFunc(maps.Values(i.taps), func(a, b *tap) int { return cmp.Compare(a.id, b.id) })
}

// ServeHTTP implements http.Handler.
func (i *Inspector) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Security-Policy", "default-src 'self'; img-src data:; frame-ancestors 'none'")
	protected := func(fn http.HandlerFunc) { guard.Guard{Token: i.options.Token}.Protect(fn).ServeHTTP(w, r) }
	switch _, name := path.Split(r.URL.Path); {
	case name == "":
		protected(func(w http.ResponseWriter, _ *http.Request) {
			html, _ := page.ReadFile("page/index.html") // it is embedded
			w.Header().Set("Content-Type", "text/html; charset=utf-8")
			_, _ = w.Write(html)
		})
	case name == "state":
		protected(i.serveState)
	case name == "input" && r.Method == http.MethodPost:
		protected(i.serveInput)
	case name == "clear" && r.Method == http.MethodPost:
		protected(i.serveClear)
	case name == "scenario" && r.Method == http.MethodPost:
		protected(i.serveScenario)
	case !strings.HasSuffix(name, ".js") && !strings.HasSuffix(name, ".css"):
		http.NotFound(w, r)
	default: // code, which is no secret
		if _, err := fs.Stat(page, "page/"+name); errors.Is(err, fs.ErrNotExist) {
			http.ServeFileFS(w, r, js.Files(), name)
		} else {
			http.ServeFileFS(w, r, page, "page/"+name)
		}
	}
}
