package token

import "strings"

// longestName bounds the look-ahead for a host or mailbox name, which keeps
// scanning linear in the length of the text.
const longestName = 128

var mailboxJoiners, mailHostJoiners, hostJoiners = setOf("._-+%="), setOf("._-"), setOf(".-")

// address checks whether the word text[start:end] begins a URL, an e-mail
// address or a host name. It returns where to go on, which is end if it does
// not, and whether the word still counts, as the "Amazon" of "Amazon.com" does.
func (s *Scanner) address(start, end int) (resume int, keep bool) {
	text := s.text
	word, rest := text[start:end], text[end:]
	switch {
	case len(rest) < 2 || rest[0] <= ' ' || rest[1] <= ' ':
		return end, true
	case strings.HasPrefix(rest, "://"),
		rest[0] == '.' && strings.EqualFold(word, "www"),
		rest[0] == ':' && (strings.EqualFold(word, "mailto") || strings.EqualFold(word, "doi")):
		return s.urlEnd(end), false
	}
	if !mailboxJoiners[rest[0]] && rest[0] != '@' && asciiClasses[rest[0]] < special { // no name goes on
		return end, true
	}
	if at := s.nameEnd(end, mailboxJoiners); at < len(text) && text[at] == '@' {
		if host := s.nameEnd(at+1, mailHostJoiners); strings.Contains(text[at:host], ".") {
			return host, false
		}
	}
	host := s.nameEnd(end, hostJoiners)
	labels := text[end:host]
	dot := strings.LastIndexByte(labels, '.')
	if dot < 0 {
		return end, true
	}
	top := labels[dot+1:]
	hasPath := host+1 < len(text) && text[host] == '/' && text[host+1] > ' '
	country := len(top) == 2 && isLower(top[0]) && isLower(top[1])
	inner := strings.LastIndexByte(labels[:dot], '.')
	switch {
	case hasPath && (country || isGenericDomain(top)):
		return s.urlEnd(host), false
	case isGenericDomain(top):
		return host, dot == 0
	case country && inner >= 0 && isSecondLevelDomain(labels[inner+1:dot]):
		return host, inner == 0
	}
	return end, true
}

func isGenericDomain(label string) bool {
	switch label {
	case "com", "org", "net", "edu", "gov", "mil", "info", "io", "COM", "ORG", "EDU", "GOV":
		return true
	}
	return false
}

func isSecondLevelDomain(label string) bool {
	return label == "co" || label == "ac" || isGenericDomain(label)
}

// nameEnd returns the end of the last letter or digit in a run of letters,
// digits and single joiners.
func (s *Scanner) nameEnd(start int, joiners *byteSet) int {
	last := start
	for at := start; at < start+longestName; {
		if at < len(s.text) && isAlphanumeric(s.text[at]) {
			at++
			last = at
			continue
		}
		_, kind, end := s.read(s.text, at)
		switch {
		case kind == letter || kind == digit || kind == mark:
			last = end
		case at > last || end != at+1 || !joiners[s.text[at]]:
			return last
		}
		at = end
	}
	return last
}

// urlEnd returns the end of the URL that continues at the given place. Prose in
// a script without spaces ends it, unless that is a whole part of the path.
func (s *Scanner) urlEnd(at int) int {
	for inPath := false; at < len(s.text); {
		char, kind, end := s.read(s.text, at)
		switch {
		case kind >= katakana:
			if inPath = inPath || s.text[at-1] == '/' || s.text[at-1] == '='; !inPath {
				return at
			}
		case char <= ' ', char == '"', char == '<', char == '>',
			char >= 0x7f && (kind == punctuation || kind == space):
			return at
		}
		at = end
	}
	return at
}
