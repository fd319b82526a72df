package xamlreader

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/vocab"
)

func TestASketchKeepsWhatTheMarkupGivesAndStacksTheRest(t *testing.T) {
	s, err := ReadAny(strings.NewReader(`<StackPanel xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation" Name="p">
		<Button Name="a" Width="50" Height="30"/>
		<Button Name="b"/>
		<Canvas Name="c"><Button Name="d" Canvas.Top="5" Width="10" Height="10"/></Canvas>
	</StackPanel>`), "test.xaml")
	require.NoError(t, err)
	require.True(t, Sketch(s))
	bounds := map[string][4]float64{}
	for e := range vocab.Subtree(&s.Windows[0].Root) {
		bounds[e.ID] = *e.Bounds
	}
	assert.Equal(t, map[string][4]float64{
		"p": {0, 0, 66, 117}, "a": {8, 20, 50, 30}, "b": {8, 58, 16, 20}, "c": {8, 86, 18, 23}, "d": {0, 5, 10, 10},
	}, bounds)
}

func TestAScenarioWithBoundsIsNotSketched(t *testing.T) {
	s, err := ReadAny(strings.NewReader("windows: [{id: w, root: {id: r, children: [{id: a, bounds: [0, 0, 9, 9]}]}}]"), "test.yaml")
	require.NoError(t, err)
	assert.False(t, Sketch(s))
	assert.Nil(t, s.Windows[0].Root.Bounds)
}

func TestALargeSketchIsAboutSquare(t *testing.T) {
	panel := "<StackPanel>" + strings.Repeat("<Button/>", 40) + "</StackPanel>"
	s, err := ReadAny(strings.NewReader(`<Grid xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation">`+strings.Repeat(panel, 40)+"</Grid>"), "test.xaml")
	require.NoError(t, err)
	require.True(t, Sketch(s))
	bounds := s.Windows[0].Root.Bounds
	assert.InDelta(t, 1, bounds[2]/bounds[3], 0.5)
}
