package spoc

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"testing"

	"spoc/core/internal/kernel"
	"spoc/internal/errand/errandtest"
)

func TestAHelperChangesNoChoiceEvenIfItStops(t *testing.T) {
	for _, method := range []Method{Robust, Paper} {
		want := must(largeCorpus(800, method).Choose())
		for life := range 2 {
			t.Run(string(method), func(t *testing.T) {
				helper := &errandtest.Helper{Life: life}
				helper.Install(t)
				if got := must(largeCorpus(800, method).Choose()); !reflect.DeepEqual(got, want) || helper.Answered != life {
					t.Errorf("after %d answers of %d the choice is %+v, want %+v", helper.Answered, life, got, want)
				}
			})
		}
	}
}

// randomHelper is of any speed, and often stops midway.
func randomHelper(random *rand.Rand, longestLife int) *errandtest.Helper {
	return &errandtest.Helper{Life: random.IntN(longestLife), Pace: func() int { return random.IntN(4) }}
}

func smallCorpus(random *rand.Rand) *Estimator {
	counts := written(30+random.IntN(100), 200, func(i int) []int { return babble(random, 1+random.IntN(60), i%2*50, 200) })
	return must(NewEstimator(counts, Options{}))
}

func randomWeights(random *rand.Rand, rows, cols int) *kernel.Tall {
	weights := kernel.NewTall(rows, cols)
	for i := range rows {
		for range 1 + random.IntN(cols) {
			weights.Row(i)[random.IntN(cols)] = 0.01 + random.Float32()
		}
		normalise(weights.Row(i), 0)
	}
	return weights
}

func TestAHelperChangesNoScoreEvenIfItStops(t *testing.T) {
	random, scored := rand.New(rand.NewPCG(1, 2)), 0
	for k := 2; k < 50; k++ {
		s, helper := smallCorpus(random).scaling, randomHelper(random, 60)
		n := s.damped.Rows
		alone, shared := newScorer(s.damped, s.lengths), newScorer(s.damped, s.lengths).share(helper.Begin(scoring))
		want, got, before := kernel.NewTall(n, k), kernel.NewTall(n, k), helper.Answered
		for round := range 3 {
			members := randomWeights(random, n, k)
			alone.score(want, members)
			if shared.score(got, members); !slices.Equal(got.Data, want.Data) {
				t.Fatalf("%d groups, round %d, a life of %d: the scores differ", k, round, helper.Life)
			}
		}
		scored += helper.Answered - before
	}
	if scored < 100 {
		t.Errorf("the helpers scored only %d blocks", scored)
	}
}

func TestAHelperChangesNoWeightEvenIfItStops(t *testing.T) {
	random, answered := rand.New(rand.NewPCG(1, 3)), 0
	for k := 2; k < 30; k++ {
		docs, helper := smallCorpus(random).docs, randomHelper(random, 30)
		topics, got := probabilities(randomWeights(random, k, docs.counts.Cols)), kernel.NewTall(docs.counts.Rows, k)
		shareFolding(helper.Begin(folding), got, docs.counts, docs.lengths, topicsByWord(topics))
		if !slices.Equal(got.Data, foldIn(docs.counts, docs.lengths, topics).Data) {
			t.Fatalf("%d topics, a life of %d: the weights differ", k, helper.Life)
		}
		answered += helper.Answered
	}
	if answered < 200 {
		t.Errorf("the helpers answered only %d pieces", answered)
	}
}

func TestOnlyALargeFitIsShared(t *testing.T) {
	for _, documents := range []int{2000, 6000} {
		random := rand.New(rand.NewPCG(1, 4))
		e := must(NewEstimator(written(documents, 900, func(i int) []int { return babble(random, 120, i%3*200, 900) }), Options{}))
		want := must(e.Fit(3))
		t.Run(strconv.Itoa(documents), func(t *testing.T) {
			helper := &errandtest.Helper{Life: math.MaxInt}
			helper.Install(t)
			if got := must(e.Fit(3)); !reflect.DeepEqual(got, want) || (helper.Answered > 0) != (documents == 6000) {
				t.Errorf("with %d entries the helper answered %d pieces; the same model: %t", len(e.scaled.Index), helper.Answered, reflect.DeepEqual(got, want))
			}
		})
	}
}
