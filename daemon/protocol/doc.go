// Package protocol is the messages that the daemon and its clients exchange,
// as plain values that any goroutine may make. docs/protocol.md says what each means.
//
// Times are in milliseconds, and keywords are spelled exactly.
package protocol

// Version is the version of the protocol that this package describes.
const Version = 1
