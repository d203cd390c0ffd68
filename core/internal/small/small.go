// Package small does dense float64 algebra on matrices of a few hundred rows at
// most, through gonum's LAPACK. Matrices are row-major slices. Importing gonum's
// mat instead would add far more to the page's download.
package small

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/lapack"
	"gonum.org/v1/gonum/lapack/gonum"
)

var solver gonum.Implementation

// Eigen returns the eigenvalues of the symmetric n×n matrix a, largest first,
// and the matching eigenvectors as columns. Only a's upper triangle is read.
// ok is false if the iteration fails, as it does for a matrix with NaN.
func Eigen(a []float64, n int) (values, vectors []float64, ok bool) {
	values, vectors = make([]float64, n), slices.Clone(a)
	work := make([]float64, max(1, 3*n))
	ok = solver.Dsyev(lapack.EVCompute, blas.Upper, n, vectors, max(1, n), values, work, len(work))
	slices.Reverse(values)
	for i := range n {
		slices.Reverse(vectors[i*n : (i+1)*n])
	}
	return values, vectors, ok
}

// worstCondition is the condition number past which a matrix built from
// float32 data is as good as singular.
const worstCondition = 1e7

// Inverse returns the inverse of the n×n matrix a. ok is false if a is
// singular, or too nearly so for the result to mean anything.
func Inverse(a []float64, n int) (inverse []float64, ok bool) {
	return invert(a, n, worstCondition)
}

func invert(a []float64, n int, condition float64) (inverse []float64, ok bool) {
	inverse = slices.Clone(a)
	pivots, work := make([]int, n), make([]float64, n)
	if !solver.Dgetrf(n, n, inverse, n, pivots) || !solver.Dgetri(n, inverse, n, pivots, work, n) {
		return nil, false
	}
	return inverse, Norm(a)*Norm(inverse) < condition
}

// Product returns a·b, where a has inner columns and b has inner rows.
func Product(a, b []float64, inner int) []float64 {
	rows, cols := len(a)/inner, len(b)/inner
	out := make([]float64, rows*cols)
	for i := range rows {
		for k, v := range a[i*inner : (i+1)*inner] {
			AddScaled(out[i*cols:(i+1)*cols], v, b[k*cols:(k+1)*cols])
		}
	}
	return out
}

// Transpose returns the transpose of a, which has cols columns.
func Transpose(a []float64, cols int) []float64 {
	rows := len(a) / cols
	out := make([]float64, len(a))
	for i := range rows {
		for j, v := range a[i*cols : (i+1)*cols] {
			out[j*rows+i] = v
		}
	}
	return out
}

// Gram returns aᵀ·a, where a has cols columns.
func Gram(a []float64, cols int) []float64 {
	out := make([]float64, cols*cols)
	for row := range slices.Chunk(a, cols) {
		for k, v := range row {
			AddScaled(out[k*cols:(k+1)*cols], v, row)
		}
	}
	return out
}

// Dot returns the inner product of a and b.
func Dot(a, b []float64) float64 {
	sum := 0.0
	for i, v := range a {
		sum += float64(v * b[i]) // The conversion keeps the product from being fused.
	}
	return sum
}

// Norm returns the Euclidean norm of a vector, or a matrix's Frobenius norm.
func Norm(a []float64) float64 { return math.Sqrt(Dot(a, a)) }

// AddScaled adds scale·a to sum.
func AddScaled(sum []float64, scale float64, a []float64) {
	for i, v := range a {
		sum[i] += float64(scale * v)
	}
}

// Scale multiplies a by scale in place.
func Scale(a []float64, scale float64) {
	for i := range a {
		a[i] *= scale
	}
}

// Sum returns the total of a.
func Sum(a []float64) float64 {
	sum := 0.0
	for _, v := range a {
		sum += v
	}
	return sum
}

// Argmax returns the position of the first largest value. In WebAssembly, slices.Max makes a call for each.
func Argmax[T float32 | float64](values []T) int {
	best := 0
	for i, v := range values {
		if v > values[best] {
			best = i
		}
	}
	return best
}

// PseudoInverse returns a·(aᵀa)⁻¹, the transposed pseudo-inverse of a tall matrix
// with cols columns. ok is false if the columns are not independent.
func PseudoInverse(a []float64, cols int) (inverse []float64, ok bool) {
	gram, ok := invert(Gram(a, cols), cols, worstCondition*worstCondition)
	if !ok {
		return nil, false
	}
	return Product(a, gram, cols), true
}

// SolvePositive replaces each row x of rows with a⁻¹x, for a symmetric positive
// definite n×n matrix a, which it overwrites with its Cholesky factor. LAPACK's
// routine would add in another order on each processor.
func SolvePositive(a, rows []float64, n int) {
	for i := range n {
		row := a[i*n:][:i+1]
		for j := range i {
			row[j] = (row[j] - Dot(row[:j], a[j*n:])) / a[j*n+j]
		}
		row[i] = math.Sqrt(row[i] - Dot(row[:i], row))
	}
	for x := range slices.Chunk(rows, n) {
		for i := range n {
			x[i] = (x[i] - Dot(x[:i], a[i*n:])) / a[i*n+i]
		}
		for i := n - 1; i >= 0; i-- {
			x[i] /= a[i*n+i]
			AddScaled(x, -x[i], a[i*n:][:i])
		}
	}
}
