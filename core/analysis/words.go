package analysis

import (
	"slices"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/core/linalg"
	"spoc/core/spoc"
	"spoc/internal/topicwords"
)

// Usage is what describing the topics needs to know of the documents' words. Both
// matrices are K×p. A topic's own rows are those in which it is largest, less the
// unassigned ones.
type Usage struct {
	// Own has the counts in each topic's own rows.
	Own *linalg.Sparse
	// Repeats has the part of those that the model did not see, because it counts
	// identical rows once.
	Repeats *linalg.Sparse
}

// repeatsIn lists the rows whose words an estimator leaves out. On meanings there are none.
func repeatsIn(e estimator) []int {
	if onWords, ok := e.(*spoc.Estimator); ok {
		return onWords.Repeats()
	}
	return nil
}

// measureUsage needs the table's weights. repeats are rows.
func (t *Table) measureUsage(counts *linalg.Sparse, repeats []int) *Usage {
	own, repeated := make([][]int, t.Weights.Cols), make([][]int, t.Weights.Cols)
	for row, length := range t.Lengths {
		if length > 0 && !t.Unassigned[row] {
			k := largestTopic(t.Weights.Row(row))
			own[k] = append(own[k], row)
			if _, found := slices.BinarySearch(repeats, row); found {
				repeated[k] = append(repeated[k], row)
			}
		}
	}
	return &Usage{sumRows(counts, own), sumRows(counts, repeated)}
}

// sumRows returns a row for each group of rows.
func sumRows(counts *linalg.Sparse, groups [][]int) *linalg.Sparse {
	sums, sum := emptyCounts(counts.Cols), make([]float32, counts.Cols)
	most := 0
	for _, rows := range groups {
		entries := 0
		for _, row := range rows {
			entries += counts.Start[row+1] - counts.Start[row]
		}
		most += min(entries, counts.Cols)
	}
	sums.Index, sums.Value = make([]int32, 0, most), make([]float32, 0, most)
	for _, rows := range groups {
		for _, row := range rows {
			(*kernel.Sparse)(counts).AddRow(sum, 1, row)
		}
		if rows == nil {
			sums.AppendRow(nil, nil)
			continue
		}
		appendDense(sums, sum)
		clear(sum)
	}
	return sums
}

// withRepeats returns the topics' word probabilities as they are over all the rows.
func (u *Usage) withRepeats(topics *linalg.Dense) *linalg.Dense {
	if u == nil || len(u.Repeats.Index) == 0 {
		return topics
	}
	topics = &linalg.Dense{Rows: topics.Rows, Cols: topics.Cols, Data: slices.Clone(topics.Data)}
	all := u.Own.RowSums()
	for k, repeated := range u.Repeats.RowSums() {
		if repeated == 0 {
			continue
		}
		row, total := topics.Row(k), max(all[k], repeated)
		small.Scale(row, 1-repeated/total)
		index, value := u.Repeats.Row(k)
		for e, j := range index {
			row[j] += float64(value[e]) / total
		}
	}
	return topics
}

// Describing returns a filter for one list of a topic's words. Offer it columns of
// [Result.Words], best first. It passes those that the topic's own documents use,
// and only the first of a word's forms.
func (r *Result) Describing(topic int) func(word int) bool {
	isNew := r.newForms()
	return func(word int) bool { return r.uses(topic, word) && isNew(word) }
}

// uses is true of every word in a project that was saved without [Usage].
func (r *Result) uses(topic, word int) bool {
	if r.Usage == nil {
		return true
	}
	index, _ := r.Usage.Own.Row(topic)
	_, found := slices.BinarySearch(index, int32(word))
	return found
}

// newForms returns a test for a word that shares its stem with none tested before.
func (r *Result) newForms() func(word int) bool {
	seen := map[string]bool{}
	return func(word int) bool {
		if r.Usage == nil {
			return true // A project of format 1 keeps its lists.
		}
		root := r.stemOf(r.Words[word])
		isNew := !seen[root]
		seen[root] = true
		return isNew
	}
}

// listWords sets a topic's words: those to show, and then others up to the usual number.
func (r *Result) listWords(k int) {
	// Few words have so many forms that this many candidates run out.
	const candidates = 4 * topWords
	weights, isNew := r.wordWeights.Row(k), r.newForms()
	var listed, spare []int
	offer := func(words []int) {
		for _, j := range words {
			switch {
			case len(listed) == topWords || slices.Contains(listed, j) || slices.Contains(spare, j):
			case isNew(j):
				listed = append(listed, j)
			default:
				spare = append(spare, j)
			}
		}
	}
	best := topicwords.Relevant(weights, r.WordCounts, topicwords.DefaultLambda, candidates)
	offer(slices.DeleteFunc(slices.Clone(best), func(j int) bool { return !r.uses(k, j) }))
	if len(listed) < topWords && r.Usage != nil {
		own, _ := r.Usage.Own.Row(k)
		offer(topicwords.Among(own, weights, r.WordCounts, topicwords.DefaultLambda, candidates))
	}
	shown := len(listed)
	offer(best)
	t := &r.Topics[k]
	for _, j := range append(listed, spare...)[:min(topWords, len(listed)+len(spare))] {
		t.Words = append(t.Words, r.Words[j])
	}
	t.Shown = t.Words[:shown:shown]
}
