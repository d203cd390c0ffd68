// Package stoplist knows the function words of each language.
//
// The files in lists are written by the program in generate, from the npm
// package stopword (see LICENSES.txt) and the supplements beside that program.
// Each has one normalised word a line. A line "*x" stands for every pair of
// characters that holds x, and a line "-xy" is an exception to that.
package stoplist

import (
	"embed"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

//go:generate go run ./generate

//go:embed lists/*.txt
var files embed.FS

// A Set has bit i set for Languages[i].
type Set uint64

// Has reports whether the set holds Languages[language].
func (s Set) Has(language int) bool { return s>>language&1 != 0 }

// Of returns the set of one language.
func Of(language int) Set { return 1 << language }

// lists has every line of every list.
type lists struct {
	sets map[string]Set
	// signs has the bit of each line's sign set. Most words have another, which spares the map's slower hash.
	signs [signCount / 8]byte
}

const signCount = 1 << 18

func signOf(word string) (sign uint32) {
	for i := range len(word) {
		sign = 31*sign + uint32(word[i])
	}
	return sign % signCount
}

var listed = sync.OnceValue(func() *lists {
	all := &lists{sets: make(map[string]Set, 1<<14)}
	for i, language := range Languages {
		list, _ := files.ReadFile("lists/" + language.Code + ".txt") // A test checks that each is there.
		for word := range strings.SplitSeq(strings.TrimSpace(string(list)), "\n") {
			sign := signOf(word)
			all.sets[word] |= Of(i)
			all.signs[sign/8] |= 1 << (sign % 8)
		}
	}
	return all
})

// Lookup returns the languages in which a normalised word is a stop word.
func Lookup(word string) Set {
	all := listed()
	sets := all.sets
	first, size := utf8.DecodeRuneInString(word)
	switch {
	case first < 'Ͱ':
		if sign := signOf(word); all.signs[sign/8]>>(sign%8)&1 == 0 {
			return 0
		}
	case unicode.Is(unicode.Greek, first):
		return sets[Key(word)]
	case unicode.Is(unicode.Hiragana, first):
		// Japanese writes its grammar in hiragana, and little else.
		return Of(japanese)
	case first >= '가' && strings.ContainsRune("있없않했됐였", first):
		// These start the forms of "be", "not" and "do", and no noun.
		return Of(korean)
	case unicode.Is(unicode.Han, first):
		return sets[word] | (sets["*"+word[:size]]|sets["*"+word[size:]])&^sets["-"+word]
	}
	return sets[word]
}

// Key returns the form in which a normalised word is listed. Greek is listed
// without accents, which its capitals do not carry.
func Key(word string) string {
	return strings.Map(func(char rune) rune {
		const accented, bare = "άέήίόύώϊϋΐΰ", "αεηιουωιυιυ" // two bytes a letter
		if at := strings.IndexRune(accented, char); at >= 0 {
			char, _ = utf8.DecodeRuneInString(bare[at:])
		}
		return char
	}, word)
}
