package spoc

import (
	"errors"
	"flag"
	"math"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/core/linalg"
	"spoc/core/simulate"
)

func TestInputThatCannotBeFitted(t *testing.T) {
	rankTwo := countsOf(4, 1, 1, 0, 0, 2, 2, 0, 0, 0, 0, 1, 1, 0, 0, 3, 3)
	for name, c := range map[string]struct {
		counts *linalg.Sparse
		topics int
		pinned []int
		is     error
		says   string
	}{
		"nil":             {nil, 0, nil, ErrTooFewDocuments, "no count matrix"},
		"no documents":    {countsOf(3), 0, nil, ErrTooFewDocuments, "0 of 0"},
		"one document":    {countsOf(2, 1, 2, 0, 0), 2, nil, ErrTooFewDocuments, "1 of 2"},
		"identical":       {countsOf(2, 1, 2, 1, 2, 1, 2), 2, nil, ErrTooFewDocuments, "identical"},
		"above the size":  {rankTwo, 5, nil, ErrTooManyTopics, "at most 4"},
		"above the rank":  {rankTwo, 3, nil, ErrTooManyTopics, "rank 2"},
		"one topic":       {rankTwo, 1, nil, nil, "at least 2"},
		"a negative":      {countsOf(2, 1, 2, 3, -1), 2, nil, nil, "row 2, column 2"},
		"too many pins":   {rankTwo, 2, []int{0, 1, 2}, nil, "unpin"},
		"a pin twice":     {rankTwo, 2, []int{0, 0}, ErrSingular, "same words"},
		"a pin past them": {rankTwo, 2, []int{4}, nil, "document 5"},
	} {
		for _, method := range methods {
			e, err := NewEstimator(c.counts, Options{Method: method})
			if err == nil {
				_, err = e.Fit(c.topics, c.pinned...)
			}
			if err == nil || c.is != nil && !errors.Is(err, c.is) || !strings.Contains(err.Error(), c.says) {
				t.Errorf("%s, %s: got %v", name, method, err)
			}
		}
	}
	// Proportional documents are one point, so Ĥ is singular.
	if _, err := must(NewEstimator(rankTwo, Options{Method: Paper})).Fit(2, 0, 1); !errors.Is(err, ErrSingular) {
		t.Errorf("proportional anchors: got %v", err)
	}
}

func TestAnyCountsGiveASoundModelOrAKnownError(t *testing.T) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(t *rapid.T) {
		n, p := rapid.IntRange(1, 14).Draw(t, "n"), rapid.IntRange(1, 12).Draw(t, "p")
		cell := rapid.SampledFrom([]float64{0, 0, 0, 0, 1, 1, 2, 5, 0.001, 3000})
		counts := countsOf(p, rapid.SliceOfN(cell, n*p, n*p).Draw(t, "counts")...)
		options := Options{Topics: rapid.SampledFrom([]int{0, 2, 3, 5, max(2, min(n, p))}).Draw(t, "k"),
			Method: rapid.SampledFrom(methods).Draw(t, "method"), Precondition: rapid.Bool().Draw(t, "precondition")}
		m, err := Fit(counts, options)
		if _, none := errors.AsType[*NoStructureError](err); none ||
			errors.Is(err, ErrTooFewDocuments) || errors.Is(err, ErrTooManyTopics) || errors.Is(err, ErrSingular) {
			return
		} else if err != nil {
			t.Fatal(err)
		}
		if sum := small.Sum(m.Weights.Data) + small.Sum(m.Topics.Data); math.IsNaN(sum) || math.IsInf(sum, 0) {
			t.Fatalf("the model is not finite: %+v", m)
		}
		shown := OntoSimplex(m.Weights)
		for i, length := range counts.RowSums() {
			if row := shown.Row(i); length > 0 && !isProbability(row) || length == 0 && small.Norm(row) > 0 {
				t.Fatalf("document %d, of %v words, has weights %v", i, length, row)
			}
		}
		if !isProbability(m.Shares) || m.Shares[0] != slices.Max(m.Shares) {
			t.Fatalf("the shares are %v", m.Shares)
		}
		anchors := slices.Concat(m.Anchors...)
		if slices.Sort(anchors); len(slices.Compact(slices.Clone(anchors))) != len(anchors) || len(anchors) < len(m.Shares) {
			t.Fatalf("the anchors are %v", m.Anchors)
		}
	})
}

func TestAnswersDependOnNeitherHistoryNorCores(t *testing.T) {
	counts, _ := clustered(4000, 4, 1)
	before := slices.Clone(counts.Value)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	for _, method := range methods {
		runtime.GOMAXPROCS(1)
		want := must(Fit(counts, Options{Topics: 4, Method: method}))
		runtime.GOMAXPROCS(3)
		e := must(NewEstimator(counts, Options{Method: method}))
		must(e.Fit(17))
		must(e.Choose())
		if !reflect.DeepEqual(must(e.Fit(4)), want) {
			t.Errorf("%s gave another model", method)
		}
	}
	if !slices.Equal(counts.Value, before) {
		t.Error("the counts were changed")
	}
}

func TestTransformRepeatsTheFittedWeights(t *testing.T) {
	counts, _ := clustered(200, 3, 1)
	counts.AppendRow(nil, nil)
	for _, method := range methods {
		m := must(Fit(counts, Options{Topics: 3, Method: method}))
		requireNear(t, string(method), must(m.Transform(counts)).Data, m.Weights.Data, 1e-5)
		if _, err := m.Transform(countsOf(2, 1, 1)); err == nil {
			t.Errorf("%s accepted counts over other words", method)
		}
	}
}

func TestTransformWeighsNewDocuments(t *testing.T) {
	c := drawn(300, 400, 200, 3, simulate.Dirichlet, 1)
	fresh := simulate.Sample(c.W, c.A, 200, 99)
	for _, method := range methods {
		m := must(Fit(c.Counts, Options{Topics: 3, Method: method}))
		if got, fitted := weightError(c.W, must(m.Transform(fresh))), weightError(c.W, m.Weights); got > 1.2*fitted {
			t.Errorf("%s: the error is %v on new documents and %v on the fitted ones", method, got, fitted)
		}
	}
}

func TestFoldInComesCloseToWherePlainEMEnds(t *testing.T) {
	for _, words := range []int{5, 50, 2000} {
		c := drawn(100, 300, words, 8, simulate.Uniform, 1)
		counts, byWord := (*kernel.Sparse)(c.Counts), topicsByWord(c.A)
		limit := kernel.NewTall(counts.Rows, byWord.Cols)
		var document kernel.Document
		for i := range counts.Rows {
			index, value := counts.Row(i)
			document.Load(index, value, byWord)
			normalise(limit.Row(i), 1)
			for range 1000 {
				reweigh(limit.Row(i), document.Gains(limit.Row(i)))
			}
		}
		noise := 1 / math.Sqrt(float64(words))
		if got := distance(foldIn(counts, c.Counts.RowSums(), c.A), limit); !(got < noise/5) {
			t.Errorf("with %d words, %v of the weight is elsewhere; sampling moves about %v", words, got, noise)
		}
	}
}

func TestOverRelaxingRepeatsAStepUnlessItTurnedRound(t *testing.T) {
	// The first weight goes on rising, the second has turned, and the third falls too fast.
	weights, trend := []float32{0.6, 0.39, 0.01}, []float32{1, -1, 0}
	overRelax(weights, []float32{0.4, 0.3, 0.3}, trend)
	want := []float64{0.6 * 1.5 * 1.5, 0.39, 0.01 / 9}
	small.Scale(want, 1/small.Sum(want))
	requireNear(t, "weights", []float64{float64(weights[0]), float64(weights[1]), float64(weights[2])}, want, 1e-6)
	if trend[0] <= 0 || trend[1] >= 0 || trend[2] >= 0 {
		t.Errorf("the trends are %v, want up, down and down", trend)
	}
}

func TestWalkShowsTheFitsOwnSteps(t *testing.T) {
	counts, _ := clustered(200, 3, 1)
	for _, method := range methods {
		e := must(NewEstimator(counts, Options{Method: method}))
		m := must(e.Fit(3))
		walk := must(e.Walk(m))
		for s, step := range walk.Steps {
			if small.Argmax(m.Weights.Row(step.Anchor)) != step.Topic || small.Argmax(walk.Start.Row(step.Anchor)) != step.Topic {
				t.Errorf("%s: step %d's anchor is not in topic %d", method, s, step.Topic)
			}
			if s > 0 && small.Sum(step.Distance) >= small.Sum(walk.Steps[s-1].Distance) {
				t.Errorf("%s: step %d did not shorten the rows", method, s)
			}
		}
		if len(walk.Steps) != 3 || walk.Points.Rows != 200 {
			t.Errorf("%s: %d steps over %d points", method, len(walk.Steps), walk.Points.Rows)
		}
	}
}

func TestIntervalsCoverTheTruth(t *testing.T) {
	c := drawn(200, 300, 100, 3, simulate.Dirichlet, 1)
	e := must(NewEstimator(c.Counts, Options{}))
	m := must(e.Fit(3))
	trust := must(e.Resample(m, 10))
	_, order, _ := simulate.WeightError(c.W, m.Weights)
	covered, width := 0.0, 0.0
	for i := range c.W.Rows {
		for k, truth := range c.W.Row(i) {
			lower, weight, upper := trust.Lower.Row(i)[order[k]], m.Weights.Row(i)[order[k]], trust.Upper.Row(i)[order[k]]
			if lower < 0 || lower > weight || weight > upper || upper > 1 {
				t.Fatalf("the interval [%v, %v] does not hold %v", lower, upper, weight)
			}
			if width += (upper - lower) / 600; lower <= truth && truth <= upper {
				covered += 1.0 / 600
			}
		}
	}
	if covered < 0.9 || width > 0.25 {
		t.Errorf("intervals of mean width %.2f cover %.2f of the weights", width, covered)
	}
	if !reflect.DeepEqual(trust, must(e.Resample(m, 10))) {
		t.Error("resampling again gave another answer")
	}
}

func TestStabilityTellsRealTopicsFromInventedOnes(t *testing.T) {
	e := must(NewEstimator(drawn(200, 300, 100, 3, simulate.Dirichlet, 1).Counts, Options{}))
	planted, invented := must(e.Resample(must(e.Fit(3)), 5)).Stability, must(e.Resample(must(e.Fit(8)), 5)).Stability
	if slices.Min(planted) < 0.95 || slices.Min(invented) > 0.7 {
		t.Errorf("stability is %.2f for 3 topics and %.2f for 8", planted, invented)
	}
}
