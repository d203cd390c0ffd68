package spoc

import (
	"fmt"
	"math"
	"slices"

	"spoc/core/internal/kernel"
	"spoc/core/linalg"
	"spoc/internal/parallel"
)

// documents are the rows that a method works on: those of the input with any
// words, and under Robust only the first of each set of identical ones.
type documents struct {
	counts  *kernel.Sparse
	lengths []float64
	// source is each row's place in the input.
	source []int
	// rowOf is each input row's place here, or -1 if it has no words.
	rowOf []int
}

func checkCounts(counts *linalg.Sparse) error {
	if counts == nil {
		return fmt.Errorf("%w: there is no count matrix", ErrTooFewDocuments)
	}
	if err := counts.Check(); err != nil {
		return err
	}
	if e := slices.IndexFunc(counts.Value, func(v float32) bool { return v < 0 || v > mostCount }); e >= 0 {
		row, _ := slices.BinarySearch(counts.Start, e+1)
		return fmt.Errorf("row %d, column %d of the counts is %v; counts must be between 0 and %g",
			row, counts.Index[e]+1, counts.Value[e], mostCount)
	}
	return nil
}

// Counts and lengths within these bounds keep every float32 sum and square finite.
const (
	mostCount   = 1e12
	leastLength = 1e-12
)

func selectDocuments(counts *linalg.Sparse, merge bool) (*documents, error) {
	d := &documents{rowOf: make([]int, counts.Rows)}
	lengths, hashes := counts.RowSums(), make([]uint64, counts.Rows)
	parallel.Ranges(counts.Rows, rowJob, func(from, to int) {
		for i := from; i < to; i++ {
			hashes[i] = hashRow(counts, i)
		}
	})
	firstWithHash := make(map[uint64]int, counts.Rows)
	worded, distinct := 0, 0
	for i, length := range lengths {
		if d.rowOf[i] = -1; length < leastLength {
			continue
		}
		worded++
		hash := hashes[i]
		if first, seen := firstWithHash[hash]; !seen || !sameRow(counts, first, i) {
			firstWithHash[hash] = i
			distinct++
		} else if merge {
			d.rowOf[i] = d.rowOf[first]
			continue
		}
		d.rowOf[i] = len(d.source)
		d.source = append(d.source, i)
	}
	switch {
	case worded < 2:
		return nil, fmt.Errorf("%w: topics need at least 2 documents with words, and %d of %d have any; add more text",
			ErrTooFewDocuments, worded, counts.Rows)
	case distinct < 2:
		return nil, fmt.Errorf("%w: all %d documents have identical words, so there is nothing to tell apart; add different texts",
			ErrTooFewDocuments, worded)
	}
	d.counts, d.lengths = takeRows((*kernel.Sparse)(counts), d.source), pick(lengths, d.source)
	return d, nil
}

func hashRow(counts *linalg.Sparse, i int) uint64 {
	index, value := counts.Row(i)
	var hash uint64
	for e, j := range index {
		hash = mix(hash, uint64(j)<<32^uint64(math.Float32bits(value[e])))
	}
	return hash
}

func mix(hash, value uint64) uint64 { return (hash ^ hash>>29 ^ value) * 0x9e3779b97f4a7c15 }

func sameRow(counts *linalg.Sparse, a, b int) bool {
	indexA, valueA := counts.Row(a)
	indexB, valueB := counts.Row(b)
	return slices.Equal(indexA, indexB) && slices.Equal(valueA, valueB)
}

// takeRows returns the given rows of x, which are in increasing order. It shares
// x's entries when the rows left out have none.
func takeRows(x *kernel.Sparse, rows []int) *kernel.Sparse {
	out := &kernel.Sparse{Rows: len(rows), Cols: x.Cols, Start: make([]int, len(rows)+1), Index: x.Index, Value: x.Value}
	for r, i := range rows {
		out.Start[r+1] = out.Start[r] + x.Start[i+1] - x.Start[i]
	}
	if entries := out.Start[len(rows)]; entries < len(x.Index) {
		out.Index, out.Value = make([]int32, entries), make([]float32, entries)
		parallel.Ranges(len(rows), rowJob, func(from, to int) {
			for r := from; r < to; r++ {
				index, value := x.Row(rows[r])
				copy(out.Index[out.Start[r]:], index)
				copy(out.Value[out.Start[r]:], value)
			}
		})
	}
	return out
}

// probabilities is the function of that name, with a row for each input row.
func (d *documents) probabilities(weights *kernel.Tall) *linalg.Dense {
	out := linalg.NewDense(len(d.rowOf), weights.Cols)
	for i, row := range d.rowOf {
		if row >= 0 {
			for t, w := range weights.Row(row) {
				out.Data[i*out.Cols+t] = float64(w)
			}
		}
	}
	return exactRows(out)
}

// spread turns a matrix with a row for each of these documents into one with a
// row for each input row.
func (d *documents) spread(data []float64, cols int) *linalg.Dense {
	if len(d.source) == len(d.rowOf) {
		return &linalg.Dense{Rows: len(d.rowOf), Cols: cols, Data: data}
	}
	out := linalg.NewDense(len(d.rowOf), cols)
	for i, row := range d.rowOf {
		if row >= 0 {
			copy(out.Row(i), data[row*cols:])
		}
	}
	return out
}
