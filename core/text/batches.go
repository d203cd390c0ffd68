package text

import (
	"encoding/binary"
	"math/bits"

	"spoc/core/text/internal/token"
)

// A table outgrows the processor's cache, and most of a look-up is then waiting for memory.
// The methods here take many words at a time, so that those waits overlap.

// mostRecent entries fit the processor's cache, and answer four look-ups in five.
const mostRecent = 1 << 13

// addTokens writes to uses the use that each of the scanner's tokens is.
func (t *table) addTokens(uses []use, tokens []token.Token, scanner *token.Scanner) {
	if size := min(mostRecent, len(t.places)); len(t.recent) < size {
		t.recent = make([]entry, size)
	}
	shift := uint(64 - bits.TrailingZeros(uint(len(t.recent))))
	missed := t.missed[:t.findRecent(uses, tokens, shift)]
	for n, i := range missed {
		t.sought[uint8(n)] = key{tokens[i].Low, tokens[i].High}
	}
	t.fetch(len(missed))
	for _, i := range missed {
		found := &tokens[i]
		k := key{found.Low, found.High}
		number := t.number(k)
		if number == 0 && found.IsPlain() {
			number = t.addPlain(k, found.End-found.Start)
		} else if number == 0 {
			number = t.addSpelling(scanner.Spelling(found), k, scanner)
		}
		if uses[i] = useOf(number, found.Follows); k != (key{}) {
			t.recent[k.home(shift)] = entry{k, number}
		}
	}
}

// findRecent sets the uses of the tokens that t.recent has, lists the others in t.missed,
// and returns how many those are. It compiles without a branch on what it finds.
func (t *table) findRecent(uses []use, tokens []token.Token, shift uint) (missed int) {
	recent, uses := t.recent, uses[:len(tokens)]
	for i := range tokens {
		found := &tokens[i]
		e := &recent[key{found.Low, found.High}.home(shift)]
		differs := (e.low ^ found.Low) | (e.high ^ found.High) | (uint64(e.number)-1)>>63
		uses[i], t.missed[uint8(missed)] = useOf(e.number, found.Follows), uint8(i)
		missed += int((differs | -differs) >> 63)
	}
	return missed
}

// fetch brings into the processor's cache the home of the first keys of t.sought, and the entry
// that is there. Its loops are short, so that many loads are under way at once.
func (t *table) fetch(keys int) {
	at, short, places, shift := t.homes[:keys], t.short, t.places, t.shift
	for i, k := range t.sought[:len(at)] {
		at[i] = uint32(k.home(shift))
	}
	for i, home := range at {
		at[i] = places[home]
	}
	for i, e := range at {
		at[i] = short[e].number | uint32(short[e].low)
	}
}

// addAll is add of each word in turn.
func (t *table) addAll(count int, word func(i int) string, numbered func(i int, number uint32)) {
	for from := 0; from < count; from += len(t.sought) {
		some := t.sought[:min(len(t.sought), count-from)]
		for i := range some {
			some[i] = keyOf(word(from + i))
		}
		t.fetch(len(some))
		for i, k := range some {
			text, number := word(from+i), t.number(k)
			if number == 0 || len(text) > token.PackedLength {
				number = t.add(text)
			}
			numbered(from+i, number)
		}
	}
}

// addPlain numbers a new word that is spelt as its key is.
func (t *table) addPlain(k key, length int) uint32 {
	var padded [token.PackedLength]byte
	binary.LittleEndian.PutUint64(padded[:], k.low)
	binary.LittleEndian.PutUint64(padded[8:], k.high)
	number := uint32(len(t.texts))
	t.texts = append(t.texts, t.copyOf(string(padded[:length])))
	t.insert(k, number)
	return number
}

// addSpelling returns the number of the word that a token's text stands for.
// k is the token's own key, which is new or zero.
func (t *table) addSpelling(spelling string, k key, scanner *token.Scanner) uint32 {
	if k == (key{}) {
		if number := t.find(spelling); number != 0 {
			return number
		}
	}
	word := scanner.Normalize(spelling)
	number := t.add(word)
	switch {
	case k == key{} && word != spelling:
		t.set(spelling, number)
	case k != key{} && t.number(k) == 0:
		t.insert(k, number)
	}
	return number
}
