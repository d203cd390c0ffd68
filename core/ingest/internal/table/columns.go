package table

import (
	"math"
	"slices"
	"strings"
	"sync"

	"spoc/internal/dates"
)

// None stands for no column.
const None = -1

// Guesser guesses what the columns of a table with names hold.
type Guesser struct {
	table    *Table
	names    []string
	profiles []profile
	texts    []textProfile // made when first needed
}

// textProfile is how much text a column has, and how free it is.
type textProfile struct {
	words  float64 // in a row
	length float64 // in a value
	// freedom is from 0 to 1. It is slow to measure, and a column called "text" is taken without it.
	freedom func() float64
}

func (t textProfile) amount() float64 { return t.words * math.Pow(t.freedom(), 1.5) }

// Guesser samples the table.
func (t *Table) Guesser() *Guesser {
	const sampleCells = 20_000
	g := &Guesser{table: t, names: t.Names}
	for j := range t.Names {
		g.profiles = append(g.profiles, t.profile(j, 0, max(20, min(300, sampleCells/len(t.Names)))))
	}
	return g
}

func (g *Guesser) text(column int) textProfile {
	const fewValues, closerLook, closed = 10, 20, 0.02
	for j := len(g.texts); j <= column; j++ {
		p := g.profiles[j]
		if len(p.values) < fewValues && p.rows < g.table.Len() { // a question that few answered
			p = g.table.profile(j, 0, closerLook*p.rows)
		}
		words := p.words()
		g.texts = append(g.texts, textProfile{words, words * share(p.rows, len(p.seen)), sync.OnceValue(func() float64 {
			switch {
			case words == 0:
				return 0
			case p.isClosed():
				return p.style().freedom() * closed
			}
			return p.style().freedom()
		})})
	}
	return g.texts[column]
}

// Text returns the column with the most free text, favouring the usual names,
// or [None] if no column has any words.
func (g *Guesser) Text() int {
	best, most := None, 0.0
	for j, name := range g.names {
		text := g.text(j)
		var score float64
		switch {
		case isNamed(exactTextNames, name):
			score = text.words*20 + 2
		case IsTextName(name):
			score = text.words*math.Sqrt(text.freedom())*4 + 0.01
		case IsIDName(name):
			score = text.amount() / 2
		case mentions(textNames, name):
			score = text.amount() * 2
		default:
			score = text.amount()
		}
		if score > most {
			best, most = j, score
		}
	}
	return best
}

// Open returns, in order, the column best and the others that hold free text
// like it: the answers to open questions, and texts not far shorter than its own.
func (g *Guesser) Open(best int) (columns []int) {
	for j, name := range g.names {
		text, question := g.text(j), g.table.Question(j)
		isAsked := isQuestion(question) || isQuestionCode(name) || countWords(question) >= 4
		isLong := text.length >= 4 && text.length*3 >= g.text(best).length
		if j == best || (isLong || text.length >= 3 && (isAsked || IsTextName(name) && text.length*6 >= g.text(best).length)) && text.freedom() >= leastFreedom {
			columns = append(columns, j)
		}
	}
	return columns
}

// leastFreedom is the least that counts as free text.
const leastFreedom = 0.3

// IsFree reports whether a column is named as text or reads like it: not as
// choices, lists, names or references, nor only a word or two.
func (g *Guesser) IsFree(column int) bool {
	p, text := &g.profiles[column], g.text(column)
	return IsTextName(g.names[column]) || text.freedom() >= leastFreedom && (text.length >= 2 || p.spaced*2 > len(p.values))
}

// Date returns a column of dates that is not taken, or [None]. Bare numbers
// count only as years, or in a column that is named for dates.
func (g *Guesser) Date(taken []int) int {
	best, most := None, 0
	for j, name := range g.names {
		d := g.profiles[j].dates()
		if slices.Contains(taken, j) || d.Valid == 0 || d.Valid < 4*d.Invalid || IsIDName(name) {
			continue
		}
		score := 0
		if mentions(dateNames, name) {
			score += 4
		}
		if d.Numbers*2 < d.Valid {
			score += 2
		} else if isUnnamed(name, j) && areYears(d) && (j > 0 || !g.profiles[j].unique()) {
			score++
		}
		if score > most {
			best, most = j, score
		}
	}
	return best
}

func isUnnamed(name string, column int) bool { return name == numberedName(column) || name == "label" }

func areYears(d dates.Column) bool {
	for _, t := range d.Times {
		if !t.IsZero() && (t.Year() < 1450 || t.Year() > 2100) {
			return false
		}
	}
	return d.Precision == dates.Year
}

// ID returns a column of ids that is not taken, or [None]. A column called
// "id" is one whatever it holds; any other must have a short value for each row.
func (g *Guesser) ID(taken []int) int {
	best, most := None, 0
	for j, name := range g.names {
		p, score := &g.profiles[j], 0
		switch {
		case slices.Contains(taken, j) || len(p.values) == 0:
		case isNamed(exactIDNames, name):
			score = 4
		case p.rows < 2 || !p.unique() || p.bytes > 120*len(p.values):
		case IsIDName(name) && !isNamed(" name ", name):
			score = 3
		case j == 0 && (p.spaced*5 < len(p.values) || isUnnamed(name, j)) && !p.fractional() && !isNamed(otherNames, name):
			score = 2
		case IsIDName(name), isUnnamed(name, j) && p.spaced == 0 && p.numbers == 0 && p.mostly(p.digits):
			score = 1
		}
		if score > most {
			best, most = j, score
		}
	}
	return best
}

func (p *profile) fractional() bool {
	return p.mostly(p.numbers) && slices.ContainsFunc(p.values, func(v string) bool { return strings.ContainsAny(v, ".,") })
}

// Unused reports whether a column has neither a name nor a value.
func (t *Table) Unused(column int) bool {
	if t.Names[column] != numberedName(column) {
		return false
	}
	for i := range t.rows {
		if t.Cell(i, column) != "" {
			return false
		}
	}
	return true
}
