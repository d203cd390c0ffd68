package app_test

import (
	"slices"
	"testing"
	"time"

	"spoc/app/internal/apptest"
)

// cardCounts steps until all is quiet, and lists the numbers of cards seen on the way to the table.
func cardCounts(t *testing.T, tab *apptest.Tab) []int {
	t.Helper()
	var counts []int
	for tab.Step() {
		if cards := len(tab.Texts(".card")); cards > 0 && len(tab.Texts(".weights")) == 0 {
			counts = append(counts, cards)
		}
	}
	tab.Shows(weightsTitle)
	return slices.Compact(counts)
}

func TestManyTopicsComeAFewCardsAtATimeAndTheirTableLast(t *testing.T) {
	tab := analysed(t)
	tab.Paused = true
	for topics, want := range map[string][]int{"10": nil, "11": {10, 11}, "25": {10, 20, 25}} {
		tab.Control("Number of topics").Fill(topics)
		tab.Click("Find topics")
		if got := cardCounts(t, tab); !slices.Equal(got, want) {
			t.Errorf("%s topics came as %v, want %v", topics, got, want)
		}
	}
}

func TestUndoWhileCardsAreComingShowsAWholeResult(t *testing.T) {
	tab := analysed(t)
	tab.Paused = true
	tab.Control("Number of topics").Fill("25")
	tab.Click("Find topics")
	tab.Step()
	tab.Click("Undo")
	tab.Shows("3 topics in 60", weightsTitle)
	tab.Settle()
	tab.Click("Redo")
	expect(t, "cards", len(tab.Texts(".card")), 25)
}

func TestAnotherNumberOfTopicsIsDrawnFromOneAnswer(t *testing.T) {
	tab := analysed(t)
	tab.Paused = true
	for _, topics := range []string{"5", "2", "7", "7", "7"} {
		tab.Control("Number of topics").Fill(topics)
		tab.Click("Find topics")
		tab.Lacks(weightsTitle, "Cancel")
		tab.Step()
		tab.Shows(topics+" topics in 60", weightsTitle)
		tab.Settle()
	}
}

func TestASlowRefitShowsItsProgress(t *testing.T) {
	tab := analysed(t)
	tab.Paused = true
	tab.Control("Number of topics").Fill("4")
	tab.Click("Find topics")
	tab.Wait(time.Second)
	tab.Paused = false
	tab.Click("Cancel", "Show the earlier result")
	tab.Shows("3 topics in 60", weightsTitle)
}

func TestAnAddedFileIsDrawnOnceUnlessItIsSlowToRead(t *testing.T) {
	for _, slow := range []bool{false, true} {
		tab := apptest.Open(t)
		tab.Paused = true
		tab.Control("Add files").Give(map[string]string{"answers.csv": table(30)})
		tab.Click("Find topics")
		tab.Lacks("answers.csv")
		if slow {
			tab.Wait(0) // The app's own start.
			tab.Wait(150 * time.Millisecond)
			tab.Shows("answers.csv", "Cancel")
			tab.Lacks("30 documents")
		}
		tab.Step()
		tab.Shows("answers.csv", "30 documents", "Cancel")
		tab.Settle()
		tab.Shows("3 topics in 30 documents")
	}
}
