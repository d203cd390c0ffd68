package token

import (
	"unicode"
	"unicode/utf8"
)

// A class is the part that a character plays in finding words.
type class uint8

const (
	punctuation class = iota // ends a word and a phrase
	space                    // ends a word but not a phrase, as a hyphen does too
	apostrophe               // part of a word when a letter follows
	special                  // a byte that may start an entity, a tag, an aside or a longer character
	letter
	digit
	mark      // combines with the character before it
	invisible // has no bearing on the word it is in
	katakana  // a run is one word
	han       // this class and those below are written without spaces
	hiragana
	southeastAsian // read in clusters, and the two above in pairs
)

const softHyphen = '\u00ad'

// asciiClasses is indexed by byte.
var asciiClasses = func() (classes [256]class) {
	for b := range classes {
		if b >= 0x80 || b == '&' || b == '<' || b == '[' || b == '(' {
			classes[b] = special
		} else {
			classes[b] = classify(rune(b))
		}
	}
	return classes
}()

func classify(r rune) class {
	switch r {
	case '\'', '’', '‘', 'ʼ', '´', '`', '＇', '׳', '״':
		return apostrophe
	case '-', '\u2010', '\u2011', '\u200b':
		return space
	case softHyphen, '\u034f', '\u0640', '\u200c', '\u200d', '\u200e', '\u200f', '\u2060', '\ufeff':
		return invisible
	case 'ー', 'ｰ':
		return katakana
	case 'ﾞ', 'ﾟ':
		return mark
	}
	switch {
	case unicode.IsSpace(r):
		return space
	case unicode.IsDigit(r):
		return digit
	case r < 0x300 && unicode.IsLetter(r):
		return letter
	case r < 0x300:
		return punctuation
	case unicode.Is(unicode.Variation_Selector, r):
		return invisible
	case unicode.IsMark(r):
		return mark
	case unicode.Is(unicode.Han, r):
		return han
	case !unicode.IsLetter(r):
		return punctuation
	case unicode.Is(unicode.Hiragana, r):
		return hiragana
	case unicode.Is(unicode.Katakana, r):
		return katakana
	case unicode.In(r, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar):
		return southeastAsian
	}
	return letter
}

type byteSet [256]bool

func setOf(members string) *byteSet {
	var set byteSet
	for i := range len(members) {
		set[members[i]] = true
	}
	return &set
}

// IsUnspaced reports whether a word is in a script that is written without spaces.
func IsUnspaced(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return classify(first) >= han
}

func isCommonHan(r rune) bool    { return 0x4e00 <= r && r <= 0x9fff }
func isLower(b byte) bool        { return b-'a' < 26 }
func isUpper(b byte) bool        { return b-'A' < 26 }
func isLetter(b byte) bool       { return isLower(b | 0x20) }
func isDigit(b byte) bool        { return b-'0' < 10 }
func isAlphanumeric(b byte) bool { return isLetter(b) || isDigit(b) }
