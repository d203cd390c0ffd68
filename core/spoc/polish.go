package spoc

import (
	"math"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/internal/parallel"
)

// polish improves weights (W, n×k) and topics (Aᵀ, p×k) together, in place, by
// expectation-maximisation for pLSI, the paper's model, on undamped counts. Each
// document counts for its influence, and those in held[t] belong wholly to topic t.
func (e *Estimator) polish(weights, topics *kernel.Tall, held [][]int, sweeps int, scratch *kernel.Scratch) {
	counts, influence, progress := e.docs.counts, e.scaling.influence, e.stage(stagePolish)
	for i := range weights.Rows {
		normalise(weights.Row(i), revival/float32(weights.Cols))
	}
	gains, sums := kernel.NewTall(weights.Rows, weights.Cols), kernel.NewTall(topics.Rows, topics.Cols)
	defer kernel.Free(gains, sums)
	for sweep := range sweeps {
		progress(float64(sweep) / float64(sweeps))
		hold(weights, held)
		counts.Sweep(gains, sums, weights, topics, influence, scratch)
		if sweep < sweeps-1 { // The last weights come from foldIn.
			parallel.Ranges(weights.Rows, rowJob, func(from, to int) {
				for i := from; i < to; i++ {
					reweigh(weights.Row(i), gains.Row(i))
				}
			})
		}
		for at, v := range sums.Data {
			topics.Data[at] *= v
		}
		normaliseTopics(topics)
	}
}

// reweigh is a document's EM step: it shares the words among the topics, makes
// the shares its weights, and returns how much weight moved.
func reweigh(weights, gains []float32) (moved float32) {
	var length float32
	for t, w := range weights {
		gains[t] *= w
		length += gains[t]
	}
	// Rows that are frequencies or scores, not counts, must not drown in the prior.
	prior := float32(topicPrior*min(1, length/priorLength)) + 1e-20
	shrink := 1 / (length + float32(prior*float32(len(weights))))
	for t, w := range weights {
		weights[t] = (gains[t] + prior) * shrink
		moved += float32(math.Abs(float64(weights[t] - w)))
	}
	return moved / 2
}

// normaliseTopics turns p×k expected counts into probabilities.
func normaliseTopics(topics *kernel.Tall) {
	sums := columnSums(topics)
	prior := wordPrior * min(1, small.Sum(sums)/float64(topics.Rows))
	shrink := make([]float32, len(sums))
	for t, sum := range sums {
		shrink[t] = float32(1 / (sum + float64(prior*float64(topics.Rows))))
	}
	for j := range topics.Rows {
		row := topics.Row(j)
		for t, v := range row {
			row[t] = (v + float32(prior)) * shrink[t]
		}
	}
}
