package kernel

import "slices"

// strip is how many of a document's words are handled at once.
const strip = 2 * Lanes

// Document is one row of counts with the topics' probabilities for its words,
// laid out for many EM steps on that row alone: vectors run across words, so no
// lane is wasted and nothing is looked up twice. The zero value is ready to load.
type Document struct {
	k int
	// strips holds, for each strip of words, their counts and then their
	// probabilities in each of the k topics. The last word fills up the last
	// strip, with a count of 0.
	strips []float32
	// sums has a vector for each topic, and spares up to a multiple of four.
	sums, totals []float32
}

// Load takes a row of counts. words has a row of positive probabilities for each word.
func (d *Document) Load(index []int32, value []float32, words *Tall) {
	if d.k != words.Cols {
		fours := (words.Cols + 3) / 4 * 4
		d.k, d.sums, d.totals = words.Cols, make([]float32, fours*Lanes), make([]float32, fours)
	}
	size := (d.k + 1) * strip
	length := (len(index) + strip - 1) / strip * size
	d.strips = slices.Grow(d.strips[:0], length)[:length]
	loops.layOut(d, index, value, words)
}

// Gains returns, for each topic k, Σⱼ count(j)·words(j, k) / (weights·words[j]).
// Times weights[k], that is the number of words that the topic explains. The
// result is valid until the next call.
func (d *Document) Gains(weights []float32) []float32 {
	mustFit(len(weights) == d.k)
	clear(d.sums)
	loops.gains(d, weights)
	return d.totals[:d.k]
}

func layOutScalar(d *Document, index []int32, value []float32, words *Tall) {
	for e := range len(d.strips) / (d.k + 1) {
		column := d.strips[e/strip*(d.k+1)*strip+e%strip:]
		if column[0] = 0; e < len(value) {
			column[0] = value[e]
		}
		for k, v := range words.Row(int(index[min(e, len(index)-1)])) {
			column[(k+1)*strip] = v
		}
	}
}

func gainsScalar(d *Document, weights []float32) {
	for block := range slices.Chunk(d.strips, (d.k+1)*strip) {
		var ratio [strip]float32
		for k, weight := range weights {
			addScaled(ratio[:], weight, block[(k+1)*strip:])
		}
		for l, count := range block[:strip] {
			ratio[l] = count / ratio[l]
		}
		for k := range weights {
			sum, row := (*[Lanes]float32)(d.sums[k*Lanes:]), (*[strip]float32)(block[(k+1)*strip:])
			for l := range sum {
				sum[l] += times(ratio[l], row[l]) + times(ratio[Lanes+l], row[Lanes+l])
			}
		}
	}
	for k := range weights {
		d.totals[k] = sumOfLanes((*[Lanes]float32)(d.sums[k*Lanes:]))
	}
}
