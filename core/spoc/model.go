package spoc

import (
	"cmp"
	"slices"

	"spoc/core/internal/small"
	"spoc/core/linalg"
)

// Model is what a fit learned. It is plain data: save its fields and it can be
// restored. Topics are in order of share, largest first, after any seeded ones.
type Model struct {
	Method Method
	// Weights is Ŵ, n×K. A document with no words has a row of zeros. Under
	// Robust every other row is a probability vector. Under Paper the rows are
	// raw and may be negative; [OntoSimplex] gives what people should see.
	Weights *linalg.Dense
	// Topics is Â, K×p. Its rows are probability vectors under Robust and raw
	// under Paper.
	Topics *linalg.Dense
	// Shares is each topic's mean weight over the documents with words.
	Shares []float64
	// Anchors lists each topic's anchor documents by row, best first.
	Anchors [][]int
	// Pinned lists the rows that were made anchors by request.
	Pinned []int
	// Seeds are what the first topics were grown from, if any were.
	Seeds []Seed `json:",omitempty"`
	// Choice tells how K was chosen. It is nil if K was given.
	Choice *Choice
	// Centres is nil unless the model was fitted on meanings. Use it, and not
	// [Model.Transform], to weigh new texts that have vectors.
	Centres *Centres `json:",omitempty"`
}

// sortByShare sets the shares and renumbers the topics by them. New topic k is
// old topic order[k].
func (m *Model) sortByShare() (order []int) { return m.sortByShareFrom(0) }

// sortByShareFrom leaves the topics before first in their places.
func (m *Model) sortByShareFrom(first int) (order []int) {
	k := m.Topics.Rows
	shares, row := make([]float64, k), make([]float64, k)
	for i := range m.Weights.Rows {
		copy(row, m.Weights.Row(i))
		if m.Method == Paper {
			ontoSimplex(row)
		}
		small.AddScaled(shares, 1, row)
	}
	small.Scale(shares, 1/small.Sum(shares))
	order = upTo(k)
	slices.SortStableFunc(order[first:], func(a, b int) int { return cmp.Compare(shares[b], shares[a]) })

	m.Shares, m.Anchors = pick(shares, order), pick(m.Anchors, order)
	reorderColumns(m.Weights, order)
	reorderRows(m.Topics, order)
	return order
}

// reorderRows swaps each row into its place, where earlier swaps may have moved it from.
func reorderRows(m *linalg.Dense, order []int) {
	for to, from := range order {
		for from < to {
			from = order[from]
		}
		a, b := m.Row(to), m.Row(from)
		for j := range a {
			a[j], b[j] = b[j], a[j]
		}
	}
}

func reorderColumns(m *linalg.Dense, order []int) {
	old := make([]float64, m.Cols)
	for row := range slices.Chunk(m.Data, m.Cols) {
		copy(old, row)
		for to, from := range order {
			row[to] = old[from]
		}
	}
}

// pick returns the items at the given positions.
func pick[T any](items []T, positions []int) []T {
	picked := make([]T, len(positions))
	for i, position := range positions {
		picked[i] = items[position]
	}
	return picked
}

// placesIn finds each of some numbers in an increasing list of them.
func placesIn(sorted, numbers []int) []int {
	places := make([]int, len(numbers))
	for i, number := range numbers {
		places[i], _ = slices.BinarySearch(sorted, number)
	}
	return places
}

// upTo returns 0, 1, …, n−1.
func upTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}
