//go:build !gio

package main

import "log"

func main() {
	log.SetFlags(0)
	log.Fatal("board: build it with -tags gio, which needs the system libraries in docs/gio.md")
}
