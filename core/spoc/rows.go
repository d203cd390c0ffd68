package spoc

import (
	"math"
	"slices"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/internal/parallel"
)

// sumOverRows returns the sum of term(i) for i below n, on all cores and in a fixed order.
func sumOverRows(n int, term func(i int) float32) float64 {
	parts := make([]float64, (n+rowJob-1)/rowJob)
	parallel.Ranges(n, rowJob, func(from, to int) {
		sum := 0.0
		for i := from; i < to; i++ {
			sum += float64(term(i))
		}
		parts[from/rowJob] = sum
	})
	return small.Sum(parts)
}

// distance is the mean share of weight that differs between the rows of a and b.
func distance(a, b *kernel.Tall) float64 {
	return sumOverRows(a.Rows, func(i int) float32 {
		sum := 0.0
		other := b.Row(i)
		for t, v := range a.Row(i) {
			sum += math.Abs(float64(v - other[t]))
		}
		return float32(sum)
	}) / float64(2*a.Rows)
}

func column(m *kernel.Tall, t int) []float32 { return appendColumn(nil, m, t) }

func appendColumn(values []float32, m *kernel.Tall, t int) []float32 {
	values = slices.Grow(values, m.Rows)
	for at := t; at < len(m.Data); at += m.Stride {
		values = append(values, m.Data[at])
	}
	return values
}

func columnSums(m *kernel.Tall) []float64 {
	sums := make([]float64, m.Cols)
	for i := range m.Rows {
		for t, v := range m.Row(i) {
			sums[t] += float64(v)
		}
	}
	return sums
}

// rowJob is the number of rows in one job of a loop over documents.
const rowJob = 512
