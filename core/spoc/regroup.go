package spoc

import (
	"math"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/internal/parallel"
)

// regroup re-picks the groups with all the words, where the simplex saw only k
// directions. Each round scores every document against each group's word counts,
// leaving the document itself out so that its rare words cannot vote for staying
// put. members (n×k, rows summing to one) is updated in place. The documents in
// held[t] stay in group t; so does the core of any group that starts to die out.
func regroup(damped *kernel.Sparse, lengths []float64, members *kernel.Tall, held [][]int, rounds int, progress func(done float64)) {
	scorer := newScorer(damped, lengths)
	score := scorer.score
	if helper := helperFor(scoring, damped); helper != nil {
		defer helper.End()
		score = scorer.share(helper).score
	}
	cores, scores := groupCores(members), kernel.NewTall(members.Rows, members.Cols)
	defer kernel.Free(scores, scorer.members, scorer.words, scorer.scores)
	hold(members, held)
	for round := range rounds {
		progress(float64(round) / float64(rounds))
		score(scores, members)
		lead := belowBest(scores)
		if lead <= 0 {
			return
		}
		soften(scores, float32(regroupMargin/lead))
		hold(scores, held)
		for t, size := range columnSums(scores) {
			if size < float64(len(cores[t])) && held[t] == nil {
				held[t] = cores[t]
				hold(scores, held)
			}
		}
		moved := distance(members, scores)
		members.Data, scores.Data = scores.Data, members.Data
		if moved < regroupSettled {
			return
		}
	}
}

// belowBest takes each row's largest score from the row, and returns its mean lead over the second.
func belowBest(scores *kernel.Tall) float64 {
	return sumOverRows(scores.Rows, func(i int) float32 {
		row := scores.Row(i)
		best, second := float32(-math.MaxFloat32), float32(-math.MaxFloat32)
		for _, v := range row {
			if v > best {
				best, second = v, best
			} else if v > second {
				second = v
			}
		}
		for t := range row {
			row[t] -= best
		}
		return best - second
	}) / float64(scores.Rows)
}

// soften turns each row of scores, all at most zero, into shares in proportion to
// exp(sharpness·score). It uses (1 + x/32)³², which unlike math.Exp is the same on
// every processor. Shares under a thousandth become zero, which MulT skips.
func soften(scores *kernel.Tall, sharpness float32) {
	parallel.Ranges(scores.Rows, rowJob, func(from, to int) {
		for i := from; i < to; i++ {
			row := scores.Row(i)
			for t, v := range row {
				if v = 1 + float32(v*sharpness/32); v < softCut {
					row[t] = 0
					continue
				}
				v *= v
				v *= v
				v *= v
				v *= v
				row[t] = v * v
			}
			normalise(row, 0)
		}
	})
}

// groupCores returns the purest half of each group, and at most a fifth of n/k.
func groupCores(members *kernel.Tall) [][]int {
	sizes := make([]int, members.Cols)
	for i := range members.Rows {
		sizes[small.Argmax(members.Row(i))]++
	}
	cores := make([][]int, members.Cols)
	var shares []float32
	for t := range cores {
		shares = appendColumn(shares[:0], members, t)
		cores[t] = largest(shares, max(1, min(sizes[t]/2, members.Rows/members.Cols/coresEach)))
	}
	return cores
}

// hold gives the documents in held[t] wholly to topic t.
func hold(weights *kernel.Tall, held [][]int) {
	for t, group := range held {
		for _, i := range group {
			clear(weights.Row(i))
			weights.Row(i)[t] = 1
		}
	}
}
