package spoc

import (
	"cmp"
	"math"
	"slices"
)

// largest returns the positions of the m largest scores, in no useful order;
// ties go to the earlier position. It is fastest for scores spread over [0, 1]:
// it counts them into bins and sorts only the bin where the cut falls.
func largest(scores []float32, m int) []int {
	const bins = 512
	bin := func(score float32) int {
		// Both passes go by the bits, so that they agree even on NaN.
		bits := int32(math.Float32bits(score))
		if bits >= int32(math.Float32bits(1)) {
			return bins - 1
		}
		// Half the scores are negative, so a branch on the sign would be mispredicted.
		return int(math.Float32frombits(uint32(max(0, bits))) * bins)
	}
	var counts [bins]int32
	for _, score := range scores {
		counts[bin(score)]++
	}
	cut, above := bins-1, 0
	for ; cut > 0 && above+int(counts[cut]) < m; cut-- {
		above += int(counts[cut])
	}
	// A branch on each score would be mispredicted, so all are written, and the next covers one that is too low.
	high, found := make([]int, above+int(counts[cut])+1), 0
	lowest := int64(math.Float32bits(float32(cut) / bins))
	if cut == 0 {
		lowest = math.MinInt32
	}
	for i, score := range scores {
		high[found] = i
		found += int(uint64(lowest-1-int64(int32(math.Float32bits(score)))) >> 63)
	}
	chosen, border := high[:0], make([]int, 0, counts[cut])
	for _, i := range high[:found] {
		if bin(scores[i]) > cut {
			chosen = append(chosen, i)
		} else {
			border = append(border, i)
		}
	}
	sortByScore(border, scores)
	return append(chosen, border[:min(len(border), m-above)]...)
}

// ranked is largest, best first.
func ranked(scores []float32, m int) []int {
	chosen := largest(scores, m)
	sortByScore(chosen, scores)
	return chosen
}

func sortByScore(positions []int, scores []float32) {
	slices.SortFunc(positions, func(a, b int) int { return cmp.Or(cmp.Compare(scores[b], scores[a]), a-b) })
}
