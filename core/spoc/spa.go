package spoc

import (
	"math"
	"slices"

	"spoc/core/internal/small"
)

// successiveProjections is Algorithm 1 of the paper (SPA) on the rows of an n×k
// matrix: take the longest row, project every row onto the subspace orthogonal
// to it, and repeat k times. The pinned rows are taken first; ties go to the
// first row.
func successiveProjections(points []float64, k int, pins []int, record stepRecorder) []int {
	residuals := slices.Clone(points)
	lengths := make([]float64, len(points)/k)
	anchors := make([]int, k)
	for t := range anchors {
		for i := range lengths {
			lengths[i] = small.Norm(residuals[i*k : (i+1)*k])
		}
		anchor := small.Argmax(lengths)
		if t < len(pins) {
			anchor = pins[t]
		}
		anchors[t] = anchor
		if record != nil {
			record(t, []int{anchor}, lengths)
		}
		direction := slices.Clone(residuals[anchor*k : (anchor+1)*k])
		small.Scale(direction, 1/math.Max(lengths[anchor], math.SmallestNonzeroFloat32))
		for row := range slices.Chunk(residuals, k) {
			small.AddScaled(row, -small.Dot(row, direction), direction)
		}
	}
	return anchors
}
