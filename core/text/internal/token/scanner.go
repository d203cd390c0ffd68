// Package token finds the words of a text and gives each one spelling.
//
// The work is split so that the costly half runs once for each distinct
// spelling, not once for each occurrence. A [Scanner] only finds where words
// start and end, stepping over addresses, markup and encoded data, and
// allocates nothing. [Normalize] turns the bytes between those bounds into the
// word they stand for.
package token

import "math/bits"

// A Token is the place of one word in a text.
type Token struct {
	Start, End int
	// Low and High hold the bytes of the word, first byte lowest and padded with
	// zeros, or are both zero. They may have ASCII capitals made small. Equal
	// values that are not zero thus always mean the same word.
	Low, High uint64
	// Follows says that only spaces or a hyphen part it from the word before. Of a
	// cluster, it says that nothing parts it from the cluster before.
	Follows bool

	accented bool // it has a spacing accent
}

// IsPlain reports whether Low and High hold just small ASCII letters and digits,
// which are then the normalised word itself.
func (t *Token) IsPlain() bool {
	length := leadingAlphanumerics(t.Low)
	if length == 8 {
		length += leadingAlphanumerics(t.High)
	}
	mask := &masks[length&31]
	return length == t.End-t.Start && small&mask.low&^t.Low|small&mask.high&^t.High == 0
}

// small has the bit that makes each of eight letters small. Digits and the apostrophe have it already.
const small = 0x2020202020202020

// PackedLength is the most bytes that a [Token] holds.
const PackedLength = 16

// BatchLength is the most tokens that [Scanner.Next] returns.
const BatchLength = 256

// A Scanner streams the tokens of a text. The zero value is ready for
// [Scanner.Reset], and one Scanner should be reused for many texts.
type Scanner struct {
	// FirstEdition reads as the first release did, for the vocabularies that it saved:
	// in pairs of characters rather than clusters, and with no regard for spacing
	// accents or asides.
	FirstEdition bool
	// SkipNotes steps over a transcriber's notes. Either way Notes counts them, and
	// Unheard those of them that only a transcript has, such as "[inaudible]".
	SkipNotes      bool
	Notes, Unheard int

	text    string
	at      int
	follows bool // nothing since the last token has broken the phrase

	plainFrom int  // the fast path has stopped for something before this
	pairedTo  int  // end of the last character pair
	clusterTo int  // end of the last cluster, or -1
	legibleTo int  // text before this is known not to be encoded data
	unclosed  bool // a script or style element was found to have no end tag

	accented bool // the word being read has a spacing accent
	ticks    ticks

	decoder
	batch [BatchLength]Token
	tail  block // the end of the text, padded
}

// Reset starts on a new text.
func (s *Scanner) Reset(text string) {
	s.text, s.at, s.follows = text, 0, false
	s.plainFrom, s.pairedTo, s.legibleTo, s.unclosed = 0, 0, 0, false
	s.clusterTo, s.ticks = -1, ticksUnknown
}

// Next returns the next tokens in order, or none at the end of the text. They
// are valid until the next call.
func (s *Scanner) Next() []Token {
	n := 0
	for n <= len(s.batch)-blockLength/2 && s.at < len(s.text) {
		if s.at >= s.plainFrom && s.text[s.at]|s.text[min(s.at+1, len(s.text)-1)] < 0x80 {
			before := n
			n = s.plainWords(n)
			// The fast path takes any space to end a word, but one may carry an accent.
			if s.at < len(s.text) && s.text[s.at] == combiningLead && n > before && s.batch[n-1].End == s.at-1 {
				if _, end := s.accent(s.at - 1); end > s.at {
					n--
					s.at, s.follows = s.batch[n].Start, s.batch[n].Follows
				}
			}
		}
		if n < len(s.batch) && s.at < len(s.text) && s.step(&s.batch[n]) {
			s.pack(&s.batch[n])
			n++
		}
	}
	return s.batch[:n]
}

// masks[n] keeps the first n bytes of a packed word, and none of one that is too long.
var masks = func() (masks [32]struct{ low, high uint64 }) {
	for n := range PackedLength + 1 {
		masks[n].low, masks[n].high = 1<<(8*n)-1, 1<<(8*max(n-8, 0))-1
	}
	return masks
}()

func (s *Scanner) pack(t *Token) {
	if rest, length := s.text[t.Start:], t.End-t.Start; !t.accented && length <= PackedLength && len(rest) >= PackedLength {
		t.Low, t.High = load(rest)&masks[length].low, load(rest[8:])&masks[length].high
	}
}

// load returns the first eight bytes of text, the first in the lowest place.
func load(text string) uint64 {
	_ = text[7]
	return uint64(text[0]) | uint64(text[1])<<8 | uint64(text[2])<<16 | uint64(text[3])<<24 |
		uint64(text[4])<<32 | uint64(text[5])<<40 | uint64(text[6])<<48 | uint64(text[7])<<56
}

// leadingAlphanumerics counts the ASCII letters and digits with which eight
// packed bytes begin. Adding 0x80-c to a seven-bit byte sets its top bit exactly
// when it is at least c, which tests all eight against a range at once.
func leadingAlphanumerics(packed uint64) int {
	const ones, tops = 0x0101010101010101, 0x8080808080808080
	low := packed &^ tops
	folded := low | 0x20*ones
	letters := (folded + (0x80-'a')*ones) &^ (folded + (0x80-'z'-1)*ones)
	digits := (low + (0x80-'0')*ones) &^ (low + (0x80-'9'-1)*ones)
	return bits.TrailingZeros64((^(letters|digits)|packed)&tops) >> 3
}
