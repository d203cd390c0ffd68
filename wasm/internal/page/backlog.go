//go:build js && wasm

package page

import "time"

// drawingTime is about how long a new result takes to reach the screen.
const drawingTime = 100 * time.Millisecond

// A backlog has the changes to the tab's history and title that came with an answer of the worker.
// They cost the browser's own process some 20 ms, which on two cores holds up the drawing of that answer.
type backlog struct {
	answering bool
	entries   []entry
	title     string
}

// An entry is a call of history's pushState or replaceState.
type entry struct {
	method, fragment string
	state            int
}

// writeBacklog does so now, or after the drawing if an answer is being taken.
func (p *page) writeBacklog() {
	if p.backlog.answering {
		p.After(drawingTime, p.catchUp)
	} else {
		p.catchUp()
	}
}

func (p *page) catchUp() {
	b := &p.backlog
	for _, e := range b.entries {
		p.writeEntry(e)
	}
	if b.title != "" { // Set any sooner, it would go to the entry that is being left.
		document.Set("title", b.title)
	}
	b.entries, b.title = nil, ""
}
