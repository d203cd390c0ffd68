package text

import (
	"encoding/binary"
	"slices"
	"strings"
	"unsafe"

	"spoc/core/text/internal/token"
	"spoc/internal/errand"
)

// tokenising has a helper read the texts from the last piece backwards, while the reader goes forwards,
// until they meet. The reader never waits. The helper numbers words in a table of its own, as a shard does.
//
// A piece is the rules' edition and whether to skip notes, then each text after its length, in four bytes.
// An answer is the memory of a slice of uses: a header, then each text's uses after their count. The words
// that are new to the helper follow, each ended by a zero byte.
var tokenising = errand.Define("tokenise", func() errand.Step { return (&helperReader{words: newTable(mostRoom)}).step })

// The places in an answer's header, and its length.
const (
	lengthAt = iota
	notesAt
	unheardAt
	headerLength
)

const (
	// leastShared is the fewest bytes of text that a helper gets a part of. With less, on two cores,
	// joining the two tables costs what the helper saves.
	leastShared = 8 << 20
	// Small pieces waste little where the two meet, and large ones little on messages.
	usualPieces  = 24
	largestPiece = 1 << 20
	// piecesAhead is how many the helper is given at once, so that it has the next when it finishes one.
	piecesAhead = 3
)

// readShared is [reader.read] of a whole shard, with a helper's part in it if there is one.
func (r *reader) readShared(s shard, rules rules) {
	var helper errand.Errand
	if s.bytes >= leastShared {
		helper = tokenising.Begin()
	}
	if helper == nil {
		r.read(s)
		return
	}
	r.share(helper, piecesOf(r.texts, s, min(largestPiece, s.bytes/usualPieces)), rules)
}

func (r *reader) share(helper errand.Errand, pieces []shard, rules rules) {
	defer helper.End()
	help := helped{words: []string{""}}
	var packed []byte
	sent := 0
	for i, piece := range pieces {
		later := len(pieces) - 1 - i
		if later >= len(help.answers) && sent > 0 {
			for range helper.Ready() {
				help.add(helper.Receive())
			}
		}
		if later < len(help.answers) {
			r.take(&help, help.answers[later], piece)
			continue
		}
		for ; sent < min(later, len(help.answers)+piecesAhead); sent++ {
			next := pieces[len(pieces)-1-sent]
			packed = pack(packed[:0], rules, r.texts[next.from:next.to])
			helper.Send(packed)
		}
		r.read(piece)
	}
}

func pack(piece []byte, r rules, texts []string) []byte {
	piece = append(piece, byte(r.edition), byte(useOf(0, r.skipNotes)))
	for _, text := range texts {
		piece = append(binary.LittleEndian.AppendUint32(piece, uint32(len(text))), text...)
	}
	return piece
}

// helped is what the helper has answered.
type helped struct {
	answers [][]use
	// By the helper's numbers: the word, and the reader's use of it or 0.
	words []string
	uses  []use
}

func (h *helped) add(answer []byte) {
	uses := usesIn(answer)
	uses = uses[:uses[lengthAt]]
	h.answers = append(h.answers, uses)
	for rest := string(answer[4*len(uses):]); rest != ""; {
		length := strings.IndexByte(rest, 0)
		h.words, rest = append(h.words, rest[:length]), rest[length+1:]
	}
	h.uses = append(h.uses, make([]use, len(h.words)-len(h.uses))...)
}

// take makes a piece's documents of its answer's own memory. Words get the numbers that reading would give them.
func (r *reader) take(h *helped, answer []use, piece shard) {
	r.scanner.Notes += int(answer[notesAt])
	r.scanner.Unheard += int(answer[unheardAt])
	answer, known := answer[headerLength:], h.uses
	for i := piece.from; i < piece.to; i++ {
		document := slices.Clip(answer[1:][:answer[0]])
		for at, u := range document {
			own := known[u.word()]
			if own == 0 {
				own = useOf(r.words.add(h.words[u.word()]), false)
				known[u.word()] = own
			}
			document[at] = own | u&1
		}
		r.documents[i], answer = document, answer[1+len(document):]
	}
	r.advance(piece.bytes)
}

// A helperReader is the helper's side.
type helperReader struct {
	words *table
	uses  []use // kept for its memory
}

func (h *helperReader) step(piece []byte) []byte {
	scanner := rules{edition: int(piece[0]), skipNotes: piece[1] != 0}.scanner()
	told, uses := len(h.words.texts), slices.Grow(h.uses[:0], headerLength+len(piece)/4)[:headerLength]
	for piece = piece[2:]; len(piece) > 0; {
		text := piece[4:][:binary.LittleEndian.Uint32(piece)]
		piece = piece[4+len(text):]
		scanner.Reset(unsafe.String(unsafe.SliceData(text), len(text))) // The table copies what it keeps.
		uses = append(uses, 0)
		start := len(uses)
		for batch := scanner.Next(); len(batch) > 0; batch = scanner.Next() {
			uses = slices.Grow(uses, token.BatchLength)
			h.words.addTokens(uses[len(uses):cap(uses)], batch, scanner)
			uses = uses[:len(uses)+len(batch)]
		}
		uses[start-1] = use(len(uses) - start)
	}
	uses[lengthAt], uses[notesAt], uses[unheardAt] = use(len(uses)), use(scanner.Notes), use(scanner.Unheard)
	h.uses = uses
	answer := bytesOf(uses)
	for _, word := range h.words.texts[told:] {
		answer = append(append(answer, word...), 0)
	}
	return answer
}

func bytesOf(uses []use) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(uses))), 4*cap(uses))[:4*len(uses)]
}

// usesIn relies on Go to align an allocation of 16 bytes or more, as every answer is.
func usesIn(answer []byte) []use {
	return unsafe.Slice((*use)(unsafe.Pointer(unsafe.SliceData(answer))), len(answer)/4)
}
