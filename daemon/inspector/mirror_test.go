package inspector_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/http"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/daemon/inspector"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/internal/playback"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

type sentNode struct {
	ID, First, Next int
	Name            string
	Bounds          [4]float64
}

// A treeCopy follows a tree as the page does.
type treeCopy struct {
	version, root int
	nodes         map[int]sentNode
}

// update returns the tree's elements in order, and forgets those that it no longer has.
func (c *treeCopy) update(r rig) (described []string) {
	var state struct {
		Tree *struct {
			Version, Root int
			Nodes         []sentNode
		}
	}
	require.NoError(r.t, json.Unmarshal(ask(r.page, http.MethodGet, fmt.Sprint("http://localhost/state?token=t&window=1&version=", c.version), "").Body.Bytes(), &state))
	if state.Tree != nil {
		c.version, c.root = state.Tree.Version, state.Tree.Root
		for _, n := range state.Tree.Nodes {
			c.nodes[n.ID] = n
		}
	}
	known := c.nodes
	c.nodes = map[int]sentNode{}
	var walk func(id int, parent string)
	walk = func(id int, parent string) {
		for ; id != 0; id = known[id].Next {
			c.nodes[id], described = known[id], append(described, fmt.Sprint(parent, "/", known[id].Name, " ", known[id].Bounds[0]))
			walk(known[id].First, known[id].Name)
		}
	}
	walk(c.root, "")
	return described
}

func TestPagesThatAskAtAnyPaceHaveTheWholeTree(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, random := open(t, inspector.Options{}), rand.New(rand.NewPCG(1, 2))
		all := []*elements.Element{r.Root()}
		for i := range 30 {
			all = append(all, elements.New(strconv.Itoa(i)))
		}
		pages := []*treeCopy{{nodes: map[int]sentNode{}}, {nodes: map[int]sentNode{}}}
		for round := range 300 {
			var want []string
			r.change(func(root *elements.Element) {
				switch e, to := all[1+random.IntN(30)], all[random.IntN(31)]; random.IntN(5) {
				case 0:
					e.Detach()
				case 1:
					e.SetBounds(elements.Rect{X: float64(round)})
				default:
					_ = to.Insert(e, to.FirstChild()) // a cycle is refused
				}
				for e := range root.Subtree() {
					parent := ""
					if e != root {
						parent = e.Parent().Name()
					}
					want = append(want, fmt.Sprint(parent, "/", e.Name(), " ", e.Bounds().X))
				}
			})
			time.Sleep(time.Second)
			for _, page := range pages[:1+random.IntN(7)/6] {
				require.Equal(t, want, page.update(r))
			}
		}
	})
}

func TestTheTextOfAPickedElementIsMaskedUnlessAskedFor(t *testing.T) {
	s, err := scenariofile.Read(strings.NewReader(`windows: [{id: w, root: {id: e, textField: {text: ж}, draggable: {text: ж, effects: [copy]}}}]`), "")
	require.NoError(t, err)
	for show, times := range map[bool]int{false: 0, true: 2} {
		stage := watchedStage{playback.Local(), inspector.New(nil, inspector.Options{Token: "t", ShowText: show})}
		require.NoError(t, playback.Run(t.Context(), stage, s, playback.Options{}, func(vocab.Record) error { return nil }))
		var state string
		require.Eventually(t, func() bool { // the first answer has only the tree
			state = ask(stage.page, http.MethodGet, "http://localhost/state?token=t&window=1&element=1", "").Body.String()
			return strings.Contains(state, `"name":"textField"`)
		}, time.Minute, time.Millisecond)
		assert.Equal(t, times, strings.Count(state, "ж"))
		require.NoError(t, stage.Close())
	}
}
