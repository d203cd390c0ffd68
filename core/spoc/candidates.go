package spoc

import (
	"cmp"
	"math"
	"slices"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/internal/parallel"
)

// chooseByScore takes the best number of topics, whether or not the corpus has any
// structure, or 1 if its rank allows no more. It looks as far as is usual for the
// corpus's size, and further for as long as more topics divide it nearly as well.
func (e *Estimator) chooseByScore(c *Choice) error {
	most := min(mostAutomatic, max(leastSpectrum-1, int(usualReach*math.Sqrt(math.Sqrt(small.Sum(e.docs.lengths))))))
	rows := spaced(e.scaled.Rows, scoredRows)
	var sample *graph
	addNoise := e.noiseBeside(most+1, robustTolerance, func() {
		sample = newGraph(takeRows(e.scaling.damped, rows))
		_, _ = e.Chance() // Its verdict is kept, and an error comes again.
	})
	worded := 0 // Copies included.
	for _, i := range e.docs.rowOf {
		worded += min(1, i+1)
	}
	var divisions []division
	for from := 2; ; from, most = most+1, min(mostAutomatic, int(searchStep*float64(most))) {
		svd, err := e.readSpectrum(c, most+1, robustTolerance)
		if err != nil {
			return err
		}
		top := svd.Rank(min(most, len(c.Spectrum), max(2, worded/documentsEach)))
		if top < from {
			break
		}
		e.options.Progress(stageChoose, 0.5)
		left := svd.Left(top)
		u, numbers := sampleRows(left, rows), worthScoring(c.Spectrum, from, top)
		kernel.Free(left)
		more := make([]division, len(numbers))
		parallel.Do(len(more), func(job int) {
			i := len(more) - 1 - job // The largest comes first, so that its memory can serve the others.
			cloud := unitCloud(u, numbers[i], e.scaled.Rows)
			more[i] = divide(sample, cloud)
			cloud.free()
		})
		divisions = append(divisions, more...)
		best := slices.MaxFunc(divisions, func(a, b division) int { return cmp.Compare(a.modularity, b.modularity) })
		if top < most || most == mostAutomatic || more[len(more)-1].modularity <= stillDividing*best.modularity {
			break
		}
	}
	if err := addNoise(c); err != nil {
		return err
	}
	chance, err := e.Chance()
	if err != nil {
		return err
	}
	for _, d := range divisions {
		score := d.score(c, e.scaled)
		if chance { // Without evidence, few topics claim the least.
			score /= float64(d.topics)
		}
		c.Candidates = append(c.Candidates, Candidate{Topics: d.topics, Score: score})
	}
	c.Topics = max(1, bestOf(c.Candidates))
	c.Coarser, c.Finer = alternatives(c.Candidates, c.Topics)
	// The search may have stopped too soon to score a finer number that the counts clearly allow.
	finer := int(math.Ceil(apart * float64(c.Topics)))
	if c.Finer < finer && documentsEach*finer <= min(e.scaled.Rows, e.scaled.Cols) && !slices.Contains(c.Spectrum, 0) {
		c.Finer = finer
	}
	return nil
}

// worthScoring returns the numbers of topics to try within a range: every small one,
// and from each run of larger ones, which differ little, the one before the widest gap.
func worthScoring(spectrum []float64, from, to int) (numbers []int) {
	for from <= to {
		best, end := from, min(to+1, from+1+from/leastSpectrum)
		for ; from < end; from++ {
			if gapAfter(spectrum, from) > gapAfter(spectrum, best) {
				best = from
			}
		}
		numbers = append(numbers, best)
	}
	return numbers
}

// gapAfter is k·log(λₖ/λₖ₊₁), which is level along a spectrum that falls as a
// power. It is infinite where the rank ends before the documents and words do.
func gapAfter(spectrum []float64, k int) float64 {
	if k >= len(spectrum) {
		return 0
	}
	return float64(k) * math.Log(spectrum[k-1]/spectrum[k])
}

// bestOf returns the topics of the first best candidate, or 0 if there are none.
func bestOf(candidates []Candidate) int {
	if len(candidates) == 0 {
		return 0
	}
	return slices.MaxFunc(candidates, func(a, b Candidate) int { return cmp.Compare(a.Score, b.Score) }).Topics
}

// alternatives returns the best candidates that are well below and well above the
// chosen number. Where none is that far, it is the furthest, and 0 if there is
// none at all. The candidates are in increasing order.
func alternatives(candidates []Candidate, chosen int) (coarser, finer int) {
	var below, above []Candidate
	for i, c := range candidates {
		switch k := float64(c.Topics); {
		case c.Topics < chosen && (k*apart <= float64(chosen) || i == 0):
			below = append(below, c)
		case c.Topics > chosen && (k >= apart*float64(chosen) || i == len(candidates)-1):
			above = append(above, c)
		}
	}
	return bestOf(below), bestOf(above)
}

func sampleRows(m *kernel.Tall, rows []int) *kernel.Tall {
	out := kernel.NewTall(len(rows), m.Cols)
	for r, i := range rows {
		copy(out.Row(r), m.Row(i))
	}
	return out
}
