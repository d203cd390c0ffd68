package spoc

import (
	"math"
	"math/rand/v2"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/core/linalg"
)

// Chance reports whether the words fall together in the documents no more than
// they would if shuffled, so that any topics may be an accident. The answer is
// the same for both methods.
func (e *Estimator) Chance() (bool, error) {
	if e.verdicts.chance != nil {
		return *e.verdicts.chance, nil
	}
	docs := e.docs
	if e.options.Method == Paper {
		var err error
		if docs, err = selectDocuments((*linalg.Sparse)(docs.counts), true); err != nil {
			return false, err
		}
	}
	rows := docs.withChanceCopies()
	structure := pairsBeatShuffles(docs, rows)
	if !structure {
		var err error
		if structure, err = e.robustOn(docs, rows).spectrumBeatsShuffles(); err != nil {
			return false, err
		}
	}
	e.verdicts.chance = new(!structure)
	return !structure, nil
}

// withChanceCopies lists the rows, each as often as the input had it if chance can
// explain that, and otherwise once. A flood of copies is no topic structure; but
// short documents of few words are often alike by chance, and without those copies
// the rest would not look random.
func (d *documents) withChanceCopies() []int {
	if len(d.source) == len(d.rowOf) {
		return upTo(len(d.source))
	}
	copies, ofLength := make([]int, len(d.source)), map[float64]float64{}
	for _, i := range d.rowOf {
		if i >= 0 {
			copies[i]++
		}
	}
	frequency := make([]float64, d.counts.Cols)
	for i, times := range copies {
		index, value := d.counts.Row(i)
		for e, j := range index {
			frequency[j] += float64(float64(times) * float64(value[e]))
		}
		ofLength[d.lengths[i]] += float64(times)
	}
	small.Scale(frequency, 1/small.Sum(frequency))
	logFactorial := func(x float64) float64 {
		if x == 1 { // Most counts are.
			return 0
		}
		log, _ := math.Lgamma(x + 1)
		return log
	}
	rows := make([]int, 0, len(copies))
	for i, times := range copies {
		if times > 1 {
			// The number of such documents is Poisson, with a multinomial's probability.
			logMean := math.Log(ofLength[d.lengths[i]]) + logFactorial(d.lengths[i])
			index, value := d.counts.Row(i)
			for e, j := range index {
				logMean += float64(float64(value[e])*math.Log(frequency[j])) - logFactorial(float64(value[e]))
			}
			if !(float64(float64(times-1)*logMean)-logFactorial(float64(times)) >= math.Log(plausible)) {
				times = 1
			}
		}
		for range times {
			rows = append(rows, i)
		}
	}
	return rows
}

// pairsBeatShuffles tests the words' pairing. It sees what the spectrum misses in
// short texts: phrases, and keywords that exclude one another.
func pairsBeatShuffles(docs *documents, rows []int) bool {
	words := 0.0
	for _, i := range rows {
		words += min(sampledWords, max(docs.lengths[i], float64(docs.counts.Start[i+1]-docs.counts.Start[i])))
	}
	random := rand.NewPCG(3, 3)
	for size := float64(firstSample); ; size *= sampleGrowth {
		last := size >= lastSample || 2*size > words
		some := rows
		if 2*size <= words {
			some = pick(rows, spaced(len(rows), int(float64(len(rows))*size/words)))
		}
		sample := sampleWords(docs.counts, some, rand.New(random))
		own, shuffled := sample.pairing(), []float64(nil)
		for last || len(shuffled) < quickShuffles {
			sample.shuffle(random)
			value := sample.pairing()
			if value >= own-float64(1e-9*math.Abs(own)) { // A tie may differ by rounding.
				break
			}
			shuffled = append(shuffled, value)
			if len(shuffled) < quickShuffles {
				continue
			}
			mean, deviation := meanAndDeviation(shuffled)
			if own-mean < leastExcess*float64(len(sample.slots)) {
				break
			}
			// In a few words pairs seldom meet twice, and the deviation says little.
			plain := words >= firstSample && deviation > 0 && own-mean > plainLead*deviation
			if plain || len(shuffled) == fullShuffles {
				return true
			}
		}
		if last {
			return false
		}
	}
}

func meanAndDeviation(values []float64) (mean, deviation float64) {
	mean, squares := small.Sum(values)/float64(len(values)), 0.0
	for _, v := range values {
		squares += float64((v - mean) * (v - mean))
	}
	return mean, math.Sqrt(squares / float64(len(values)-1))
}

// robustOn returns a robust estimator of those rows of docs, which may repeat.
func (e *Estimator) robustOn(docs *documents, rows []int) *Estimator {
	if docs == e.docs && len(rows) == docs.counts.Rows {
		return e
	}
	counts := linalg.NewSparse(docs.counts.Cols)
	for _, i := range rows {
		counts.AppendRow(docs.counts.Row(i))
	}
	options := e.options
	options.Method = Robust
	return newEstimator(&documents{counts: (*kernel.Sparse)(counts), lengths: pick(docs.lengths, rows)}, options)
}

// spectrumBeatsShuffles tests the second singular value. It sees what pairs miss
// in long texts: a faint pattern spread over many words.
func (e *Estimator) spectrumBeatsShuffles() (bool, error) {
	if min(e.scaled.Rows, e.scaled.Cols) < 2 {
		return false, nil
	}
	svd, err := e.solver.Leading(2, noiseTolerance)
	if err != nil {
		return false, err
	}
	words, random := e.tokens(), rand.NewPCG(2, 2)
	large := len(words.slots) > shuffleBudget
	for range min(fullShuffles, max(leastShuffles, spectrumBudget/len(words.slots))) {
		level, err := e.shuffledValue(words, random)
		if err != nil || svd.Values[1] <= noiseMargin*level {
			return false, err
		}
		if large && svd.Values[1] > plainRatio*level {
			break
		}
	}
	return true, nil
}
