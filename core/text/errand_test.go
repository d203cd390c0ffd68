package text

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"spoc/internal/errand/errandtest"
)

// checkSharing holds reading with a helper to reading alone.
func checkSharing(t *testing.T, texts []string, r rules, helper *errandtest.Helper, pieceBytes int) {
	t.Helper()
	whole := cut(texts, 1)[0]
	newReader := func() *reader {
		return (&Index{documents: make([][]use, len(texts)), rules: r}).newReader(texts, whole)
	}
	alone, shared := newReader(), newReader()
	alone.read(whole)
	shared.share(helper.Begin(tokenising), piecesOf(texts, whole, pieceBytes), r)
	if !slices.EqualFunc(shared.documents, alone.documents, slices.Equal) || !slices.Equal(shared.words.texts, alone.words.texts) {
		t.Fatalf("%q gives\n%v %q, want\n%v %q", texts, shared.documents, shared.words.texts, alone.documents, alone.words.texts)
	}
	if got, want := shared.scanner, alone.scanner; got.Notes != want.Notes || got.Unheard != want.Unheard || shared.done != whole.bytes {
		t.Fatalf("%q gives %d notes, %d unheard and %d bytes, want %d, %d and %d", texts, got.Notes, got.Unheard, shared.done, want.Notes, want.Unheard, whole.bytes)
	}
}

func TestAHelperOfAnySpeedOrLifeChangesNoWord(t *testing.T) {
	scraps := append([]string{" [inaudible] ", " (laughs) ", " Donaudampfschifffahrtsgesellschaft "}, pieces...)
	random, answered := rand.New(rand.NewPCG(1, 2)), 0
	for range 300 {
		texts := make([]string, 1+random.IntN(40))
		for i := range texts {
			for range random.IntN(12) {
				texts[i] += scraps[random.IntN(len(scraps))]
			}
		}
		helper := &errandtest.Helper{Life: random.IntN(20), Pace: func() int { return random.IntN(4) }}
		checkSharing(t, texts, rules{edition: random.IntN(edition + 1), skipNotes: random.IntN(2) == 0}, helper, 1+random.IntN(100))
		answered += helper.Answered
	}
	if answered < 500 {
		t.Errorf("the helpers answered only %d pieces", answered)
	}
}

func FuzzSharing(f *testing.F) {
	f.Add("one Two|caf&eacute; two||\xff\x00环境保护|[inaudible] ONE|three " + strings.Repeat("many words ", 300))
	f.Fuzz(func(t *testing.T, joined string) {
		checkSharing(t, strings.Split(joined, "|"), rules{edition: edition}, &errandtest.Helper{Life: math.MaxInt}, 1)
	})
}

func TestOnlyMuchTextIsShared(t *testing.T) {
	helper := &errandtest.Helper{Life: math.MaxInt}
	helper.Install(t)
	text := strings.Repeat("harbour ", leastShared/8/32)
	for _, count := range []int{31, 32} {
		texts, done := slices.Repeat([]string{text}, count), 0.0
		tokenise(texts, cut(texts, 1), rules{edition: edition}, func(now float64) {
			if now <= done || now > 1 {
				t.Errorf("progress went from %v to %v", done, now)
			}
			done = now
		})
		if shared := helper.Answered > 0; shared != (count == 32) || done < 0.95 {
			t.Errorf("%d texts: the helper answered %d pieces, and progress reached %v", count, helper.Answered, done)
		}
	}
}
