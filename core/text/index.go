package text

import (
	"runtime"
	"sync"
	"sync/atomic"

	"spoc/core/text/internal/lexicon"
	"spoc/core/text/internal/stoplist"
	"spoc/core/text/internal/token"
	"spoc/internal/parallel"
)

// An Index holds the words of each text, before any is dropped: four bytes for
// each word used, and no reference to the texts. It is safe for concurrent use.
type Index struct {
	documents [][]use
	shards    []shard
	words     *table
	rules
	notes, unheard atomic.Int64 // see [token.Scanner]
	lexicon        lexicon.Lexicon
	hashtags       []hashtag
	repeated       []bool // by document: an earlier one has the same words in the same order
	distinct       int    // documents that are not repeated
	sample         []int  // distinct documents, chosen by their words and not their places

	// By word number.
	hashes  []uint64
	tallies []tally
	fates   []Fate // whatever the options
	lists   []stoplist.Set

	detected func() *detection
	stripped func() *stripping
}

// rules say how words are found. See [Vocabulary].
type rules struct {
	edition   int
	skipNotes bool
}

func (r rules) scanner() *token.Scanner {
	return &token.Scanner{FirstEdition: r.edition == 0, SkipNotes: r.skipNotes}
}

// A use is one occurrence of a word: its number, and in the lowest bit whether
// it directly follows the word before.
type use uint32

func useOf(word uint32, follows bool) use {
	var bit use
	if follows {
		bit = 1
	}
	return use(word)<<1 | bit
}

func (u use) word() uint32  { return uint32(u >> 1) }
func (u use) follows() bool { return u&1 != 0 }

// A shard is the run of documents that one core works on. Words are numbered in
// order of first appearance and everything summed over shards is an integer, so
// where the cuts fall has no effect on the result.
type shard struct{ from, to, bytes int }

const (
	smallestShard = 256 << 10 // bytes
	mostShards    = 8         // each has a table of all its words
)

func cut(texts []string, cores int) []shard {
	total := 0
	for _, text := range texts {
		total += len(text)
	}
	count := max(1, min(cores, mostShards, total/smallestShard))
	return piecesOf(texts, shard{to: len(texts)}, total/count+1) // Too large for there to be more than count.
}

// piecesOf cuts a shard after each text that brings a piece to that many bytes.
func piecesOf(texts []string, s shard, bytes int) []shard {
	pieces := []shard{{from: s.from}}
	for i := s.from; i < s.to; i++ {
		if pieces[len(pieces)-1].bytes >= bytes {
			pieces = append(pieces, shard{from: i})
		}
		last := &pieces[len(pieces)-1]
		last.to, last.bytes = i+1, last.bytes+len(texts[i])
	}
	return pieces
}

// Scan finds the words of the texts. progress may be nil; see [Options].
func Scan(texts []string, progress func(done float64)) *Index {
	return scan(texts, cut(texts, runtime.GOMAXPROCS(0)), progress)
}

func scan(texts []string, shards []shard, progress func(done float64)) *Index {
	x := tokenise(texts, shards, rules{edition: edition}, progress)
	if x.isTranscribed() {
		x = tokenise(texts, shards, rules{edition: edition, skipNotes: true}, nil)
	}
	x.reword(x.learnLexicon(), nil)
	x.survey()
	x.hashtags = x.findHashtags(texts)
	return x
}

// tokenise fills in the documents and their words, as far as spaces and punctuation show
// them. [Index.reword] must follow.
func tokenise(texts []string, shards []shard, r rules, progress func(done float64)) *Index {
	x := &Index{documents: make([][]use, len(texts)), shards: shards, rules: r}
	tables := make([]*table, len(shards))
	parallel.Do(len(shards), func(i int) {
		r := x.newReader(texts, shards[i])
		if i == 0 {
			r.progress = progress
			r.readShared(shards[i], x.rules)
		} else {
			r.read(shards[i])
		}
		tables[i] = r.words
		x.notes.Add(int64(r.scanner.Notes))
		x.unheard.Add(int64(r.scanner.Unheard))
	})
	// The first shard's numbers stand, and the others are renumbered to agree.
	x.words = tables[0]
	for i, s := range shards[1:] {
		words := tables[i+1].texts
		numbers := make([]use, len(words))
		parallel.Ranges(len(words), 4096, func(from, to int) {
			for w := from; w < to; w++ {
				numbers[w] = useOf(x.words.find(words[w]), false)
			}
		})
		for w := 1; w < len(words); w++ {
			if numbers[w] == 0 {
				numbers[w] = useOf(x.words.add(words[w]), false)
			}
		}
		parallel.Ranges(s.to-s.from, 256, func(from, to int) {
			for _, document := range x.documents[s.from+from : s.from+to] {
				for at, u := range document {
					document[at] = numbers[u.word()] | u&1
				}
			}
		})
	}
	return x
}

// survey works out what holds for each word and document whatever the options.
func (x *Index) survey() {
	words := x.words.texts
	x.fates, x.lists = make([]Fate, len(words)), make([]stoplist.Set, len(words))
	parallel.Do(2, func(job int) {
		if job == 0 {
			x.findRepeats()
			x.tallies = x.tally(x.documents, nil, len(words))
			return
		}
		parallel.Ranges(len(words), 4096, func(from, to int) {
			for w := from; w < to; w++ {
				x.fates[w], x.lists[w] = shapeFate(words[w]), stoplist.Lookup(words[w])
			}
		})
	})
	x.dropFragments()
	x.detected, x.stripped = sync.OnceValue(x.detect), sync.OnceValue(x.stripBoilerplate)
}
