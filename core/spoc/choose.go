package spoc

import (
	"fmt"
	"math"
	"slices"

	"spoc/core/internal/lanczos"
	"spoc/core/internal/small"
	"spoc/core/linalg"
	"spoc/internal/parallel"
)

// Choice is the evidence for a number of topics.
type Choice struct {
	// Topics is the number chosen. Below 2, no topic structure was found.
	Topics int
	// Spectrum holds the leading singular values of the matrix that the method
	// decomposes, largest first.
	Spectrum []float64
	// Noise is the level that the spectrum, past its first value, reaches when
	// the words are shuffled among the documents.
	Noise float64
	// Threshold is the paper's 4√(n·log(n+p)/N), with N the mean length. It is
	// meant for Paper's spectrum; Robust's is on another scale.
	Threshold float64
	// AboveNoise counts the values of Spectrum above Noise, and always the first.
	// If it is all of them, there may be more.
	AboveNoise int
	// Candidates scores each number of topics that Robust considered, in
	// increasing order. Higher is better.
	Candidates []Candidate
	// Coarser and Finer are the best candidates below and above Topics, or 0. They
	// differ from it by a factor of 1.5 or more where the counts allow, for which
	// Finer may lie past the last candidate.
	Coarser, Finer int
}

// Candidate is a number of topics with its score.
type Candidate struct {
	Topics int
	Score  float64
}

// verdicts are the answers that an estimator has worked out. Each is nil until needed.
type verdicts struct {
	// own is the choice by the method's own rule, which Choose and Suggest start from.
	own        *Choice
	suggestion *Choice
	chance     *bool
}

// Choose finds the number of topics. Finding no structure is not an error here:
// the choice then has fewer than 2 topics. Under Robust that is when
// [Estimator.Chance] is true.
func (e *Estimator) Choose() (*Choice, error) {
	if e.choice != nil {
		return e.choice, nil
	}
	c, err := e.chooseByMethod()
	if err != nil {
		return nil, err
	}
	if e.options.Method == Robust {
		if chance, err := e.Chance(); err != nil {
			return nil, err
		} else if chance {
			c = &Choice{Topics: 1, Spectrum: c.Spectrum, Noise: c.Noise, Threshold: c.Threshold, AboveNoise: c.AboveNoise}
		}
	}
	e.choice = c
	return c, nil
}

// Suggest is [Estimator.Choose], but always has at least 2 topics: the best number
// even if the structure may be chance. Where the paper's rule finds fewer, Topics
// and the candidates are Robust's, beside the paper's spectrum. The error is
// [ErrTooManyTopics] if the counts cannot support even 2.
func (e *Estimator) Suggest() (*Choice, error) {
	if e.verdicts.suggestion != nil {
		return e.verdicts.suggestion, nil
	}
	c, err := e.chooseByMethod()
	if err != nil {
		return nil, err
	}
	if c.Topics < 2 && e.options.Method == Paper {
		if c, err = e.borrowChoice(*c); err != nil {
			return nil, err
		}
	}
	if c.Topics < 2 {
		return nil, fmt.Errorf("%w: the documents use the same words in the same proportions, so not even 2 topics can be told apart; add different texts",
			ErrTooManyTopics)
	}
	e.verdicts.suggestion = c
	return c, nil
}

// borrowChoice gives the paper's choice the number that Robust would take.
func (e *Estimator) borrowChoice(c Choice) (*Choice, error) {
	docs, err := selectDocuments((*linalg.Sparse)(e.docs.counts), true)
	if err != nil {
		return nil, err
	}
	options := e.options
	options.Method = Robust
	robust, err := newEstimator(docs, options).chooseByMethod()
	if err != nil {
		return nil, err
	}
	// Unscaled, the counts may have a lower rank.
	rank := math.MaxInt
	if zero := slices.Index(c.Spectrum, 0); zero >= 0 {
		rank = zero
	}
	c.Candidates = slices.DeleteFunc(robust.Candidates, func(c Candidate) bool { return c.Topics > rank })
	c.Topics = bestOf(c.Candidates)
	c.Coarser, c.Finer = alternatives(c.Candidates, c.Topics)
	return &c, nil
}

func (e *Estimator) chooseByMethod() (*Choice, error) {
	if e.verdicts.own != nil {
		return e.verdicts.own, nil
	}
	e.options.Progress(stageChoose, 0)
	n, p := float64(e.scaled.Rows), float64(e.scaled.Cols)
	c := &Choice{Threshold: 4 * math.Sqrt(n*math.Log(n+p)/(small.Sum(e.docs.lengths)/n))}
	choose := e.chooseByScore
	if e.options.Method == Paper {
		choose = e.chooseByThreshold
	}
	if err := choose(c); err != nil {
		return nil, err
	}
	e.verdicts.own = c
	return c, nil
}

// chooseByThreshold is the paper's K̂ = #{j: λⱼ(X) > 4√(n·log(n+p)/N)}.
func (e *Estimator) chooseByThreshold(c *Choice) error {
	addNoise := e.noiseBeside(leastSpectrum, lanczos.Tight, func() {})
	for count := leastSpectrum; ; count *= 2 {
		if _, err := e.readSpectrum(c, count, lanczos.Tight); err != nil {
			return err
		}
		c.Topics = countAbove(c.Spectrum, c.Threshold)
		if c.Topics < count || count > MaxTopics {
			return addNoise(c)
		}
	}
}

// noiseBeside starts on that many of the corpus's own singular values, and then calls next, while the noise
// is measured by another core or by a helper. The solver keeps the values, or their error, for later.
// The function that is returned waits for the noise, and compares a choice's spectrum with it.
func (e *Estimator) noiseBeside(count int, tolerance float64, next func()) func(*Choice) error {
	var n noise
	var err error
	await := e.sendShuffle()
	parallel.Do(2, func(job int) {
		if job == 1 {
			_, _ = e.solver.Leading(min(count, e.scaled.Rows, e.scaled.Cols), tolerance)
			next()
		} else if await == nil {
			n, err = e.measureNoise()
		}
	})
	return func(c *Choice) error {
		if await != nil {
			n, err = await()
		}
		c.Noise = n.level(c.Spectrum)
		c.AboveNoise = 1 + countAbove(c.Spectrum[1:], c.Noise)
		return err
	}
}

// readSpectrum puts that many singular values into c, or all there are.
func (e *Estimator) readSpectrum(c *Choice, count int, tolerance float64) (*lanczos.Ritz, error) {
	count = min(count, e.scaled.Rows, e.scaled.Cols)
	svd, err := e.solver.Leading(count, tolerance)
	if err != nil {
		return nil, err
	}
	c.Spectrum = slices.Clone(svd.Values[:count])
	return svd, nil
}

func countAbove(values []float64, level float64) int {
	count := 0
	for count < len(values) && values[count] > level {
		count++
	}
	return count
}
