package linalg

import (
	"fmt"
	"math"
)

// Sparse is a matrix in compressed sparse row form. Row i holds the entries
// Start[i] to Start[i+1] of Index (their columns, strictly increasing) and
// Value. A count matrix has a row for each document and a column for each word.
type Sparse struct {
	Rows, Cols int
	Start      []int
	Index      []int32
	Value      []float32
}

// NewSparse returns a matrix with no rows yet. Fill it with [Sparse.AppendRow].
func NewSparse(cols int) *Sparse {
	return &Sparse{Cols: cols, Start: []int{0}}
}

// AppendRow copies a row to the end of the matrix. The columns in index must
// be strictly increasing, and value must be as long as index.
func (s *Sparse) AppendRow(index []int32, value []float32) {
	s.Index = append(s.Index, index...)
	s.Value = append(s.Value, value...)
	s.Start = append(s.Start, len(s.Index))
	s.Rows++
}

// Row returns the columns and values of row i. They share the matrix's memory.
func (s *Sparse) Row(i int) (index []int32, value []float32) {
	from, to := s.Start[i], s.Start[i+1]
	return s.Index[from:to:to], s.Value[from:to:to]
}

// RowSums returns each row's total: for counts, the documents' lengths.
func (s *Sparse) RowSums() []float64 {
	sums := make([]float64, s.Rows)
	for i := range sums {
		_, values := s.Row(i)
		sum := 0.0
		for _, v := range values {
			sum += float64(v)
		}
		sums[i] = sum
	}
	return sums
}

// ColSums returns each column's total: for counts, the words' frequencies.
func (s *Sparse) ColSums() []float64 {
	sums := make([]float64, s.Cols)
	for e, j := range s.Index {
		sums[j] += float64(s.Value[e])
	}
	return sums
}

// Check reports the first way in which s breaks the invariants of [Sparse],
// or holds a value that is not finite.
func (s *Sparse) Check() error {
	if s.Rows < 0 || s.Cols < 0 || len(s.Start) != s.Rows+1 || s.Start[0] != 0 ||
		s.Start[s.Rows] != len(s.Index) || len(s.Index) != len(s.Value) {
		return fmt.Errorf("the %d×%d matrix has %d row starts, %d columns and %d values, which do not fit together",
			s.Rows, s.Cols, len(s.Start), len(s.Index), len(s.Value))
	}
	for i := range s.Rows {
		if s.Start[i] > s.Start[i+1] || s.Start[i+1] > len(s.Index) {
			return fmt.Errorf("row %d of the matrix ends before it starts, or past the last entry", i+1)
		}
		index, value := s.Row(i)
		last := int32(-1)
		for e, j := range index {
			if j <= last || int(j) >= s.Cols {
				return fmt.Errorf("row %d of the matrix has column %d out of order or out of range", i+1, j+1)
			}
			if v := value[e]; !(v >= -math.MaxFloat32 && v <= math.MaxFloat32) {
				return fmt.Errorf("row %d, column %d of the matrix is %v, not a finite number", i+1, j+1, v)
			}
			last = j
		}
	}
	return nil
}
