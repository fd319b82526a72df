//go:build !purego

package actors

import "unsafe"

//go:noescape
func prefetch(p unsafe.Pointer)

// warm starts to fetch a slot's 192 bytes for writing, which a post to each of
// many windows in turn would otherwise wait for. The purego tag leaves it out.
func warm[M any](slot *M) { prefetch(unsafe.Pointer(slot)) }
