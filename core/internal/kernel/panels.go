package kernel

import "spoc/internal/parallel"

// panels holds the values of a [Tall] vector by vector: the first Lanes columns of
// every row, then the next. A loop that visits the rows at random, one panel at a
// time, finds several times as many of them in the processor's cache.
type panels struct {
	rows int
	data []float32
}

// from returns the panel that starts at a column.
func (p panels) from(lane int) []float32 { return p.data[lane*p.rows:][:Lanes*p.rows] }

// CopyPanel makes panel, which has t's rows and room for Lanes columns, t's columns from lane on.
func (t *Tall) CopyPanel(panel *Tall, lane int) {
	mustFit(panel.Rows == t.Rows && panel.Stride == Lanes && lane%Lanes == 0 && lane < t.Cols)
	panel.Cols = min(Lanes, t.Cols-lane)
	copyVectors(panel.Data, Lanes, t.Data[lane:], t.Stride, t.Rows)
}

// SetPanel is the reverse of [Tall.CopyPanel], for the rows [from, to).
func (t *Tall) SetPanel(panel *Tall, lane, from, to int) {
	mustFit(panel.Rows == t.Rows && panel.Stride == Lanes && lane%Lanes == 0 && lane < t.Cols)
	if from < to {
		copyVectors(t.Data[from*t.Stride+lane:], t.Stride, panel.Data[from*Lanes:], Lanes, to-from)
	}
}

func copyVectors(target []float32, targetStride int, source []float32, sourceStride, count int) {
	parallel.Ranges(count, drainJob, func(from, to int) {
		for i := from; i < to; i++ {
			vector := [Lanes]float32(source[i*sourceStride:]) // Copied in registers, not by a call.
			*(*[Lanes]float32)(target[i*targetStride:]) = vector
		}
	})
}
