package kernel

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"testing"
)

// BenchmarkBandwidth sets the sparse product beside plain reading, on one core.
// The matrix is too large for any cache. Its bytes are the indices and values;
// the dense block, which mostly stays in cache, is not counted.
func BenchmarkBandwidth(b *testing.B) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	random := rand.New(rand.NewPCG(1, 1))
	x := randomSparse(random, 300_000, 10_000, 100)
	bytes := int64(8 * len(x.Index))
	b.Run("read", func(b *testing.B) {
		// Copying into a buffer that stays in cache is limited by reading alone.
		stream, target := make([]float32, bytes/4), make([]float32, 1<<12)
		for i := range stream {
			stream[i] = 1
		}
		b.SetBytes(bytes)
		for b.Loop() {
			for from := 0; from < len(stream); from += len(target) {
				copy(target, stream[from:])
			}
		}
	})
	in, out := randomTall(random, x.Cols, Lanes), NewTall(x.Rows, Lanes)
	b.Run("product", func(b *testing.B) {
		b.SetBytes(bytes)
		for b.Loop() {
			x.Mul(out, in)
		}
	})
}

// BenchmarkLoops times the scalar and the chosen loops on one core, on a matrix
// the size of a few thousand news articles.
func BenchmarkLoops(b *testing.B) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	chosen := loops
	defer func() { loops = chosen }()
	random := rand.New(rand.NewPCG(1, 1))
	x := randomSparse(random, 2500, 9000, 100)
	for _, k := range []int{8, 24} {
		docs, words := randomTall(random, x.Rows, k), randomTall(random, x.Cols, k)
		out, sums, influence, scratch := NewTall(x.Rows, k), NewTall(x.Cols, k), randomTall(random, 1, x.Rows).Row(0), &Scratch{}
		square := randomTall(random, k, k)
		for _, kernel := range []struct {
			name string
			run  func()
		}{
			{"Mul", func() { x.Mul(out, words) }},
			{"MulT", func() { x.MulT(sums, docs, scratch) }},
			{"Sweep", func() { x.Sweep(out, sums, docs, words, influence, scratch) }},
			{"Cross", func() { Cross(words, words) }},
			{"AddProduct", func() { sums.AddProduct(words, square) }},
			{"Gains", func() { everyGain(x, docs, words) }},
			{"LeftOutLogs", func() { leftOutLogs(x, out, docs, sums) }},
		} {
			for i, set := range []loopSet{scalarLoops, chosen} {
				b.Run(fmt.Sprintf("%s/k=%d/%s", kernel.name, k, []string{"scalar", "chosen"}[i]), func(b *testing.B) {
					loops = set
					for b.Loop() {
						kernel.run()
					}
					b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*len(x.Index)), "ns/entry")
				})
			}
		}
	}
}
