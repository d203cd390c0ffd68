package spoc

import (
	"math"
	"slices"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
)

func groupSize(n, k int) int { return max(1, int(groupShare*float64(n)/float64(k))) }

// groupProjections is SPA on a unit cloud with a group for each anchor: take
// the point furthest from the corners so far, move to the centre of the group
// furthest along its direction, and project that centre away. One odd document
// can then start a corner, but cannot be one. It returns nil if the cloud has
// fewer than k directions.
func groupProjections(c *cloud, size int, record stepRecorder) *simplex {
	left := make([]float64, c.n) // Squared distances from the span of the corners.
	for i := range left {
		left[i] = float64(square(c.points.Row(i)))
	}
	var corners, basis []float64
	residual := func(v []float64) []float64 {
		v = slices.Clone(v)
		for b := range slices.Chunk(basis, c.k) {
			small.AddScaled(v, -small.Dot(v, b), b)
		}
		small.Scale(v, 1/max(small.Norm(v), 1e-12))
		return v
	}
	for t := range c.k {
		seed := small.Argmax(left)
		if t == 0 {
			seed = leastTypical(c, left)
		}
		corner := c.centre(seed)
		var group []int
		var scores []float32
		for range 2 {
			scores = c.along(residual(corner))
			group = slices.DeleteFunc(largest(scores, size), func(i int) bool { return scores[i] <= 0 })
			if len(group) == 0 {
				return nil
			}
			corner = c.centre(group...)
		}
		if record != nil {
			sortByScore(group, scores)
			record(t, group, roots(left))
		}
		direction := residual(corner)
		for i, v := range c.along(direction) {
			left[i] -= float64(v * v)
		}
		corners, basis = append(corners, corner...), append(basis, direction...)
	}
	return c.simplexOf(corners)
}

// leastTypical makes the first pick, when all points are equally far from the
// origin: it takes the one furthest from the line through the cloud's centre.
func leastTypical(c *cloud, squares []float64) int {
	centre := c.centre(upTo(c.n)...)
	small.Scale(centre, 1/max(small.Norm(centre), 1e-12))
	away := slices.Clone(squares)
	for i, v := range c.along(centre) {
		away[i] -= float64(v * v)
	}
	return small.Argmax(away)
}

func roots(squares []float64) []float64 {
	out := make([]float64, len(squares))
	for i, v := range squares {
		out[i] = math.Sqrt(max(0, v))
	}
	return out
}

// purify moves each corner to the centre of the documents that are most purely
// its own, for that many rounds or until the corners would fall together.
func purify(c *cloud, s *simplex, size, rounds int) *simplex {
	shrink, purity := make([]float32, c.n), make([]float32, c.n)
	for range rounds {
		clear(shrink)
		for t := range c.k {
			for i, v := range s.coordinates.Row(t) {
				shrink[i] += float32(v * v)
			}
		}
		for i, v := range shrink {
			shrink[i] = float32(1 / math.Sqrt(float64(v)+purityFloor))
		}
		groups := make([][]int, c.k)
		for t := range groups {
			for i, v := range s.coordinates.Row(t) {
				purity[i] = v * shrink[i]
			}
			groups[t] = largest(purity, size)
		}
		next := c.span(groups)
		if next == nil {
			break
		}
		kernel.Free(s.coordinates)
		s = next
	}
	return s
}

// groupSimplex finds the corners of a unit cloud, with smaller groups where
// larger ones are not independent. It returns nil if even single documents are not.
func groupSimplex(c *cloud, rounds int, record stepRecorder) *simplex {
	for size := groupSize(c.n, c.k); size > 0; size /= 2 {
		if s := groupProjections(c, size, record); s != nil {
			return purify(c, s, size, rounds)
		}
	}
	return nil
}
