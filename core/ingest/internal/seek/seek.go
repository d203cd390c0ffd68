// Package seek finds rare bytes, such as line ends, in whole files. In WebAssembly
// package strings takes one byte at a time, and this takes many.
package seek

import (
	"runtime"
	"strings"
)

// Byte returns the place of the first c in text, or -1.
func Byte(text string, c byte) int {
	at := 0
	if runtime.GOARCH == "wasm" {
		at = skip(text, c)
	}
	if n := strings.IndexByte(text[at:], c); n >= 0 {
		return at + n
	}
	return -1
}

// Has reports whether c is in text.
func Has(text string, c byte) bool { return Byte(text, c) >= 0 }

// Count returns how often c is in text.
func Count(text string, c byte) (count int) {
	if runtime.GOARCH != "wasm" {
		return strings.Count(text, string([]byte{c}))
	}
	for at := Byte(text, c); at >= 0; at = Byte(text, c) {
		text, count = text[at+1:], count+1
	}
	return count
}
