// Package lineage finds documents' weights under a model that has been edited.
//
// An edited model is the fitted one and a list of steps. A step moves weight between
// topics by one rule, and leaves the others' alone, so a merge or a split changes no
// other topic's weights at all. New documents go the same way as fitted ones.
package lineage

import (
	"errors"
	"slices"

	"spoc/core/internal/small"
	"spoc/core/linalg"
)

// A Lineage never changes, and shares its steps with its descendants.
type Lineage struct {
	Base  Weigher
	Steps []Step
	// StopWords and KeepWords are the user's lists as they were at the fit.
	StopWords, KeepWords []string
	// LastNumber is the highest number that a topic has had.
	LastNumber int
}

// A Step turns weights over some topics into weights over others.
type Step struct {
	// Map gives each old topic's new column, or [Released]. Topics may share one.
	Map []int
	// Weigher, if there is one, shares out the released weight. To has the new column
	// of each of its topics.
	Weigher *Weigher
	To      []int
	// Takes says that nothing is released. Instead the weigher's last topic takes
	// from all the others the share that it has there.
	Takes bool
	// Splits says that the released topic lives on in To's first, and that the weigher
	// was fitted to its documents.
	Splits bool
}

// Released marks a topic whose weight is shared out afresh.
const Released = -1

// Outcome is the weights of some rows, which are probability vectors or zeros, with their marks.
type Outcome struct {
	Weights    *linalg.Dense
	Unassigned []bool
	// Coded, which may be nil, marks the rows that the user placed.
	Coded []bool
}

// With returns the lineage with one more step.
func (l *Lineage) With(step Step) *Lineage {
	next := *l
	next.Steps = append(slices.Clip(l.Steps), step)
	return &next
}

// Weigh takes rows through the fit and every step.
func (l *Lineage) Weigh(rows Rows) (Outcome, error) {
	o, err := l.Base.Weigh(rows)
	for i := 0; i < len(l.Steps) && err == nil; i++ {
		o, err = l.Steps[i].Apply(o, rows)
	}
	return o, err
}

// Topics returns the number of topics after the step.
func (s Step) Topics() int { return slices.Max(slices.Concat(s.Map, s.To)) + 1 }

// Apply returns the rows' outcome after the step. A step without a weigher needs no rows.
func (s Step) Apply(in Outcome, rows Rows) (Outcome, error) {
	var by Outcome
	if s.Weigher != nil {
		var err error
		if by, err = s.Weigher.Weigh(rows); err != nil {
			return Outcome{}, err
		}
	}
	return s.Move(in, by), nil
}

// Move is [Step.Apply] with the weigher's outcome given.
func (s Step) Move(in, by Outcome) Outcome {
	out := Outcome{linalg.NewDense(in.Weights.Rows, s.Topics()), slices.Clone(in.Unassigned), in.Coded}
	for i := range in.Weights.Rows {
		old, row := in.Weights.Row(i), out.Weights.Row(i)
		released := 0.0
		for t, w := range old {
			if s.Map[t] == Released {
				released += w
			} else {
				row[s.Map[t]] += w
			}
		}
		coded := in.Coded != nil && in.Coded[i]
		placed := coded && !in.Unassigned[i]
		switch {
		case slices.Max(old) == 0:
		case s.Takes && !placed:
			share := by.Weights.Row(i)[by.Weights.Cols-1]
			small.Scale(row, 1-share)
			row[s.To[len(s.To)-1]] = share
			out.Unassigned[i] = in.Unassigned[i] && (coded || by.Unassigned[i] || Largest(row) != len(row)-1)
		case released == 0:
		case s.Splits && placed:
			row[s.To[0]] = released
		default:
			s.share(row, released, by.Weights.Row(i))
			if !s.Splits && s.Map[Largest(old)] == Released {
				// A hand code cannot pass to a topic that the user did not choose.
				out.Unassigned[i] = coded || by.Unassigned[i]
			}
		}
		for t, w := range row {
			row[t] = min(1, w)
		}
	}
	return out
}

// share deals out released weight, evenly if the weigher has nothing to go on.
func (s Step) share(row []float64, released float64, parts []float64) {
	even := slices.Max(parts) == 0
	for t, part := range parts {
		if even {
			part = 1 / float64(len(parts))
		}
		row[s.To[t]] += float64(released * part)
	}
}

// Largest returns the first topic with the most weight.
func Largest(weights []float64) int { return small.Argmax(weights) }

// Weighers lists the base and every step's.
func (l *Lineage) Weighers() []*Weigher {
	all := []*Weigher{&l.Base}
	for _, s := range l.Steps {
		if s.Weigher != nil {
			all = append(all, s.Weigher)
		}
	}
	return all
}

// Clone returns a lineage whose weighers may be given other models.
func (l *Lineage) Clone() *Lineage {
	next := *l
	next.Steps = slices.Clone(l.Steps)
	for i, s := range next.Steps {
		if s.Weigher != nil {
			next.Steps[i].Weigher = new(*s.Weigher)
		}
	}
	return &next
}

// Recounted returns the lineage for another vocabulary, in which a new word is as
// likely as usual in every topic. See [MoveWords].
func (l *Lineage) Recounted(columns []int, usual []float64) *Lineage {
	next := l.Clone()
	for _, w := range next.Weighers() {
		w.recount(columns, usual)
	}
	return next
}

// Check reports whether a restored lineage is sound, and ends in that many topics over
// that many words. width is that of the vectors, or 0 on words.
func (l *Lineage) Check(topics, words, width int) error {
	unsound := errors.New("the edits do not fit the model")
	for _, w := range l.Weighers() {
		if !w.sound(words, width) {
			return unsound
		}
	}
	k := l.Base.Model.Topics.Rows
	for _, s := range l.Steps {
		if len(s.Map) != k || slices.Min(s.Map) < Released || s.Topics() < 2 || s.Topics() > k+1 {
			return unsound
		}
		if s.Weigher == nil && (s.Takes || slices.Min(s.Map) == Released) ||
			s.Weigher != nil && (len(s.To) != s.Weigher.Model.Topics.Rows || slices.Min(s.To) < 0) {
			return unsound
		}
		k = s.Topics()
	}
	if k != topics {
		return unsound
	}
	return nil
}
