package tests

import (
	"go/ast"
	"go/constant"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"path"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/testenv"
	"github.com/eddy/eddy/internal/vocab"
)

// The keywords that stand for each type of constant: by its value, or by its bit.
var (
	wordsByValue = map[string]*vocab.Keywords{
		"input.Button": vocab.Buttons, "input.Device": vocab.Devices, "input.Direction": vocab.Directions, "input.Phase": vocab.Phases,
		"input.TabMode": vocab.TabModes, "input.Cause": vocab.Causes, "controls.Dismissal": vocab.Dismissals,
		"controls.PanMode": vocab.PanModes,
	}
	wordsByBit = map[string]*vocab.Keywords{
		"input.Effect": vocab.Effects, "input.Modifiers": vocab.Modifiers, "input.ManipulationMode": vocab.Manipulations,
	}
)

// A table is package vocab, type-checked, with the things that its rows reach.
type table struct {
	pkg     *types.Package
	reached map[types.Object]bool
}

func loadTable(t *testing.T) table {
	exports := map[string]string{}
	for line := range strings.Lines(goCommand(t, nil, "list", "-export", "-deps", "-f", "{{.ImportPath}} {{.Export}}", "./internal/vocab")) {
		path, export, _ := strings.Cut(strings.TrimSpace(line), " ")
		exports[path] = export
	}
	fset, files := token.NewFileSet(), []*ast.File{}
	for _, file := range sourceFiles(t) {
		if path.Dir(file) == "internal/vocab" {
			syntax, err := parser.ParseFile(fset, filepath.Join(testenv.Root(t), file), nil, 0)
			require.NoError(t, err)
			files = append(files, syntax)
		}
	}
	info := types.Info{Uses: map[*ast.Ident]types.Object{}}
	config := types.Config{Importer: importer.ForCompiler(fset, "gc", func(path string) (io.ReadCloser, error) { return os.Open(exports[path]) })}
	pkg, err := config.Check("vocab", fset, files, &info)
	require.NoError(t, err)

	tb := table{pkg, map[types.Object]bool{}}
	for _, object := range info.Uses {
		if function, ok := object.(*types.Func); ok {
			object = function.Origin()
		}
		tb.reached[object] = true
	}
	for _, row := range vocab.SettingRows.Fields {
		tb.reach(tb.imported("input").Scope().Lookup("Settings"), strings.ToUpper(row.Name[:1])+row.Name[1:])
	}
	for _, event := range vocab.Events {
		args := reflect.TypeOf(event.Event.NewArgs()).Elem()
		for _, row := range vocab.ArgRows.Rows {
			for _, from := range row.From {
				if holder := tb.imported(path.Base(args.PkgPath())).Scope().Lookup(args.Name()); holder != nil {
					tb.reach(holder, from)
				}
			}
		}
	}
	return tb
}

func (tb table) imported(name string) *types.Package {
	imports := tb.pkg.Imports()
	return imports[slices.IndexFunc(imports, func(p *types.Package) bool { return p.Name() == name })]
}

// reach marks the fields on a path such as "Total.Scale", which a row reads by reflection.
func (tb table) reach(from types.Object, path string) {
	for name := range strings.SplitSeq(path, ".") {
		if from, _, _ = types.LookupFieldOrMethod(from.Type(), true, nil, name); from == nil {
			return
		}
		tb.reached[from] = true
	}
}

func (tb table) has(object types.Object) bool {
	c, isConstant := object.(*types.Const)
	if tb.reached[object] || !isConstant {
		return tb.reached[object]
	}
	kind := types.TypeString(c.Type(), (*types.Package).Name)
	switch value, _ := constant.Int64Val(constant.ToInt(c.Val())); {
	case wordsByValue[kind] != nil:
		return value < int64(len(wordsByValue[kind].Words))
	case wordsByBit[kind] != nil:
		return value < 1<<len(wordsByBit[kind].Words)
	}
	return kind == "input.Cursor" // a cursor is any name
}

// publicThings names what a program can use of a package: all but its types, and their methods for printing.
func publicThings(pkg *types.Package) map[string]types.Object {
	things := map[string]types.Object{}
	for _, name := range pkg.Scope().Names() {
		object := pkg.Scope().Lookup(name)
		if !object.Exported() {
			continue
		}
		name = pkg.Name() + "." + name
		if _, isType := object.(*types.TypeName); !isType {
			things[name] = object
		} else if named, ok := object.Type().(*types.Named); ok {
			for _, member := range membersOf(named) {
				if member.Exported() && member.Name() != "String" && member.Name() != "LogValue" {
					things[name+"."+member.Name()] = member
				}
			}
		}
	}
	return things
}

func membersOf(named *types.Named) (members []types.Object) {
	for method := range named.Methods() {
		members = append(members, method)
	}
	switch underlying := named.Underlying().(type) {
	case *types.Struct:
		for field := range underlying.Fields() {
			if !field.Embedded() {
				members = append(members, field)
			}
		}
	case *types.Interface:
		for method := range underlying.Methods() {
			members = append(members, method)
		}
	}
	return members
}

func TestEverythingPublicInInputHasARowOrAReason(t *testing.T) {
	tb, excused := loadTable(t), map[string]bool{} // whether each name in goOnly is needed
	for _, names := range goOnly {
		for name := range strings.FieldsSeq(names) {
			excused[name] = false
		}
	}
	for _, pkg := range []string{"input", "controls"} {
		for name, object := range publicThings(tb.imported(pkg)) {
			if tb.has(object) {
				continue
			}
			// A type's name stands for its members, and for its constants.
			names := []string{name, strings.TrimSuffix(name, path.Ext(name))}
			if c, ok := object.(*types.Const); ok {
				names = append(names, types.TypeString(c.Type(), (*types.Package).Name))
			}
			if i := slices.IndexFunc(names, func(name string) bool { _, listed := excused[name]; return listed }); i >= 0 {
				excused[names[i]] = true
			} else {
				t.Errorf("%s needs a row in internal/vocab, or a reason in tests/goonly_test.go", name)
			}
		}
	}
	for name, needed := range excused {
		assert.True(t, needed, "%s has a row, or is gone: take it out of tests/goonly_test.go", name)
	}
}
