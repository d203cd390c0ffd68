package spoc

import (
	"math"
	"slices"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/core/linalg"
	"spoc/internal/parallel"
)

// scaling is the robust method's view of the counts.
type scaling struct {
	// damped holds the counts with repeats and very long documents toned down.
	damped *kernel.Sparse
	// lengths are the totals of its rows.
	lengths []float64
	// unit is damped with its columns balanced and its rows of length one.
	unit *kernel.Sparse
	// mass is each row's total in unit, were the columns not balanced. Rows of
	// unit lie in a cone; divided by their mass they lie in the paper's simplex.
	mass []float64
	// influence is 1, or less for a document so long or repetitive that it would own a topic.
	influence []float32
}

func scale(counts *kernel.Sparse, lengths []float64) *scaling {
	return scaleInto(counts.Like(), counts.Like(), counts, lengths)
}

// scaleInto is scale with the two matrices given. If only unit is wanted, both may be counts itself.
func scaleInto(damped, unit, counts *kernel.Sparse, lengths []float64) *scaling {
	s := &scaling{damped: damped, unit: unit, influence: influences(counts, lengths),
		lengths: make([]float64, counts.Rows), mass: make([]float64, counts.Rows)}
	damp(damped, counts, lengths, s.influence)

	// Dividing by √total alone would even out the sampling noise; adding the mean
	// total keeps rare words from being blown up.
	totals := (*linalg.Sparse)(s.damped).ColSums()
	mean, balance := small.Sum(totals)/float64(len(totals)), make([]float32, len(totals))
	for j, total := range totals {
		balance[j] = float32(math.Sqrt(mean / (total + mean)))
	}
	parallel.Ranges(counts.Rows, rowJob, func(from, to int) {
		for i := from; i < to; i++ {
			index, value := s.damped.Row(i)
			_, unit := s.unit.Row(i)
			var total, square float64
			for e, j := range index {
				total += float64(value[e])
				unit[e] = value[e] * balance[j]
				square += float64(float64(unit[e]) * float64(unit[e]))
			}
			shrink := 1 / math.Sqrt(square)
			s.lengths[i], s.mass[i] = total, total*shrink
			for e := range unit {
				unit[e] *= float32(shrink)
			}
		}
	})
	return s
}

// influences caps the weight of a document that is far longer than most, or that
// repeats a few words very often.
func influences(counts *kernel.Sparse, lengths []float64) []float32 {
	sample := pick(lengths, spaced(len(lengths), lengthSample))
	slices.Sort(sample)
	longest := max(neverLong, longFactor*sample[(len(sample)-1)*longPercentile/100])
	influence := make([]float32, len(lengths))
	for i, length := range lengths {
		different := float64(counts.Start[i+1] - counts.Start[i])
		influence[i] = float32(min(1, longest/length, usesEach*different/length))
	}
	return influence
}

// damp turns a count c above a knee into knee·(1 + log(c/knee)), because a writer
// who has used a word tends to use it again. The knee is 1, except for words so
// common that the document is expected to hold them several times: damping those
// would bend the simplex.
func damp(damped, counts *kernel.Sparse, lengths []float64, influence []float32) {
	frequency := (*linalg.Sparse)(counts).ColSums()
	small.Scale(frequency, 1/small.Sum(frequency))
	var usual [32]float32
	for c := range usual {
		if usual[c] = float32(c); c > dampedFrom {
			usual[c] = float32(1 + math.Log(float64(c)))
		}
	}
	parallel.Ranges(counts.Rows, rowJob, func(from, to int) {
		for i := from; i < to; i++ {
			index, value := counts.Row(i)
			_, out := damped.Row(i)
			length, share := lengths[i], influence[i]
			index, out = index[:len(value)], out[:len(value)]
			for e, c := range value {
				// The usual case comes first, as a branch on whether c is 1 would be mispredicted.
				knee := kneeSlope * (float64(length*frequency[index[e]]) - 1)
				if whole := int(c) & (len(usual) - 1); knee <= 1 && float32(whole) == c {
					c = usual[whole]
				} else if c > dampedFrom && float64(c) > knee {
					knee = max(1, knee)
					c = float32(knee * (1 + math.Log(float64(c)/knee)))
				}
				out[e] = c * share
			}
		}
	})
}

// spaced returns at most that many of the numbers below n, spread over the whole
// range by the golden ratio so that they fall in step with no pattern in the input.
func spaced(n, most int) []int {
	if n <= most {
		return upTo(n)
	}
	rows := make([]int, most)
	for r := range rows {
		from, to := r*n/most, (r+1)*n/most
		_, offset := math.Modf(float64(r) * math.Phi)
		rows[r] = from + int(offset*float64(to-from))
	}
	return rows
}
