// Package lanczos finds the leading singular values and vectors of a sparse
// matrix X by block Lanczos iteration on XᵀX or XXᵀ, whichever is smaller,
// without forming either.
//
// A [Solver] keeps its basis, so asking for more values only extends the work
// already done. The basis is one fixed sequence, and each request stops at the
// first checkpoint that satisfies it: an answer never depends on what was
// asked before.
package lanczos

import (
	"errors"
	"math"
	"math/rand/v2"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
)

const block = kernel.Lanes

// ErrNoConvergence means that the iteration reached its limit first.
var ErrNoConvergence = errors.New("the singular value decomposition did not converge; try fewer topics")

// Solver holds the iteration's state for one matrix.
type Solver struct {
	x *kernel.Sparse
	// overRows is true when the basis vectors have one entry for each row of x.
	overRows bool
	// dim is their length, rounded up to whole blocks.
	dim int

	basis []*kernel.Tall
	// diagonal[j] and below[j] are the blocks of the tridiagonal projection T.
	diagonal, below [][]float64
	checkpoints     map[int]*Ritz

	random *rand.Rand
	// Each step uses these blocks again.
	between, image, spare *kernel.Tall
	scratch               kernel.Scratch
}

// New returns a solver for x, which must not change afterwards.
func New(x *kernel.Sparse) *Solver {
	s := &Solver{
		x:           x,
		overRows:    x.Rows <= x.Cols,
		dim:         (min(x.Rows, x.Cols) + block - 1) / block * block,
		checkpoints: map[int]*Ritz{},
		random:      rand.New(rand.NewPCG(1, 1)),
		between:     kernel.NewTall(max(x.Rows, x.Cols), block),
	}
	s.image, s.spare = kernel.NewTall(s.dim, block), kernel.NewTall(s.dim, block)
	s.addNoise(s.image, 1)
	s.basis = append(s.basis, s.orthonormalise(s.image))
	return s
}

// Leading returns an approximation whose first k singular triplets have
// converged: ‖XᵀXv − σ²v‖ ≤ tolerance·σ² for each, or as near as float32 can
// get. k must be between 1 and the smaller side of the matrix.
func (s *Solver) Leading(k int, tolerance float64) (*Ritz, error) {
	all := s.dim / block
	// Fewer vectors than this rarely suffice, so no check is spent on them.
	least := (3*k + 3*block) / block
	limit := 6*least + 60
	for steps := 4; ; steps += max(2, steps/4) {
		if steps < least && steps < all {
			continue
		}
		ritz, err := s.checkpoint(min(steps, all))
		if err != nil || steps >= all || ritz.converged(k, tolerance) {
			return ritz, err
		}
		if steps > limit {
			return nil, ErrNoConvergence
		}
	}
}

// checkpoint returns the approximation from the first steps blocks.
func (s *Solver) checkpoint(steps int) (*Ritz, error) {
	if ritz, ok := s.checkpoints[steps]; ok {
		return ritz, nil
	}
	for len(s.diagonal) < steps {
		s.step()
	}
	ritz, err := newRitz(s, steps)
	if err == nil {
		s.checkpoints[steps] = ritz
	}
	return ritz, err
}

// step multiplies the newest block by the Gram matrix, and makes the next block
// from what is new in the product.
func (s *Solver) step() {
	j := len(s.diagonal)
	image := s.gram(s.basis[j])
	diagonal := kernel.Cross(s.basis[j], image)
	s.diagonal = append(s.diagonal, diagonal)
	if len(s.basis)*block == s.dim {
		s.below = append(s.below, make([]float64, block*block))
		return
	}
	subtract(image, s.basis[j], diagonal)
	if j > 0 {
		subtract(image, s.basis[j-1], small.Transpose(s.below[j-1], block))
	}
	next := s.orthonormalise(image)
	s.basis = append(s.basis, next)
	s.below = append(s.below, kernel.Cross(next, image))
}

// gram returns XXᵀ·q or XᵀX·q, which the next call overwrites. The rows that pad q to whole blocks map to zero.
func (s *Solver) gram(q *kernel.Tall) *kernel.Tall {
	out := s.image
	clear(out.Data[min(s.x.Rows, s.x.Cols)*block:])
	if s.overRows {
		s.x.MulT(s.between, s.unpadded(q), &s.scratch)
		s.x.Mul(s.unpadded(out), s.between)
	} else {
		s.x.Mul(s.between, s.unpadded(q))
		s.x.MulT(s.unpadded(out), s.between, &s.scratch)
	}
	return out
}

func (s *Solver) unpadded(t *kernel.Tall) *kernel.Tall {
	rows := min(s.x.Rows, s.x.Cols)
	return &kernel.Tall{Rows: rows, Cols: t.Cols, Stride: t.Stride, Data: t.Data[:rows*t.Stride]}
}

// addNoise adds to each column a seeded random vector of about that length.
func (s *Solver) addNoise(t *kernel.Tall, length float64) {
	scale := float32(length * math.Sqrt(12/float64(t.Rows)))
	for i := range t.Data {
		t.Data[i] += float32(scale * (s.random.Float32() - 0.5))
	}
}
