package lanczos

import (
	"math"
	"math/rand/v2"
	"slices"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
)

// singleSteps bring the second value of a shuffled corpus within about 1%, as a [Solver] does at a tolerance of 0.05.
const singleSteps = 16

// Second returns x's second singular value, by iteration on one vector. For a large
// matrix that is half the work of a [Solver], but it cannot see that a value is repeated.
// ok is false if the value does not meet the tolerance of [Solver.Leading].
func Second(x *kernel.Sparse, tolerance float64) (value float64, ok bool) {
	const n = singleSteps
	random, next := rand.New(rand.NewPCG(1, 1)), make([]float64, x.Cols)
	for j := range next {
		next[j] = random.Float64() - 0.5
	}
	var basis [][]float64
	var scratch kernel.Scratch
	projection, narrow, length := make([]float64, n*n), make([]float32, x.Cols), small.Norm(next)
	for step := range n {
		small.Scale(next, 1/length)
		basis = append(basis, next)
		for j, v := range next {
			narrow[j] = float32(v)
		}
		next = make([]float64, x.Cols)
		for j, v := range x.Gram(narrow, &scratch) {
			next[j] = float64(v)
		}
		for earlier, q := range slices.Backward(basis) {
			projection[earlier*n+step] = small.Dot(next, q)
			small.AddScaled(next, -projection[earlier*n+step], q)
		}
		if length = small.Norm(next); length <= resolution*projection[0] {
			return 0, false // x has too few different values.
		}
	}
	squares, vectors, ok := small.Eigen(projection, n)
	return math.Sqrt(squares[1]), ok && length*math.Abs(vectors[(n-1)*n+1]) <= tolerance*squares[1]
}
