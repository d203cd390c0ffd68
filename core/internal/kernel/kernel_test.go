package kernel

import (
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"
)

func randomSparse(random *rand.Rand, rows, cols, perRow int) *Sparse {
	x := &Sparse{Rows: rows, Cols: cols, Start: []int{0}}
	for range rows {
		row := make([]int32, random.IntN(2*perRow+1))
		for e := range row {
			row[e] = random.Int32N(int32(cols))
		}
		slices.Sort(row)
		for _, j := range slices.Compact(row) {
			x.Index, x.Value = append(x.Index, j), append(x.Value, 0.1+3*random.Float32())
		}
		x.Start = append(x.Start, len(x.Index))
	}
	return x
}

func randomTall(random *rand.Rand, rows, cols int) *Tall {
	t := NewTall(rows, cols)
	for i := range rows {
		for j := range cols {
			t.Row(i)[j] = 0.01 + random.Float32()
		}
	}
	return t
}

func everyGain(x *Sparse, docs, words *Tall) (gains []float32) {
	var d Document
	for i := range x.Rows {
		index, value := x.Row(i)
		d.Load(index, value, words)
		gains = append(gains, d.Gains(docs.Row(i))...)
	}
	return gains
}

// leftOutLogs does every panel, each in two runs of rows.
func leftOutLogs(x *Sparse, out, docs, words *Tall) {
	logs, someDocs, someWords := NewTall(x.Rows, Lanes), NewTall(x.Rows, Lanes), NewTall(x.Cols, Lanes)
	for lane := 0; lane < docs.Cols; lane += Lanes {
		docs.CopyPanel(someDocs, lane)
		words.CopyPanel(someWords, lane)
		logs.Cols = someDocs.Cols
		for _, rows := range [][2]int{{x.Rows / 3, x.Rows}, {0, x.Rows / 3}} {
			x.LeftOutLogs(logs, someDocs, someWords, 0.5, rows[0], rows[1])
			out.SetPanel(logs, lane, rows[0], rows[1])
		}
	}
}

// everyResult runs each kernel on seeded data of the given size.
func everyResult(rows, cols, perRow, k int) map[string][]float32 {
	random := rand.New(rand.NewPCG(uint64(rows), uint64(k)))
	x := randomSparse(random, rows, cols, perRow)
	docs, words := randomTall(random, rows, k), randomTall(random, cols, k)
	product, transposed, logs := NewTall(rows, k), NewTall(cols, k), NewTall(rows, k)
	gains, sums := NewTall(rows, k), NewTall(cols, k)
	x.Mul(product, words)
	x.MulT(transposed, docs, &Scratch{})
	x.Sweep(gains, sums, docs, words, randomTall(random, 1, rows).Row(0), &Scratch{})
	leftOutLogs(x, logs, docs, transposed)
	return map[string][]float32{
		"Gains": everyGain(x, docs, words), "Sweep's gains": gains.Data, "Sweep's sums": sums.Data,
		"Mul": product.Data, "MulT": transposed.Data, "LeftOutLogs": logs.Data, "Gram": x.Gram(words.Data[:cols], &Scratch{}),
		"Times": docs.Times(randomTall(random, k, k+3)).Data, "Cross": TallOf(k, k, Cross(docs, product)).Data,
	}
}

func requireSameBits(t *testing.T, want, got map[string][]float32) {
	t.Helper()
	for name := range want {
		if !slices.Equal(want[name], got[name]) {
			t.Errorf("%s differs", name)
		}
	}
}

func TestVectorLoopsEqualScalarLoopsBitForBit(t *testing.T) {
	if !SIMD() {
		t.Skip("this build has only the scalar loops")
	}
	chosen := loops
	defer func() { loops = chosen }()
	for _, k := range []int{1, 2, 7, 8, 9, 16, 21, 24, 33, 50} {
		for _, size := range [][3]int{{1, 1, 1}, {13, 5, 2}, {300, 90, 12}} {
			loops = scalarLoops
			want := everyResult(size[0], size[1], size[2], k)
			loops = chosen
			requireSameBits(t, want, everyResult(size[0], size[1], size[2], k))
		}
	}
}

func TestResultsDoNotDependOnTheNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	want := everyResult(5000, 500, 32, 5)
	for _, cores := range []int{2, 3} {
		runtime.GOMAXPROCS(cores)
		requireSameBits(t, want, everyResult(5000, 500, 32, 5))
	}
}

func TestKernelsMatchTheirFormulas(t *testing.T) {
	const n, p, k = 40, 25, 11
	random := rand.New(rand.NewPCG(1, 2))
	x := randomSparse(random, n, p, 6)
	docs, words, square := randomTall(random, n, k), randomTall(random, p, k), randomTall(random, k, k)
	product, sums, logs, ratios := NewTall(n, k), NewTall(p, k), NewTall(n, k), x.Like()
	x.Mul(product, words)
	x.MulT(sums, docs, &Scratch{})
	leftOutLogs(x, logs, docs, sums)
	times, cross := docs.Times(square), Cross(docs, product)

	near := func(name string, got float32, want, within float64) {
		t.Helper()
		if !(math.Abs(float64(got)-want) <= within+1e-5*math.Abs(want)) {
			t.Fatalf("%s: got %v, want %v", name, got, want)
		}
	}
	dot := func(a []float32, b func(int) float32) (sum float64) {
		for i, v := range a {
			sum += float64(v) * float64(b(i))
		}
		return sum
	}
	wantSums, wantCross := make([]float64, p*k), make([]float64, k*k)
	for i := range n {
		index, value := x.Row(i)
		for c := range k {
			near("Mul", product.Row(i)[c], dot(value, func(e int) float32 { return words.Row(int(index[e]))[c] }), 0)
			near("Times", times.Row(i)[c], dot(docs.Row(i), func(r int) float32 { return square.Row(r)[c] }), 0)
			near("LeftOutLogs", logs.Row(i)[c], dot(value, func(e int) float32 {
				return float32(math.Log(float64(sums.Row(int(index[e]))[c]-value[e]*docs.Row(i)[c]+0.5)) - 0.03)
			}), 0.031*dot(value, func(int) float32 { return 1 }))
			for e, j := range index {
				wantSums[int(j)*k+c] += float64(value[e] * docs.Row(i)[c])
			}
			for d := range k {
				wantCross[c*k+d] += float64(docs.Row(i)[c] * product.Row(i)[d])
			}
		}
		for e, j := range index {
			ratios.Value[x.Start[i]+e] = value[e] / float32(dot(docs.Row(i), func(c int) float32 { return words.Row(int(j))[c] }))
		}
	}
	for e, got := range sums.Float64s() {
		near("MulT", float32(got), wantSums[e], 0)
	}
	ratios.Mul(product, words)
	for e, got := range everyGain(x, docs, words) {
		near("Gains", got, float64(product.Row(e / k)[e%k]), 0)
	}
	influence, gains, swept := randomTall(random, 1, n).Row(0), randomTall(random, n, k), randomTall(random, p, k)
	x.Sweep(gains, swept, docs, words, influence, &Scratch{})
	for e := range docs.Data {
		near("Sweep's gains", gains.Data[e], float64(product.Data[e]), 0)
		docs.Data[e] *= influence[e/docs.Stride]
	}
	ratios.MulT(sums, docs, &Scratch{})
	for e, got := range swept.Data {
		near("Sweep's sums", got, float64(sums.Data[e]), 0)
	}
	for e, got := range cross {
		near("Cross", float32(got), wantCross[e], 0)
	}
}

func TestOneColumnGivesWhatABlockDoes(t *testing.T) {
	const n, p = 40, 27
	random := rand.New(rand.NewPCG(1, 3))
	x, column := randomSparse(random, n, p, 6), randomTall(random, p, 1)
	v := make([]float32, p)
	for j := range v {
		v[j] = column.Row(j)[0]
	}
	between, want := NewTall(n, 1), NewTall(p, 1)
	x.Mul(between, column)
	x.MulT(want, between, &Scratch{})
	for j, got := range x.Gram(v, &Scratch{}) {
		if want := want.Row(j)[0]; math.Abs(float64(got-want)) > 1e-5*float64(want) {
			t.Errorf("entry %d is %v, not %v", j, got, want)
		}
	}
}
