// Package js holds the JavaScript client, for a Go program to serve. The modules
// need no build step, and eddy.js is the one to import.
package js

import (
	"embed"
	"io/fs"
)

//go:embed *.js
var files embed.FS

// Files returns the modules. Any goroutine may call it.
func Files() fs.FS { return files }
