package xamlreader

import (
	"regexp"
	"strings"
)

// An event attribute looks just like a property whose value is one word. These
// tables tell most of them apart, and what remains gets a warning.

var (
	identifier  = regexp.MustCompile(`^[\pL_][\pL\pN\pM_]*$`)
	handlerLike = regexp.MustCompile(`^([Oo]n|[Hh]andle)\p{Lu}|Handler|._\p{Lu}`)

	// wordProperties may have any word as their value, even one like a handler's name.
	wordProperties = setOf(`AutomationId Classes CommandParameter Content Description DisplayMemberPath GroupName Header
		HelpText Label Name Password PlaceholderText SelectedValuePath SharedSizeGroup Tag Text Tip Title ToolTip Uid Watermark`)

	// propertyWords are the last words of properties, and of hardly any event.
	propertyWords = setOf(`Align Alignment Appearance Background Behavior Behaviour Bounds Brush Cap Caption Casing Char
		Color Colour Content Culture Cursor Data Decorations Direction Display Dock Edge Family Fill Foreground Format Gesture
		Glyph Gravity Group Header Height Hint Hints Icon Id Index Join Kind Label Language Layout Length Level Location Mask
		Member Mode Modes Name Navigation Order Orientation Parameter Path Placeholder Placement Policy Position Property Quality
		Rule Scope Setting Severity Shape Size Source State Strategy Stretch Stroke Style Symbol Target Text Theme Title Trimming
		Type Unit Value Variant View Visibility Weight Width Wrapping Anchor Decoration Capitals Margin Padding Spacing Minimum Maximum
		Button Category Description Key Message Prefix Prompt Status Subtitle Suffix`)

	// keywords are values of properties, and no names for handlers.
	keywords = setOf(`all always auto black bold both bottom center collapsed default disabled enabled false hidden horizontal
		infinity large left medium nan never no none normal off on right single small stretch top transparent true vertical
		visible white yes primary secondary`)
)

// isEvent reports whether a has the name of a known event, and a value that could handle it.
func isEvent(a attribute) bool {
	_, translated := translate(a.local)
	flag := strings.EqualFold(a.value, "true") || strings.EqualFold(a.value, "false")
	return (translated || isStandard(a)) && a.value != "" && !flag
}

// isStandard reports whether a could handle a well-known event that is not built in.
// Some of those, such as Selected, are also likely names for a property.
func isStandard(a attribute) bool {
	_, _, known := routingOf(a.local)
	return known && (a.local != "Error" || a.owner == "Validation") && (a.isExtension() || identifier.MatchString(a.value))
}

// mayBeEvent reports whether a, whose name is not known, could be an event.
func mayBeEvent(a attribute) bool {
	if !identifier.MatchString(a.value) || keywords[strings.ToLower(a.value)] || wordProperties[a.local] {
		return false
	}
	return handlerLike.MatchString(a.value) || !propertyWords[lastWord(a.local)]
}
