package remote

import (
	"context"
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/eddy/eddy/daemon/client"
)

// Flags are how a command is told of a daemon.
type Flags struct{ Address, tokenFile string }

// Register adds --remote and --token-file.
func (f *Flags) Register(flags *pflag.FlagSet, usage string) {
	flags.StringVar(&f.Address, "remote", "", usage+": unix:PATH, unix: for the default socket, or ws://HOST:PORT")
	flags.StringVar(&f.tokenFile, "token-file", "", "read the daemon's token from `FILE` (default $EDDY_TOKEN)")
}

// Dial connects as a client with the given name.
func (f *Flags) Dial(ctx context.Context, name string) (*client.Client, error) {
	token, err := Token(f.tokenFile)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
	defer cancel()
	return client.Dial(ctx, f.Address, client.Options{Name: name, Token: token})
}

// Token reads a token from a file, or with no file from EDDY_TOKEN. There is no
// flag for the token itself, since other users can read a command line.
func Token(file string) (string, error) {
	if file == "" {
		return os.Getenv("EDDY_TOKEN"), nil
	}
	text, err := os.ReadFile(file)
	token := strings.TrimSpace(strings.TrimPrefix(string(text), "\uFEFF"))
	if err == nil && token == "" {
		err = fmt.Errorf("the token file %s is empty", file)
	}
	return token, err
}
