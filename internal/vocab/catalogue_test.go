package vocab

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/internal/testenv"
	"github.com/eddy/eddy/routing"
)

func TestTheCatalogueHasEveryEventAndClassOfTheCore(t *testing.T) {
	declared := map[string][]string{"NewClass": {"Element"}}
	for _, folder := range []string{"input", "input/controls", "dispatcher"} {
		paths, err := filepath.Glob(filepath.Join(testenv.Root(t), folder, "*.go"))
		require.NoError(t, err)
		for _, path := range paths {
			if strings.HasSuffix(path, "_test.go") {
				continue
			}
			file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
			require.NoError(t, err)
			for node := range ast.Preorder(file) {
				if spec, ok := node.(*ast.ValueSpec); ok && len(spec.Values) == 1 {
					for _, name := range spec.Names {
						declared[calledBy(spec.Values[0])] = append(declared[calledBy(spec.Values[0])], name.Name)
					}
				}
			}
		}
	}
	assert.ElementsMatch(t, append(declared["NewEvent"], declared["NewPair"]...), EventNames())
	assert.ElementsMatch(t, declared["NewClass"], ClassNames())
}

// calledBy returns F for an expression pkg.F(…) or pkg.F[T](…).
func calledBy(expression ast.Expr) string {
	switch e := expression.(type) {
	case *ast.CallExpr:
		return calledBy(e.Fun)
	case *ast.IndexExpr:
		return calledBy(e.X)
	case *ast.SelectorExpr:
		return e.Sel.Name
	}
	return ""
}

func TestKeywordsAreInTheOrderOfTheirConstants(t *testing.T) {
	for i := range 3 {
		assert.Equal(t, routing.Strategy(i).String(), Routings()[i])
		assert.Equal(t, input.Device(i).String(), Devices()[i])
		assert.Equal(t, input.Effect(1<<i).String(), Effects()[i])
	}
	for i := range 5 {
		assert.Equal(t, input.Button(i).String(), Buttons()[i])
		assert.Equal(t, routing.Answer(i).String(), Answers()[i])
	}
	for i, word := range Modifiers() {
		assert.Equal(t, strings.ToLower(input.Modifiers(1<<i).String()), word)
	}
	got, err := new(Stage).parse(controls.Popup, &Props{
		TabMode: new("once"), Dismiss: new("manual"), Manipulation: &[]string{"translateY", "rotate"},
	})
	require.NoError(t, err)
	assert.Equal(t, parsed{tabMode: input.TabOnce, dismissal: controls.Manual, manipulation: input.ManipulateY | input.ManipulateRotation}, got)
}

func TestEveryKindOfInputSurvivesItsJSONForm(t *testing.T) {
	for kind := input.RawDown; kind <= input.RawComposeCommit; kind++ {
		raw, err := RawOf(InputOf(&input.Raw{Kind: kind, Text: "a"}))
		require.NoError(t, err)
		assert.Equal(t, kind, raw.Kind)
	}
	_, err := RawOf(&Input{Pointer: "down", Button: "fourth"})
	assert.ErrorIs(t, err, ErrUnknown)
}
