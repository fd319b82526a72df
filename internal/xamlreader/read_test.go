package xamlreader

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/testenv"
)

func TestEverySpellingOfAFileReadsAlike(t *testing.T) {
	plain := window(`
		<Window.Resources><Style TargetType="{x:Type Button}"><EventSetter Event="Click" Handler="Style"/></Style></Window.Resources>
		<Button x:Name="café" Click="Prêt"
			IsEnabled="{Binding Ready}"/><Grid/>`)
	encode := func(e encoding.Encoding, text string) string {
		encoded, err := e.NewEncoder().String(text)
		require.NoError(t, err)
		return encoded
	}
	declare := func(label string) string { return `<?xml version="1.0" encoding="` + label + `"?>` + plain }
	want := read(t, plain)
	require.Equal(t, []string{"café Click Prêt", "café Click Style"}, handlers(want))
	for name, text := range map[string]string{
		"mark":               "\ufeff" + plain,
		"UTF-16LE":           encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), declare("utf-16")),
		"UTF-16BE, unmarked": encode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), plain),
		"stale declaration":  "\ufeff" + declare("windows-1252"),
		"UTF-8 said as 16":   declare("utf-16"),
		"code page":          encode(charmap.Windows1252, declare("Windows-1252")),
		"DOS code page":      encode(charmap.CodePage850, declare("IBM850")),
		"CRLF":               strings.ReplaceAll(plain, "\n", "\r\n"),
		"CR":                 strings.ReplaceAll(plain, "\n", "\r"),
		"comments":           "<!--<a>-->" + strings.ReplaceAll(plain, "<Grid/>", `<!-- <Grid Name="no"/> --><Grid/>`) + "<!---->",
		"quotes":             strings.ReplaceAll(plain, `"`, `'`),
		"prefixes": strings.NewReplacer("xmlns=", "xmlns:x=", "xmlns:x=", "xmlns:q=", "x:Type ", "q:Type x:", "x:", "q:",
			"</", "</x:", "<", "<x:").Replace(plain),
	} {
		t.Run(name, func(t *testing.T) {
			s, err := ReadAny(strings.NewReader(text), "f.xaml")
			require.NoError(t, err)
			assert.Equal(t, want, s)
			s, err = ReadAny(strings.NewReader(text), "<stdin>")
			require.NoError(t, err)
			assert.Equal(t, want.Windows, s.Windows)
		})
	}
}

func TestBadFilesAreRefusedWithThePlace(t *testing.T) {
	for text, want := range map[string]string{
		"":                                   "1: the file is empty",
		"windows: []":                        `1: bad XML: the text "windows: []" is outside`,
		"<Grid>\n<Button>\n</Grid>":          "3: bad XML: </Grid> does not close <Button> of line 2",
		"<Grid>\n<Button>":                   "2: bad XML: the file ends before <Button> is closed",
		"<Grid/>\n</Grid>":                   "2: bad XML: </Grid> closes nothing",
		"<Grid/>\n<Grid/>":                   "2: bad XML: <Grid> is a second root",
		"<Grid\nName=a/>":                    "2: bad XML: unquoted",
		"<Grid Tag='a'\nTag='b'/>":           "2: bad XML: duplicate attribute Tag",
		"<Grid>\n&secret;</Grid>":            "2: bad XML: invalid character entity &secret;",
		"<Grid>\n\xe9</Grid>":                "2: the text is not UTF-8",
		"<?xml encoding='klingon'?><Grid/>":  `1: unknown encoding "klingon"`,
		"\n<!DOCTYPE Grid SYSTEM 'a.dtd'>":   "2: a DOCTYPE or entity declaration is not allowed",
		"<a Name='n'><b\n\nx:Name='n'/></a>": `3: duplicate name "n" (first on line 1)`,
	} {
		_, err := ReadAny(strings.NewReader(text), "f.XAML")
		assert.ErrorContains(t, err, "f.XAML:"+want)
	}
}

func TestLimits(t *testing.T) {
	nested := func(open, end string, depth int) error {
		_, err := Read(strings.NewReader(strings.Repeat(open, depth)+strings.Repeat(end, depth)), "f.xaml")
		return err
	}
	assert.NoError(t, nested("<Border><Border.Child>", "</Border.Child></Border>", scenariofile.MaxDepth))
	assert.ErrorContains(t, nested("<Border>", "</Border>", scenariofile.MaxDepth+1), "depth limit of 4096")
	assert.ErrorContains(t, nested("<Style>", "</Style>", 100_000), "depth limit of 4096")

	repeated := window(`<Window.Resources><Style TargetType="a">` + strings.Repeat(`<Setter Property="Width" Value="{x:Null}"/>`, 100) +
		`</Style></Window.Resources>` + strings.Repeat("<a/>", 100))
	r := newReader("f.xaml")
	r.values = scenariofile.MaxValues - 5000
	r.add(strings.NewReader(repeated), "f.xaml", 0)
	require.Nil(t, r.fault)
	_, err := r.result()
	assert.ErrorContains(t, err, "limit of 8000000 values")

	s := read(t, window(strings.Repeat("<Button keyup='A'/>\n", 2*maxWarnings)))
	require.Len(t, s.Warnings, maxWarnings+1)
	assert.Contains(t, s.Warnings[maxWarnings].Message, "the rest are not shown")
}

func TestTooManyValuesAreRefusedBeforeAnyIsParsed(t *testing.T) {
	assert.Equal(t, 5, countValues([]byte(`<?xml version="1.0"?><a b=">" c='"'><!-- <no d=""/> --><![CDATA[<no/>]]>it's <e f=""/></a>`)))
	r := newReader("f.xaml")
	r.values = scenariofile.MaxValues - 10
	r.add(strings.NewReader("<a>"+strings.Repeat(`<b c=""/>`, 5)+"</a>"), "f.xaml", 0)
	assert.ErrorContains(t, r.fault, "limit of 8000000 values")
	assert.Zero(t, r.serials)
}

func TestPublishedSamplesLoad(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(testenv.Shared(t, "real/xaml"), "*.xaml"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		assert.NotEmpty(t, handlers(read(t, string(text))), path)
	}
}

func TestTheManualNamesEveryTypeEventAndProperty(t *testing.T) {
	manual, err := os.ReadFile(filepath.Join(testenv.Root(t), "docs", "xaml.md"))
	require.NoError(t, err)
	named := func(word string) { assert.True(t, strings.Contains(string(manual), "`"+word+"`"), word) }
	for word := range translations {
		named(word)
	}
	for word := range controls {
		named(word)
	}
	for _, types := range stock {
		for word := range types {
			named(word)
		}
	}
	for word := range properties {
		named(word)
	}
}

// FuzzRead holds that whatever is read can be converted.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{styled, bound, guessed, mixed, templated} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if s, err := ReadAny(strings.NewReader(text), "f.xaml"); err == nil {
			_, err = scenariofile.Read(strings.NewReader(written(t, s)), "f.yaml")
			require.NoError(t, err)
		}
	})
}
