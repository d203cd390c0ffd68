package token

const (
	shortestEncoded = 24 // bytes without a space before a run can be judged alone
	shortestSequel  = 6  // the same, for a run that comes soon after encoded data
	longestGap      = 96 // bytes between two runs of one block; a uuencoded line has 61
)

var rareSymbols = setOf("!#$%&*+<=>?@[\\]^`")

// encodedEnd returns the end of the uuencoded, base64 or hexadecimal data that
// starts at the given place, or that place if the text there is legible.
func (s *Scanner) encodedEnd(start int) int {
	if start < s.legibleTo {
		return start
	}
	end := s.runEnd(start)
	if end-start < shortestEncoded || !isScrambled(s.text[start:end], 4) {
		s.legibleTo = end
		return start
	}
	// Uuencoding has no small letters, but may have spaces. What lies between
	// two scrambled runs with no small letter in sight belongs to the block.
	for at := end; at < len(s.text) && at < end+longestGap && s.text[at] < 0x7f; at++ {
		if s.text[at] <= ' ' {
			continue
		}
		next := at
		for next < min(len(s.text), at+longestGap) && s.text[next] > ' ' {
			if b := s.text[next]; isLower(b) || b >= 0x7f {
				return end
			}
			next++
		}
		if next-at >= shortestSequel && isScrambled(s.text[at:next], 2) {
			end = next
		}
		at = next - 1
	}
	return end
}

// runEnd returns the end of a run of printable ASCII. An entity ends it too, so
// that escaped prose is judged as the prose itself is.
func (s *Scanner) runEnd(at int) int {
	for ; at < len(s.text) && s.text[at] > ' ' && s.text[at] < 0x7f; at++ {
		if rest := s.text[at:]; asciiClasses[rest[0]] == special && len(rest) > 2 &&
			(isLower(rest[1]) || rest[1] == '#' || rest[1] == '/' && isLower(rest[2])) {
			if _, _, end := s.read(s.text, at); end > at+1 || rest[0] == '<' && rest[1] != '#' {
				break
			}
		}
	}
	return at
}

// isScrambled reports whether a run has at least the given number of oddities
// (rare symbols, a letter after a digit, a capital after a small letter), and
// most of its letters lie outside anything that could be a word.
func isScrambled(run string, oddities int) bool {
	letters, wordlike, streak := 0, 0, 0
	last := byte(' ')
	for i := range len(run) {
		b := run[i]
		switch {
		case !isLetter(b):
			streak = 0
			if b != last && rareSymbols[b] {
				oddities--
			}
		case isDigit(last) || isLower(last) && isUpper(b):
			oddities--
			letters, streak = letters+1, 1
		case isUpper(last) && isLower(b):
			letters, streak = letters+1, 2
		default:
			letters, streak = letters+1, streak+1
		}
		if streak == 5 {
			wordlike += 5
		} else if streak > 5 {
			wordlike++
		}
		last = b
	}
	return oddities <= 0 && 5*wordlike <= 2*letters
}
