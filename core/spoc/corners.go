package spoc

import (
	"math"

	"spoc/core/internal/kernel"
	"spoc/core/internal/lanczos"
	"spoc/core/internal/small"
)

// corners is the simplex of the documents, with the way to topics that suits it.
type corners struct {
	*simplex
	// findTopics returns Aᵀ (p×k) for the weights, which it may improve in place.
	findTopics func(weights *kernel.Tall, held [][]int, scratch *kernel.Scratch) *kernel.Tall
	// sweeps is how much polish those topics bear.
	sweeps int
}

// findCorners takes groups of documents for anchors, unless the simplex is sharp
// (see isSharp) and there are no pins, which only regrouping can honour.
func (e *Estimator) findCorners(svd *lanczos.Ritz, k int, pins []int, walk *Walk) (*corners, error) {
	e.options.Progress(stageAnchors, 0)
	u := svd.Left(k)
	c := e.options.cloudOf(u, k)
	found := e.byGroups(groupSimplex(c, purifyRounds, e.recorder(walk, k)))
	if len(pins) == 0 && (found.simplex == nil || isSharp(u, svd.Values[:k], valueAfter(svd, k), c, found.simplex)) {
		c = newCloud(u, k, func(i int, _ float64) float64 { return e.scaling.mass[i] })
		found = e.byRegression(sharpSimplex(c, e.deviations(svd, k), e.loneAnchors(c, walk)))
	}
	if found.simplex == nil {
		return nil, errSingular(k)
	}
	walk.keepGeometry(e.docs, c, found.simplex)
	kernel.Free(u)
	c.free()
	return found, e.options.Stopped()
}

func (e *Estimator) byGroups(s *simplex) *corners {
	return &corners{s, func(weights *kernel.Tall, held [][]int, scratch *kernel.Scratch) *kernel.Tall {
		return e.groupTopics(weights, held, regroupRounds, scratch)
	}, textSweeps}
}

// byRegression falls back on groups if the coordinates are too nearly dependent.
func (e *Estimator) byRegression(s *simplex) *corners {
	if s == nil {
		return &corners{}
	}
	topics := regressTopics(e.docs.counts, e.docs.lengths, e.scaling.influence, s)
	if topics == nil {
		return e.byGroups(s)
	}
	normaliseTopics(topics)
	return &corners{s, func(*kernel.Tall, [][]int, *kernel.Scratch) *kernel.Tall { return topics }, sharpSweeps}
}

// groupTopics regroups the members, and returns each group's word probabilities, p×k.
func (e *Estimator) groupTopics(members *kernel.Tall, held [][]int, rounds int, scratch *kernel.Scratch) *kernel.Tall {
	regroup(e.scaling.damped, e.scaling.lengths, members, held, rounds, e.stage(stageAnchors))
	weighted, topics := kernel.NewTall(members.Rows, members.Cols), kernel.NewTall(e.scaled.Cols, members.Cols)
	for i, influence := range e.scaling.influence {
		row := weighted.Row(i)
		for t, w := range members.Row(i) {
			row[t] = w * influence
		}
	}
	e.docs.counts.MulT(topics, weighted, scratch)
	kernel.Free(weighted)
	normaliseTopics(topics)
	return topics
}

// valueAfter returns singular value k+1, or 0 if there is none.
func valueAfter(svd *lanczos.Ritz, k int) float64 {
	if k < len(svd.Values) {
		return svd.Values[k]
	}
	return 0
}

// deviations returns the noise in each coordinate of the cloud by mass. Independent
// noise of deviation σ has a top singular value of σ(√n + √p).
func (e *Estimator) deviations(svd *lanczos.Ritz, k int) []float64 {
	noise, total := make([]float64, k), small.Sum(e.scaling.mass)
	deviation := valueAfter(svd, k) / (math.Sqrt(float64(e.scaled.Rows)) + math.Sqrt(float64(e.scaled.Cols)))
	for j := range noise {
		noise[j] = deviation / svd.Values[j] * float64(e.scaled.Rows) / total
	}
	return noise
}

// loneAnchors is the paper's SPA on a cloud.
func (e *Estimator) loneAnchors(c *cloud, walk *Walk) []int {
	points := c.points.Float64s()
	if e.options.Precondition {
		points = precondition(points, c.k)
	}
	return successiveProjections(points, c.k, nil, e.recorder(walk, c.k))
}
