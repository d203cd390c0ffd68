package text

import (
	"fmt"
	"runtime"
	"strings"
	"sync"

	"spoc/core/linalg"
	"spoc/core/text/internal/lexicon"
)

// edition is that of today's rules for finding words.
const edition = 1

// A Vocabulary says in which column each word is counted. Its exported fields
// are all that must be saved: it needs no stop list and no stemmer. For a count
// matrix made elsewhere, &Vocabulary{Words: words} will do. It is safe for
// concurrent use, and must not be changed or copied once it has been used.
type Vocabulary struct {
	// Words has the word to show for each column. A phrase has a space in it.
	Words []string `json:"words"`
	// Forms has the columns of further words, which stemming merged into one of
	// Words, and -1 for phrases that are recognised but not counted.
	Forms map[string]int `json:"forms,omitempty"`
	// Boilerplate has a 48-bit hash of each run of six words that is not counted.
	Boilerplate []uint64 `json:"boilerplate,omitempty"`
	// Edition is that of the rules for finding words, so that a saved vocabulary goes on
	// counting as it did. Edition 0 reads Thai in pairs of characters, leaves Korean
	// endings on, and does not know spacing accents.
	Edition int `json:"edition,omitempty"`
	// SkipNotes leaves out a transcriber's notes, such as "[inaudible]".
	SkipNotes bool `json:"skipNotes,omitempty"`
	// Lexicon has a hash of each word that Thai and the like are cut into, and of each Korean stem.
	Lexicon []uint64 `json:"lexicon,omitempty"`

	once     sync.Once
	shingles *shingleSet
	lexicon  lexicon.Lexicon
	columns  map[string]int32
	openers  map[string]bool // the first words of phrases
}

// A Span is a counted word or phrase: text[Start:End] counts in Column.
type Span struct{ Start, End, Column int }

// Check reports whether a restored vocabulary is sound. The other methods
// ignore a form whose column does not exist.
func (v *Vocabulary) Check() error {
	if v.Edition < 0 || v.Edition > edition {
		return fmt.Errorf("the vocabulary finds words by rules of edition %d, which need a newer version of SPOC", v.Edition)
	}
	bad := 0
	for _, column := range v.Forms {
		if column < -1 || column >= len(v.Words) {
			bad++
		}
	}
	if bad > 0 {
		return fmt.Errorf("the vocabulary has %d words, but %d of its word forms refer to other columns", len(v.Words), bad)
	}
	return nil
}

// With returns a vocabulary of other words, which finds words in a text as this one does.
func (v *Vocabulary) With(words []string) *Vocabulary {
	return &Vocabulary{Words: words, Edition: v.Edition, SkipNotes: v.SkipNotes, Lexicon: v.Lexicon}
}

func (v *Vocabulary) rules() rules { return rules{v.Edition, v.SkipNotes} }

func (v *Vocabulary) prepare() {
	v.columns, v.openers = make(map[string]int32, len(v.Words)+len(v.Forms)), map[string]bool{}
	v.shingles, v.lexicon = newShingleSet(v.Boilerplate), lexicon.Restore(v.Lexicon)
	add := func(term string, column int) {
		if _, taken := v.columns[term]; !taken && column >= -1 && column < len(v.Words) {
			v.columns[term] = int32(column)
			if first, _, found := strings.Cut(term, " "); found {
				v.openers[first] = true
			}
		}
	}
	for column, word := range v.Words {
		add(word, column)
	}
	for form, column := range v.Forms {
		add(form, column)
	}
	// Words from elsewhere may have capitals, or be phrases such as "new_york".
	// This changes none of our own words, which are normalised already.
	scanner := v.rules().scanner()
	for column, word := range v.Words {
		if !strings.ContainsFunc(word, func(r rune) bool { return r < 'a' || r > 'z' }) {
			continue
		}
		parts := strings.FieldsFunc(word, func(r rune) bool { return r == ' ' || r == '_' || r == '-' })
		for i, part := range parts {
			parts[i] = scanner.Normalize(part)
		}
		add(strings.Join(parts, " "), column)
	}
}

// Count counts texts in the vocabulary's columns, ignoring all other words. On
// the texts that the vocabulary was made from, it gives the corpus's counts.
func (v *Vocabulary) Count(texts []string) *linalg.Sparse {
	x := tokenise(texts, cut(texts, runtime.GOMAXPROCS(0)), v.rules(), nil)
	columns := v.apply(x, nil)
	starts := rowStarts(x.documents, x.shards, columns, len(v.Words))
	return fillMatrix(x.documents, x.shards, columns, len(v.Words), starts)
}

// Spans returns the place of each word that [Vocabulary.Count] counts in a text,
// in order. Spans never overlap: where two pairs of Chinese characters share a
// character, it goes to the first.
func (v *Vocabulary) Spans(text string) []Span {
	x := tokenise([]string{text}, []shard{{to: 1, bytes: len(text)}}, v.rules(), nil)
	joined := make([]bool, len(x.documents[0]))
	columns := v.apply(x, joined)
	uses := x.documents[0]
	var spans []Span
	scanner := v.rules().scanner()
	scanner.Reset(text)
	covered, inPhrase, counted := 0, false, false
	for batch := scanner.Next(); len(batch) > 0; batch = scanner.Next() {
		for i, t := range batch {
			if !joined[i] {
				term := uses[0].word()
				uses, counted = uses[1:], inPhrase || columns[term] >= 0
				if counted && !inPhrase {
					spans = append(spans, Span{Start: max(t.Start, covered), Column: int(columns[term])})
				}
				inPhrase = counted && int(term) >= len(x.words.texts)
			}
			if counted {
				covered, spans[len(spans)-1].End = t.End, t.End
			}
		}
		joined = joined[len(batch):]
	}
	return spans
}

// apply returns the column of each term of an index, or -1, and rewrites its
// documents in place: boilerplate is struck out, and a phrase becomes a new term
// followed by a use that is struck out. joined is as for [Index.reword].
func (v *Vocabulary) apply(x *Index, joined []bool) (columns []int32) {
	v.once.Do(v.prepare)
	x.reword(v.lexicon, joined)
	words := x.words.texts
	columns, opens := make([]int32, len(words)), make([]bool, len(words))
	for w, word := range words {
		column, found := v.columns[word]
		if !found || w == 0 {
			column = -1
		}
		columns[w], opens[w] = column, v.openers[word]
	}
	phrases := map[pair]uint32{}
	for _, document := range x.documents {
		strikeOut(document, x.boilerplate(document, v.shingles))
		for at := 1; at < len(document) && len(v.openers) > 0; at++ {
			first, second := document[at-1].word(), document[at].word()
			if !opens[first] || !document[at].follows() {
				continue
			}
			term, known := phrases[pairOf(first, second)]
			if !known {
				if column, found := v.columns[words[first]+" "+words[second]]; found {
					term, columns = uint32(len(columns)), append(columns, column)
				}
				phrases[pairOf(first, second)] = term
			}
			if term != 0 {
				document[at-1], document[at] = useOf(term, false), 0
			}
		}
	}
	return columns
}
