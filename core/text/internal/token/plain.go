package token

import (
	"encoding/binary"
	"math/bits"
	"unsafe"
)

// This file is the fast path. It takes 64 bytes at a time, and finds their words by arithmetic on
// masks that have a bit for each byte, the first byte lowest. It stops before any run of
// characters between two blanks that may be more than plain words and punctuation.
// Up to there it finds exactly the tokens that [Scanner.step] would.

const blockLength = 64

// A block is followed by room to pack its last word.
type block [blockLength + PackedLength]byte

// A sort is what the fast path needs to know of a byte. It has four bits.
type sort uint8

const (
	blank sort = iota
	hyphen
	dot
	colon
	semicolon
	tick
	otherMark
	suspect // needs a closer look wherever it is

	alphanumeric sort = 8
	alphabetic   sort = 2 // of those
	letterW      sort = 1 // of those
)

func sortOf(b byte) sort {
	switch {
	case b|0x20 == 'w':
		return alphanumeric | alphabetic | letterW
	case isLetter(b):
		return alphanumeric | alphabetic
	case isDigit(b):
		return alphanumeric
	case b <= ' ' && asciiClasses[b] == space:
		return blank
	case b < ' ' || b >= 0x7f || b == '@' || b == '`' || asciiClasses[b] == special:
		return suspect
	}
	for s, mark := range [...]byte{hyphen: '-', dot: '.', colon: ':', semicolon: ';', tick: '\''} {
		if b == mark {
			return sort(s)
		}
	}
	return otherMark
}

// spreadSorts has the four bits of each byte's sort, sixteen places apart.
var spreadSorts = func() (spread [256]uint64) {
	for b := range spread {
		for bit := range 4 {
			spread[b] |= uint64(sortOf(byte(b))) >> bit & 1 << (16 * bit)
		}
	}
	return spread
}()

// planes returns a mask for each bit of the bytes' sorts.
func (b *block) planes() (ones, twos, fours, eights uint64) {
	var parts [4]uint64
	for i, t := 0, &spreadSorts; i < len(parts); i++ {
		p := (*[16]byte)(b[16*i:])
		parts[i] = t[p[0]] | t[p[1]]<<1 | t[p[2]]<<2 | t[p[3]]<<3 | (t[p[4]]<<4 | t[p[5]]<<5 | t[p[6]]<<6 | t[p[7]]<<7) |
			(t[p[8]]<<8 | t[p[9]]<<9 | t[p[10]]<<10 | t[p[11]]<<11) | (t[p[12]]<<12 | t[p[13]]<<13 | t[p[14]]<<14 | t[p[15]]<<15)
	}
	// The parts are a square of sixteen-bit numbers, to be transposed.
	const even, lower = 0x0000ffff0000ffff, 1<<32 - 1
	p, q := parts[0]&even|parts[1]&even<<16, parts[0]>>16&even|parts[1]&^even
	r, s := parts[2]&even|parts[3]&even<<16, parts[2]>>16&even|parts[3]&^even
	return p&lower | r<<32, q&lower | s<<32, p>>32 | r&^lower, q>>32 | s&^lower
}

// survey marks the bytes of words, the blanks, the punctuation that breaks a phrase, and the places in doubt.
func (b *block) survey() (words, blanks, breaks, doubts uint64) {
	ones, twos, fours, alphanumerics := b.planes()
	letters := alphanumerics & twos
	ws := letters & ones
	// The other sorts go by their numbers. No alphanumeric has the bit of fours.
	low := ^(alphanumerics | fours)
	dots, colons := low&twos&^ones, low&twos&ones
	semicolons, ticks, suspects := fours&^(twos|ones), fours&^twos&ones, fours&twos&ones
	blanks = low &^ (twos | ones)
	visible := ^blanks

	// Shifted left, a mask marks the bytes after its own, and shifted right, those before.
	words = alphanumerics | ticks&(alphanumerics<<1)&(letters>>1)
	breaks = ^words & (fours | twos) // all but blanks and hyphens

	eight := visible & (visible >> 1) // where eight visible bytes start
	eight &= eight >> 2
	eight &= eight >> 4
	const _ = uint(shortestEncoded - 24) // Three eights must not be more.
	doubts = suspects
	doubts |= eight & (eight >> 8) & (eight >> 16) & alphanumerics // encoded data
	doubts |= dots & (letters>>1 | ws<<1&(visible>>1))             // a host's name
	doubts |= colons & (visible >> 1)                              // a scheme
	doubts |= semicolons & (alphanumerics << 1)                    // what is left of an entity
	return words, blanks, breaks, doubts
}

// plainWords adds words to the batch from index n on, while that has room for a block's.
func (s *Scanner) plainWords(n int) int {
	for n <= len(s.batch)-blockLength/2 && s.at < len(s.text) {
		b := (*block)(unsafe.Add(unsafe.Pointer(unsafe.StringData(s.text)), s.at))
		if len(s.text)-s.at < len(b) {
			b = &s.tail
			copy(b[copy(b[:], s.text[s.at:]):], blankBlock)
		}
		words, blanks, breaks, doubts := b.survey()

		// Whatever the last byte is, what follows it is unknown.
		doubt := bits.TrailingZeros64(doubts | 1<<(blockLength-1))
		run := bits.Len64(blanks & (1<<(doubt&63) - 1))
		end := bits.TrailingZeros64(words>>(run&63)<<(run&63) | 1<<(doubt&63))
		words &= 1<<(end&63) - 1

		// Added to a gap's bits, a break carries into the next word's first. The end counts as such a word.
		broken := ^(words | 1<<(end&63)) + breaks&(1<<(end&63)-1)
		if !s.follows {
			broken++
		}
		n = s.addWords(n, b, words, broken)
		s.follows = broken>>(end&63)&1 == 0
		start := s.at
		if s.at = min(start+end, len(s.text)); doubts != 0 || end == 0 {
			s.plainFrom = start + doubt + 1
			break
		}
	}
	return n
}

const blankBlock = "                                                                                "

func (s *Scanner) addWords(n int, b *block, words, broken uint64) int {
	for edges, at := words^words<<1, s.at; edges != 0; n++ {
		start := bits.TrailingZeros64(edges) & 63
		edges &= edges - 1
		end := bits.TrailingZeros64(edges)
		edges &= edges - 1
		found, mask, bytes := &s.batch[uint8(n)], &masks[(end-start)&31], (*[PackedLength]byte)(b[start:])
		found.Start, found.End, found.Follows, found.accented = at+start, at+end, broken>>start&1 == 0, false
		found.Low, found.High = (binary.LittleEndian.Uint64(bytes[:])|small)&mask.low, (binary.LittleEndian.Uint64(bytes[8:])|small)&mask.high
	}
	return n
}
