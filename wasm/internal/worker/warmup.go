//go:build js && wasm

package worker

import (
	"runtime"
	"time"

	"spoc/internal/collector"
	"spoc/internal/parallel"
	"spoc/wasm/internal/js"
	"spoc/wasm/internal/protocol"
)

// deafFor is how long a warm-up goes on before it lets the browser deliver messages.
const deafFor = 5 * time.Millisecond

// A WarmUp does made-up work, and calls giveWay often, as each of its parallel jobs does too. That ends
// its goroutine once there is real work, so a request never waits long. layOut has the page lay out a screen, unseen.
type WarmUp func(giveWay func(), layOut func(html string))

// interrupted is the panic that ends a warm-up. [runtime.Goexit] would not do: sync.OnceValue turns it into a crash.
type interrupted struct{}

// start runs w, which may be nil, until stop is called. Real work must not begin before that.
func (w WarmUp) start() (stop func()) {
	if w == nil {
		return func() {}
	}
	var listened time.Time
	stopped := false
	giveWay := func() {
		if !stopped && time.Since(listened) < deafFor {
			return
		}
		if js.Self().Call("nextTask").Await(); stopped { // see public/workers/boot.js
			panic(interrupted{})
		}
		listened = time.Now()
	}
	parallel.BeforeJob = giveWay
	go w.run(giveWay)
	return func() { stopped, parallel.BeforeJob = true, nil }
}

func (w WarmUp) run(giveWay func()) {
	defer func() {
		if fault := recover(); fault != nil && fault != (interrupted{}) {
			panic(fault)
		}
	}()
	giveWay()
	collector.Pace()
	_, _ = read(js.NewBlob([]byte{0}, ""), 1) // The first reading connects to other parts of the browser.
	w(giveWay, func(html string) {
		js.Self().Do("postMessage", js.Object{"kind": protocol.LayOut, "html": html})
	})
	makeRoom()
}

// makeRoom frees the warm-up's memory for the real work, and puts off the next collection until that has used about as much.
// A few megabytes of text then need none. The collector sets its goal by what it found in use, hence the ballast.
func makeRoom() {
	ballast := make([]byte, 28<<20)
	runtime.GC()
	runtime.KeepAlive(ballast)
}
