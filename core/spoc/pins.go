package spoc

import (
	"fmt"
	"slices"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/internal/assign"
)

// pinnedRows turns rows of the input into rows of d.
func (d *documents) pinnedRows(pinned []int, k int) ([]int, error) {
	if len(pinned) > k {
		return nil, fmt.Errorf("%d documents are pinned as anchors, but there are only %d topics; unpin some, or ask for more topics",
			len(pinned), k)
	}
	var rows []int
	for _, i := range pinned {
		if i < 0 || i >= len(d.rowOf) || d.rowOf[i] < 0 {
			return nil, fmt.Errorf("document %d cannot be an anchor: it does not exist or has no words", i+1)
		}
		if other := slices.Index(rows, d.rowOf[i]); other >= 0 {
			return nil, fmt.Errorf("%w: pinned documents %d and %d have the same words; unpin one", ErrSingular, pinned[other]+1, i+1)
		}
		rows = append(rows, d.rowOf[i])
	}
	return rows, nil
}

// restoreAnchors turns a model's anchors from rows of d into rows of the input.
// pins are the rows of d that m.Pinned stands for.
func (d *documents) restoreAnchors(m *Model, pins []int) {
	for _, anchors := range m.Anchors {
		pin := slices.Index(pins, anchors[0])
		copy(anchors, pick(d.source, anchors))
		if pin >= 0 {
			anchors[0] = m.Pinned[pin] // It may be a later copy of the row that was fitted.
		}
	}
}

// placePins gives each pinned document the topic that suits it best, and starts
// that topic afresh from the document and those most like it in all their
// words. It returns, by topic, the pinned documents alone and with those neighbours.
func placePins(unit *kernel.Sparse, weights *kernel.Tall, pins []int) (alone, groups [][]int) {
	n, k := weights.Rows, weights.Cols
	alone, groups = make([][]int, k), make([][]int, k)
	if len(pins) == 0 {
		return alone, groups
	}
	words, likeness := kernel.NewTall(unit.Cols, len(pins)), kernel.NewTall(n, len(pins))
	for p, pin := range pins {
		index, value := unit.Row(pin)
		for e, j := range index {
			words.Row(int(j))[p] = value[e]
		}
	}
	unit.Mul(likeness, words)
	topics := assign.Cheapest(len(pins), k, func(p, t int) float64 { return -float64(weights.Row(pins[p])[t]) })
	for p, t := range topics {
		neighbours := slices.DeleteFunc(largest(column(likeness, p), max(1, n/k/neighbourhoods)), func(i int) bool {
			return slices.Contains(pins, i) || likeness.Row(i)[p] <= 0 || small.Argmax(likeness.Row(i)) != p
		})
		alone[t], groups[t] = []int{pins[p]}, append(neighbours, pins[p])
		for i := range n {
			weights.Row(i)[t] = 0
			normalise(weights.Row(i), 1e-6)
		}
	}
	return alone, groups
}
