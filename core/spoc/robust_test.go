package spoc

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"spoc/core/internal/small"
	"spoc/core/linalg"
	"spoc/core/simulate"
)

func TestStepSharpSimplexMatchesThePaperOnItsSimulations(t *testing.T) {
	for _, c := range []struct {
		corpus *simulate.Corpus
		ratio  float64
	}{
		{drawn(400, 1000, 200, 3, simulate.Dirichlet, 1), 0.55},
		{drawn(300, 400, 3000, 6, simulate.Uniform, 1), 1.15},
	} {
		k := c.corpus.W.Cols
		robust := must(Fit(c.corpus.Counts, Options{}))
		if robust.Topics.Rows != k {
			t.Fatalf("chose %d topics, want %d", robust.Topics.Rows, k)
		}
		paper := must(Fit(c.corpus.Counts, Options{Topics: k, Method: Paper}))
		if ratio := weightError(c.corpus.W, robust.Weights) / weightError(c.corpus.W, paper.Weights); ratio > c.ratio {
			t.Errorf("K = %d: the error is %.2f of the paper method's", k, ratio)
		}
	}
}

func TestLoneAnchorDocumentsAreNamed(t *testing.T) {
	m := must(Fit(drawn(300, 400, 3000, 4, simulate.Uniform, 1).Counts, Options{Topics: 4}))
	var first []int
	for _, anchors := range m.Anchors {
		first = append(first, anchors[0])
	}
	if slices.Sort(first); !slices.Equal(first, upTo(4)) {
		t.Errorf("the anchors are %v", m.Anchors)
	}
}

func TestShortDocumentsFindTheirSubjects(t *testing.T) {
	counts, subjects := clustered(600, 4, 1)
	for _, preconditioned := range []bool{false, true} {
		m := must(Fit(counts, Options{Precondition: preconditioned}))
		if m.Topics.Rows != 4 {
			t.Fatalf("chose %d topics: %+v", m.Topics.Rows, m.Choice)
		}
		if got := agreement(subjects, m.Weights); got < 0.98 {
			t.Errorf("only %.2f of the documents found their subject", got)
		}
		if c := m.Choice; c.Coarser < 2 || c.Coarser >= 4 || c.Finer <= 4 || c.AboveNoise <= 4 {
			t.Errorf("the choice is %+v", c)
		}
	}
}

func TestCopiesChangeNothing(t *testing.T) {
	counts, _ := clustered(300, 3, 2)
	want := must(Fit(counts, Options{Topics: 3}))
	for range 500 {
		counts.AppendRow(counts.Row(5))
	}
	got := must(Fit(counts, Options{Topics: 3}))
	if distance, _, _ := simulate.TopicError(want.Topics, got.Topics); distance != 0 {
		t.Errorf("the topics moved by %v", distance)
	}
	requireNear(t, "a copy's weights", got.Weights.Row(799), got.Weights.Row(5), 0)
}

func TestJunkAndGiantsDoNotWreckTheModel(t *testing.T) {
	counts, subjects := clustered(600, 4, 3)
	counts.Cols += 3
	junk := []int32{int32(counts.Cols - 3), int32(counts.Cols - 2), int32(counts.Cols - 1)}
	for i := range 4 {
		counts.AppendRow(junk, []float32{10_000, 10_000, float32(10_000 + i)})
	}
	for j := range int32(100) {
		counts.AppendRow([]int32{j}, []float32{3})
	}
	if got := agreement(subjects, must(Fit(counts, Options{Topics: 4})).Weights); got < 0.97 {
		t.Errorf("only %.2f of the documents found their subject", got)
	}
}

func TestNoTopicDiesWhenTooManyAreAskedFor(t *testing.T) {
	counts, _ := clustered(120, 2, 4)
	m := must(Fit(counts, Options{Topics: 25}))
	for topic, anchors := range m.Anchors {
		if small.Argmax(m.Weights.Row(anchors[0])) != topic {
			t.Errorf("topic %d, with share %.3f, does not lead even in its anchor", topic, m.Shares[topic])
		}
	}
}

func TestNoiseHasNoStructure(t *testing.T) {
	// In the last two, many documents are alike by chance.
	for seed, c := range [][3]int{{12, 300, 40}, {30, 300, 40}, {100, 300, 40}, {2000, 300, 40}, {2000, 14, 3}, {3000, 30, 3}} {
		n, words, length := c[0], c[1], c[2]
		w, a := &linalg.Dense{Rows: n, Cols: 1, Data: slices.Repeat([]float64{1}, n)}, linalg.NewDense(1, words)
		for j := range a.Data {
			a.Data[j] = 1 / float64(j+5)
		}
		counts := simulate.Sample(w, a, length, uint64(seed))
		_, err := Fit(counts, Options{})
		if _, none := errors.AsType[*NoStructureError](err); !none {
			t.Errorf("%d documents: got %v", n, err)
		}
		if _, err := Fit(counts, Options{Topics: 3}); err != nil {
			t.Errorf("%d documents, 3 topics asked for: %v", n, err)
		}
	}
}

func TestManyClearTopicsAreAllFound(t *testing.T) {
	const n, k = 500, 20
	w, a := linalg.NewDense(n, k), linalg.NewDense(k, 10*k)
	for i := range n {
		w.Row(i)[i%k] = 1
	}
	for j := range a.Cols {
		a.Row(j / 10)[j] = 1
	}
	if m := must(Fit(simulate.Sample(w, a, 20, 1), Options{})); m.Topics.Rows != k {
		t.Errorf("chose %d topics: %+v", m.Topics.Rows, m.Choice)
	}
}

func TestPinnedDocumentsLeadTopicsOfTheirOwn(t *testing.T) {
	counts, _ := clustered(300, 3, 5)
	for _, method := range methods {
		// Documents 0 and 3 share a subject, and would share a topic.
		m := must(must(NewEstimator(counts, Options{Method: method})).Fit(3, 0, 3))
		for _, pin := range []int{0, 3} {
			topic := slices.IndexFunc(m.Anchors, func(anchors []int) bool { return anchors[0] == pin })
			if topic < 0 || m.Weights.Row(pin)[topic] < 0.7 {
				t.Errorf("%s: document %d has weights %.2f; the anchors are %v", method, pin, m.Weights.Row(pin), m.Anchors)
			}
		}
	}
}

func TestLargestMatchesSorting(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		scores := make([]float32, 1+random.IntN(60))
		for i := range scores {
			scores[i] = float32(random.IntN(40)-10) / 21
		}
		m, want := 1+random.IntN(len(scores)+2), upTo(len(scores))
		sortByScore(want, scores)
		if got := ranked(scores, m); !slices.Equal(got, want[:min(m, len(want))]) {
			t.Fatalf("the %d largest of %v: got %v", m, scores, got)
		}
	}
}

func TestLargestSurvivesNaNOfEitherSign(t *testing.T) {
	plus, minus := math.Float32frombits(0x7fc00000), math.Float32frombits(0xffc00000)
	if got := largest([]float32{0.9, plus, plus, minus, 0.1, 0.8, 0.7}, 4); len(got) != 4 || !slices.Contains(got, 0) || !slices.Contains(got, 5) {
		t.Errorf("got %v, not four with the best two numbers among them", got)
	}
}
