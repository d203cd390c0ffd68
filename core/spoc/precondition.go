package spoc

import (
	"math"
	"slices"

	"spoc/core/internal/small"
)

const (
	// ellipsoidTolerance is how far from 1 the optimality conditions may be.
	ellipsoidTolerance = 1e-7
	// ellipsoidSteps, times k², bounds the search. An ellipsoid short of the
	// optimum is still a valid preconditioner.
	ellipsoidSteps = 500
)

// precondition returns the rows aᵢ of an n×k matrix of rank k multiplied by
// L^½, where {a: aᵀLa ≤ 1} is the smallest ellipsoid centred on the origin that
// holds them all.
func precondition(points []float64, k int) []float64 {
	values, vectors, ok := small.Eigen(smallestEllipsoid(points, k), k)
	if !ok {
		return points
	}
	half := small.Transpose(vectors, k)
	for j, value := range values {
		small.Scale(half[j*k:(j+1)*k], math.Sqrt(max(0, value)))
	}
	return small.Product(points, small.Product(vectors, half, k), k)
}

// smallestEllipsoid returns L, which minimises −log det L subject to aᵢᵀLaᵢ ≤ 1.
//
// It solves the dual by Frank–Wolfe steps with away steps. The dual gives each
// point a mass uᵢ; with M = Σ uᵢaᵢaᵢᵀ, the optimum has aᵢᵀM⁻¹aᵢ ≤ k for all
// points and = k for those with mass, and L = M⁻¹/k. A step moves mass to or from
// the point that is furthest from that, and is a rank-one change of M.
func smallestEllipsoid(points []float64, k int) []float64 {
	n, dim := len(points)/k, float64(k)
	mass, reach := make([]float64, n), make([]float64, n)
	start := successiveProjections(points, k, nil, nil)
	h, ok := small.Inverse(rowsOf(points, k, start), k)
	if !ok {
		return identity(k)
	}
	inverse := small.Gram(small.Transpose(h, k), k)
	small.Scale(inverse, dim)
	for _, i := range start {
		mass[i] = 1 / dim
	}
	for i := range reach {
		row := points[i*k : (i+1)*k]
		reach[i] = small.Dot(row, small.Product(row, inverse, k))
	}
	for range ellipsoidSteps * k * k {
		j := furthestFromOptimal(reach, mass, dim)
		if math.Abs(reach[j]/dim-1) <= ellipsoidTolerance {
			break
		}
		step := -mass[j] / (1 - mass[j]) // This takes all of the point's mass.
		emptied := true
		if best := (reach[j]/dim - 1) / (reach[j] - 1); reach[j] > 1 && best > step {
			step, emptied = best, false
		}
		direction := small.Product(points[j*k:(j+1)*k], inverse, k)
		shrink := step / (1 - step + step*reach[j])
		for i := range reach {
			along := small.Dot(points[i*k:(i+1)*k], direction)
			reach[i] = (reach[i] - shrink*along*along) / (1 - step)
		}
		for r, v := range direction {
			small.AddScaled(inverse[r*k:(r+1)*k], -shrink*v, direction)
		}
		small.Scale(inverse, 1/(1-step))
		small.Scale(mass, 1-step)
		if mass[j] += step; emptied {
			mass[j] = 0
		}
	}
	small.Scale(inverse, 1/slices.Max(reach))
	return inverse
}

// furthestFromOptimal returns the point furthest outside the ellipsoid or the
// point with mass furthest inside it, whichever is further from its surface.
func furthestFromOptimal(reach, mass []float64, dim float64) int {
	worst := small.Argmax(reach)
	for i, m := range mass {
		if m > 0 && dim-reach[i] > math.Abs(reach[worst]-dim) {
			worst = i
		}
	}
	return worst
}

func identity(k int) []float64 {
	m := make([]float64, k*k)
	for j := range k {
		m[j*k+j] = 1
	}
	return m
}
