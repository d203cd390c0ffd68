package table

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"
)

// style counts what tells free text from lists, names and references, with no
// knowledge of any language. Words are counted in halves: in scripts written
// without spaces, a character is half of one.
type style struct {
	values   int
	numbered int // values with a figure
	words    int
	listed   int // words in short items between commas or the like
	repeated int // words in items that other values have too
	figures  int // words that start with a digit
	later    int // words with a letter, but for the first of a value
	capitals int // those of them that start with a capital and are not all capitals
	initials int // words such as "J." and "J.R."
}

// item is the text between two separators.
type item struct {
	text  string
	words int
}

func isSeparator(r rune) bool {
	switch r {
	case ',', ';', '|', '\n', '，', '、', '；', '،', '؛':
		return true
	}
	return false
}

func endsSentence(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(text)
	return strings.ContainsRune(".!?。！？؟।", last)
}

// style measures the start of each distinct value.
func (p *profile) style() style {
	const looked, shortItem = 400, 2 * 3
	var s style
	var all []item
	holders := map[string]int{}
	for value := range p.seen {
		from, figures := len(all), s.figures
		for text := range strings.FieldsFuncSeq(value[:min(len(value), looked)], isSeparator) {
			if words := s.addWords(text, len(all) == from); words > 0 {
				all = append(all, item{strings.TrimSpace(text), words})
			}
		}
		for _, it := range all[from:] {
			if !endsSentence(value) || endsSentence(all[from].text) { // not the clauses of a sentence
				holders[it.text]++
			}
			if s.words += it.words; it.words <= shortItem && len(all) > from+1 {
				s.listed += it.words
			}
		}
		if s.values++; s.figures > figures {
			s.numbered++
		}
	}
	for _, it := range all {
		if holders[it.text] > 1 {
			s.repeated += it.words
		}
	}
	return s
}

// addWords counts the words of an item by kind, and returns how many there are.
// Links and handles are passed over.
func (s *style) addWords(text string, first bool) (words int) {
	for field := range strings.FieldsSeq(text) {
		if isSmallWord(field) { // as nearly all in prose are
			if words += 2; !first {
				s.later += 2
			}
			first = false
			continue
		}
		if strings.Contains(field, "://") || field[0] == '@' || field[0] == '#' {
			continue
		}
		var initial rune
		small, figures, previous := false, 0, ' '
		for _, r := range field {
			switch {
			case isUnspaced(r):
				words++
				s.later++
			case unicode.IsDigit(r):
				if figures == 0 && initial == 0 || isUnspaced(previous) {
					figures += 2
				}
			case unicode.IsLetter(r):
				if small = small || unicode.IsLower(r); initial == 0 {
					initial = r
				}
			}
			previous = r
		}
		if figures > 0 {
			words, s.figures = words+figures, s.figures+figures
		} else if initial != 0 {
			words += 2
		}
		isInitial := unicode.IsUpper(initial) && len(field) <= len("A.B.") && field[len(field)-1] == '.' && strings.IndexByte(field, '.') == 1
		if isInitial {
			s.initials += 2
		}
		if initial != 0 && !first {
			if s.later += 2; isInitial || small && unicode.IsUpper(initial) {
				s.capitals += 2
			}
		}
		first = false
	}
	return words
}

func isSmallWord(field string) bool {
	for i := range len(field) {
		if field[i]-'a' >= 26 {
			return false
		}
	}
	return true
}

// freedom is 1 for values that read as prose, and falls towards 0 as they are
// more like a list of boxes ticked, keywords, names, addresses or references.
// The lower bounds leave room for prose: German has a capital on two words in five.
func (s style) freedom() float64 {
	const shortValue = 2 * 15
	figures := share(s.figures, s.words)
	if s.words < shortValue*s.values && share(s.numbered, s.values) > 0.9 {
		figures = max(figures, 0.25)
	}
	return fall(share(s.repeated, s.words), 0.5, 0.9, 0.02) *
		fall(share(s.listed, s.words), 0.3, 0.7, 0.04) *
		fall(share(s.capitals, s.later), 0.45, 0.9, 0.15) *
		fall(share(s.initials, s.words), 0.03, 0.12, 0.15) *
		fall(figures, 0.08, 0.3, 0.1)
}

func share(part, whole int) float64 { return float64(part) / float64(max(1, whole)) }

// fall is 1 up to from, and sinks geometrically to least at to.
func fall(x, from, to, least float64) float64 {
	return math.Pow(least, min(1, max(0, (x-from)/(to-from))))
}

// isClosed reports whether the values are a few short ones that nearly all recur,
// as the answers to a closed question do.
func (p *profile) isClosed() bool {
	const longestChoice = 150
	singles := 0
	for _, n := range p.seen {
		if n == 1 {
			singles++
		}
	}
	n := len(p.values)
	return n >= 8 && singles*10 <= n && len(p.seen)*3 <= n && p.bytes <= longestChoice*n
}

// IsChoice reports whether a column holds, beyond doubt, only the answers to a
// closed question: a handful of phrases, each given several times.
func (t *Table) IsChoice(column int) bool {
	const mostChoices, longestChoice, leastAnswers = 10, 100, 20
	choices, answers, sentences := map[string]bool{}, 0, 0
	for i := 0; i < t.Len() && len(choices) <= mostChoices; i++ {
		value := t.Cell(i, column)
		if len(value) > longestChoice {
			return false
		}
		if value != "" {
			choices[value] = true
			answers++
		}
		if endsSentence(value) {
			sentences++
		}
	}
	return len(choices) <= mostChoices && answers >= max(leastAnswers, 4*len(choices)) && sentences*2 < answers
}
