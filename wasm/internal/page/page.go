//go:build js && wasm

// Package page implements [host.Page] on the browser's main thread.
package page

import (
	"time"

	"spoc/internal/host"
	"spoc/wasm/internal/js"
)

var (
	document = js.Global("document")
	glue     = js.Global("spocGlue") // set by public/scripts/main.js
)

type page struct {
	turns
	handle func(host.Event)

	blobs      map[int]js.Value // by File.Handle
	lastHandle int

	lastStorageJob chan struct{} // closed when that job is done
	backlog        backlog
	patching       bool
	warnOnUnload   bool
}

// Run starts the app and feeds it events for as long as the page lives.
func Run(start func(host.Page) func(host.Event)) {
	p := &page{blobs: map[int]js.Value{}}

	// The first patch resets the controls, so they are read before it.
	early := p.earlyEvents()
	p.take(func() {
		p.handle = start(p)
		for _, event := range early {
			p.send(event)
		}
		p.listenToElements()
		p.listenToDrops()
		p.listenToWindow()
	})
	document.Get("documentElement").Do("setAttribute", "data-ready", "")
	select {}
}

func (p *page) send(event host.Event) { p.take(func() { p.handle(event) }) }

func (p *page) listenToWindow() {
	js.Self().Listen("hashchange", func(js.Value) {
		p.backlog.entries = nil // They were to follow the entry that the user has just left.
		p.send(host.Event{Type: host.FragmentChanged, Value: p.Fragment()})
	})
	js.Self().Listen("beforeunload", func(event js.Value) {
		if p.warnOnUnload {
			event.Do("preventDefault")
			event.Set("returnValue", "unsaved") // what older browsers look at
		}
	})
	announce, _ := js.Func(func(notice js.Value) { p.send(host.Event{Type: host.EventType(notice.String())}) })
	glue.Do("keepOffline", announce)
}

// After uses the browser's timers, each of which is a task of its own. Go's run
// whenever it is next called, even in the middle of drawing a frame.
func (p *page) After(delay time.Duration, f func()) (cancel func()) {
	cancelled := false
	var release func()
	fire, release := js.Func(func(js.Value) {
		release()
		p.take(func() {
			if !cancelled {
				f()
			}
		})
	})
	js.Self().Do("setTimeout", fire, int(delay.Milliseconds()))
	return func() { cancelled = true }
}

func (p *page) WarnBeforeUnload(warn bool) { p.warnOnUnload = warn }

func (*page) HasModel() bool { return glue.Call("hasModel").Truthy() }

func (*page) ApplyUpdate() { glue.Do("applyUpdate") }
