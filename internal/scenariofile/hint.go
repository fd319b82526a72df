package scenariofile

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/eddy/eddy/internal/vocab"
)

// This file names the common mistakes of which a parser can only say what it expected.

const (
	notAScenario = "this is a recording, not a scenario; play it on one, as in: eddy run SCENARIO --input RECORDING"
	notAnArray   = "this is a JSON array, but a recording has one step a line, with no brackets or commas between; jq -c '.[]' FILE writes that"
)

// isRecording reports whether text, which is not one JSON value, starts with a line that is a step.
func isRecording(text []byte) bool {
	for line := range bytes.Lines(text) {
		if line = bytes.TrimSpace(line); len(line) == 0 || line[0] == '#' || bytes.HasPrefix(line, []byte("//")) {
			continue
		}
		if line[0] != '{' || len(line) > maxLine {
			return false
		}
		node, fault := parseYAML(line)
		return fault == nil && isSteps(node)
	}
	return false
}

// isSteps reports whether a node is a step of input, or a list that starts with one.
func isSteps(node *yaml.Node) bool {
	if node.Kind == yaml.SequenceNode && len(node.Content) > 0 {
		node = node.Content[0]
	}
	found := false
	for i := 0; node.Kind == yaml.MappingNode && i < len(node.Content); i += 2 {
		key := strings.ToLower(node.Content[i].Value)
		if slices.Contains([]string{"version", "title", "windows", "steps"}, key) {
			return false
		}
		found = found || key == "t" || key == "wait" || key != "id" && key != "name" && vocab.InputRows.Find(key) != nil
	}
	return found
}

// unquoted finds a key, and a value with no quotes that has a character which YAML takes for its own.
var unquoted = regexp.MustCompile(`(\w+): +((?:[^\s"'{}\[\],#][^{}\[\],:#\n]*)?\?[^{}\[\],\n]*|[@%` + "`" + `][^{}\[\],\n]*)`)

// quotingHint says which value needs quotes, at or just after a line, or returns "".
func quotingHint(text []byte, line int) string {
	const reach = 8 // the parser names the line where a bracket opens
	number := 0
	for candidate := range bytes.Lines(text) {
		if number++; number > line+reach {
			break
		}
		if number < line {
			continue
		}
		if found := unquoted.FindSubmatch(candidate); found != nil {
			return fmt.Sprintf(" (put the value in quotes, as in %s: %s)", clip(string(found[1])), quote(string(bytes.TrimSpace(found[2]))))
		}
	}
	return ""
}
