package table

import (
	"strconv"
	"strings"
	"unicode"

	"spoc/internal/dates"
)

// profile describes a sample of one column's cells.
type profile struct {
	values  []string       // those that are not empty
	seen    map[string]int // how often each occurs
	rows    int
	bytes   int
	numbers int
	digits  int // values with a digit
	spaced  int // values with a space
}

// profile samples up to most rows, evenly spread from row from to the end.
func (t *Table) profile(column, from, most int) profile {
	n := t.Len() - from
	p := profile{rows: min(n, most), seen: make(map[string]int, max(0, min(n, most)))}
	for k := range p.rows {
		if value := t.Cell(from+k*n/p.rows, column); value != "" {
			p.add(value)
		}
	}
	return p
}

func (p *profile) add(value string) {
	p.values = append(p.values, value)
	p.bytes += len(value)
	start := value[:min(len(value), 100)]
	p.seen[value]++
	if IsNumber(value) {
		p.numbers++
	}
	if hasDigit(start) {
		p.digits++
	}
	if strings.Contains(start, " ") {
		p.spaced++
	}
}

// mostly reports whether n is at least four fifths of the values.
func (p *profile) mostly(n int) bool { return n > 0 && n*5 >= len(p.values)*4 }

// unique reports whether nearly every row has a value of its own.
func (p *profile) unique() bool { return len(p.seen)*10 >= p.rows*9 }

// words estimates how many words a row has, counting a repeated value once.
func (p *profile) words() float64 {
	const looked = 120 // bytes of each value
	total := 0
	for value := range p.seen {
		start := value[:min(len(value), looked)]
		total += countWords(start) * len(value) / len(start)
	}
	return float64(total) / float64(max(1, p.rows))
}

// countWords leaves out numbers, links and a code that stands alone. In scripts written without
// spaces, two characters make a word.
func countWords(text string) int {
	halves := 0
	for field := range strings.FieldsSeq(text) {
		letters, unspaced, link := 0, 0, false
		for _, r := range field {
			switch {
			case isUnspaced(r):
				unspaced++
			case unicode.IsLetter(r):
				letters++
			case r == '/' || r == '@':
				link = true
			}
		}
		halves += unspaced
		if alone := len(field) == len(text); !link && (!alone && letters >= 1 || letters >= 2 && !hasDigit(field)) {
			halves += 2
		}
	}
	return halves / 2
}

func isUnspaced(r rune) bool {
	return r >= 0xe00 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar)
}

// isTyped reports whether the values are numbers or dates.
func (p *profile) isTyped() bool {
	if p.mostly(p.numbers) {
		return true
	}
	d := p.dates()
	return d.Valid > 4*d.Invalid
}

func isNumberOrDate(value string) bool {
	return IsNumber(value) || dates.ReadColumn([]string{value}, "").Valid == 1
}

// dates reads the first few values as dates.
func (p *profile) dates() dates.Column {
	return dates.ReadColumn(p.values[:min(len(p.values), 60)], "")
}

func hasDigit(s string) bool {
	for i := range len(s) {
		if s[i]-'0' <= 9 {
			return true
		}
	}
	return false
}

// IsNumber reports whether value is a number, with a decimal point or comma.
func IsNumber(value string) bool {
	if len(value) > 30 || !hasDigit(value) || strings.Trim(value, "0123456789+-.,eE%") != "" {
		return false
	}
	_, err := strconv.ParseFloat(strings.TrimSuffix(strings.ReplaceAll(value, ",", ""), "%"), 64)
	return err == nil
}
