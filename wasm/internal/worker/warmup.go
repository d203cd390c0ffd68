//go:build js && wasm

package worker

import (
	"runtime"
	"time"

	"spoc/internal/collector"
	"spoc/wasm/internal/js"
	"spoc/wasm/internal/protocol"
)

// deafFor is how long a warm-up goes on before it lets the browser deliver messages.
const deafFor = 10 * time.Millisecond

// A WarmUp does made-up work, and calls giveWay often. That ends its goroutine once there is
// real work, so a request never waits long. layOut has the page lay out a screen, unseen.
type WarmUp func(giveWay func(), layOut func(html string))

func (w WarmUp) runUntil(asked func() bool) {
	var listened time.Time
	giveWay := func() {
		if time.Since(listened) < deafFor {
			return
		}
		if time.Sleep(time.Millisecond); asked() {
			runtime.Goexit()
		}
		listened = time.Now()
	}
	giveWay()
	collector.Pace()
	_, _ = read(js.NewBlob([]byte{0}, ""), 1) // The first reading connects to other parts of the browser.
	w(giveWay, func(html string) {
		js.Self().Do("postMessage", js.Object{"kind": protocol.LayOut, "html": html})
	})
	runtime.GC() // The real work can then use the same memory.
}
