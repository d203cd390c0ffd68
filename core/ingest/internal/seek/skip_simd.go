//go:build wasm && goexperiment.simd

package seek

import (
	"simd/archsimd"
	"unsafe"
)

// skip returns the length of the leading blocks of text that lack c.
func skip(text string, c byte) (at int) {
	const block = 64
	start, pattern := unsafe.Pointer(unsafe.StringData(text)), archsimd.BroadcastUint8x16(c)
	for ; at+block <= len(text); at += block {
		parts := (*[block / 16][16]byte)(unsafe.Add(start, at))
		p, q := archsimd.LoadUint8x16Array(&parts[0]).Equal(pattern), archsimd.LoadUint8x16Array(&parts[1]).Equal(pattern)
		r, s := archsimd.LoadUint8x16Array(&parts[2]).Equal(pattern), archsimd.LoadUint8x16Array(&parts[3]).Equal(pattern)
		if found := p.Or(q).Or(r.Or(s)).ToInt8x16().ToBits().ReshapeToUint64s(); found.GetElem(0)|found.GetElem(1) != 0 {
			break
		}
	}
	return at
}
