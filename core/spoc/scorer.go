package spoc

import (
	"math"

	"spoc/core/internal/kernel"
	"spoc/internal/parallel"
)

// A scorer says how likely each document is under each group's word counts, its own left out.
// No group's scores depend on another's, so it takes them a panel at a time: their counts then
// stay in the processor's cache, and a helper can take other panels.
type scorer struct {
	damped  *kernel.Sparse
	lengths []float64
	scratch kernel.Scratch
	// Each is one panel.
	members, words, scores *kernel.Tall
}

func newScorer(damped *kernel.Sparse, lengths []float64) *scorer {
	return &scorer{damped: damped, lengths: lengths, members: kernel.NewTall(damped.Rows, kernel.Lanes),
		words: kernel.NewTall(damped.Cols, kernel.Lanes), scores: kernel.NewTall(damped.Rows, kernel.Lanes)}
}

// A block is some rows of the panel that starts at a column.
type block struct{ lane, from, to int }

// score sets scores to log likelihoods per √word, under the groups that members gives.
func (s *scorer) score(scores, members *kernel.Tall) {
	for lane := 0; lane < members.Cols; lane += kernel.Lanes {
		s.scoreBlock(scores, members, block{lane, 0, members.Rows})
	}
}

func (s *scorer) scoreBlock(scores, members *kernel.Tall, b block) {
	members.CopyPanel(s.members, b.lane)
	s.scorePanel(b.from, b.to)
	scores.SetPanel(s.scores, b.lane, b.from, b.to)
}

// scorePanel sets some rows of s.scores from all of s.members.
func (s *scorer) scorePanel(from, to int) {
	s.words.Cols, s.scores.Cols = s.members.Cols, s.members.Cols
	s.damped.MulT(s.words, s.members, &s.scratch)
	var logSize, perSize [kernel.Lanes]float32
	for t, size := range columnSums(s.words) {
		size += float64(float64(s.damped.Cols) * regroupSmoothing)
		logSize[t], perSize[t] = float32(math.Log(size)), float32(1/size)
	}
	parallel.Ranges(to-from, rowJob, func(first, end int) {
		s.damped.LeftOutLogs(s.scores, s.members, s.words, regroupSmoothing, from+first, from+end)
		for i := from + first; i < from+end; i++ {
			row, member := s.scores.Row(i), s.members.Row(i)
			length, shrink := float32(s.lengths[i]), float32(1/math.Sqrt(s.lengths[i]))
			for t, logs := range row {
				// To first order, the log of the group's size without this document.
				size := logSize[t] - float32(length*member[t]*perSize[t])
				row[t] = (logs - float32(length*size)) * shrink
			}
		}
	})
}
