package kernel

// loopSet is one form of the inner loops. Most work on rows [from, to).
type loopSet struct {
	// gather sets out to x·in.
	gather func(out *Tall, x *Sparse, in *Tall, from, to int)
	// scatter adds xᵀ·in to out.
	scatter func(out panels, x *Sparse, in *Tall, from, to int)
	// addProduct adds a·m to out.
	addProduct func(out, a, m *Tall, from, to int)
	// cross sets out, which has a.Stride rows, to aᵀ·b.
	cross func(out, a, b *Tall, from, to int)
	// sweep sets the rows' gains and adds their part of the sums; see [Sparse.Sweep].
	sweep func(gains, sums *Tall, x *Sparse, docs, words *Tall, influence []float32, from, to int)
	// leftOut is [Sparse.LeftOutLogs].
	leftOut func(out *Tall, x *Sparse, docs, words *Tall, smoothing float32, from, to int)
	// layOut and gains do the work of [Document.Load] and [Document.Gains].
	layOut func(d *Document, index []int32, value []float32, words *Tall)
	gains  func(d *Document, weights []float32)
	// drain adds part to sum and clears part.
	drain func(sum *Tall, part panels, from, to int)
}

var scalarLoops = loopSet{
	gatherScalar, scatterScalar, addProductScalar, crossScalar,
	sweepScalar, leftOutScalar, layOutScalar, gainsScalar, drainScalar,
}

var loops, vectorised = chooseLoops()

// SIMD reports whether the vector loops are in use.
func SIMD() bool { return vectorised }
