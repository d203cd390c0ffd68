package analysis

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"unicode/utf8"

	"spoc/core/spoc"
	"spoc/internal/parallel"
)

// WriteJSON writes the table as one JSON object, a document to a line:
//
//	{"k": 2,
//	 "topics": [{"number": 1, "name": "…", "share": 0.6, "words": ["oil", "price"], "anchors": ["a1"]}, …],
//	 "documents": [{"id": "a1", "weights": [0.9, 0.1]},
//	               {"id": "a2", "weights": null, "skipped": "no words left after filtering"}]}
//
// Every input document is there, in input order, with "metadata" if there are
// columns, and "unassigned": true if it fits no topic, and "handCoded": true if the user placed it.
// Weights are in the order of "topics", whose numbers may have gaps. If texts were cut, each has
// "passages" too: an id, the byte offsets "from" and "to", and weights. "meanings"
// says whether those were used, and "unassigned" and "nonAnswers" count documents.
func (t *Table) WriteJSON(w io.Writer) error {
	return t.writeJSON(w, t.summaryJSON())
}

// WriteJSON writes what [Table.WriteJSON] does, and also "method", "chance", "basis"
// (see [Basis.String]), "why" (see [Result.Why]), "notes", and the evidence as "choice"
// if the number of topics was automatic. After [Result.Resample], topics have "stability".
func (r *Result) WriteJSON(w io.Writer) error {
	s := r.summaryJSON()
	s.Method, s.Chance, s.Basis, s.Why, s.Notes = r.Settings.Method, &r.Chance, r.Basis.String(), r.Why(), r.Notes()
	if c := r.Model.Choice; c != nil {
		s.Choice = &choiceJSON{append([]float64{}, c.Spectrum...), c.Noise, c.Threshold, c.AboveNoise, []candidateJSON{}, c.Coarser, c.Finer}
		for _, candidate := range c.Candidates {
			s.Choice.Candidates = append(s.Choice.Candidates, candidateJSON{candidate.Topics, candidate.Score})
		}
	}
	for k := range s.Topics {
		if r.Trust != nil {
			s.Topics[k].Stability = &r.Trust.Stability[k]
		}
		for _, row := range leading(r.Model.Anchors[k]) {
			if r.Passages != nil {
				s.Topics[k].AnchorPassages = append(s.Topics[k].AnchorPassages, r.Passages[row].ID)
			}
		}
	}
	return r.writeJSON(w, s)
}

type summaryJSON struct {
	K            int         `json:"k"`
	Meanings     bool        `json:"meanings"`
	Chance       *bool       `json:"chance,omitempty"`
	Method       spoc.Method `json:"method,omitempty"`
	Basis        string      `json:"basis,omitempty"`
	Why          string      `json:"why,omitempty"`
	Notes        []string    `json:"notes,omitempty"`
	Choice       *choiceJSON `json:"choice,omitempty"`
	PassageWords int         `json:"passageWords,omitempty"`
	CutInto      string      `json:"cutInto,omitempty"`
	Unassigned   int         `json:"unassigned"`
	NonAnswers   int         `json:"nonAnswers"`
	Parents      []Parent    `json:"parents,omitempty"`
	Topics       []topicJSON `json:"topics"`
}

type choiceJSON struct {
	Spectrum   []float64       `json:"spectrum"`
	Noise      float64         `json:"noise"`
	Threshold  float64         `json:"threshold"`
	AboveNoise int             `json:"aboveNoise"`
	Candidates []candidateJSON `json:"candidates"`
	Coarser    int             `json:"coarser,omitempty"`
	Finer      int             `json:"finer,omitempty"`
}

type candidateJSON struct {
	K     int     `json:"k"`
	Score float64 `json:"score"`
}

type topicJSON struct {
	Number         int      `json:"number"`
	Name           string   `json:"name"`
	Parent         string   `json:"parent,omitempty"`
	Share          float64  `json:"share"`
	Documents      int      `json:"documents"`
	Words          []string `json:"words"`
	OwnWords       int      `json:"ownWords"`
	Anchors        []string `json:"anchors"`
	AnchorPassages []string `json:"anchorPassages,omitempty"`
	Stability      *float64 `json:"stability,omitempty"`
}

func (t *Table) summaryJSON() summaryJSON {
	tally := t.Tally()
	s := summaryJSON{K: len(t.Topics), Meanings: t.Basis.Meanings, PassageWords: t.PassageWords, CutInto: t.CutInto,
		Unassigned: tally.Unassigned, NonAnswers: tally.NonAnswers, Parents: t.Parents(), Topics: make([]topicJSON, len(t.Topics))}
	for k, topic := range t.Topics {
		s.Topics[k] = topicJSON{Number: topic.Number, Parent: topic.Parent, Name: topic.Name, Share: topic.Share, Documents: tally.Documents[k],
			Words: topic.Words, OwnWords: len(topic.Shown), Anchors: topic.Anchors}
	}
	return s
}

// writeJSON streams the documents, of which there may be millions, after the summary.
func (t *Table) writeJSON(w io.Writer, summary summaryJSON) error {
	head, err := json.Marshal(summary)
	if err != nil {
		return err
	}
	if _, err := fmt.Fprintf(w, `%s,"documents":[`, head[:len(head)-1]); err != nil {
		return err
	}
	// Spelling the weights takes longer than writing them, so each core spells a few runs of documents.
	const run, runsEach = 256, 4
	runs := make([][]byte, runsEach*parallel.Workers())
	for first := 0; first < len(t.Documents); first += run * len(runs) {
		count := min(run*len(runs), len(t.Documents)-first)
		parallel.Ranges(count, run, func(from, to int) { runs[from/run] = t.appendDocuments(runs[from/run][:0], first+from, first+to) })
		for _, lines := range runs[:(count+run-1)/run] {
			if _, err := w.Write(lines); err != nil {
				return err
			}
		}
	}
	_, err = io.WriteString(w, "\n]}\n")
	return err
}

func (t *Table) appendDocuments(b []byte, from, to int) []byte {
	for i := from; i < to; i++ {
		if i > 0 {
			b = append(b, ',')
		}
		b = t.appendDocument(append(b, '\n'), i)
	}
	return b
}

func (t *Table) appendDocument(b []byte, i int) []byte {
	e := t.Document(i)
	b = appendEntry(b, e)
	if len(t.Columns) > 0 {
		b = append(b, `,"metadata":{`...)
		for j, column := range t.Columns {
			b = append(appendString(append(appendString(b, column), ':'), e.Meta[j]), ',')
		}
		b[len(b)-1] = '}'
	}
	if t.Passages != nil {
		b = append(b, `,"passages":[`...)
		for row, end := t.RowsOf(i); row < end; row++ {
			b = appendEntry(append(b, "\n "...), t.Row(row))
			b = strconv.AppendInt(append(b, `,"from":`...), int64(t.Passages[row].From), 10)
			b = strconv.AppendInt(append(b, `,"to":`...), int64(t.Passages[row].To), 10)
			b = append(b, "},"...)
		}
		b[len(b)-1] = ']'
	}
	return append(b, '}')
}

// appendEntry opens an object and leaves it open.
func appendEntry(b []byte, e Entry) []byte {
	b = appendString(append(b, `{"id":`...), e.ID)
	if e.Weights == nil {
		return appendString(append(b, `,"weights":null,"skipped":`...), e.Skipped)
	}
	b = append(b, `,"weights":[`...)
	for _, w := range e.Weights {
		b = append(strconv.AppendFloat(b, w, 'g', -1, 64), ',')
	}
	if b[len(b)-1] = ']'; e.Unassigned {
		b = append(b, `,"unassigned":true`...)
	}
	if e.Coded {
		b = append(b, `,"handCoded":true`...)
	}
	return b
}

// appendString writes plain ASCII itself, and leaves the rest to encoding/json,
// which also escapes what would be unsafe inside HTML.
func appendString(b []byte, s string) []byte {
	for i := range len(s) {
		if c := s[i]; c < ' ' || c >= utf8.RuneSelf || c == '"' || c == '\\' || c == '<' || c == '>' || c == '&' {
			quoted, _ := json.Marshal(s) // A string always encodes.
			return append(b, quoted...)
		}
	}
	return append(append(append(b, '"'), s...), '"')
}
