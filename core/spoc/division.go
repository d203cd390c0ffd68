package spoc

import (
	"math"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
)

// division is how well the documents fall into a number of groups.
type division struct {
	topics               int
	modularity, evenness float64
}

// divide rates the groups that a quick search of the cloud finds.
func divide(g *graph, c *cloud) division {
	s := groupSimplex(c, quickPurifyRounds, nil)
	if s == nil {
		return division{topics: c.k}
	}
	defer kernel.Free(s.coordinates)
	groupOf := s.nearestCorner
	if len(g.counts.Index) <= regroupedEntries {
		members := s.weights()
		regroup(g.counts, g.lengths, members, make([][]int, c.k), quickRounds, func(float64) {})
		groupOf = func(i int) int { return small.Argmax(members.Row(i)) }
	}
	groups := make([][]int, c.k)
	for i := range c.n {
		t := groupOf(i)
		groups[t] = append(groups[t], i)
	}
	return division{c.k, g.modularity(groups), evenness(groups, c.n)}
}

// score rates a number of topics for the documents of x.
func (d division) score(c *Choice, x *kernel.Sparse) float64 {
	if d.evenness == 0 {
		return 0
	}
	k, gap := float64(d.topics), gapAfter(c.Spectrum, d.topics)
	documents := float64(x.Rows)
	words := float64(len(x.Index)) / documents

	// One topic too many splits off a sliver, and one too few joins two: both make the groups uneven.
	log := float64(modularityWeight*d.modularity) + float64(evennessWeight*math.Log(d.evenness))
	// Modularity favours a few broad groups, so detail earns something, and more in texts
	// so short that each says one narrow thing. With few documents each topic costs more.
	log += float64((detailWeight+brevityWeight/words)*math.Log(k)) - topicCost*k/math.Sqrt(documents)
	log += float64(gapWeight * min(1, gap))
	// Under the paper's model a steep drop into the noise marks the true k.
	if d.topics == c.AboveNoise && gap > steepGap {
		log += min(widestGap, gap) - steepGap
	}
	if most := max(2, c.AboveNoise); d.topics > most && words >= shortDocument {
		log -= float64(noiseWeight * math.Log(k/float64(most)))
	}
	return math.Exp(log)
}
