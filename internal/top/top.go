// Package top keeps the best few of a stream of scores without sorting them all.
package top

import "slices"

// List holds the indexes with the highest scores offered so far. Of equal
// scores, the one offered first ranks higher.
type List struct {
	limit   int
	indexes []int
	scores  []float64
}

// New returns a list of at most limit entries. An accepted offer costs
// O(limit), so the limit should be small.
func New(limit int) *List {
	return &List{limit: max(limit, 0)}
}

// Offer adds index to the list if its score earns a place.
func (l *List) Offer(index int, score float64) {
	if !l.Admits(score) {
		return
	}
	at := len(l.scores)
	for at > 0 && l.scores[at-1] < score {
		at--
	}
	keep := min(len(l.scores), l.limit-1)
	l.indexes = slices.Insert(l.indexes[:keep], at, index)
	l.scores = slices.Insert(l.scores[:keep], at, score)
}

// Admits reports whether a score would earn a place.
func (l *List) Admits(score float64) bool {
	return len(l.scores) < l.limit || l.limit > 0 && l.scores[l.limit-1] < score
}

// Indexes returns the kept indexes, best first.
func (l *List) Indexes() []int { return l.indexes }

// Scores returns the scores of [List.Indexes].
func (l *List) Scores() []float64 { return l.scores }
