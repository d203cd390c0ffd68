package explore

import (
	"encoding/binary"
	"math"
	"strings"
	"unicode/utf8"

	"spoc/internal/top"
)

// Quote is a text to show for a topic, on one line.
type Quote struct {
	Row      int
	ID, Text string
	// Part reports that the row is too long to quote, and Text is whole sentences of it.
	Part bool
}

// A quote reads best between these numbers of characters.
const shortestQuote, longestQuote = 40, 280

// Quotes returns up to n different texts that are typical of a topic, the most
// typical first: mostly about it, near its centre, and of a length to read at a glance.
func (e *Explorer) Quotes(topic, n int) (quotes []Quote) {
	// Among this many rows, taken evenly, one is as typical as among all.
	const candidates = 1000
	if !e.hasTopic(topic) || len(e.members()[topic]) == 0 || e.result.Row(e.members()[topic][0]).Text == "" {
		return nil
	}
	rows := evenly(e.members()[topic], candidates)
	central, best := e.centrality(topic, rows), top.New(len(rows))
	if n == 1 { // which can be no copy of another
		best = top.New(1)
	}
	for _, row := range rows {
		entry := e.result.Row(row)
		if most := entry.Weights[topic] * readability(entry.Text); best.Admits(most) {
			best.Offer(row, most*central(row))
		}
	}
	seen := map[string]bool{}
	for _, row := range best.Indexes() {
		if len(quotes) >= n {
			break
		}
		// Copies and near copies start alike.
		if opening := strings.ToLower(oneLine(e.result.Row(row).Text, 2*shortestQuote)); !seen[opening] {
			seen[opening], quotes = true, append(quotes, e.quote(row, topic))
		}
	}
	return quotes
}

// evenly returns at most n of the rows, one from each stretch. Its place there
// varies, so that a corpus whose sources alternate is not shown by one source only.
func evenly(rows []int, n int) []int {
	if n >= len(rows) {
		return rows
	}
	taken := make([]int, n)
	for i := range taken {
		from, to := i*len(rows)/n, (i+1)*len(rows)/n
		taken[i] = rows[from+int(scatter(i)*float64(to-from))]
	}
	return taken
}

// centrality scores a row from 0 to 1: by its cosine with the sum of the rows' meanings
// or, on words, by Bhattacharyya's coefficient between its words and the topic's.
func (e *Explorer) centrality(topic int, rows []int) func(row int) float64 {
	r := e.result
	if r.Vector(rows[0]) != nil {
		var centre bundle
		for _, row := range rows {
			if vector := r.Vector(row); vector != nil {
				centre.add(vector)
			}
		}
		length := 1e-12
		for _, v := range centre.sum {
			length += v * v
		}
		length = math.Sqrt(length)
		return func(row int) (sum float64) {
			for j, v := range r.Vector(row) {
				sum += float64(v) * centre.sum[j]
			}
			return max(sum/length, 0)
		}
	}
	counts, words := r.Counts(), r.WordWeights.Row(topic)
	return func(row int) (sum float64) {
		columns, values := counts.Row(row)
		for at, j := range columns {
			sum += math.Sqrt(float64(values[at]) / r.Lengths[row] * words[j])
		}
		return sum
	}
}

// readability is 1 for a text that can be quoted whole, and less the further it is from that.
func readability(text string) float64 {
	length := float64(len(text))
	if length < utf8.UTFMax*longestQuote {
		length = float64(characters(text))
	}
	if length > longestQuote {
		return 0.6 * math.Sqrt(longestQuote/length)
	}
	return math.Sqrt(min(1, length/shortestQuote))
}

// characters is utf8.RuneCountInString, which takes ASCII a byte at a time.
func characters(text string) int {
	const tops = 0x8080808080808080
	plain := 0
	for plain+8 <= len(text) && binary.LittleEndian.Uint64([]byte(text[plain:plain+8]))&tops == 0 {
		plain += 8
	}
	return plain + utf8.RuneCountInString(text[plain:])
}

// quote returns a row whole or, if it is long, its run of sentences with the most of a topic's words.
func (e *Explorer) quote(row, topic int) Quote {
	const searched = 20_000 // bytes
	r := e.result
	entry := r.Row(row)
	q := Quote{Row: row, ID: entry.ID, Text: oneLine(entry.Text, longestQuote+1)}
	if utf8.RuneCountInString(q.Text) <= longestQuote && !strings.HasSuffix(q.Text, "…") {
		return q
	}
	text := prefix(entry.Text, searched)
	ends := append([]int{0}, r.Sentences(text)...)
	scores, sentence := make([]float64, len(ends)), 1
	r.Spans(text, func(start, _, column int) {
		for ends[sentence] <= start {
			sentence++
		}
		scores[sentence] += math.Sqrt(r.WordWeights.Row(topic)[column]) * e.partOfWord(topic, column)
	})
	if len(text) < len(entry.Text) && len(ends) > 2 {
		ends = ends[:len(ends)-1] // the last is unfinished
	}
	best, chosen := -1.0, ""
	for first := 1; first < len(ends); first++ {
		sum := 0.0
		for last := first; last < len(ends); last++ {
			run := text[ends[first-1]:ends[last]]
			sum += scores[last]
			if score := sum * readability(run) * readability(run); score > best && strings.TrimFunc(run, isGap) != "" {
				best, chosen = score, run
			}
			if utf8.RuneCountInString(run) > longestQuote {
				break
			}
		}
	}
	// Only a text without sentences is cut within one.
	q.Text = oneLine(chosen, 2*longestQuote)
	q.Part = q.Text != oneLine(entry.Text, 4*longestQuote)
	return q
}
