package xamlreader

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/scenariofile"
)

func expanded(t *testing.T, text string) *scenariofile.Scenario {
	t.Helper()
	s, err := ReadAny(strings.NewReader(text), "f.xaml")
	require.NoError(t, err)
	_, err = scenariofile.Read(strings.NewReader(written(t, s)), "f.yaml")
	require.NoError(t, err)
	return s
}

var templated = window(`<Window.Resources>
		<DataTemplate x:Key="row"><Button Name="ok" Click="{x:Bind Model.Remove}"/></DataTemplate>
		<Style TargetType="Expander"><Setter Property="Template"><Setter.Value><ControlTemplate>
			<Border Tapped="Frame"><ContentPresenter ContentSource="Header"/><ContentPresenter Name="slot"/></Border>
		</ControlTemplate></Setter.Value></Setter></Style>
	</Window.Resources>
	<ListBox Name="a" ItemTemplate="{StaticResource row}"/><ItemsControl Name="b" ItemTemplate="{StaticResource row}"/>
	<Expander Name="full"><Border/></Expander><Button Name="ok"/>`)

func TestATemplateHasAnInstanceWhereItIsUsed(t *testing.T) {
	s := expanded(t, templated)
	assert.Equal(t, "root(a(ListBoxItem#1(a.ok)) b(b.ok) full(Border#2(ContentPresenter#1 slot(Border#1))) ok)", outline(s.Windows[0].Root))
	assert.Equal(t, []string{"a.ok Click Model.Remove", "b.ok Click Model.Remove", "Border#2 Tapped Frame"}, handlers(s))
	assert.Equal(t, new(true), find(t, s, "a").Composite)
	assert.Nil(t, find(t, s, "full").Composite, "its content is not a part")
	assertWarnings(t, s)
}

func TestWhatElementsBorrow(t *testing.T) {
	const button = `<DataTemplate x:Key="t"><Button Name="x"/></DataTemplate>`
	for content, want := range map[string]string{
		`<ListBox><Image/><ListBoxItem/></ListBox>`: "ListBox#1(ListBoxItem#2(Image#1) ListBoxItem#1)",
		`<ListBox ItemsSource="{Binding}"><ListBox.ItemsPanel><ItemsPanelTemplate><Canvas/></ItemsPanelTemplate></ListBox.ItemsPanel></ListBox>`: "ListBox#1(Canvas#1(ListBoxItem#1))",
		`<DataGrid><DataGrid.Columns><DataGridTemplateColumn CellTemplate="{StaticResource t}"/></DataGrid.Columns></DataGrid>`:                  "DataGrid#1(DataGridRow#1(DataGridCell#1(x)))",
		`<ContentControl ContentTemplateSelector="{StaticResource pick}"/>`:                                                                      "ContentControl#1(x)",
		`<Image ContextMenu="{StaticResource menu}"/><Image ContextMenu="{StaticResource menu}"/>`:                                               "Image#1(ContextMenu#1(cut)) Image#2(ContextMenu#2(Image#2.cut))",
		`<Button Style="{StaticResource endless}"/>`:                                                                                             "Button#1(Button#2)",
	} {
		s := expanded(t, window(`<Window.Resources>`+button+`<my:Picker x:Key="pick" Short="{StaticResource t}" Self="{StaticResource pick}"/>
			<ContextMenu x:Key="menu"><MenuItem Name="cut"/></ContextMenu>
			<Style x:Key="endless"><Setter Property="Template"><ControlTemplate><Button Style="{StaticResource endless}"/></ControlTemplate></Setter></Style>
			</Window.Resources>`+content))
		assert.Equal(t, "root("+want+")", outline(s.Windows[0].Root), content)
		assertWarnings(t, s)
	}
}

func TestWhatOnlyCodeUsesIsPutUnderItsOwner(t *testing.T) {
	s := expanded(t, window(`<Grid Name="g"><Grid.Resources><DataTemplate x:Key="idle"><Image/></DataTemplate>
		<DataTemplate DataType="my:Mail"><Button Name="b" Click="A"/></DataTemplate></Grid.Resources></Grid>`))
	assert.Equal(t, "root(g(b))", outline(s.Windows[0].Root))
	assertWarnings(t, s, `2: .* where this <DataTemplate> is used; it is put under "g"`)
}

func TestTemplatesThatMultiplyStopAtTheLimit(t *testing.T) {
	var templates strings.Builder
	for i := range 30 {
		fmt.Fprintf(&templates, `<DataTemplate x:Key="t%d">%s</DataTemplate>`, i, strings.Repeat(fmt.Sprintf(`<Label ContentTemplate="{StaticResource t%d}"/>`, (i+1)%30), 2))
	}
	r := newReader("f.xaml")
	r.expands, r.instances = true, maxInstances-1000
	r.add(strings.NewReader(window(`<Window.Resources>`+templates.String()+`</Window.Resources><Label ContentTemplate="{StaticResource t0}"/>`)), "f.xaml", 0)
	s, err := r.result()
	require.NoError(t, err)
	assert.Len(t, s.Tags, 1002)
	assertWarnings(t, s, "1: .* which is the limit")
}

func TestAFolderIsOneProgram(t *testing.T) {
	t.Chdir(t.TempDir())
	styles := func(handler string) string {
		return `<Style TargetType="Button"><EventSetter Event="Click" Handler="` + handler + `"/></Style>`
	}
	for path, text := range map[string]string{
		"App.xaml": `<Application NS StartupUri="Views/Shell.xaml"><Application.Resources>
			<ResourceDictionary Source="pack://application:,,,/App;component/Themes/Loud.xaml"/></Application.Resources></Application>`,
		"Themes/Loud.xaml": `<ResourceDictionary NS><ResourceDictionary.MergedDictionaries><ResourceDictionary Source="Loud.xaml"/>
			</ResourceDictionary.MergedDictionaries>` + styles("Loud") + `</ResourceDictionary>`,
		"About.xaml":       `<Window NS Name="about"><Image Name="go"/></Window>`,
		"Views/Shell.xaml": `<Window NS Name="shell"><my:Bar Name="top" KeyUp="Used"/><my:Bar Name="low" IsEnabled="True"/></Window>`,
		"Bar.xaml":         `<UserControl NS x:Class="App.Bar" KeyUp="Own" IsEnabled="False"><Button Name="go"/><my:Bar/></UserControl>`,
		"Other/Bar.xaml":   `<UserControl NS x:Class="Other.Bar" Name="other"/>`,
		"Broken.xaml":      "<Grid>\n</Button>",
		"obj/Copy.xaml":    `<Window NS/>`,
	} {
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o700))
		require.NoError(t, os.WriteFile(path, []byte(strings.Replace(text, "NS", namespaces, 1)), 0o600))
	}
	s, err := Load(".", "About.xaml")
	require.NoError(t, err)
	var windows []string
	for _, w := range s.Windows {
		windows = append(windows, w.ID+": "+outline(w.Root))
	}
	assert.Equal(t, []string{"main: shell(top(go Bar#1) low(Bar.go Bar#2))", "About: about(About.go)", "Bar: other"}, windows)
	assert.Equal(t, []string{"top KeyUp Own", "top KeyUp Used", "go Click Loud", "low KeyUp Own", "Bar.go Click Loud"}, handlers(s))
	assert.Equal(t, new(true), find(t, s, "top").Composite)
	assert.Equal(t, []*bool{new(false), new(true)}, []*bool{find(t, s, "top").Enabled, find(t, s, "low").Enabled})
	file, line := s.Place(int(find(t, s, "go").Handlers[0].ID))
	assert.Equal(t, "Themes/Loud.xaml:2", fmt.Sprint(filepath.ToSlash(file), ":", line))
	require.Len(t, s.Warnings, 1)
	assert.Regexp(t, "^Broken.xaml:2: bad XML: </Button> does not close <Grid> of line 1; the file is left out", s.Warnings[0].Error())

	_, err = Load("About.xaml", "Broken.xaml")
	assert.ErrorContains(t, err, "Broken.xaml:2: bad XML")
}
