package spoc

import (
	"math"
	"slices"
	"testing"

	"spoc/core/internal/small"
	"spoc/core/linalg"
	"spoc/core/simulate"
)

var methods = []Method{Robust, Paper}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func drawn(n, p, length, k int, mixing simulate.Mixing, seed uint64) *simulate.Corpus {
	return must(simulate.Generate(simulate.Config{Documents: n, Words: p, Length: length, Topics: k, Mixing: mixing, Seed: seed}))
}

func countsOf(cols int, data ...float64) *linalg.Sparse {
	x := linalg.NewSparse(cols)
	for row := range slices.Chunk(data, cols) {
		var index []int32
		var value []float32
		for j, v := range row {
			if v != 0 {
				index, value = append(index, int32(j)), append(value, float32(v))
			}
		}
		x.AppendRow(index, value)
	}
	return x
}

// clustered draws short documents, each from one of many small themes. Theme t
// belongs to subject t mod k, whose words it shares, so that as in real text the
// spectrum has no sharp end. It returns each document's subject.
func clustered(n, k int, seed uint64) (*linalg.Sparse, []int) {
	themes := 5 * k
	w, a := linalg.NewDense(n, themes), linalg.NewDense(themes, 30*k+6*themes+40)
	for t := range themes {
		for j := range 40 {
			a.Row(t)[j] = 1.5
		}
		for j := range 30 {
			a.Row(t)[40+30*(t%k)+j] = 1
		}
		for j := range 6 {
			a.Row(t)[40+30*k+6*t+j] = 4
		}
	}
	subjects := make([]int, n)
	for i := range n {
		w.Row(i)[i%themes], subjects[i] = 1, i%themes%k
	}
	return simulate.Sample(w, a, 25, seed), subjects
}

// agreement is the share of documents whose largest topic is their subject's.
func agreement(subjects []int, weights *linalg.Dense) float64 {
	truth := linalg.NewDense(len(subjects), weights.Cols)
	for i, subject := range subjects {
		truth.Row(i)[subject] = 1
	}
	_, order, _ := simulate.WeightError(truth, &linalg.Dense{Rows: truth.Rows, Cols: truth.Cols, Data: weights.Data[:len(truth.Data)]})
	right := 0
	for i, subject := range subjects {
		if small.Argmax(weights.Row(i)) == order[subject] {
			right++
		}
	}
	return float64(right) / float64(len(subjects))
}

func weightError(truth, estimate *linalg.Dense) float64 {
	distance, _, err := simulate.WeightError(truth, estimate)
	return must(distance, err)
}

func furthestApart(a, b []float64) float64 {
	worst := 0.0
	for i, v := range a {
		worst = max(worst, math.Abs(v-b[i]))
	}
	return worst
}

func isProbability(row []float64) bool {
	return math.Abs(small.Sum(row)-1) < 1e-9 && slices.Min(row) >= 0
}

func requireNear(t *testing.T, what string, got, want []float64, within float64) {
	t.Helper()
	if d := furthestApart(got, want); len(got) != len(want) || !(d <= within) {
		t.Errorf("%s is off by %v, more than %v", what, d, within)
	}
}
