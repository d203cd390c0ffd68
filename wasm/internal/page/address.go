//go:build js && wasm

package page

import (
	"strings"

	"spoc/wasm/internal/js"
)

func address() (base, fragment string) {
	base, fragment, _ = strings.Cut(js.Global("location").Get("href").String(), "#")
	return base, fragment
}

func (*page) Fragment() string {
	_, fragment := address()
	return fragment
}

// The state of each entry that the app has written is a number: one more than how far down the
// user was on leaving it. The browser's own memory of that is used up before the view is drawn.
const atTop = 1

// scrollTo is the state that the next patch scrolls to, or 0.
var scrollTo int

func entryState() int {
	if state := js.Global("history").Get("state"); state.Truthy() {
		return state.Int()
	}
	return 0
}

func (p *page) writeEntry(e entry) {
	// Safari refuses rapid changes, which only leaves the address behind.
	js.Global("history").Call(e.method, e.state, "", p.Link(e.fragment))
}

func (p *page) SetFragment(fragment string) {
	p.catchUp()
	p.backlog.entries = []entry{{"replaceState", fragment, max(atTop, entryState())}}
	p.writeBacklog()
}

func (p *page) PushFragment(fragment string) {
	p.catchUp()
	scrollTo = 0
	// Each writing is a navigation to the browser, and costs it several milliseconds.
	if left := atTop + max(0, js.Global("scrollY").Int()); left != entryState() {
		p.backlog.entries = []entry{{"replaceState", p.Fragment(), left}}
	}
	p.backlog.entries = append(p.backlog.entries, entry{"pushState", fragment, atTop})
	p.writeBacklog()
}

func (p *page) SetTitle(title string) {
	p.backlog.title = title
	p.writeBacklog()
}

func (*page) Revisited() bool { return entryState() != 0 }

func (*page) ScrollBack() { scrollTo = entryState() }

func restoreScroll() {
	if scrollTo > atTop {
		js.Self().Do("scrollTo", 0, scrollTo-atTop)
	}
	scrollTo = 0
}

func (*page) Link(fragment string) string {
	base, _ := address()
	if fragment == "" {
		return base
	}
	return base + "#" + fragment
}

func (*page) Copy(text string) {
	written := js.Global("navigator").Get("clipboard").Call("writeText", text)
	go func() {
		// Pages served over plain HTTP have no clipboard.
		if written.Await().Err() != nil {
			glue.Do("showProblem", "The browser did not let SPOC use the clipboard. Copy this by hand: "+text, "Close")
		}
	}()
}
