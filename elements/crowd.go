package elements

const (
	// crowdFrom is the number of children above which an index of them can pay.
	crowdFrom = 16
	// editCost is about how many children a hit test can try, one by one, in the
	// time that it takes to move one in an index.
	editCost = 16
	// calmHitTests is how many hit tests in a row must follow few changes before an index is built.
	calmHitTests = 8
)

// crowd decides whether an element with many children keeps an index of them.
// While many move between one hit test and the next, as in an animation or a
// first layout, it is cheaper to have none and to try them all.
type crowd struct {
	index    *index // or nil
	children int    // when they were last all tried
	changes  int    // since the last hit test
	calm     int    // hit tests since the last that followed many changes
}

func (e *Element) crowd() *crowd {
	if e == nil || e.extra == nil {
		return nil
	}
	return e.extra.crowd
}

// leave is called before a child moves or goes.
func (c *crowd) leave(child *Element) {
	// An index that exists is worth more than one hit test, so it outlasts a short burst.
	if c.changes++; c.changes > c.children/4 {
		c.index = nil
	} else if c.index != nil {
		c.index.remove(child, child.extent())
	}
}

// enter is called after a child has moved or come.
func (c *crowd) enter(child *Element, extent box) {
	if c.index != nil {
		c.index.insert(child, extent)
	}
}

// tried is called by a hit test that had no index.
func (c *crowd) tried(parent *Element, children int) {
	if c.calm++; c.changes*editCost > children {
		c.calm = 0
	}
	if c.children, c.changes = children, 0; c.calm >= calmHitTests {
		c.index = newIndex(parent)
	}
}
