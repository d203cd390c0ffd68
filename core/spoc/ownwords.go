package spoc

import (
	"slices"
	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/core/linalg"
)

// ownWords returns Â for topics that were found from meanings: the words of the
// texts that each topic leads in, with every repeat. Where words have vectors, a use
// counts by how near the word is to its text and to its topic, which puts "league"
// before "believe" when each was used once. weights and unassigned have a row for
// each distinct text.
func (e *MeaningEstimator) ownWords(weights *kernel.Tall, unassigned []bool, c *Centres) *linalg.Dense {
	counts, directions := kernel.NewTall(e.counts.Cols, weights.Cols), c.directions()
	for i, row := range e.docs.rowOf {
		if row < 0 || unassigned[row] {
			continue
		}
		index, value := e.counts.Row(i)
		t := small.Argmax(weights.Row(row))
		for entry, j := range index {
			count := value[entry]
			if e.meanings.Words != nil {
				count *= nearness(e.meanings.Words[j], e.vectors.Row(row)) * nearness(e.meanings.Words[j], directions.Row(t))
			}
			counts.Row(int(j))[t] += float32(count)
		}
	}
	joinForms(counts, e.meanings.Stems)
	normaliseTopics(counts)
	return wordsByTopic(counts)
}

// directions returns, at unit length, how each topic's mean differs from the corpus's.
func (c *Centres) directions() *kernel.Tall {
	mean := slices.Clone(c.Offset)
	small.Scale(mean, 1/offsetShare)
	return unitRows(less(kernel.TallOf(c.Means.Rows, c.Means.Cols, c.Means.Data), mean))
}

// joinForms gives, in each topic, the uses of all a word's forms to its commonest
// form there, which is the one that is shown. The others keep a trace.
func joinForms(counts *kernel.Tall, stems []int) {
	head := make([]int, len(stems))
	for t := range counts.Cols {
		copy(head, stems)
		for j, stem := range stems {
			if counts.Row(j)[t] > counts.Row(head[stem])[t] {
				head[stem] = j
			}
		}
		for j, stem := range stems {
			if moved := float32((1 - formTrace) * counts.Row(j)[t]); j != head[stem] {
				counts.Row(head[stem])[t] += moved
				counts.Row(j)[t] -= moved
			}
		}
	}
}

// nearness is about one for a word that is related to a direction, and never zero.
// A word without a vector is taken to be unrelated.
func nearness(word, direction []float32) float32 {
	var cosine float32
	for j, v := range word {
		cosine += float32(v * direction[j])
	}
	return (leastNearness + max(0, cosine)) / usualNearness
}
