package lanczos

import (
	"math"
	"math/rand/v2"
	"testing"

	"spoc/core/internal/kernel"
)

func matrixOf(rows, cols int, entry func(i, j int) float32) *kernel.Sparse {
	x := &kernel.Sparse{Rows: rows, Cols: cols, Start: []int{0}}
	for i := range rows {
		for j := range cols {
			if v := entry(i, j); v != 0 {
				x.Index, x.Value = append(x.Index, int32(j)), append(x.Value, v)
			}
		}
		x.Start = append(x.Start, len(x.Index))
	}
	return x
}

func TestSecondIsWithinTwoPercent(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, size := range [][2]int{{900, 300}, {200, 1500}, {700, 700}} {
		x := matrixOf(size[0], size[1], func(int, int) float32 { return float32(random.IntN(20) / 19) })
		exact, err := New(x).Leading(2, 1e-3)
		if err != nil {
			t.Fatal(err)
		}
		if got, ok := Second(x, 0.05); !ok || math.Abs(got/exact.Values[1]-1) > 0.02 {
			t.Errorf("%v: got %v, %v; want %v", size, got, ok, exact.Values[1])
		}
		if _, ok := Second(x, 1e-6); ok {
			t.Errorf("%v: a tolerance that a few steps cannot meet was met", size)
		}
	}
}

func TestSecondGivesUpOnFewDifferentValues(t *testing.T) {
	for name, x := range map[string]*kernel.Sparse{
		"two equal blocks": matrixOf(60, 40, func(i, j int) float32 { return float32((i + j) % 2) }),
		"rank one":         matrixOf(60, 40, func(i, j int) float32 { return float32((i + 1) * (j + 1)) }),
		"ten columns":      matrixOf(60, 10, func(i, j int) float32 { return float32(i * i % (j + 2)) }),
	} {
		if got, ok := Second(x, 0.05); ok {
			t.Errorf("%s: got %v", name, got)
		}
	}
}
