//go:build js && wasm

package main

import (
	"strings"
	"testing"

	"spoc/core/text"
)

func TestTheWarmUpLaysOutAFileAndAResult(t *testing.T) {
	var screens []string
	warmUp(func() {}, func(html string) { screens = append(screens, html) })
	if len(screens) != 2 || !strings.Contains(screens[0], "rehearsal.tsv") || !strings.Contains(screens[1], `class="weights`) {
		t.Errorf("it laid out %.3000q", screens)
	}
}

func TestTheSecondRehearsalRefits(t *testing.T) {
	s := newStage(madeUpTable(secondRehearsal, func() {}), func() {})
	s.find("")
	s.find("6")
	if !strings.Contains(s.html, "6 topics in 1,400 documents") {
		t.Errorf("it ended on %.3000s", s.html)
	}
}

// In an unknown language it would leave the code that real text needs unoptimised.
func TestTheMadeUpTextIsEnglish(t *testing.T) {
	corpus, err := text.Count(strings.Split(string(madeUpTable(secondRehearsal, func() {})), "\n"), text.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if corpus.Languages[0].Code != "en" || corpus.Languages[0].Documents < secondRehearsal*9/10 {
		t.Errorf("the languages are %v", corpus.Languages)
	}
}
