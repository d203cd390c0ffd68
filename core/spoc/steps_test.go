package spoc

import (
	"math/rand/v2"
	"testing"

	"spoc/core/internal/kernel"
	"spoc/core/linalg"
	"spoc/core/simulate"
)

// Each step of the robust method has a test here that fails without it. "make ablate" checks that.

// rewritten returns the counts with each row, and then extra ones, changed by edit.
func rewritten(counts *linalg.Sparse, more, extra int, edit func(i int, row []float64)) *linalg.Sparse {
	cols := counts.Cols + more
	data := make([]float64, (counts.Rows+extra)*cols)
	for i := range counts.Rows + extra {
		row := data[i*cols:][:cols]
		if i < counts.Rows {
			index, value := counts.Row(i)
			for e, j := range index {
				row[j] = float64(value[e])
			}
		}
		edit(i, row)
	}
	return countsOf(cols, data...)
}

func TestStepDampingKeepsAPetWordFromMakingATopic(t *testing.T) {
	counts, subjects := clustered(400, 4, 1)
	random := rand.New(rand.NewPCG(1, 1))
	bursty := rewritten(counts, 30, 0, func(_ int, row []float64) { row[counts.Cols+random.IntN(30)] = 9 })
	if got := agreement(subjects, must(Fit(bursty, Options{Topics: 4})).Weights); got < 0.9 {
		t.Errorf("only %.2f of the documents found their subject", got)
	}
}

func TestStepInfluenceKeepsBooksFromOwningTheTopics(t *testing.T) {
	counts, _ := clustered(400, 4, 1)
	const books, theirWords = 2, 100
	mixed := rewritten(counts, theirWords, books, func(i int, row []float64) {
		for j := 0; j < theirWords && i >= counts.Rows; j++ {
			row[counts.Cols+j] = float64(500 + (i+1)*j%7)
		}
	})
	topics := must(Fit(mixed, Options{Topics: 4})).Topics
	for k := range topics.Rows {
		theirs := 0.0
		for _, p := range topics.Row(k)[counts.Cols:] {
			theirs += p
		}
		if theirs > 0.3 {
			t.Errorf("two documents of 402 make %.2f of topic %d", theirs, k+1)
		}
	}
}

// startAndEnd returns how many short documents find their subject by the geometry alone, and in the end.
func startAndEnd() (start, end float64) {
	counts, subjects := clustered(800, 8, 1)
	random := rand.New(rand.NewPCG(1, 2))
	short := rewritten(counts, 0, 0, func(_ int, row []float64) {
		for j := range row {
			if row[j] > 0 && random.Float64() < 0.6 {
				row[j] = 0
			}
		}
	})
	e := must(NewEstimator(short, Options{}))
	m := must(e.Fit(8))
	return agreement(subjects, must(e.Walk(m)).Start), agreement(subjects, m.Weights)
}

func TestStepGroupsMakeBetterCornersThanLoneDocuments(t *testing.T) {
	if start, _ := startAndEnd(); start < 0.7 {
		t.Errorf("the corners place only %.2f of the documents", start)
	}
}

func TestStepRegroupingPlacesWhatTheGeometryMissed(t *testing.T) {
	if start, end := startAndEnd(); end < start+0.1 {
		t.Errorf("%.2f of the documents are placed, and were %.2f", end, start)
	}
}

// unpolished is the robust fit with every step but that.
func unpolished(counts *linalg.Sparse, k int) (m *Model, sweeps int) {
	e := must(NewEstimator(counts, Options{}))
	corners, scratch := must(e.findCorners(must(e.decompose(k, robustTolerance)), k, nil, nil)), &kernel.Scratch{}
	return e.modelOf(corners.findTopics(corners.weights(), make([][]int, k), scratch), make([][]int, k), scratch), corners.sweeps
}

func TestStepPolishLowersTheErrorOfMixtures(t *testing.T) {
	for _, c := range []struct {
		corpus *simulate.Corpus
		sweeps int
	}{{drawn(1000, 5000, 30, 3, simulate.Dirichlet, 2), textSweeps}, {drawn(600, 2000, 200, 3, simulate.Dirichlet, 1), sharpSweeps}} {
		rough, sweeps := unpolished(c.corpus.Counts, 3)
		ratio := weightError(c.corpus.W, must(Fit(c.corpus.Counts, Options{Topics: 3})).Weights) / weightError(c.corpus.W, rough.Weights)
		if ratio > 0.99 || sweeps != c.sweeps {
			t.Errorf("%d sweeps, of %d expected, leave %.3f of the error", sweeps, c.sweeps, ratio)
		}
	}
}

func TestStepPurifyingShedsACornersStrays(t *testing.T) {
	const n, k = 30, 3
	points := kernel.NewTall(n, k)
	for i := range n {
		points.Row(i)[i%k] = 1
	}
	c := unitCloud(points, k, n)
	s := purify(c, c.span([][]int{{0, 3, 1}, {1, 4, 2}, {2, 5, 0}}), 5, purifyRounds)
	requireNear(t, "the corners", s.corners, []float64{1, 0, 0, 0, 1, 0, 0, 0, 1}, 1e-6)
}

func TestRowsAreReorderedInPlace(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for k := range 40 {
		m, order := linalg.NewDense(k, 2), random.Perm(k)
		for e := range m.Data {
			m.Data[e] = float64(e)
		}
		reorderRows(m, order)
		for to, from := range order {
			requireNear(t, "a row", m.Row(to), []float64{float64(2 * from), float64(2*from + 1)}, 0)
		}
	}
}
