package kernel

import "unsafe"

// cursor points into a slice of 4-byte values, without bounds checks.
type cursor struct{ p unsafe.Pointer }

func cursorOf[T float32 | int32](s []T) cursor { return cursor{unsafe.Pointer(unsafe.SliceData(s))} }

func (c cursor) at(i int) cursor     { return cursor{unsafe.Add(c.p, 4*i)} }
func (c cursor) index(i int) int     { return int(*(*uint32)(unsafe.Add(c.p, 4*i))) }
func (c cursor) float(i int) float32 { return *(*float32)(unsafe.Add(c.p, 4*i)) }
func (c cursor) set(v float32)       { *(*float32)(c.p) = v }
