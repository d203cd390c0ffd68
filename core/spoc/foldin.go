package spoc

import (
	"math"
	"sync"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/core/linalg"
	"spoc/internal/parallel"
)

// foldIn finds each document's weights under fixed topics, by EM from equal
// weights. A document's result depends on its own words alone. Those without
// words get zeros.
func foldIn(counts *kernel.Sparse, lengths []float64, topics *linalg.Dense) *kernel.Tall {
	words, weights := topicsByWord(topics), kernel.NewTall(counts.Rows, topics.Rows)
	defer kernel.Free(words)
	if helper := helperFor(folding, counts); helper != nil {
		shareFolding(helper, weights, counts, lengths, words)
	} else {
		parallel.Ranges(counts.Rows, rowJob, func(from, to int) { foldRows(weights, counts, lengths, words, from, to) })
	}
	return weights
}

// layouts keeps the memory of documents that are laid out, which for a long one is large.
var layouts = sync.Pool{New: func() any { return new(kernel.Document) }}

func foldRows(weights *kernel.Tall, counts *kernel.Sparse, lengths []float64, words *kernel.Tall, from, to int) {
	document := layouts.Get().(*kernel.Document)
	defer layouts.Put(document)
	before, trend := make([]float32, words.Cols), make([]float32, words.Cols)
	for i := from; i < to; i++ {
		if lengths[i] < leastLength {
			continue
		}
		index, value := counts.Row(i)
		document.Load(index, value, words)
		row, settled := weights.Row(i), float32(foldSettled/math.Sqrt(max(lengths[i], float64(len(index)))))
		normalise(row, 1)
		clear(trend)
		for step := range mostFoldSteps {
			copy(before, row)
			if reweigh(row, document.Gains(row)) < settled && step > 1 {
				break
			}
			overRelax(row, before, trend)
		}
	}
}

// overRelax is over-relaxed EM: it makes one EM step go as far as three, since a weight changes by much the
// same factor in each. One that has turned round has overshot, and keeps its plain
// step. trend is each weight's last change, which overRelax brings up to date.
func overRelax(weights, before, trend []float32) {
	for t, w := range weights {
		if (w-before[t])*trend[t] < 0 {
			continue
		}
		factor := w / before[t]
		if factor > relaxLimit {
			factor = relaxLimit
		} else if factor < 1.0/relaxLimit {
			factor = 1.0 / relaxLimit
		}
		weights[t] = w * factor * factor
	}
	normalise(weights, 0)
	for t, w := range weights {
		trend[t] = w - before[t]
	}
}

// topicsByWord returns Aᵀ for the kernels, with every entry a positive probability.
func topicsByWord(topics *linalg.Dense) *kernel.Tall {
	byWord := kernel.NewTall(topics.Cols, topics.Rows)
	for t := range topics.Rows {
		for j, v := range topics.Row(t) {
			if !(v > 1e-15) {
				v = 1e-15
			} else if v > 1 {
				v = 1
			}
			byWord.Data[j*byWord.Stride+t] = float32(v)
		}
	}
	return byWord
}

// wordsByTopic returns A from Aᵀ, with rows that sum to one in float64.
func wordsByTopic(byWord *kernel.Tall) *linalg.Dense {
	topics := linalg.NewDense(byWord.Cols, byWord.Rows)
	for j := range byWord.Rows {
		for t, v := range byWord.Row(j) {
			topics.Data[t*topics.Cols+j] = float64(v)
		}
	}
	return exactRows(topics)
}

// probabilities makes the rows that sum to one in float32 do so in float64.
func probabilities(m *kernel.Tall) *linalg.Dense {
	return exactRows(&linalg.Dense{Rows: m.Rows, Cols: m.Cols, Data: m.Float64s()})
}

func exactRows(m *linalg.Dense) *linalg.Dense {
	for i := range m.Rows {
		if sum := small.Sum(m.Row(i)); sum > 0 {
			small.Scale(m.Row(i), 1/sum)
		}
	}
	return m
}
