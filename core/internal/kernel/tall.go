package kernel

import "spoc/internal/parallel"

// Lanes is the vector width: rows of a [Tall] are padded to a multiple of it.
const Lanes = 8

// tallJob is the number of rows in one job of a dense product. It also bounds
// the length of any float32 sum.
const tallJob = 2048

// Tall is a row-major float32 matrix with many rows and few columns. The
// padding at the end of each row is zero.
type Tall struct {
	Rows, Cols, Stride int
	Data               []float32
}

// NewTall returns a matrix of zeros.
func NewTall(rows, cols int) *Tall {
	stride := (cols + Lanes - 1) / Lanes * Lanes
	return &Tall{Rows: rows, Cols: cols, Stride: stride, Data: zeros(rows * stride)}
}

// TallOf rounds a row-major float64 matrix to a Tall.
func TallOf(rows, cols int, data []float64) *Tall {
	t := NewTall(rows, cols)
	for i := range rows {
		for j, v := range data[i*cols : (i+1)*cols] {
			t.Data[i*t.Stride+j] = float32(v)
		}
	}
	return t
}

// Float64s returns the matrix row by row, without padding.
func (t *Tall) Float64s() []float64 {
	data := make([]float64, t.Rows*t.Cols)
	for i := range t.Rows {
		for j, v := range t.Row(i) {
			data[i*t.Cols+j] = float64(v)
		}
	}
	return data
}

// Row returns row i without its padding. It shares the matrix's memory.
func (t *Tall) Row(i int) []float32 {
	return t.Data[i*t.Stride : i*t.Stride+t.Cols]
}

// Times returns t·m.
func (t *Tall) Times(m *Tall) *Tall {
	out := NewTall(t.Rows, m.Cols)
	out.AddProduct(t, m)
	return out
}

// AddProduct adds a·m to t, which must not be a.
func (t *Tall) AddProduct(a, m *Tall) {
	mustFit(a.Rows == t.Rows && a.Cols == m.Rows && m.Cols == t.Cols)
	parallel.Ranges(t.Rows, tallJob, func(from, to int) { loops.addProduct(t, a, m, from, to) })
}

// Cross returns aᵀ·b, row-major.
func Cross(a, b *Tall) []float64 {
	mustFit(a.Rows == b.Rows)
	parts := make([]*Tall, (a.Rows+tallJob-1)/tallJob)
	parallel.Ranges(a.Rows, tallJob, func(from, to int) {
		part := NewTall(a.Stride, b.Cols)
		loops.cross(part, a, b, from, to)
		parts[from/tallJob] = part
	})
	sum := make([]float64, a.Cols*b.Cols)
	for _, part := range parts {
		for i := range a.Cols {
			for j, v := range part.Row(i) {
				sum[i*b.Cols+j] += float64(v)
			}
		}
	}
	return sum
}

func mustFit(ok bool) {
	if !ok {
		panic("kernel: the matrices' shapes do not fit")
	}
}
