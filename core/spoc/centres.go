package spoc

import (
	"errors"
	"math"
	"slices"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/core/linalg"
	"spoc/internal/parallel"
)

// Centres are the topics of a model that was fitted on meanings, as vectors.
type Centres struct {
	// Means has the mean vector of each topic's texts, K×d.
	Means *linalg.Dense
	// Offset is taken from a vector before it is weighed.
	Offset []float64
	// Duals, K×d, are Means less Offset, times the inverse of the scatter within the
	// topics. Products with them ignore the ways in which one topic's texts differ.
	Duals *linalg.Dense
	// A text fits a topic if its cosine with that row of Cores, K×d, reaches the topic's bar.
	Cores *linalg.Dense
	Bars  []float64
}

func newCentres(vectors *kernel.Tall, groups []int, k int) *Centres {
	width := vectors.Cols
	c := &Centres{Means: linalg.NewDense(k, width), Cores: linalg.NewDense(k, width), Offset: meanRow(vectors), Bars: make([]float64, k)}
	small.Scale(c.Offset, offsetShare)
	members := make([][]int, k)
	for i, t := range groups {
		members[t] = append(members[t], i)
	}
	residuals := kernel.NewTall(vectors.Rows, width)
	for t, rows := range members {
		own := sampleRows(vectors, rows)
		copy(c.Means.Row(t), meanRow(own))
		c.Bars[t] = findCore(c.Cores.Row(t), own)
		own = less(own, c.Means.Row(t))
		for at, i := range rows {
			copy(residuals.Row(i), own.Row(at))
		}
	}
	c.Duals = c.offsetMeans()
	small.SolvePositive(evenedScatter(residuals), c.Duals.Data, width)
	return c
}

// findCore sets core to the direction of a group's vectors, and returns its bar.
// It leaves out the strays, which would pull a small group far enough to fit it.
func findCore(core []float64, members *kernel.Tall) (bar float64) {
	with, without := cosinesWithSum(members)
	usual := median(without)
	kept := slices.DeleteFunc(upTo(members.Rows), func(i int) bool {
		return members.Rows >= fewestWithStrays && without[i] < min(usual, barShare*usual)
	})
	copy(core, meanRow(sampleRows(members, kept)))
	small.Scale(core, 1/max(small.Norm(core), 1e-12))
	// With a member in it the sum flatters a small group, and without, it slights it.
	return barShare * (median(with) + usual) / 2
}

// cosinesWithSum returns each unit row's cosine with the sum of all, and with that of the others.
func cosinesWithSum(rows *kernel.Tall) (with, without []float64) {
	sum := columnSums(rows)
	square := small.Dot(sum, sum)
	for i := range rows.Rows {
		product := 0.0
		for j, v := range rows.Row(i) {
			product += float64(float64(v) * sum[j])
		}
		with = append(with, product/math.Sqrt(max(square, 1e-4)))
		without = append(without, (product-1)/math.Sqrt(max(square-float64(2*product)+1, 1e-4)))
	}
	return with, without
}

func median(values []float64) float64 {
	values = slices.Clone(values)
	slices.Sort(values)
	return values[len(values)/2]
}

func evenedScatter(residuals *kernel.Tall) []float64 {
	scatter, width, trace := kernel.Cross(residuals, residuals), residuals.Cols, 1e-9
	for j := range width {
		trace += scatter[j*width+j]
	}
	small.Scale(scatter, float64(width)/trace)
	for j := range width {
		scatter[j*width+j] += 1 + scatterTexts/float64(residuals.Rows)
	}
	return scatter
}

func (c *Centres) offsetMeans() *linalg.Dense {
	means := &linalg.Dense{Rows: c.Means.Rows, Cols: c.Means.Cols, Data: slices.Clone(c.Means.Data)}
	for t := range means.Rows {
		small.AddScaled(means.Row(t), -1, c.Offset)
	}
	return means
}

// Weigh returns the weights of texts with those vectors, and which of them fit no
// topic. A nil vector gets zeros. A text that was fitted gets the weights that it had.
func (c *Centres) Weigh(vectors [][]float32) (weights *linalg.Dense, unassigned []bool, err error) {
	if err := c.Check(); err != nil {
		return nil, nil, err
	}
	if err := checkVectors(vectors, len(c.Offset)); err != nil {
		return nil, nil, err
	}
	docs, unassigned := distinctVectors(vectors), make([]bool, len(vectors))
	if len(docs.source) == 0 {
		return linalg.NewDense(len(vectors), len(c.Bars)), unassigned, nil
	}
	distinct, apart := c.weigh(stack(pick(vectors, docs.source)))
	for i, row := range docs.rowOf {
		unassigned[i] = row >= 0 && apart[row]
	}
	return docs.probabilities(distinct), unassigned, nil
}

// Check reports whether centres that were restored are sound.
func (c *Centres) Check() error {
	k, width := len(c.Bars), len(c.Offset)
	wild := func(v float64) bool { return !(math.Abs(v) < 1e3) }
	for _, m := range []*linalg.Dense{c.Means, c.Duals, c.Cores} {
		if m == nil || k < 2 || width < 1 || m.Rows != k || m.Cols != width || len(m.Data) != k*width ||
			slices.ContainsFunc(slices.Concat(m.Data, c.Offset, c.Bars), wild) {
			return errors.New("the topics' vectors do not fit together")
		}
	}
	return nil
}

// weigh writes each vector as the nearest mixture of the means with no negative part.
func (c *Centres) weigh(vectors *kernel.Tall) (weights *kernel.Tall, unassigned []bool) {
	k, width := c.Means.Rows, c.Means.Cols
	duals := small.Transpose(c.Duals.Data, width)
	gram := small.Product(c.offsetMeans().Data, duals, width)
	weights = less(vectors, c.Offset).Times(kernel.TallOf(width, k, duals))
	cosines := vectors.Times(kernel.TallOf(width, k, small.Transpose(c.Cores.Data, width)))
	unassigned = make([]bool, vectors.Rows)
	parallel.Ranges(vectors.Rows, rowJob, func(from, to int) {
		for i := from; i < to; i++ {
			row, cosine := weights.Row(i), cosines.Row(i)
			if nonNegative(gram, row); slices.Max(row) == 0 {
				row[small.Argmax(cosine)] = 1 // It points away from every topic.
			}
			dropFaint(row)
			unassigned[i] = true
			for t, bar := range c.Bars {
				unassigned[i] = unassigned[i] && float64(cosine[t]) < bar
			}
		}
	})
	return weights, unassigned
}

// nonNegative replaces b with the w ≥ 0 that minimises wᵀ·gram·w − 2wᵀb, by
// coordinate descent.
func nonNegative(gram []float64, b []float32) {
	k := len(b)
	w, slope := make([]float64, k), make([]float64, k)
	for t, v := range b {
		slope[t] = float64(v)
	}
	for range weighSweeps {
		moved := 0.0
		for t := range w {
			if step := max(-w[t], slope[t]/max(gram[t*k+t], 1e-12)); math.Abs(step) > 0 && w[t]+step < 1e6 {
				w[t], moved = w[t]+step, moved+math.Abs(step)
				small.AddScaled(slope, -step, gram[t*k:][:k])
			}
		}
		if moved < weighSettled {
			break
		}
	}
	for t, v := range w {
		if b[t] = 0; v > weighSettled {
			b[t] = float32(v)
		}
	}
}

// dropFaint clears the weights that are noise, and scales the rest to sum to one.
func dropFaint(weights []float32) {
	var first, second float32
	for _, w := range weights {
		first, second = max(first, w), max(second, min(first, w))
	}
	for t, w := range weights {
		if w < second && w < faintWeight*first {
			weights[t] = 0
		}
	}
	normalise(weights, 0)
}

// reorder makes new topic k old topic order[k].
func (c *Centres) reorder(order []int) {
	for _, m := range []*linalg.Dense{c.Means, c.Duals, c.Cores} {
		m.Data = rowsOf(m.Data, m.Cols, order)
	}
	c.Bars = pick(c.Bars, order)
}
