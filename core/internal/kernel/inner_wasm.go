//go:build goexperiment.simd

package kernel

// These do what their namesakes in inner_amd64.go do, in the same order. They are in assembly because
// a vec takes two of the compiler's sixteen registers here, and it then keeps sums in memory.

//go:noescape
func gatherRow(target, source cursor, width int, index, value cursor, entries int)

//go:noescape
func scatterRow(panel, vector, index, value cursor, entries int)

//go:noescape
func addTiled(target cursor, width int, left cursor, leftWidth int, tile *[Lanes][Lanes]float32, rows int)

//go:noescape
func crossFour(target, left cursor, leftWidth int, right cursor, width, rows int)
