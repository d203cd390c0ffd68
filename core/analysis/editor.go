package analysis

import (
	"slices"

	"spoc/core/ingest"
	"spoc/core/internal/lineage"
	"spoc/core/internal/small"
	"spoc/core/linalg"
	"spoc/core/spoc"
)

// An editor makes one edit to a copy of a result. An edit changes the drafts and
// takes a step, and finish then derives the model. It holds the workspace's lock.
type editor struct {
	*Result
	// drafts are the topics, in the order of the weights' columns.
	drafts []draft
	all    *ingest.Collection
	meter  *meter
}

// A draft is all that an edit must carry over, or supply, for one topic.
type draft struct {
	Topic
	words   []float64
	anchors []int
	// own and repeats are its rows of [Usage], over all the words.
	own, repeats []float32
}

func newEditor(r *Result, all *ingest.Collection, m *meter) *editor {
	next := *r
	d := &editor{Result: &next, all: all, meter: m}
	if d.Trust = nil; d.Unassigned == nil {
		d.Unassigned = make([]bool, r.Rows())
	}
	d.Lineage = r.lineage()
	topics := lineage.Probabilities(r.Model.Topics, everyRow)
	for k, t := range r.Topics {
		d.drafts = append(d.drafts, draft{Topic: t, words: topics.Row(k), anchors: r.Model.Anchors[k]})
		if r.Usage != nil {
			d.drafts[k].own, d.drafts[k].repeats = denseRow(r.Usage.Own, k), denseRow(r.Usage.Repeats, k)
		}
	}
	return d
}

// lineage returns the way from the fit to the result's weights, which has no steps if it was not edited.
func (r *Result) lineage() *lineage.Lineage {
	if r.Lineage != nil {
		return r.Lineage
	}
	var bars []float64
	if r.Bars != nil {
		bars = r.Bars.Least
	}
	return &lineage.Lineage{Base: *lineage.NewWeigher(r.Model, bars), LastNumber: len(r.Topics),
		StopWords: r.Settings.Text.StopWords, KeepWords: r.Settings.Text.KeepWords}
}

// rows returns what weighing needs to know of the result's own rows.
func (r *Result) rows() (lineage.Rows, error) {
	counts, err := r.shared.countsFor(r)
	if err != nil {
		return lineage.Rows{}, err
	}
	return lineage.Rows{Counts: counts, Vectors: r.Vectors, Sizes: r.sizes(r.Collection().Counts)}, nil
}

func (t *Table) outcome() lineage.Outcome {
	return lineage.Outcome{Weights: t.Weights, Unassigned: t.Unassigned, Coded: t.Coded}
}

func (d *editor) setOutcome(o lineage.Outcome) {
	d.Unassigned, d.Coded = o.Unassigned, o.Coded
	d.setWeights(o.Weights, noWordsLeft)
}

// take moves the weights by a step, and adds it to the lineage.
func (d *editor) take(step lineage.Step, rows lineage.Rows) error {
	o, err := step.Apply(d.outcome(), rows)
	if err == nil {
		d.Lineage = d.Lineage.With(step)
		d.setOutcome(o)
	}
	return err
}

// keptColumns is the map of a step that leaves every topic in its place.
func (d *editor) keptColumns() []int {
	columns := make([]int, len(d.drafts))
	for k := range columns {
		columns[k] = k
	}
	return columns
}

// newTopic appends a draft with the next number, for [editor.learn] to fill in.
func (d *editor) newTopic(label Label, parent string) {
	l := *d.Lineage
	l.LastNumber++
	label.Colour = noColour
	d.Lineage, d.drafts = &l, append(d.drafts, draft{Topic: Topic{Label: label, Number: l.LastNumber, Parent: parent}})
}

// learn describes topic k by topic t of a model that e fitted, once the weights have moved.
func (d *editor) learn(k int, m *spoc.Model, t int, e estimator, counts *linalg.Sparse) {
	topic := &d.drafts[k]
	if topic.words, topic.anchors = m.Topics.Row(t), m.Anchors[t]; d.Usage != nil {
		usage := d.measureUsage(counts, repeatsIn(e))
		topic.own, topic.repeats = denseRow(usage.Own, k), denseRow(usage.Repeats, k)
	}
}

// members lists the assigned rows whose largest topic is k.
func (t *Table) members(k int) (rows []int) {
	for row, length := range t.Lengths {
		if length > 0 && !t.Unassigned[row] && largestTopic(t.Weights.Row(row)) == k {
			rows = append(rows, row)
		}
	}
	return rows
}

func (d *editor) finish() *Result {
	r, words := d.Result, len(d.Words)
	m := &spoc.Model{Method: r.Model.Method, Weights: r.Weights, Topics: linalg.NewDense(len(d.drafts), words),
		Shares: sharesOf(r.Weights), Pinned: r.Model.Pinned}
	usage := &Usage{emptyCounts(words), emptyCounts(words)}
	var labels []Label
	r.Topics = nil
	for k, topic := range d.drafts {
		copy(m.Topics.Row(k), topic.words)
		m.Anchors, labels, r.Topics = append(m.Anchors, r.soundAnchors(k, topic.anchors)), append(labels, topic.Label), append(r.Topics, topic.Topic)
		appendDense(usage.Own, topic.own)
		appendDense(usage.Repeats, topic.repeats)
	}
	if r.Model = m; r.Usage != nil {
		r.Usage = usage
	}
	r.describe()
	r.setLabels(labels)
	d.meter.finish()
	return r
}

// soundAnchors drops the anchors that have left topic k. If none is left, its heaviest row stands in.
func (t *Table) soundAnchors(k int, anchors []int) []int {
	anchors = slices.DeleteFunc(slices.Clone(anchors), func(row int) bool {
		return t.Lengths[row] == 0 || t.Unassigned[row] || largestTopic(t.Weights.Row(row)) != k
	})
	if len(anchors) > 0 {
		return anchors
	}
	best := -1
	for row, length := range t.Lengths {
		if length > 0 && (best < 0 || t.Weights.Row(row)[k] > t.Weights.Row(best)[k]) {
			best = row
		}
	}
	return []int{best}
}

func sharesOf(weights *linalg.Dense) []float64 {
	shares := make([]float64, weights.Cols)
	for row := range weights.Rows {
		small.AddScaled(shares, 1, weights.Row(row))
	}
	small.Scale(shares, 1/max(small.Sum(shares), 1e-12))
	return shares
}

func denseRow(m *linalg.Sparse, i int) []float32 {
	row := make([]float32, m.Cols)
	index, value := m.Row(i)
	for e, j := range index {
		row[j] = value[e]
	}
	return row
}

func emptyCounts(words int) *linalg.Sparse {
	return &linalg.Sparse{Cols: words, Start: []int{0}, Index: []int32{}, Value: []float32{}}
}

func appendDense(m *linalg.Sparse, row []float32) {
	index, value := m.Index, m.Value
	for j, v := range row {
		if v > 0 {
			index, value = append(index, int32(j)), append(value, v)
		}
	}
	m.Index, m.Value = index, value
	m.AppendRow(nil, nil)
}
