// Package charsettest stands in for the browser's decoders, in tests.
package charsettest

import "golang.org/x/text/encoding/htmlindex"

// Decode does as TextDecoder does, for what a build for WebAssembly has no table for.
func Decode(name string, data []byte) (string, error) {
	encoding, err := htmlindex.Get(name)
	if err != nil {
		return "", err
	}
	return encoding.NewDecoder().String(string(data))
}
