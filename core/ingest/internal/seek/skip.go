//go:build !(wasm && goexperiment.simd)

package seek

import "unsafe"

// skip returns the length of the leading blocks of text that lack c. Only a zero
// byte, or one above it, gains its top bit when one is taken from each of eight.
func skip(text string, c byte) (at int) {
	const block, ones, tops = 32, 0x0101010101010101, 0x8080808080808080
	start, pattern := unsafe.Pointer(unsafe.StringData(text)), ones*uint64(c)
	for ; at+block <= len(text); at += block {
		words := (*[block / 8]uint64)(unsafe.Add(start, at)) // WebAssembly loads from any address.
		p, q, r, s := words[0]^pattern, words[1]^pattern, words[2]^pattern, words[3]^pattern
		if ((p-ones)&^p|(q-ones)&^q|(r-ones)&^r|(s-ones)&^s)&tops != 0 {
			break
		}
	}
	return at
}
