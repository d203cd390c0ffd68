package wasm

import (
	"encoding/binary"
	"math"
)

// A Reader consumes bytes. One that has failed has none left, and returns zeros.
type Reader struct {
	Rest   []byte
	Failed bool
}

func (r *Reader) fail() { r.Rest, r.Failed = nil, true }

// Number reads unsigned LEB128 of at most 32 bits.
func (r *Reader) Number() int {
	value, length := binary.Uvarint(r.Rest)
	if length <= 0 || value > math.MaxUint32 {
		r.fail()
		return 0
	}
	r.Rest = r.Rest[length:]
	return int(value)
}

// Byte reads one byte.
func (r *Reader) Byte() byte {
	if taken := r.Take(1); !r.Failed {
		return taken[0]
	}
	return 0
}

// Take reads n bytes.
func (r *Reader) Take(n int) []byte {
	if n > len(r.Rest) {
		r.fail()
		return nil
	}
	taken := r.Rest[:n:n]
	r.Rest = r.Rest[n:]
	return taken
}
