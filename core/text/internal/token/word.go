package token

import "strings"

// step is the general path. It moves past one word, one piece of noise or one
// other character, and reports whether it wrote a token to found.
func (s *Scanner) step(found *Token) bool {
	start := s.at
	char, kind, end := s.read(s.text, start)
	s.accented = false
	if first := start; char != ' ' && char != '`' && (mayBeAccent(char) || kind == mark) {
		if kind == mark && start > 0 && s.text[start-1] == ' ' {
			first--
		}
		if _, after := s.accent(first); after > first {
			s.accented = true
			return s.word(found, first, s.wordEnd(after))
		}
	}
	switch kind {
	case letter, digit:
		return s.word(found, start, s.wordEnd(end))
	case katakana:
		for next := kind; next == katakana; {
			s.at, next, end = s.afterMarks(end)
		}
		*found, s.follows = Token{Start: start, End: s.at}, false
		return true
	case southeastAsian:
		if !s.FirstEdition {
			return s.cluster(found, char, end)
		}
		return s.pair(found, kind, end)
	case han, hiragana:
		return s.pair(found, kind, end)
	case space, invisible:
	default:
		if after := s.asideEnd(char, end); after > end && s.skipsAside(char, s.text[end:after]) {
			end = after
		} else if char == '<' {
			end = s.markupEnd(end)
		}
		s.follows = false
	}
	s.at = end
	return false
}

// skipsAside counts an aside that opens with a character, and reports whether to step over it.
func (s *Scanner) skipsAside(opener rune, aside string) bool {
	if opener == '<' || s.FirstEdition {
		return !s.FirstEdition && !strings.ContainsAny(aside, "$%;=\\^`") // as uuencoded data has, and no name
	}
	s.Notes++
	aside = strings.ToLower(aside)
	for _, sign := range [...]string{"audib", "audív", "intelig", "intellig", "indis", "indec", "talk", "unv", "onverst", "incompr"} {
		if strings.Contains(aside, sign) {
			s.Unheard++
			break
		}
	}
	return s.SkipNotes
}

// word takes text[start:end] as a token unless it turns out to begin noise.
func (s *Scanner) word(found *Token, start, end int) bool {
	resume, keep := end, true
	if end-start >= PackedLength || end+1 < len(s.text) && s.text[end] > ' ' && s.text[end+1] > ' ' {
		if resume, keep = s.address(start, end); resume == end {
			if encoded := s.encodedEnd(start); encoded > start {
				resume, keep = max(end, encoded), false
			}
		}
	}
	if keep && end < len(s.text) && s.text[end] == ';' && isEntityRemnant(s.text[start:end]) {
		keep = false
	}
	*found = Token{Start: start, End: end, Follows: s.follows, accented: s.accented}
	s.at, s.follows = resume, keep && resume == end
	return keep
}

// wordEnd returns the end of the word that continues at the given place.
func (s *Scanner) wordEnd(at int) int {
	text := s.text
	for {
		for at < len(text) && isAlphanumeric(text[at]) {
			at++
		}
		if at+1 < len(text) && text[at] == ' ' && text[at+1] != combiningLead {
			return at
		}
		char, kind, end := s.read(text, at)
		if mayBeAccent(char) {
			if _, after := s.accent(at); after > at {
				at, s.accented = after, true
				continue
			}
		}
		switch kind {
		case letter, digit, mark:
		case invisible:
			if char == softHyphen {
				end = s.afterLineBreak(end)
			}
		case apostrophe:
			if _, next, _ := s.read(text, end); next != letter {
				return at
			}
		default:
			return at
		}
		at = end
	}
}

// afterLineBreak steps over a line end that has a letter right after it.
func (s *Scanner) afterLineBreak(at int) int {
	end := at
	for _, b := range [...]byte{'\r', '\n'} {
		if end < len(s.text) && s.text[end] == b {
			end++
		}
	}
	if _, kind, _ := s.read(s.text, end); kind == letter {
		return end
	}
	return at
}

// afterMarks finds the next character that stands on its own.
func (s *Scanner) afterMarks(at int) (start int, kind class, end int) {
	for {
		if _, kind, end = s.read(s.text, at); kind != mark && kind != invisible {
			return at, kind, end
		}
		at = end
	}
}

// pair reads a script that has no spaces. Each two neighbouring characters are
// a token, so tokens overlap; a character with no neighbour is a token alone.
func (s *Scanner) pair(found *Token, script class, firstEnd int) bool {
	start := s.at
	second, kind, end := s.afterMarks(firstEnd)
	s.at, s.follows = second, false
	if kind != script {
		*found = Token{Start: start, End: second}
		return second > s.pairedTo
	}
	s.pairedTo, _, _ = s.afterMarks(end)
	*found = Token{Start: start, End: s.pairedTo}
	return true
}
