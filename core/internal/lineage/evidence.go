package lineage

import (
	"math"
	"slices"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/core/linalg"
	"spoc/core/spoc"
)

// barShare is the part of a topic's median evidence that a text must have to fit it.
const barShare = 0.4

// WordEvidence is, for each row and topic, how much of the row speaks for the topic.
type WordEvidence struct{ *kernel.Tall }

// Evidence lets each word speak by how much likelier it is in a topic than in all of
// them, from 0 to 1. The sum is divided by the row's size, so that words which the
// model does not know count against every topic; but by its power ¾, as one stray word
// would otherwise be enough for a short text.
func Evidence(m *spoc.Model, rows Rows) WordEvidence {
	topics := Probabilities(m.Topics, func(int) bool { return true })
	usual := make([]float64, topics.Cols)
	for k, share := range m.Shares {
		small.AddScaled(usual, share, topics.Row(k))
	}
	speaks := kernel.NewTall(topics.Cols, topics.Rows)
	for k := range topics.Rows {
		for j, p := range topics.Row(k) {
			if p > usual[j] {
				speaks.Row(j)[k] = float32((p - usual[j]) / (p + usual[j]))
			}
		}
	}
	evidence := kernel.NewTall(rows.Counts.Rows, topics.Rows)
	(*kernel.Sparse)(rows.Counts).Mul(evidence, speaks)
	kernel.Free(speaks)
	for row, size := range rows.Sizes {
		shrink := float32(1 / max(math.Sqrt(size*math.Sqrt(size)), 1e-12))
		for k := range evidence.Row(row) {
			evidence.Row(row)[k] *= shrink
		}
	}
	return WordEvidence{evidence}
}

// Bars returns the least evidence at which a row fits each topic. Rows of zeros do not count.
func (e WordEvidence) Bars(weights *linalg.Dense) []float64 {
	own := make([][]float64, e.Cols)
	for row := range weights.Rows {
		if k := Largest(weights.Row(row)); weights.Row(row)[k] > 0 {
			own[k] = append(own[k], float64(e.Row(row)[k]))
		}
	}
	bars := make([]float64, len(own))
	for k, all := range own {
		if slices.Sort(all); len(all) > 0 {
			bars[k] = barShare * all[(len(all)-1)/2]
		}
	}
	return bars
}

// Unassigned marks the rows that reach the bar of none of their main topics.
func (e WordEvidence) Unassigned(weights *linalg.Dense, bars []float64) []bool {
	unassigned := make([]bool, weights.Rows)
	for i := range unassigned {
		row := weights.Row(i)
		main := row[Largest(row)] / 2
		fits := main == 0
		for k, bar := range bars {
			fits = fits || row[k] >= main && float64(e.Row(i)[k]) >= bar
		}
		unassigned[i] = !fits
	}
	return unassigned
}
