package spoc

import (
	"fmt"

	"spoc/core/internal/kernel"
)

// fitRobust is Algorithm 2 on scaled counts with groups for anchors, followed by
// steps that use all the words.
func (e *Estimator) fitRobust(k int, pins []int, walk *Walk) (*Model, error) {
	svd, err := e.decompose(k, robustTolerance) // X ≈ ÛL̂V̂ᵀ
	if err != nil {
		return nil, err
	}
	corners, err := e.findCorners(svd, k, pins, walk) // Ĥ
	if err != nil {
		return nil, err
	}
	scratch := &kernel.Scratch{}
	weights := corners.weights() // Ŵ = ÛĤ⁻¹
	kernel.Free(corners.coordinates)
	pinned, held := placePins(e.scaled, weights, pins)
	topics := corners.findTopics(weights, held, scratch) // Â
	e.polish(weights, topics, pinned, corners.sweeps, scratch)
	kernel.Free(weights)
	return e.modelOf(topics, pinned, scratch), e.options.Stopped()
}

// modelOf weighs every document under the topics (Aᵀ, p×k), which it frees, and names their anchors.
func (e *Estimator) modelOf(topics *kernel.Tall, pinned [][]int, scratch *kernel.Scratch) *Model {
	m := &Model{Method: Robust, Topics: wordsByTopic(topics)}
	kernel.Free(topics)
	weights := foldIn(e.docs.counts, e.docs.lengths, m.Topics)
	m.Weights, m.Anchors = e.docs.probabilities(weights), nameAnchors(e.scaled, weights, pinned, scratch)
	kernel.Free(weights)
	return m
}

func errSingular(k int) error { return fmt.Errorf("%w; ask for fewer than %d topics", ErrSingular, k) }

func (e *Estimator) stage(name string) func(done float64) {
	return func(done float64) { e.options.Progress(name, done) }
}
