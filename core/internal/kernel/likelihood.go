package kernel

import "math"

// LeftOutLogs sets out(i, k) to Σⱼ x(i, j)·log(words(j, k) − x(i, j)·docs(i, k) + smoothing), for the rows
// [from, to) and one panel of columns. When words is xᵀ·docs, that scores each row against counts
// that leave it out. The logarithm is the piecewise-linear one that a float's bits give, never more
// than 0.06 below the true one; smoothing must be positive.
func (x *Sparse) LeftOutLogs(out, docs, words *Tall, smoothing float32, from, to int) {
	mustFit(out.Rows == x.Rows && docs.Rows == x.Rows && words.Rows == x.Cols && 0 <= from && to <= x.Rows)
	mustFit(docs.Cols == words.Cols && out.Cols == docs.Cols && docs.Stride == Lanes)
	loops.leftOut(out, x, docs, words, smoothing, from, to)
	for i := from; i < to && out.Cols < Lanes; i++ {
		clear(out.padded(i)[out.Cols:])
	}
}

// A positive float32 x has log x ≈ (its bits − bitsOfOne)·logPerBit.
const (
	bitsOfOne = 127 << 23
	logPerBit = math.Ln2 / (1 << 23)
)

func leftOutScalar(out *Tall, x *Sparse, docs, words *Tall, smoothing float32, from, to int) {
	for i := from; i < to; i++ {
		index, value := x.Row(i)
		sum, doc := out.Row(i), docs.Row(i)
		clear(sum)
		for e, j := range index {
			for k, count := range words.Row(int(j)) {
				bits := float32(int32(math.Float32bits(count - times(value[e], doc[k]) + smoothing)))
				sum[k] += times(value[e], bits-bitsOfOne)
			}
		}
		for k := range sum {
			sum[k] *= logPerBit
		}
	}
}
