package spoc

import (
	"math"
	"slices"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
)

// gather moves each text softly to the groups that it is most like, in its meaning,
// its words and its neighbours. members (n×k, rows summing to one) is updated in
// place. The texts in held[t] stay in group t.
func (s *space) gather(members *kernel.Tall, held [][]int, rounds int) {
	n, k := members.Rows, members.Cols
	votes, scratch := kernel.NewTall(n, k), &kernel.Scratch{}
	hold(members, held)
	for range rounds {
		scores, byWords := s.meaningCosines(members), s.wordCosines(members, scratch)
		s.means.Mul(votes, members)
		for e, v := range scores.Data {
			scores.Data[e] = float32((1-wordShare)*v) + float32(wordShare*byWords.Data[e]) + float32(neighbourVote*votes.Data[e])
		}
		lead := belowBest(scores)
		if lead <= 0 {
			return
		}
		soften(scores, float32(gatherMargin/lead))
		hold(scores, held)
		// Half a step, or two texts that are each other's nearest would swap for ever.
		for e, v := range members.Data {
			scores.Data[e] = (scores.Data[e] + v) / 2
		}
		moved := distance(members, scores)
		copy(members.Data, scores.Data)
		if moved < gatherSettled {
			return
		}
	}
}

// meaningCosines returns each text's cosine in E with each group's sum, the text itself left out.
func (s *space) meaningCosines(members *kernel.Tall) *kernel.Tall {
	sums := kernel.TallOf(s.centred.Cols, members.Cols, kernel.Cross(s.centred, members))
	return leaveOut(s.centred.Times(sums), sums, members, func(int) bool { return true })
}

// wordCosines is meaningCosines in C.
func (s *space) wordCosines(members *kernel.Tall, scratch *kernel.Scratch) *kernel.Tall {
	sums, products := kernel.NewTall(s.words.Cols, members.Cols), kernel.NewTall(members.Rows, members.Cols)
	s.words.MulT(sums, members, scratch)
	s.words.Mul(products, sums)
	return leaveOut(products, sums, members, func(i int) bool { return s.words.Start[i+1] > s.words.Start[i] })
}

// leaveOut turns the products of unit rows with the columns of sums into cosines,
// in place, with each row's own part taken out of each sum. Rows that are not
// present are zero, and stay so.
func leaveOut(products, sums, members *kernel.Tall, present func(i int) bool) *kernel.Tall {
	squares := make([]float32, sums.Cols)
	for j := range sums.Rows {
		for t, v := range sums.Row(j) {
			squares[t] += float32(v * v)
		}
	}
	for i := range products.Rows {
		if !present(i) {
			continue
		}
		row := products.Row(i)
		for t, own := range members.Row(i) {
			rest := squares[t] - float32(own*(2*row[t]-own))
			row[t] = (row[t] - own) / float32(math.Sqrt(float64(max(rest, 1e-4))))
		}
	}
	return products
}

// fillGroups gives each text to its largest group. A group that gets none takes the
// text that leans to it most, of those that are not held and that their group can spare.
func fillGroups(members *kernel.Tall, held [][]int) []int {
	groups, sizes := make([]int, members.Rows), make([]int, members.Cols)
	for i := range groups {
		groups[i] = small.Argmax(members.Row(i))
		sizes[groups[i]]++
	}
	for t := range sizes {
		if sizes[t] > 0 {
			continue
		}
		leaning := column(members, t)
		for i, group := range groups {
			if sizes[group] < 2 {
				leaning[i] = -2
			} else if held != nil && slices.Contains(held[group], i) {
				leaning[i] = -1
			}
		}
		i := small.Argmax(leaning)
		sizes[groups[i]]--
		groups[i], sizes[t] = t, 1
	}
	return groups
}

// indicators returns the n×k matrix with a one for each text's group.
func indicators(groups []int, k int) *kernel.Tall {
	members := kernel.NewTall(len(groups), k)
	for i, t := range groups {
		members.Row(i)[t] = 1
	}
	return members
}
