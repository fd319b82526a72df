package dispatcher_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
)

func TestOnlyItsModalWindowCanAskABlockedWindowToClose(t *testing.T) {
	inBubble(t, func(f *fixture) {
		owner := f.open("owner")
		dialog := f.open("dialog", dispatcher.WindowOptions{Owner: owner, Modal: true})
		closing, err := owner.RequestClose(ctx)
		require.NoError(f, err)
		assert.False(f, closing)
		require.NoError(f, owner.Err())

		closing, err = dispatcher.Invoke(ctx, dialog, func() (bool, error) { return owner.RequestClose(ctx) })
		require.NoError(f, err)
		assert.True(f, closing)
		<-owner.Done()
	})
}
