package text

import (
	"slices"

	"spoc/core/text/internal/token"
)

// mostRoom is the most words that a new table has room for.
const mostRoom = 40_000

// A reader fills in a shard's documents, numbering their words in a table of its own.
type reader struct {
	texts     []string
	documents [][]use
	scanner   *token.Scanner
	words     *table
	block     []use // documents are cut from blocks, so that nothing large is copied to grow

	progress              func(done float64) // may be nil
	bytes, done, reported int
}

func (x *Index) newReader(texts []string, s shard) *reader {
	return &reader{texts: texts, documents: x.documents, scanner: x.scanner(), words: newTable(min(s.bytes/64, mostRoom)), bytes: s.bytes}
}

// read does the shard, or the next part of it.
func (r *reader) read(part shard) {
	const largestBlock = 1 << 18
	scanner, words, block := r.scanner, r.words, r.block
	for i := part.from; i < part.to; i++ {
		scanner.Reset(r.texts[i])
		start := len(block)
		for batch := scanner.Next(); len(batch) > 0; batch = scanner.Next() {
			if len(block)+len(batch) > cap(block) {
				room := max(min(largestBlock, (r.bytes-r.done)/5), 2*(len(block)-start+len(batch)))
				block, start = append(make([]use, 0, room), block[start:]...), 0
			}
			words.addTokens(block[len(block):cap(block)], batch, scanner)
			block = block[:len(block)+len(batch)]
		}
		r.documents[i] = slices.Clip(block[start:])
		r.advance(len(r.texts[i]))
	}
	r.block = block
}

func (r *reader) advance(bytes int) {
	const progressSteps = 50
	if r.done += bytes; r.progress != nil && r.done-r.reported > r.bytes/progressSteps {
		r.progress(float64(r.done) / float64(r.bytes))
		r.reported = r.done
	}
}
