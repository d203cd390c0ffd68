//go:build js && wasm

package main

import (
	"math/rand/v2"
	"strconv"
	"strings"

	"spoc/docs"
)

// The sizes of the rehearsals. The first only has every function compiled. The second has
// too much text for meanings, whose limit is slow to test when it is near.
const (
	firstRehearsal  = 40 // documents
	secondRehearsal = 1400
	rehearsalScraps = 70 // in each, or fewer if there are more documents
	rehearsalTopics = 20
)

// warmUp uses the app on made-up corpora. A browser compiles a function when it is first
// called, and optimises it only after it has run for a while; this gets both done while the
// user is still choosing files. The page shares the compiled code, so its views are rehearsed too.
func warmUp(giveWay func(), layOut func(html string)) {
	s := newStage(madeUpTable(firstRehearsal, giveWay), giveWay)
	layOut(s.html)
	s.find("")
	layOut(s.html)

	s = newStage(madeUpTable(secondRehearsal, giveWay), giveWay)
	s.find("")
	s.find("6")

	// A function that runs once for each text takes longer to be optimised. More runs would not pay:
	// a file that comes before the end is read more slowly.
	newStage(madeUpTable(3*secondRehearsal, giveWay), giveWay).find("")
}

// madeUpTable returns lines of id, label and text, which take the same paths as real prose.
// Scraps of the guide make them English, and words of no language give them many faint topics.
func madeUpTable(documents int, giveWay func()) []byte {
	source := rand.NewPCG(1, 1)
	prose, random := strings.Fields(docs.Guide), rand.New(source)
	skewed := func(n int) int { return random.IntN(1 + random.IntN(n)) }
	var table []byte
	for document := range documents {
		if giveWay(); document == documents-1 {
			source.Seed(1, 1) // Real corpora have copies.
		}
		table = append(strconv.AppendInt(table, int64(document), 10), "\tlabel\tThe &amp;"...)
		topic := skewed(rehearsalTopics)
		for scrap := range min(rehearsalScraps, rehearsalScraps*secondRehearsal/documents) {
			for _, word := range prose[random.IntN(len(prose)-3):][:3] {
				table = append(append(table, ' '), word...)
			}
			rank := skewed(20 * 20)
			table = append(table, ' ', "Tt"[min(1, scrap%7)], 'a'+byte(topic), 'a'+byte(rank/20), 'e', 'a'+byte(rank%20))
			table = append(table, "ation's"[:rank%8]...)
		}
		table = append(table, ".\n"...)
	}
	return table
}
