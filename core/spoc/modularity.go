package spoc

import (
	"math"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/core/linalg"
)

// graph joins documents through the words that they share.
type graph struct {
	counts *kernel.Sparse
	// lengths are the sums of the rows, and total is theirs.
	lengths []float64
	total   float64
	// reach is each entry's count over its word's count in the other documents, or 0
	// if no other has the word. shared is each row's count of words that others have.
	reach  *kernel.Sparse
	shared []float64
	// own is the sum of each entry's reach times its count: the steps from a document to itself.
	own float64
}

func newGraph(counts *kernel.Sparse) *graph {
	g := &graph{counts: counts, lengths: (*linalg.Sparse)(counts).RowSums(), reach: counts.Like(), shared: make([]float64, counts.Rows)}
	g.total = small.Sum(g.lengths)
	totals := (*linalg.Sparse)(counts).ColSums()
	for i := range counts.Rows {
		index, value := counts.Row(i)
		_, reach := g.reach.Row(i)
		var shared, own float64
		for e, j := range index {
			count := float64(value[e])
			if others := totals[j] - count; others > leastOthers*count {
				reach[e] = float32(count / others)
				shared, own = shared+count, own+float64(count*float64(reach[e]))
			}
		}
		g.shared[i], g.own = shared, g.own+own
	}
	return g
}

// leastOthers is the least that other documents must have of a word, as a share of one's
// count, for the sum of the two to be told from that count in float32.
const leastOthers = 1e-4

// modularity is the probability that a step from a word in one document to the same
// word in another stays within a group, less that of a step to any word. No
// document is joined to itself, so small groups gain nothing from their rare words.
func (g *graph) modularity(groups [][]int) float64 {
	counts := kernel.NewTall(1, g.counts.Cols)
	defer kernel.Free(counts)
	within, sum := counts.Row(0), -g.own
	for _, group := range groups {
		clear(within)
		size := 0.0
		for _, i := range group {
			g.counts.AddRow(within, 1, i)
			size += g.lengths[i]
		}
		for _, i := range group {
			sum += float64(g.reach.Dot(i, within))
			if others := g.total - g.lengths[i]; others > 0 {
				sum -= g.shared[i] * (size - g.lengths[i]) / others
			}
		}
	}
	if shared := small.Sum(g.shared); shared > 0 {
		return sum / shared
	}
	return 0
}

// evenness is 1 for groups of one size, and less the more they differ: the number of
// equal groups that would have their entropy, over the number that there are.
func evenness(groups [][]int, documents int) float64 {
	entropy := 0.0
	for _, group := range groups {
		if share := float64(len(group)) / float64(documents); share > 0 {
			entropy -= float64(share * math.Log(share))
		}
	}
	return math.Exp(entropy) / float64(len(groups))
}
