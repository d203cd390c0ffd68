package text

import (
	"encoding/binary"
	"math/bits"
	"strings"

	"spoc/core/text/internal/token"
)

// A table numbers words in order of first appearance, from 1, and remembers for
// each spelling that it has met which word that is. Nearly all spellings fit in
// 16 bytes, which are hashed and compared as two integers, with no pointer to
// follow. Strings must not be empty or hold a zero byte.
type table struct {
	texts []string // by number
	// short is in order of first appearance, which keeps common words close together
	// in the processor's cache. Its first entry is empty.
	short  []entry
	places []uint32 // into short, or 0 if free: open addressing, at most a third full
	shift  uint     // from a hash to a place
	recent []entry  // by the top bits of a hash; see [table.addTokens]
	long   map[string]uint32
	arena  strings.Builder // holds the texts, to spare an allocation for each

	// These hold one batch of look-ups.
	missed [token.BatchLength]uint8
	sought [token.BatchLength]key
	homes  [token.BatchLength]uint32
}

// A key is a string of at most 16 bytes, padded with zeros.
type key struct{ low, high uint64 }

type entry struct {
	key
	number uint32
}

func keyOf(text string) key {
	var padded [token.PackedLength]byte
	copy(padded[:], text)
	return key{binary.LittleEndian.Uint64(padded[:]), binary.LittleEndian.Uint64(padded[8:])}
}

// home is the first place to look for k.
func (k key) home(shift uint) int {
	return int((k.low ^ k.low>>29 + k.high*0xc2b2ae3d27d4eb4f) * hashBase >> (shift & 63))
}

// newTable returns a table with room for about the given number of words.
func newTable(room int) *table {
	t := &table{texts: []string{""}, short: []entry{{}}, long: map[string]uint32{}}
	t.resize(1 << bits.Len(uint(3*room+16)))
	return t
}

func (t *table) resize(places int) {
	t.places, t.shift = make([]uint32, places), uint(64-bits.TrailingZeros(uint(places)))
	// Left to append, these would grow by a quarter at a time, and leave four times their size behind.
	t.short, t.texts = withRoom(t.short, places/3+1), withRoom(t.texts, places/3+1)
	clear(t.places) // A fresh page that is read before it is written faults twice.
	for i, e := range t.short {
		*t.place(e.key) = uint32(i)
	}
}

// withRoom is slices.Grow to a capacity, but leaves fresh memory untouched.
func withRoom[T any](list []T, room int) []T {
	return append(make([]T, 0, max(room, len(list))), list...)
}

// place returns the place of k, or the free one where it belongs.
func (t *table) place(k key) *uint32 {
	for at := k.home(t.shift); ; at = (at + 1) & (len(t.places) - 1) {
		if i := t.places[at]; i == 0 || t.short[i].key == k {
			return &t.places[at]
		}
	}
}

// number returns the number for a key, or 0.
func (t *table) number(k key) uint32 { return t.short[*t.place(k)].number }

// find returns the number of a word or known spelling, or 0.
func (t *table) find(text string) uint32 {
	if len(text) > token.PackedLength {
		return t.long[text]
	}
	return t.number(keyOf(text))
}

func (t *table) set(text string, number uint32) {
	if len(text) > token.PackedLength {
		t.long[t.copyOf(text)] = number
		return
	}
	t.insert(keyOf(text), number)
}

func (t *table) insert(k key, number uint32) {
	*t.place(k) = uint32(len(t.short))
	if t.short = append(t.short, entry{k, number}); 3*len(t.short) > len(t.places) {
		t.resize(2 * len(t.places))
	}
}

// add returns the number of a word, giving it one if it has none.
func (t *table) add(word string) uint32 {
	number := t.find(word)
	if number == 0 {
		number = uint32(len(t.texts))
		t.texts = append(t.texts, t.copyOf(word))
		t.set(word, number)
	}
	return number
}

// copyOf copies a string, so that the table does not keep a document alive.
func (t *table) copyOf(text string) string {
	if t.arena.Cap()-t.arena.Len() < len(text) {
		t.arena.Reset()
		t.arena.Grow(max(len(text), min(1<<16, 2*len(t.places))))
	}
	t.arena.WriteString(text)
	return t.arena.String()[t.arena.Len()-len(text):]
}
