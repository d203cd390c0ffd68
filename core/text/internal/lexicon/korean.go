package lexicon

import (
	"iter"
	"strings"
	"sync"
	"unicode/utf8"
)

// An ending is a particle, a form of the copula, or one of the verbs that attach to nouns.
type ending struct {
	// Many have one form after a vowel and another after a consonant.
	afterVowel, afterConsonant bool
	// sure says that hardly any noun ends in it, and short that it may follow a stem of one syllable.
	sure, short bool
}

const longestEnding = 6 // syllables

// Saved lexicons are read with these, so a change needs a new edition of the vocabulary.
var endings = sync.OnceValue(func() map[string]ending {
	all := map[string]ending{}
	for _, group := range [...]struct {
		ending
		list string
	}{
		{ending{afterVowel: true, sure: true, short: true}, "를"},
		{ending{afterVowel: true, short: true}, "는"},
		{ending{afterVowel: true}, "가 와 나 랑 란 라 라고 라는 라도 라면 라서 와는 와의 와도 다 며 고 예요 였다 였습니다 였어요 인데요"},
		{ending{afterConsonant: true, sure: true, short: true}, "을 으로 으로는 으로도 으로서 으로써 으로의 으로부터 이라고 이라는 이었다 이었습니다 이었어요 이에요"},
		{ending{afterConsonant: true, short: true}, "은 이 이다 이나 이며 이고 이랑"},
		{ending{afterConsonant: true}, "과 과는 과의 과도 이란 이라 이라도 이라면 이라서 이지만"},
		{ending{true, true, true, true}, "에서 에서는 에서도 에서의 에서만 에는 에도 에게 에게는 에게도 에게서 입니다 들이 들은 들을 들의 들과 들도 들에게"},
		{ending{afterVowel: true, afterConsonant: true, short: true}, "에 까지 부터 처럼"},
		{ending{afterVowel: true, afterConsonant: true, sure: true}, "까지는 까지도 부터는 보다는 한테 께서 로부터 " +
			"합니다 했습니다 하였습니다 하겠습니다 했다 하였다 한다 하는 하면 하면서 하여 해야 해요 했어요 했고 했던 했는데 했지만 하지만 한다고 했다고 한다는 했다는 " +
			"됩니다 되었습니다 됐습니다 된다 됐다 되었다 되는 되고 되어 되면 되지"},
		{ending{afterVowel: true, afterConsonant: true}, "의 도 만 엔 들 만을 만이 만의 에만 보다 마다 조차 마저 밖에 만큼 인데 하다 하고 하게 하기 하지 하며 해서 한 할 된 될 되다"},
		{ending{afterVowel: true}, "로 로는 로도 로서 로써 로의"},
	} {
		for form := range strings.FieldsSeq(group.list) {
			all[form] = group.ending
		}
	}
	return all
})

func isSyllable(char rune) bool { return '가' <= char && char <= '힣' }

// IsKorean reports whether a word ends in a Korean syllable.
func IsKorean(word string) bool {
	if len(word) < 3 || word[len(word)-3] < 0xea {
		return false
	}
	last, _ := utf8.DecodeLastRuneInString(word)
	return isSyllable(last)
}

// splits yields the stems that a word may have, longest first, each with its ending.
func splits(word string) iter.Seq2[string, ending] {
	const syllableBytes, finals, rieul = 3, 28, 8
	return func(yield func(string, ending) bool) {
		for stem, n := word, 0; n < longestEnding && IsKorean(stem) && len(stem) > syllableBytes; n++ {
			stem = stem[:len(stem)-syllableBytes]
			form := word[len(stem):]
			e, found := endings()[form]
			if last, size := utf8.DecodeLastRuneInString(stem); found && isSyllable(last) {
				final := (last - '가') % finals
				agrees := final == 0 && e.afterVowel || final != 0 && e.afterConsonant || final == rieul && strings.HasPrefix(form, "로")
				found = agrees && (e.short || size < len(stem))
			} else if found {
				e.sure = true // after Latin letters
			}
			if found && !yield(stem, e) {
				return
			}
		}
	}
}

// LearnStems adds the Korean stems that some distinct words show: those that come in two
// forms, of which one may be bare, or with an ending that can be nothing else.
func (l Lexicon) LearnStems(words []string) {
	const enough = 2
	evidence := map[string]int{}
	for _, word := range words {
		// Only the longest ending is evidence, or 학교에는 would speak for a stem 학교에.
		shortest, weight := "", 0
		for stem, e := range splits(word) {
			if shortest, weight = stem, 1; e.sure && utf8.RuneCountInString(stem) > 1 {
				weight = enough
			}
		}
		if weight > 0 {
			evidence[shortest] += weight
		}
	}
	for _, word := range words {
		// Nearly every syllable is some word, so a bare one shows nothing.
		if evidence[word] > 0 && utf8.RuneCountInString(word) > 1 {
			evidence[word]++
		}
	}
	for stem, weight := range evidence {
		if weight >= enough {
			l[keyOf(stem)] = 0
		}
	}
}

// Stem returns the longest known stem of a Korean word, or else the word. So 고양이 stays
// whole where the corpus also has 고양이가.
func (l Lexicon) Stem(word string) string {
	if _, known := l[keyOf(word)]; known {
		return word
	}
	for stem := range splits(word) {
		if _, known := l[keyOf(stem)]; known {
			return stem
		}
	}
	return word
}
