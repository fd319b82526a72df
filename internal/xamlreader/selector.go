package xamlreader

import (
	"regexp"
	"slices"
	"strings"
)

// A rule is an Avalonia style, with one of its selectors.
type rule struct {
	selector []compound
	style    *node
}

// A compound is a part of a selector, such as Button.flat#ok.
type compound struct {
	kind, name string
	classes    []string
	isChild    bool // of the one before it, and not just a descendant
}

var (
	compoundText = regexp.MustCompile(`^(?:\w+\|)?(\w*)((?:[.#][\w-]+)*)$`)
	classOrName  = regexp.MustCompile(`[.#][\w-]+`)
)

// parseSelectors returns nil if any of the selectors needs more than types, classes and names.
func parseSelectors(text string) (selectors [][]compound) {
	for alternative := range strings.SplitSeq(text, ",") {
		var selector []compound
		isChild := false
		for word := range strings.FieldsSeq(strings.ReplaceAll(alternative, ">", " > ")) {
			if word == ">" {
				isChild = true
				continue
			}
			parts := compoundText.FindStringSubmatch(word)
			if parts == nil {
				return nil
			}
			c := compound{kind: parts[1], isChild: isChild}
			for _, part := range classOrName.FindAllString(parts[2], -1) {
				if part[0] == '#' {
					c.name = part[1:]
				} else {
					c.classes = append(c.classes, part[1:])
				}
			}
			selector, isChild = append(selector, c), false
		}
		if selector == nil {
			return nil
		}
		selectors = append(selectors, selector)
	}
	return selectors
}

func rulesOf(style *node) (rules []rule) {
	text, _ := style.get("Selector")
	for _, selector := range parseSelectors(text.value) {
		rules = append(rules, rule{selector, style})
	}
	return rules
}

// selects takes the nearest ancestor that fits each part.
func (r rule) selects(it *item) bool {
	exact := true
	for _, c := range slices.Backward(r.selector) {
		for it != nil && !c.fits(it) && !exact {
			it = it.parent
		}
		if it == nil || !c.fits(it) {
			return false
		}
		it, exact = it.parent, c.isChild
	}
	return true
}

func (c compound) fits(it *item) bool {
	if c.kind != "" && c.kind != it.Type && c.kind != it.kind.local || c.name != "" && c.name != it.name {
		return false
	}
	classes, _ := it.node.get("Classes")
	return !slices.ContainsFunc(c.classes, func(class string) bool { return !slices.Contains(strings.Fields(classes.value), class) })
}
