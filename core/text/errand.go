package text

import (
	"bytes"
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
	help := helped{ends: []int32{0}}
	var packed []byte
	read := errand.Work{
		Pieces: len(pieces),
		Do:     func(i int) { r.read(pieces[i]) },
		Pack: func(i int) []byte {
			packed = pack(packed[:0], rules, r.texts[pieces[i].from:pieces[i].to])
			return packed
		},
		Receive: func(int) { help.add(helper.Receive(nil)) },
	}.Share(helper)
	known := make([]use, len(help.ends))
	for i := read; i < len(pieces); i++ {
		r.take(&help, known, help.answers[len(pieces)-1-i], pieces[i])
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
	// The helper's word w is text[ends[w-1]:ends[w]]. As strings they would all be work for the collector.
	text strings.Builder
	ends []int32
}

func (h *helped) add(answer []byte) {
	uses := errand.Numbers[use](answer)
	uses = uses[:uses[lengthAt]]
	h.answers = append(h.answers, uses)
	words := answer[4*len(uses):]
	h.text.Grow(len(words))
	for word := range bytes.SplitSeq(words, []byte{0}) {
		if h.text.Write(word); len(word) > 0 {
			h.ends = append(h.ends, int32(h.text.Len()))
		}
	}
}

// take makes a piece's documents of its answer's own memory. Words get the numbers that reading would
// give them. known has the reader's use of each of the helper's words, or 0.
func (r *reader) take(h *helped, known, answer []use, piece shard) {
	r.scanner.Notes += int(answer[notesAt])
	r.scanner.Unheard += int(answer[unheardAt])
	answer = answer[headerLength:]
	var met []uint32
	for i := piece.from; i < piece.to; i++ {
		r.documents[i], answer = slices.Clip(answer[1:][:answer[0]]), answer[1+answer[0]:]
		for _, u := range r.documents[i] {
			if known[u.word()] == 0 {
				known[u.word()], met = 1, append(met, u.word())
			}
		}
	}
	text := h.text.String()
	r.words.addAll(len(met), func(i int) string { return text[h.ends[met[i]-1]:h.ends[met[i]]] },
		func(i int, number uint32) { known[met[i]] = useOf(number, false) })
	for _, document := range r.documents[piece.from:piece.to] {
		for at, u := range document {
			document[at] = known[u.word()] | u&1
		}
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
	answer := errand.Bytes(uses)
	for _, word := range h.words.texts[told:] {
		answer = append(append(answer, word...), 0)
	}
	return answer
}
