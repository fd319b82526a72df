package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/eddy/eddy/internal/testenv"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func TestTheGeneratedFilesAreFresh(t *testing.T) {
	for _, path := range outputs {
		want, err := render(path)
		require.NoError(t, err)
		got, err := os.ReadFile(filepath.Join(testenv.Root(t), path))
		require.NoError(t, err)
		assert.Equal(t, string(want), string(got), "%s is stale: run go generate ./internal/vocab", path)
	}
}
