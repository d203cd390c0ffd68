package spoc

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"spoc/core/linalg"
	"spoc/core/simulate"
)

// written returns n documents over that many words. write lists the words of each.
func written(n, words int, write func(i int) []int) *linalg.Sparse {
	data := make([]float64, n*words)
	for i := range n {
		for _, j := range write(i) {
			data[i*words+j]++
		}
	}
	return countsOf(words, data...)
}

// babble draws words from a range, the earlier ones more often.
func babble(random *rand.Rand, length, from, to int) (words []int) {
	for range length {
		words = append(words, from+int(random.Float64()*random.Float64()*float64(to-from)))
	}
	return words
}

// titles have one of k keywords each, among words that say nothing.
func titles(n, k int, seed uint64) *linalg.Sparse {
	random := rand.New(rand.NewPCG(seed, 1))
	return written(n, 200, func(i int) []int { return append(babble(random, 3, k, 200), i%k) })
}

func byChance(counts *linalg.Sparse, method Method) bool {
	return must(must(NewEstimator(counts, Options{Method: method})).Chance())
}

func TestRandomWordsAreChance(t *testing.T) {
	for _, c := range []struct{ n, words, shortest, longest int }{
		{8, 30, 6, 6}, {30, 300, 5, 60}, {200, 100, 1, 6}, {60, 200, 50, 400}, {5000, 12, 12, 12}, {5000, 12, 1, 5}, {1000, 4, 3, 3},
	} {
		missed := 0
		for seed := range uint64(10) {
			random := rand.New(rand.NewPCG(seed, 2))
			counts := written(c.n, c.words, func(int) []int {
				return babble(random, c.shortest+random.IntN(c.longest-c.shortest+1), 0, c.words)
			})
			if !byChance(counts, Robust) {
				missed++
			}
		}
		if missed > 1 {
			t.Errorf("%+v: %d of 10 draws passed for structure", c, missed)
		}
	}
}

func TestStructureIsNotChance(t *testing.T) {
	subjects, _ := clustered(60, 3, 1)
	for name, counts := range map[string]*linalg.Sparse{
		"subjects":            subjects,
		"one keyword in each": titles(600, 5, 1),
		"faint mixtures":      drawn(200, 1000, 1500, 8, simulate.Uniform, 1).Counts,
	} {
		for _, method := range methods {
			if byChance(counts, method) {
				t.Errorf("%s, %s: taken for chance", name, method)
			}
		}
	}
}

func TestAFloodOfCopiesIsNoStructure(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 3))
	counts := written(300, 200, func(int) []int { return babble(random, 12, 0, 200) })
	for range 300 {
		counts.AppendRow(counts.Row(7))
	}
	for _, method := range methods {
		if !byChance(counts, method) {
			t.Errorf("%s took the copies for structure", method)
		}
	}
}

func TestAFewCompoundsAreNoStructure(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 9))
	counts := written(3000, 306, func(i int) []int {
		words := babble(random, 8, 6, 306)
		if i%100 < 3 {
			words = append(words, 2*(i%100), 2*(i%100)+1)
		}
		return words
	})
	if !byChance(counts, Robust) {
		t.Error("three rare pairs of words were taken for topics")
	}
}

func TestPairingMatchesItsDefinition(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 4))
	e := must(NewEstimator(written(40, 60, func(int) []int { return babble(random, 2+random.IntN(9), 0, 60) }), Options{}))
	sample := sampleWords(e.docs.counts, upTo(e.docs.counts.Rows), random)
	sample.shuffle(rand.NewPCG(1, 5))
	x := sample.deal()
	met := linalg.NewDense(x.Cols, x.Cols)
	for i := range x.Rows {
		index, _ := x.Row(i)
		for _, j := range index {
			for _, k := range index {
				met.Row(int(j))[k]++
			}
		}
	}
	overPairs := func(term func(c, product float64) float64) (sum float64) {
		for j := range x.Cols {
			for k := range j {
				if a, b := met.Row(j)[j], met.Row(k)[k]; a > 1 && b > 1 {
					sum += term(met.Row(j)[k], a*b)
				}
			}
		}
		return sum
	}
	rate := overPairs(func(c, _ float64) float64 { return c }) / overPairs(func(_, product float64) float64 { return product })
	want := overPairs(func(c, product float64) float64 {
		excess := c - rate*product
		return (excess*excess - c) / math.Sqrt(product)
	})
	requireNear(t, "the pairing", []float64{sample.pairing()}, []float64{want}, 1e-9)
}

func TestVerdictsIgnoreEarlierCalls(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 5))
	noise := written(80, 100, func(int) []int { return babble(random, 10, 0, 100) })
	for _, counts := range []*linalg.Sparse{noise, titles(300, 4, 2)} {
		for _, method := range methods {
			fresh := func() *Estimator { return must(NewEstimator(counts, Options{Method: method})) }
			used := fresh()
			must(used.Fit(20))
			chance, choice := must(used.Chance()), must(used.Choose())
			if !reflect.DeepEqual(must(used.Suggest()), must(fresh().Suggest())) || !reflect.DeepEqual(choice, must(fresh().Choose())) ||
				chance != must(fresh().Chance()) {
				t.Errorf("%s: an answer depends on what was asked before", method)
			}
			if method == Robust && chance != (choice.Topics < 2) {
				t.Errorf("chance is %v, but Choose gives %d topics", chance, choice.Topics)
			}
		}
	}
}

func TestSuggestedTopicsCanBeFitted(t *testing.T) {
	random, fitted := rand.New(rand.NewPCG(1, 6)), 0
	for range 300 {
		words := 1 + random.IntN(12)
		counts := written(2+random.IntN(14), words, func(int) []int { return babble(random, random.IntN(5), 0, words) })
		for _, method := range methods {
			e, err := NewEstimator(counts, Options{Method: method})
			if err != nil {
				continue
			}
			must(e.Chance())
			c, err := e.Suggest()
			if err != nil {
				if _, err := e.Fit(2); err == nil {
					t.Fatalf("%s suggests nothing for %+v, which has 2 topics", method, counts)
				}
				continue
			}
			for _, k := range slices.DeleteFunc([]int{c.Coarser, c.Finer}, func(k int) bool { return k == 0 }) {
				must(e.Fit(k))
			}
			if _, err := e.Fit(c.Topics); err != nil || c.Topics < 2 {
				t.Fatalf("%s suggests %d topics for %+v: %v", method, c.Topics, counts, err)
			}
			if slices.ContainsFunc(c.Candidates, func(c Candidate) bool { return !(c.Score >= 0 && c.Score < 1e4) }) {
				t.Fatalf("the candidates are %v", c.Candidates)
			}
			fitted++
		}
	}
	if fitted < 300 {
		t.Errorf("only %d corpora were fitted", fitted)
	}
}

func TestShortTextsGetTopicsUnderTheNoise(t *testing.T) {
	for _, k := range []int{5, 24} {
		random := rand.New(rand.NewPCG(1, 7))
		// A keyword, now and then a second word of its subject, and words that say nothing.
		counts := written(60*k, 4*k+300, func(i int) []int {
			words := []int{i % k, 4*k + random.IntN(300), 4*k + random.IntN(300)}
			if i%7 < 2 {
				words = append(words, i%k+k*(1+random.IntN(3)))
			}
			return words
		})
		if c := must(must(NewEstimator(counts, Options{})).Choose()); c.Topics != k || c.AboveNoise >= k {
			t.Errorf("chose %d topics with %d above the noise, want %d with fewer", c.Topics, c.AboveNoise, k)
		} else if 3*c.Coarser > 2*k || 2*c.Finer < 3*k {
			t.Errorf("beside %d topics, %d and %d are offered", k, c.Coarser, c.Finer)
		}
	}
}

func TestChanceGetsFewTopics(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 8))
	for _, n := range []int{12, 300} {
		counts := written(n, 300, func(int) []int { return babble(random, 4, 0, 300) })
		if c := must(must(NewEstimator(counts, Options{})).Suggest()); c.Topics < 2 || c.Topics > 4 {
			t.Errorf("%d random documents get %d topics", n, c.Topics)
		}
	}
}

func TestAlternativesAreFarEnoughToMatter(t *testing.T) {
	var candidates []Candidate
	for k := 2; k <= 20; k++ {
		candidates = append(candidates, Candidate{k, -math.Abs(float64(k) - 10)})
	}
	for _, c := range [][3]int{{10, 6, 15}, {2, 0, 10}, {3, 2, 10}, {16, 10, 20}, {20, 10, 0}} {
		if coarser, finer := alternatives(candidates, c[0]); coarser != c[1] || finer != c[2] {
			t.Errorf("beside %d: got %d and %d, want %d and %d", c[0], coarser, finer, c[1], c[2])
		}
	}
}
