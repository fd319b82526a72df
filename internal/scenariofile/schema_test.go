package scenariofile

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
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
		"event": eventKeys, "class": classKeys, "window": windowKeys, "settings": vocab.SettingRows.Names(),
		"element": elementKeys, "props": propKeys, "native": nativeKeys, "handler": handlerKeys, "command": commandKeys,
		"keyBinding": bindingKeys, "drag": dragKeys, "action": actionKeys, "step": stepKeys,
	}
}

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return text
}

func TestTheSchemaHasTheReadersKeys(t *testing.T) {
	type definition struct {
		Properties map[string]json.RawMessage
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

func TestTheManualNamesEveryKey(t *testing.T) {
	docs := filepath.Join(testenv.Root(t), "docs")
	manual := string(readFile(t, filepath.Join(docs, "scenarios.md"))) + string(readFile(t, filepath.Join(docs, "reference.md")))
	for _, key := range slices.Concat(slices.Collect(maps.Values(keysByDefinition()))...) {
		assert.Regexp(t, `\b`+key+`\b`, manual)
	}
}
