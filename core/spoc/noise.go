package spoc

import (
	"math"
	"math/rand/v2"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/core/linalg"
)

// noise is how high the second singular value gets when the words are dealt out
// among the documents at random, keeping each document's length and each word's
// count. The first is left out because it stands for the corpus's average
// document, topics or no topics.
type noise struct{ mean, highest float64 }

// level returns the bar for a spectrum. To show any structure at all its second
// value must beat every shuffle; the later ones need only beat a typical one.
func (n noise) level(spectrum []float64) float64 {
	if len(spectrum) > 1 && spectrum[1] > noiseMargin*n.highest {
		return noiseMargin * n.mean
	}
	return noiseMargin * n.highest
}

func (e *Estimator) measureNoise() (noise, error) {
	var n noise
	if min(e.scaled.Rows, e.scaled.Cols) < 2 {
		return n, nil
	}
	words, random := e.tokens(), rand.NewPCG(2, 2)
	shuffles := min(mostShuffles, max(1, shuffleBudget/len(words.slots)))
	for range shuffles {
		value, err := e.shuffledValue(words, random)
		if err != nil {
			return n, err
		}
		n.mean, n.highest = n.mean+value/float64(shuffles), max(n.highest, value)
	}
	return n, nil
}

// shuffledValue shuffles the words, and returns the second singular value that they then give.
func (e *Estimator) shuffledValue(words *tokens, random *rand.PCG) (float64, error) {
	words.shuffle(random)
	// Copies that a shuffle makes are not merged: that would lower the level.
	shuffled := words.deal()
	docs := &documents{counts: shuffled, lengths: (*linalg.Sparse)(shuffled).RowSums()}
	svd, err := newEstimator(docs, e.options).solver.Leading(2, noiseTolerance)
	if err != nil {
		return 0, err
	}
	return svd.Values[1], nil
}

// tokens are counts in a form that can be shuffled: word 0 is in the documents in
// the first totals[0] slots, word 1 in the next, and so on.
type tokens struct {
	slots  []int32
	totals []int
	rows   int
}

// shuffle draws many places before it swaps any, so that their waits for memory overlap.
func (t *tokens) shuffle(random *rand.PCG) {
	var places [256]uint32
	for left := len(t.slots); left > 1; {
		some := places[:min(len(places), left-1)]
		draw(some, left, random)
		swapIn(t.slots[:left], some)
		left -= len(some)
	}
}

// draw gives the first a place below n, the next one below n-1, and so on.
func draw(places []uint32, n int, random *rand.PCG) {
	for i := range places {
		places[i] = uint32((random.Uint64() >> 32) * uint64(n-i) >> 32)
	}
}

// swapIn swaps the last slot with the first of the places, the one before with the next, and so on.
func swapIn(slots []int32, places []uint32) {
	for n, j := range places {
		i := len(slots) - 1 - n
		slots[i], slots[j] = slots[j], slots[i]
	}
}

// tokens returns the corpus's words, to be shuffled before they are dealt. Counts
// are rounded up to whole words, after scaling by the document's influence, and
// scaling down any that are far too large to list.
func (e *Estimator) tokens() *tokens {
	counts, words := e.docs.counts, small.Sum(e.docs.lengths)
	shrink := min(1, max(mostTokens*float64(len(counts.Value)), 1e7)/words, 2e8/words)
	slots, totals := make([]int32, 0, int(words*shrink)), make([]int, counts.Cols)
	for i := range counts.Rows {
		index, value := counts.Row(i)
		share := shrink
		if e.scaling != nil {
			share *= float64(e.scaling.influence[i])
		}
		for entry, j := range index {
			whole := int(math.Ceil(float64(value[entry]) * share))
			totals[j] += whole
			for range whole {
				slots = append(slots, int32(i))
			}
		}
	}
	return &tokens{slots, totals, counts.Rows}
}

// deal returns the counts. Dealing word by word leaves every row in column order.
func (t *tokens) deal() *kernel.Sparse {
	slots, totals, rows := t.slots, t.totals, t.rows
	x := &kernel.Sparse{Rows: rows, Cols: len(totals), Start: make([]int, rows+1)}
	last := make([]int32, rows) // The latest word that each row got, plus one.
	rest := slots
	for j, total := range totals {
		for _, i := range rest[:total] {
			if word := int32(j + 1); last[i] != word {
				last[i] = word
				x.Start[i+1]++
			}
		}
		rest = rest[total:]
	}
	end := make([]int, rows)
	for i := range rows {
		x.Start[i+1] += x.Start[i]
		end[i] = x.Start[i]
	}
	x.Index, x.Value = make([]int32, x.Start[rows]), make([]float32, x.Start[rows])
	clear(last)
	for j, total := range totals {
		for _, i := range slots[:total] {
			if word := int32(j + 1); last[i] != word {
				last[i] = word
				x.Index[end[i]] = word - 1
				end[i]++
			}
			x.Value[end[i]-1]++
		}
		slots = slots[total:]
	}
	return x
}
