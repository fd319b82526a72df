package compose_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/native/x11/internal/compose"
	"github.com/eddy/eddy/native/x11/internal/keysym"
)

// machine makes a home and a system folder that hold only these files, and returns their parent.
func machine(t *testing.T, files map[string]string) string {
	dir := t.TempDir()
	for name, text := range files {
		require.NoError(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o700))
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600))
	}
	for _, name := range []string{"XCOMPOSEFILE", "LC_ALL", "LC_CTYPE", "LANG"} {
		t.Setenv(name, "")
	}
	t.Setenv("HOME", filepath.Join(dir, "home"))
	t.Setenv("USERPROFILE", filepath.Join(dir, "home"))
	t.Setenv("XLOCALEDIR", filepath.Join(dir, "system"))
	return dir
}

// typed presses keys, named as in a Compose file. One that starts with ^ has Ctrl down.
func typed(t *testing.T, table *compose.Table, keys string) (all string) {
	state := compose.NewState(table)
	for key := range strings.FieldsSeq(keys) {
		var modifiers uint16
		name, control := strings.CutPrefix(key, "^")
		if control {
			modifiers = 1 << 2
		}
		symbol, known := keysym.Parse(name)
		require.True(t, known, name)
		text, _ := state.Press(symbol, modifiers)
		all += text
	}
	return all
}

func TestTheFileFormat(t *testing.T) {
	machine(t, map[string]string{
		"system/en_US.UTF-8/Compose": "<dead_acute> <e> : \"é\" eacute\n<dead_acute> <c> : \"ć\"\n<dead_from_the_future> : \"?\"",
		"home/more":                  `<Multi_key> <m> : "more"`,
		"home/.XCompose": "\ufeff# mine\r\ninclude \"%L\"\r\n" + `
			include "%H/more" # a comment
			<dead_acute> <c> : "ç"
			<Multi_key><q>:"\"#:\\\n" # the string has all that could end it
			<Multi_key> <o> : "\303\251\x41"
			<Multi_key> <k> : Cyrillic_ya # a symbol alone
			<Multi_key> <l> : "\300" Agrave
			<Multi_key> <U263A> <0x61> : U1F600
			<Multi_key> <p> : "short"
			<Multi_key> <p> <p> : "long"
			Ctrl <t> ~Shift <x> : "control"
			! Shift <z> : "shifted"
			<UFEFB> : "لا"`,
	})
	table, err := compose.Load()
	require.NoError(t, err)
	for keys, want := range map[string]string{
		"dead_acute Shift_L e": "é", "dead_acute c": "ç", "Multi_key m": "more", "Multi_key q": "\"#:\\\n",
		"Multi_key o": "éA", "Multi_key k": "я", "Multi_key l": "À", "Multi_key U263A a": "😀", "Multi_key p p": "long",
		"^t x": "control", "t x z": "txz", "UFEFB": "لا", "dead_acute ^e e": "e", "Multi_key y y": "y",
	} {
		assert.Equal(t, want, typed(t, table, keys), keys)
	}
}

func TestWhichFileIsRead(t *testing.T) {
	dir := machine(t, map[string]string{
		"system/compose.dir":         "#old/Compose: pt_BR.UTF-8\nlatin/Compose: pt_BR.ISO8859-1\nbrazil/Compose:\tpt_BR.UTF-8\n",
		"system/en_US.UTF-8/Compose": `<a> : "default"`,
		"system/brazil/Compose":      `<a> : "brazil"`,
		"other/.XCompose":            `<a> : "home"`,
		"named":                      `<a> : "named"`,
	})
	for _, step := range []struct{ variable, value, want string }{
		{"LANG", "C", "default"},
		{"LANG", "pt_BR", "brazil"},
		{"LC_CTYPE", "xx_XX.UTF-8", "default"},
		{"LC_ALL", "pt_BR.utf8@euro", "brazil"},
		{"HOME", filepath.Join(dir, "other"), "home"},
		{"XCOMPOSEFILE", filepath.Join(dir, "named"), "named"},
	} {
		t.Setenv(step.variable, step.value)
		table, err := compose.Load()
		require.NoError(t, err)
		assert.Equal(t, step.want, typed(t, table, "a"), step)
	}

	t.Setenv("XCOMPOSEFILE", filepath.Join(dir, "missing"))
	table, err := compose.Load()
	require.ErrorIs(t, err, os.ErrNotExist)
	assert.Equal(t, "home", typed(t, table, "a"))
}

func TestABadLineIsNamedAndTheRestIsKept(t *testing.T) {
	for line, want := range map[string]string{
		`<nonsense> : "x"`:       `no key is named "nonsense"`,
		`<U110000> : "x"`:        `no key is named "U110000"`,
		`Hyper <b> : "x"`:        `no modifier is named "Hyper"`,
		`<b : "x"`:               "a key must stand between < and >",
		`<b>`:                    "a rule needs keys, a colon and a result",
		`: "x"`:                  "a rule needs keys, a colon and a result",
		`<b> : "x`:               "a string must stand between double quotes",
		`<b> : "\377"`:           "neither UTF-8 text nor the name of a character",
		`include "%H/.XCompose"`: "includes itself",
		`include "%H/missing"`:   "missing",
	} {
		machine(t, map[string]string{"home/.XCompose": "\n" + line + "\n<a> : \"kept\""})
		table, err := compose.Load()
		require.ErrorContains(t, err, ".XCompose:2: ", line)
		require.ErrorContains(t, err, want, line)
		assert.Equal(t, "keptb", typed(t, table, "a b"), line)
	}
}

func TestTheCommonDeadKeysWorkWithNoFiles(t *testing.T) {
	machine(t, nil)
	table, err := compose.Load()
	require.NoError(t, err)
	assert.Equal(t, "éŽά'´'q", typed(t, table,
		"dead_acute e dead_caron Z dead_acute Greek_alpha dead_acute space dead_acute dead_acute dead_acute q"))
}
