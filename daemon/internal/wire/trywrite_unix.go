//go:build unix

package wire

import (
	"net"
	"syscall"
)

// TryWrite writes as much as a socket takes without waiting, which for other
// transports is nothing. It leaves errors for a Write to find.
func TryWrite(t Transport, messages []byte) (written int) {
	if s, ok := t.(*stream); ok && !s.headers.Load() {
		if socket, ok := s.ReadWriteCloser.(*net.UnixConn); ok {
			if raw, err := socket.SyscallConn(); err == nil {
				_ = raw.Write(func(fd uintptr) bool {
					written, _ = syscall.Write(int(fd), messages)
					return true
				})
			}
		}
	}
	return max(written, 0)
}
