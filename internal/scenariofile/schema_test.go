package scenariofile

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v3"

	"github.com/eddy/eddy/internal/testenv"
	"github.com/eddy/eddy/internal/vocab"
)

func keysByDefinition() map[string][]string {
	return map[string][]string{
		"event": eventKeys, "class": classKeys, "window": windowKeys, "settings": vocab.SettingNames(),
		"element": elementKeys, "props": propKeys, "native": nativeKeys, "handler": handlerKeys, "command": commandKeys,
		"keyBinding": bindingKeys, "drag": dragKeys, "action": actionKeys, "step": stepKeys,
	}
}

func wordsByDefinition() map[string][]string {
	return map[string][]string{
		"builtinEvent": vocab.EventNames(), "builtinClass": vocab.ClassNames(), "wordAction": wordActions,
		"routing": vocab.Routings(), "platform": vocab.Platforms(), "shape": vocab.Shapes(), "tabMode": vocab.TabModes(),
		"manipulation": vocab.Manipulations(), "dismiss": vocab.Dismissals(), "effect": vocab.Effects(),
		"button": vocab.Buttons(), "device": vocab.Devices(), "modifier": vocab.Modifiers(),
		"pointerStep": vocab.PointerSteps(), "keyStep": vocab.KeySteps(), "composeStep": vocab.ComposeSteps(),
	}
}

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return text
}

func TestTheSchemaHasTheReadersKeysAndWords(t *testing.T) {
	type definition struct {
		Properties map[string]json.RawMessage
		Enum       []string
	}
	var schema struct {
		Properties map[string]json.RawMessage
		Defs       map[string]definition `json:"$defs"`
	}
	require.NoError(t, json.Unmarshal(readFile(t, filepath.Join(testenv.Root(t), "docs", "scenario.schema.json")), &schema))
	assert.ElementsMatch(t, scenarioKeys, slices.Collect(maps.Keys(schema.Properties)))
	for name, keys := range keysByDefinition() {
		assert.ElementsMatch(t, keys, slices.Collect(maps.Keys(schema.Defs[name].Properties)), name)
	}
	for name, words := range wordsByDefinition() {
		assert.ElementsMatch(t, words, schema.Defs[name].Enum, name)
	}
}

func TestTheSchemaAcceptsEveryCase(t *testing.T) {
	root := testenv.Root(t)
	schema, err := jsonschema.NewCompiler().Compile(filepath.Join(root, "docs", "scenario.schema.json"))
	require.NoError(t, err)
	validate := func(text []byte) error {
		var document any
		require.NoError(t, yaml.Unmarshal(text, &document))
		return schema.Validate(document)
	}
	paths, err := filepath.Glob(filepath.Join(root, "tests", "cases", "*", "*.yaml"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		assert.NoError(t, validate(readFile(t, path)), path)
	}
	assert.Error(t, validate([]byte("windows: [{id: w, root: {id: r, bounds: [1, 2, 3]}}]")))
}

func TestTheManualNamesEveryKeyAndWord(t *testing.T) {
	manual := string(readFile(t, filepath.Join(testenv.Root(t), "docs", "scenarios.md")))
	words := wordsByDefinition()
	delete(words, "builtinEvent") // they have a page of their own
	for _, word := range slices.Concat(slices.AppendSeq(slices.Collect(maps.Values(words)), maps.Values(keysByDefinition()))...) {
		assert.Regexp(t, `\b`+word+`\b`, manual)
	}
}

func TestTheReaderHasAKeyForEveryProperty(t *testing.T) {
	var keys []string
	for field := range reflect.TypeFor[vocab.Props]().Fields() {
		key, _, _ := strings.Cut(field.Tag.Get("yaml"), ",")
		keys = append(keys, key)
	}
	assert.ElementsMatch(t, keys, propKeys)
}
