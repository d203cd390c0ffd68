package lanczos

import (
	"math"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
)

// orthonormalise returns a block that is orthonormal, orthogonal to the basis,
// and spans what w adds to it. Where w adds fewer than a full block of
// directions, as it does once the matrix's rank is used up, random ones fill in.
func (s *Solver) orthonormalise(w *kernel.Tall) *kernel.Tall {
	q := s.spare
	clear(q.Data)
	choleskyStep(q, w)
	// One pass is enough unless the projection cancels most of a column.
	for range 20 {
		for _, old := range s.basis {
			subtract(q, old, kernel.Cross(old, q))
		}
		next := kernel.NewTall(s.dim, block)
		clear(next.Data) // A fresh page that is read before it is written faults twice.
		shortest := choleskyStep(next, q)
		if q = next; shortest > 0.7 {
			break
		}
		if shortest < 0.1 {
			s.addNoise(q, 1e-6)
		}
	}
	return q
}

// leastPivot is the smallest share of a column's squared length that a Gram
// matrix summed in float32 can be trusted to resolve.
const leastPivot = 1e-4

// choleskyStep adds w·R⁻¹ to q, where RᵀR = wᵀw, and returns R's smallest diagonal entry.
// If w's columns are nearly dependent, the diagonal of wᵀw is raised first. That
// leaves some columns short, for a later pass, instead of infinite.
func choleskyStep(q, w *kernel.Tall) (shortest float64) {
	gram := kernel.Cross(w, w)
	inverse, shortest, ok := inverseFactor(gram, 0)
	for shift := 10 * leastPivot; !ok && shift < 2; shift *= 10 {
		inverse, shortest, ok = inverseFactor(gram, shift)
	}
	m := kernel.NewTall(block, block)
	for j := range block {
		for i, v := range inverse[j] {
			m.Row(i)[j] = float32(v)
		}
	}
	q.AddProduct(w, m)
	return shortest
}

// inverseFactor factors gram, with its diagonal raised by that share, as RᵀR. Row
// j of inverse is column j of R⁻¹. ok is false if a pivot is lost in rounding.
func inverseFactor(gram []float64, shift float64) (inverse [block][block]float64, shortest float64, ok bool) {
	var lower [block][block]float64 // Rᵀ
	shortest = math.Inf(1)
	for j := range block {
		for i := range j {
			lower[j][i] = (gram[i*block+j] - small.Dot(lower[i][:i], lower[j][:i])) / lower[i][i]
		}
		length := max(gram[j*block+j], 1e-30)
		left := float64(length*(1+shift)) - small.Dot(lower[j][:j], lower[j][:j])
		if left < leastPivot*length {
			return inverse, 0, false
		}
		lower[j][j] = math.Sqrt(left)
		shortest = min(shortest, lower[j][j])
		inverse[j][j] = 1
		for i := range j {
			small.AddScaled(inverse[j][:], -lower[j][i], inverse[i][:])
		}
		small.Scale(inverse[j][:], 1/lower[j][j])
	}
	return inverse, shortest, true
}

// subtract takes q·coefficients from w.
func subtract(w, q *kernel.Tall, coefficients []float64) {
	m := kernel.TallOf(block, block, coefficients)
	for i := range m.Data {
		m.Data[i] = -m.Data[i]
	}
	w.AddProduct(q, m)
}
