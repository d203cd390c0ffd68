package spoc

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"spoc/core/internal/kernel"
	"spoc/core/linalg"
)

// Meanings are what a [MeaningEstimator] needs beside the counts. All vectors have
// one width and unit length.
type Meanings struct {
	// Texts has a vector for each row of the counts, or nil for a row to leave out.
	Texts [][]float32
	// Words may have a vector for each column, or nil for some. They order the words
	// of a topic where the counts are too few to.
	Words [][]float32
	// Stems has, for each column, the first column that is a form of the same word.
	Stems []int
}

// MeaningEstimator is an [Estimator] for texts that have sentence vectors. It runs
// successive projections on those, so texts that share no word can share a topic.
// docs/meanings.md has the method.
type MeaningEstimator struct {
	options  Options
	counts   *kernel.Sparse
	meanings Meanings
	// docs are the rows with distinct vectors, and their stems. vectors has a row for each.
	docs    *documents
	vectors *kernel.Tall

	// last is the space that was last used.
	last   *space
	choice *Choice
}

// NewMeaningEstimator prepares to fit, by the robust method. Nothing that it is
// given may change while it is in use. It ignores options.Topics.
func NewMeaningEstimator(counts *linalg.Sparse, meanings Meanings, options Options) (*MeaningEstimator, error) {
	options, err := options.withDefaults()
	if err != nil {
		return nil, err
	}
	if err := checkCounts(counts); err != nil {
		return nil, err
	}
	if options.Method != Robust || counts.Cols == 0 || len(meanings.Texts) != counts.Rows || len(meanings.Stems) != counts.Cols ||
		slices.Min(meanings.Stems) < 0 || slices.Max(meanings.Stems) >= counts.Cols ||
		meanings.Words != nil && len(meanings.Words) != counts.Cols {
		return nil, errors.New("meanings need the robust method, some words, a vector for each row of the counts and a stem for each column")
	}
	if err := checkVectors(slices.Concat(meanings.Texts, meanings.Words), 0); err != nil {
		return nil, err
	}
	docs := distinctVectors(meanings.Texts)
	if len(docs.source) < 2 {
		return nil, fmt.Errorf("%w: topics need at least 2 different texts; add more text", ErrTooFewDocuments)
	}
	docs.counts = takeRows((*kernel.Sparse)(counts), docs.source).MoveColumns(meanings.Stems, counts.Cols)
	docs.lengths = (*linalg.Sparse)(docs.counts).RowSums()
	return &MeaningEstimator{options: options, counts: (*kernel.Sparse)(counts), meanings: meanings,
		docs: docs, vectors: stack(pick(meanings.Texts, docs.source))}, nil
}

// Fit estimates a model with that many topics, or with [MeaningEstimator.Suggest]'s
// number if topics is 0. Each pinned row becomes the first anchor of a topic of its own.
func (e *MeaningEstimator) Fit(topics int, pinned ...int) (*Model, error) {
	var choice *Choice
	if topics == 0 {
		var err error
		if choice, err = e.Suggest(); err != nil {
			return nil, err
		}
		topics = max(choice.Topics, len(pinned))
	}
	if err := e.checkTopics(topics); err != nil {
		return nil, err
	}
	pins, err := e.docs.pinnedRows(pinned, topics)
	if err != nil {
		return nil, err
	}
	e.options.Progress(stageAnchors, 0)
	s := e.space(pins)
	groups, held, err := s.group(topics, placesIn(s.rows, pins))
	if err != nil {
		return nil, err
	}
	m := e.modelOf(s, groups, held)
	m.Choice, m.Pinned = choice, append([]int(nil), pinned...)
	e.docs.restoreAnchors(m, pins)
	m.Centres.reorder(m.sortByShare())
	return m, nil
}

func (e *MeaningEstimator) checkTopics(k int) error {
	if most := min(e.vectors.Rows, MaxTopics); k < 2 {
		return fmt.Errorf("the number of topics must be at least 2, not %d", k)
	} else if k > most {
		return fmt.Errorf("%w: %d were asked for, but %d different texts allow at most %d; ask for fewer, or add more text",
			ErrTooManyTopics, k, e.vectors.Rows, most)
	}
	return nil
}

// modelOf weighs every text under the space's groups. pinned has an entry for each
// group. The anchors are still rows of e.docs.
func (e *MeaningEstimator) modelOf(s *space, groups []int, pinned [][]int) *Model {
	e.options.Progress(stagePolish, 0)
	m := &Model{Method: Robust, Centres: newCentres(s.vectors, groups, len(pinned))}
	weights, unassigned := m.Centres.weigh(e.vectors)
	m.Weights = e.docs.probabilities(weights)
	m.Topics = e.ownWords(weights, unassigned, m.Centres)
	m.Anchors = nameAnchors(asSparse(s.centred), sampleRows(weights, s.rows), pinned, &kernel.Scratch{})
	for t, anchors := range m.Anchors {
		m.Anchors[t] = pick(s.rows, anchors)
	}
	return m
}

// Chance is [Estimator.Chance] for the texts' words. It is true as well if they have
// too few to test.
func (e *MeaningEstimator) Chance() (bool, error) {
	onWords, err := NewEstimator((*linalg.Sparse)(e.counts), e.options)
	if errors.Is(err, ErrTooFewDocuments) {
		return true, nil
	} else if err != nil {
		return false, err
	}
	return onWords.Chance()
}

// space returns the texts that are grouped, with the pins among them.
func (e *MeaningEstimator) space(pins []int) *space {
	rows := append(spaced(e.vectors.Rows, mostGrouped), pins...)
	slices.Sort(rows)
	if rows = slices.Compact(rows); e.last == nil || !slices.Equal(rows, e.last.rows) {
		e.last = newSpace(e.vectors, e.docs.counts, rows, e.options)
	}
	return e.last
}

// checkVectors wants each vector to be nil, or of unit length and that width. With
// a width of 0 they need only agree.
func checkVectors(vectors [][]float32, width int) error {
	for _, v := range vectors {
		if v == nil {
			continue
		}
		if width == 0 {
			width = len(v)
		}
		if len(v) != width || !(math.Abs(float64(square(v))-1) < 1e-3) {
			return fmt.Errorf("a vector of meanings does not have %d numbers and unit length; take them all from one encoder", width)
		}
	}
	return nil
}

// distinctVectors selects the first row with each vector.
func distinctVectors(vectors [][]float32) *documents {
	d := &documents{rowOf: make([]int, len(vectors))}
	firstWithHash := map[uint64]int{}
	for i, v := range vectors {
		if d.rowOf[i] = -1; v == nil {
			continue
		}
		var hash uint64
		for _, x := range v {
			hash = mix(hash, uint64(math.Float32bits(x)))
		}
		if first, seen := firstWithHash[hash]; seen && slices.Equal(vectors[first], v) {
			d.rowOf[i] = d.rowOf[first]
			continue
		}
		firstWithHash[hash], d.rowOf[i], d.source = i, len(d.source), append(d.source, i)
	}
	return d
}
