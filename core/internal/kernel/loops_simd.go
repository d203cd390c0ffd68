//go:build goexperiment.simd && (amd64 || wasm)

package kernel

import "unsafe"

func chooseLoops() (loopSet, bool) {
	if !haveVectors() {
		return scalarLoops, false
	}
	return loopSet{
		gatherVector, scatterVector, addProductVector, crossVector,
		sweepVector, leftOutVector, layOutVector, gainsVector, drainVector,
	}, true
}

// plus moves by bytes. Loops that look up rows keep their length in bytes, and
// read neighbours at constant offsets from one cursor: in WebAssembly, working out
// addresses can take longer than the arithmetic.
func (c cursor) plus(bytes int) cursor { return cursor{unsafe.Add(c.p, bytes)} }

// isZero reports whether the vector at c is all zero bits.
func (c cursor) isZero() bool {
	v := (*[Lanes / 2]uint64)(c.p)
	return v[0]|v[1]|v[2]|v[3] == 0
}
