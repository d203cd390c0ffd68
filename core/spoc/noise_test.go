package spoc

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/core/linalg"
)

// largeCorpus has two subjects, and enough entries to be shuffled only once.
func largeCorpus(words int, method Method) *Estimator {
	random := rand.New(rand.NewPCG(1, 7))
	counts := written(400_000/min(words, 200), words, func(i int) []int { return babble(random, 40+i%90, i%2*words/4, words) })
	e := must(NewEstimator(counts, Options{Method: method}))
	if len(e.scaled.Index) <= shuffleBudget {
		panic("the corpus is too small")
	}
	return e
}

func TestOneDealKeepsEveryLengthAndTotal(t *testing.T) {
	e := largeCorpus(800, Robust)
	dealt, counts := (*linalg.Sparse)(dealOnce(e.wholeWords())), (*linalg.Sparse)(e.docs.counts)
	requireNear(t, "lengths", dealt.RowSums(), counts.RowSums(), 0)
	requireNear(t, "totals", dealt.ColSums(), counts.ColSums(), 0)
	for i := range dealt.Rows {
		index, _ := dealt.Row(i)
		if len(slices.Compact(slices.Sorted(slices.Values(index)))) != len(index) {
			t.Fatalf("row %d has a column twice", i)
		}
	}
}

func TestALargeCorpusGetsTheNoiseOfAnyOtherShuffle(t *testing.T) {
	for _, method := range []Method{Robust, Paper} {
		for _, words := range []int{14, 800} { // Fourteen are too few for the quick way.
			e := largeCorpus(words, method)
			got, want := must(e.measureNoise()), must(e.shuffledValue(e.tokens(), rand.NewPCG(5, 5)))
			if math.Abs(got.mean/want-1) > 0.03 || got.highest != got.mean {
				t.Errorf("%s, %d words: the noise is %v, and another shuffle gives %v", method, words, got, want)
			}
		}
	}
}

func TestModularityMatchesItsDefinition(t *testing.T) {
	const n, words = 30, 60
	random := rand.New(rand.NewPCG(1, 8))
	counts := written(n, words, func(i int) []int { return babble(random, 1+i%9, i%3*10, words) })
	groups, dense := make([][]int, 3), make([][words]float64, n)
	for i := range n {
		groups[i%3] = append(groups[i%3], i)
		index, value := counts.Row(i)
		for e, j := range index {
			dense[i][j] = float64(value[e])
		}
	}
	lengths, totals, all := counts.RowSums(), counts.ColSums(), 0.0
	for _, length := range lengths {
		all += length
	}
	var gain, steps float64
	for i := range n {
		for j, count := range dense[i] {
			if count == 0 || totals[j] == count {
				continue
			}
			steps += count
			for _, other := range groups[i%3] {
				if other != i {
					gain += count * (dense[other][j]/(totals[j]-count) - lengths[other]/(all-lengths[i]))
				}
			}
		}
	}
	requireNear(t, "modularity", []float64{newGraph((*kernel.Sparse)(counts)).modularity(groups)}, []float64{gain / steps}, 1e-6)
}

func TestAShuffleIsScaledAsTheCorpusIs(t *testing.T) {
	for _, method := range []Method{Robust, Paper} {
		e := largeCorpus(800, method)
		counts := e.docs.counts.Like()
		copy(counts.Value, e.docs.counts.Value)
		if !slices.Equal(scaleShuffled(method, counts).Value, e.scaled.Value) {
			t.Errorf("%s: the same counts were scaled in two ways", method)
		}
	}
}

func TestTheNearestCornerHasTheLargestWeight(t *testing.T) {
	s := &simplex{coordinates: kernel.TallOf(3, 5, []float64{
		0.7, 0.1, -2, -0.3, 0,
		0.2, 0.4, 0.1, -0.1, 0,
		0.1, 0.4, 0.3, -0.2, 0,
	})}
	for i, want := range []int{0, 1, 2, 0, 0} {
		if got, largest := s.nearestCorner(i), small.Argmax(s.weights().Row(i)); got != want || largest != want {
			t.Errorf("point %d is nearest corner %d and has most weight in %d, want %d", i, got, largest, want)
		}
	}
}
