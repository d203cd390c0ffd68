package spoc

import (
	"math"
	"math/rand/v2"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
)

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

// wholeWords returns how many words each document has and how often each word is used, for a shuffle
// to keep. Counts are rounded up to whole words, after scaling by the document's influence, and
// scaling down any that are far too large to list.
func (e *Estimator) wholeWords() (lengths, totals []int) {
	counts, words := e.docs.counts, small.Sum(e.docs.lengths)
	shrink := min(1, max(mostTokens*float64(len(counts.Value)), 1e7)/words, 2e8/words)
	lengths, totals = make([]int, counts.Rows), make([]int, counts.Cols)
	for i := range lengths {
		index, value := counts.Row(i)
		share, length := shrink, 0
		if e.scaling != nil {
			share *= float64(e.scaling.influence[i])
		}
		for entry, j := range index {
			whole := int(math.Ceil(float64(value[entry]) * share))
			totals[j] += whole
			length += whole
		}
		lengths[i] = length
	}
	return lengths, totals
}

// listed returns each number as often as its place in times says.
func listed(times []int) []int32 {
	total := 0
	for _, n := range times {
		total += n
	}
	list := make([]int32, total)
	rest := list
	for i, n := range times {
		for at := range rest[:n] {
			rest[at] = int32(i)
		}
		rest = rest[n:]
	}
	return list
}

// tokens returns the corpus's words, to be shuffled before they are dealt.
func (e *Estimator) tokens() *tokens {
	lengths, totals := e.wholeWords()
	return &tokens{listed(lengths), totals, len(lengths)}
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

// dealOnce returns the counts after one shuffle, with each row's columns in no order. It lists
// the words instead of the documents, and so can write the rows over its list as it reads that.
func dealOnce(lengths, totals []int) *kernel.Sparse {
	words := listed(totals)
	shuffleQuickly(words)
	x := &kernel.Sparse{Rows: len(lengths), Cols: len(totals), Start: make([]int, len(lengths)+1)}
	most := 0
	for _, length := range lengths {
		most += min(length, x.Cols)
	}
	value, after := make([]float32, most), make([]int32, x.Cols) // The place after each word's latest entry.
	rest, entries := words, int32(0)
	for i, length := range lengths {
		start := entries
		for _, j := range rest[:length] {
			if at := after[j]; at > start {
				value[at-1]++
				continue
			}
			words[entries], value[entries], after[j] = j, 1, entries+1
			entries++
		}
		rest, x.Start[i+1] = rest[length:], int(entries)
	}
	x.Index, x.Value = words[:entries], value[:entries]
	return x
}

// shuffleQuickly draws by SplitMix64, since PCG's 128-bit products are slow in WebAssembly.
func shuffleQuickly(slots []int32) {
	var places [256]uint32
	for left := len(slots); left > 1; {
		some := places[:min(len(places), left-1)]
		for i := range some {
			z := uint64(left-i) * 0x9e3779b97f4a7c15
			z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
			z = (z ^ z>>27) * 0x94d049bb133111eb
			some[i] = uint32(z >> 32 * uint64(left-i) >> 32)
		}
		swapIn(slots[:left], some)
		left -= len(some)
	}
}
