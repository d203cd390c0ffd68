package top

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestListAgreesWithAStableSort(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, limit := range []int{0, 1, 7, 200} {
		scores, order := make([]float64, 100), make([]int, 100)
		list := New(limit)
		for i := range scores {
			scores[i], order[i] = float64(random.IntN(20)), i
			admits := list.Admits(scores[i])
			if list.Offer(i, scores[i]); admits != slices.Contains(list.Indexes(), i) {
				t.Errorf("limit %d: Admits says %v of score %d, but Offer did otherwise", limit, admits, i)
			}
		}
		slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(scores[b], scores[a]) })
		if want := order[:min(limit, len(order))]; !slices.Equal(list.Indexes(), want) {
			t.Errorf("limit %d: got %v, want %v", limit, list.Indexes(), want)
		}
	}
}
