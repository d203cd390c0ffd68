package delimited

import (
	"slices"
	"strings"

	"spoc/core/ingest/internal/prose"
	"spoc/core/ingest/internal/seek"
	"spoc/core/ingest/internal/table"
)

const (
	sniffRows  = 150
	sniffBytes = 1 << 18
	// namedBonus is added to the score of a dialect that finds usual names for columns.
	namedBonus = 0.2
)

// CutSeparatorLine removes Excel's "sep=;" line, and returns its delimiter or 0.
func CutSeparatorLine(text string) (delimiter byte, rest string) {
	line, rest, _ := strings.Cut(text, "\n")
	line = strings.Trim(line, "\"\r")
	if len(line) < 5 || !strings.EqualFold(line[:4], "sep=") || line[4] > '~' || strings.Trim(line[5:], line[4:5]+` "`) != "" {
		return 0, text
	}
	return line[4], rest
}

// Evidence is how strongly a text shows that it is a table: prose has commas too.
type Evidence int

// The degrees of evidence.
const (
	Weak    Evidence = iota
	Regular          // the rows agree on their width
	Headed           // and the first has usual names for columns
)

// Sniff finds the dialect of text, trying only the given delimiter unless it is 0.
func Sniff(text string, delimiter byte) (Dialect, Evidence) {
	candidates := []byte{'\t', ';', ',', '|'}
	best := trial{score: 0.45}
	if delimiter != 0 {
		candidates, best.score = []byte{delimiter}, -10
	}
	start := text[:min(len(text), sniffBytes)]
	for _, c := range candidates {
		if best.score >= 1+namedBonus { // Only tabs can do better, and they came first.
			break
		}
		if delimiter == 0 && !seek.Has(start, c) {
			continue
		}
		for _, backslash := range [...]bool{false, true} {
			if backslash && (!seek.Has(start, '\\') || !strings.Contains(start, `\"`)) {
				continue
			}
			if t := try(text, Dialect{c, backslash}); t.score > best.score {
				best = t
			}
		}
	}
	return best.Dialect, best.evidence
}

// trial is how well a dialect fits.
type trial struct {
	Dialect
	score    float64
	evidence Evidence
}

// try scores a dialect by the share of rows that agree on a width.
func try(text string, d Dialect) trial {
	s := scanner{Dialect: d, text: text}
	var widths []int
	header, named, filledRows := -1, 0, 0
	for len(widths) < sniffRows && (s.at < sniffBytes || len(widths) < 10) && s.next() {
		first := slices.IndexFunc(s.row, func(cell string) bool { return cell != "" })
		if first < 0 {
			continue
		}
		if slices.ContainsFunc(s.row[first+1:], func(cell string) bool { return cell != "" }) {
			filledRows++
		}
		if len(widths) < 12 && len(s.row) > 1 && named == 0 && isShort(s.row) {
			if named = table.KnownNames(s.row[:min(len(s.row), 50)]); named > 0 {
				header = len(widths)
			}
		}
		widths = append(widths, len(s.row))
	}
	t := trial{Dialect: d}
	if filledRows == 0 {
		return t
	}
	agreement := agreement(widths, header)
	spaced := float64(s.spaced) / float64(s.delimiters)
	t.score = agreement - 0.2*float64(s.strays)/float64(len(widths)+s.strays)
	switch {
	case d.Delimiter == '\t':
		t.score += 0.25
	case named > 0:
		t.score += namedBonus
	case agreement >= 0.95 && len(widths) > 2 && hasKey(text, d):
		t.score -= 0.3 * spaced
	default:
		t.score -= 0.6 * spaced
	}
	switch tabs := d.Delimiter == '\t'; {
	case len(widths) < 2 || filledRows*2 <= len(widths) || agreement < 0.7:
	case named > 1, named == 1 && (tabs || header == 0 && spaced < 0.5):
		t.evidence = Headed
	case tabs, len(widths) > 2 && spaced < 0.5 && agreement >= 0.9 && hasKey(text, d):
		t.evidence = Regular
	}
	return t
}

func isShort(row []string) bool {
	return len(row) > 2 || len(row[0]) < 30 && len(row[1]) < 80 && !strings.HasSuffix(row[1], ".")
}

// agreement is the share of rows with the commonest width above 1. Rows that
// may be titles count for little, and so do rows longer than a header.
func agreement(widths []int, header int) float64 {
	counts, usual := map[int]int{}, 0
	for _, w := range widths {
		if w > 1 {
			if counts[w]++; counts[w] >= counts[usual] {
				usual = w
			}
		}
	}
	misses, start := 0.0, slices.Index(widths, usual)
	for i, w := range widths {
		switch {
		case w == usual:
		case header >= 0 && (i <= header || w >= widths[header]):
			misses += 0.2
		case i < start && i < 12:
			misses += 0.5
		default:
			misses++
		}
	}
	return float64(counts[usual]) / (float64(counts[usual]) + misses)
}

// hasKey tells a table from lists of words between commas: it quotes its
// cells, or its second row has a cell with a digit.
func hasKey(text string, d Dialect) bool {
	_, rest, _ := strings.Cut(text, "\n")
	line, _, _ := strings.Cut(rest, "\n")
	for cell := range strings.SplitSeq(line, string(rune(d.Delimiter))) {
		if cell = prose.Trim(cell); strings.HasPrefix(cell, `"`) || len(cell) < 30 && !strings.Contains(cell, " ") && strings.ContainsAny(cell, "0123456789") {
			return true
		}
	}
	return false
}

// IsColumn reports whether text is one column copied from a spreadsheet, as
// shown by a usual name at its top or by cells of several lines in quotes.
func IsColumn(text string) bool {
	first, rest, _ := strings.Cut(text, "\n")
	second, _, _ := strings.Cut(rest, "\n")
	if table.IsTextName(prose.Trim(first)) && prose.Trim(second) != "" && !strings.Contains(text, "\n\n\n") {
		shape := prose.Measure(text[:min(len(text), sniffBytes)])
		return !shape.ByParagraphs() && !shape.Wrapped
	}
	if !strings.HasPrefix(text, `"`) && !strings.Contains(text, "\n\"") {
		return false
	}
	s := scanner{text: text}
	rows, blank := 0, 0
	for ; s.at < sniffBytes && s.next(); rows++ {
		if s.row[0] == "" {
			blank++
		}
	}
	return s.multiline > 0 && s.strays <= s.multiline/4 && blank*10 <= rows
}
