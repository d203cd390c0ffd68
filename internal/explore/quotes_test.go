package explore

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func TestCharactersAreCountedWhereverTheFirstWideOneFalls(t *testing.T) {
	for plain := range 20 {
		for _, rest := range []string{"", "é", "环境 and more plain words", "\xff\x80"} {
			if text := strings.Repeat("a", plain) + rest; characters(text) != utf8.RuneCountInString(text) {
				t.Errorf("%q has %d", text, characters(text))
			}
		}
	}
}
