package spoc

import (
	"slices"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
)

// nameAnchors returns each topic's best examples: documents that are nearly
// pure and also like the topic's other documents, which a scrap of two words is
// not. Pinned documents come first, and no document serves two topics.
func nameAnchors(unit *kernel.Sparse, weights *kernel.Tall, pinned [][]int, scratch *kernel.Scratch) [][]int {
	n, k := weights.Rows, weights.Cols
	purity := kernel.NewTall(n, k)
	for e, w := range weights.Data {
		w *= w
		purity.Data[e] = w * w
	}
	centres, likeness := kernel.NewTall(unit.Cols, k), kernel.NewTall(n, k)
	defer kernel.Free(purity, centres, likeness)
	unit.MulT(centres, purity, scratch)
	unit.Mul(likeness, centres)

	taken := make([]bool, n)
	for _, pin := range slices.Concat(pinned...) {
		taken[pin] = true
	}
	anchors, candidates := make([][]int, k), make([][]int, k)
	var scores []float32
	for t := range anchors {
		scores = appendColumn(scores[:0], likeness, t)
		shrink := 1 / max(scores[small.Argmax(scores)], 1e-30)
		for i := range scores {
			scores[i] *= shrink * purity.Data[i*purity.Stride+t]
		}
		anchors[t], candidates[t] = slices.Clone(pinned[t]), ranked(scores, mostAnchors+k)
	}
	// Every topic gets its first anchor before any gets a second.
	for round := range mostAnchors {
		for t, list := range candidates {
			if len(anchors[t]) != round {
				continue
			}
			next := slices.IndexFunc(list, func(i int) bool {
				w := weights.Row(i)
				return !taken[i] && (round == 0 || small.Argmax(w) == t && w[t] >= laterAnchorShare*weights.Row(list[0])[t])
			})
			if next >= 0 {
				taken[list[next]] = true
				anchors[t] = append(anchors[t], list[next])
			}
		}
	}
	return anchors
}
