package spoc

import (
	"spoc/core/internal/kernel"
	"spoc/internal/errand"
)

// scoring has a helper score half of the panels in each round of regrouping. The first piece has
// the matrix's shape, and the next its rows, which the helper keeps. Their answers are empty. Every later
// piece has a block's columns and rows, and the members of its panel; the answer is the block's scores.
var scoring = errand.Define("regroup", func() errand.Step {
	var s *scorer
	return func(piece []byte) []byte {
		switch {
		case s == nil:
			shape := errand.Next[int](&piece)
			s = newScorer(&kernel.Sparse{Rows: shape[0], Cols: shape[1], Start: make([]int, 1, shape[0]+1),
				Index: make([]int32, 0, shape[2]), Value: make([]float32, 0, shape[2])}, make([]float64, 0, shape[0]))
		case len(s.lengths) < s.damped.Rows:
			rows, lengths := nextRows(&piece)
			x := s.damped
			x.Start, x.Index, x.Value = append(x.Start, rows.Start[1:]...), append(x.Index, rows.Index...), append(x.Value, rows.Value...)
			s.lengths = append(s.lengths, lengths...)
		default:
			shape := errand.Next[int](&piece)
			s.members.Cols = shape[0]
			copy(s.members.Data, errand.Next[float32](&piece))
			s.scorePanel(shape[1], shape[2])
			return s.scoreBytes(shape[1], shape[2])
		}
		return nil
	}
})

func (s *scorer) scoreBytes(from, to int) []byte {
	return errand.Bytes(s.scores.Data[from*kernel.Lanes : to*kernel.Lanes])
}

// A sharedScorer is a scorer with a helper.
type sharedScorer struct {
	*scorer
	helper errand.Errand
	piece  []byte // kept for its memory
}

// share gives the helper the matrix. Each piece waits for the one before, so that one message's memory serves them all.
func (s *scorer) share(helper errand.Errand) *sharedScorer {
	x, bounds := s.damped, piecesOf(s.damped)
	piece := errand.Append(nil, x.Rows, x.Cols, len(x.Index))
	helper.Send(piece)
	for i, to := range bounds[1:] {
		piece = appendRows(piece[:0], x, s.lengths, bounds[i], to)
		helper.Receive(nil)
		helper.Send(piece)
	}
	helper.Receive(nil)
	return &sharedScorer{s, helper, piece}
}

// score does the blocks of a helper that has stopped too.
func (s *sharedScorer) score(scores, members *kernel.Tall) {
	own, sent := halves(members)
	for _, b := range sent {
		members.CopyPanel(s.members, b.lane)
		s.piece = errand.Append(errand.Append(s.piece[:0], s.members.Cols, b.from, b.to), s.members.Data...)
		s.helper.Send(s.piece)
	}
	for _, b := range own {
		s.scoreBlock(scores, members, b)
	}
	for _, b := range sent {
		if s.helper.Receive(s.scoreBytes(b.from, b.to)) == nil {
			s.scoreBlock(scores, members, b)
		} else {
			scores.SetPanel(s.scores, b.lane, b.from, b.to)
		}
	}
}

// halves deals the panels out. An odd one is cut between its rows, so that both threads count its words.
func halves(m *kernel.Tall) (own, sent []block) {
	lane := 0
	for ; lane+kernel.Lanes < m.Cols; lane += 2 * kernel.Lanes {
		own, sent = append(own, block{lane, 0, m.Rows}), append(sent, block{lane + kernel.Lanes, 0, m.Rows})
	}
	if lane < m.Cols {
		own, sent = append(own, block{lane, 0, m.Rows / 2}), append(sent, block{lane, m.Rows / 2, m.Rows})
	}
	return own, sent
}
