package spoc

import (
	"math/rand/v2"

	"spoc/core/internal/kernel"
	"spoc/core/internal/lanczos"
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
	if e.isShuffledOnce() {
		value, err := e.shuffle().value()
		return noise{value, value}, err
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
	return secondValue(scaleShuffled(e.options.Method, words.deal()))
}

// isShuffledOnce reports whether the corpus is large enough for one shuffle, and its documents
// long enough to share words, so that the first singular value is not repeated.
func (e *Estimator) isShuffledOnce() bool {
	entries := len(e.scaled.Index)
	return entries > shuffleBudget && entries >= shortDocument*e.scaled.Rows && min(e.scaled.Rows, e.scaled.Cols) >= 2
}

// A shuffle is all that the noise of such a corpus depends on. See [Estimator.wholeWords].
type shuffle struct {
	method          Method
	lengths, totals []int
}

func (e *Estimator) shuffle() shuffle {
	lengths, totals := e.wholeWords()
	return shuffle{e.options.Method, lengths, totals}
}

// value is shuffledValue, in half the time.
func (s shuffle) value() (float64, error) {
	shuffled := scaleShuffled(s.method, dealOnce(s.lengths, s.totals))
	if value, ok := lanczos.Second(shuffled, noiseTolerance); ok {
		return value, nil
	}
	return secondValue(shuffled)
}

// scaleShuffled returns the matrix that the method would decompose, and may write it over counts.
// It does not merge the copies that a shuffle makes: that would lower the level.
func scaleShuffled(method Method, counts *kernel.Sparse) *kernel.Sparse {
	lengths := (*linalg.Sparse)(counts).RowSums()
	if method == Paper {
		return frequencies(counts, lengths)
	}
	return scaleInto(counts, counts, counts, lengths).unit
}

func secondValue(x *kernel.Sparse) (float64, error) {
	svd, err := lanczos.New(x).Leading(2, noiseTolerance)
	if err != nil {
		return 0, err
	}
	return svd.Values[1], nil
}
