// Package app is everything that the page and its worker do. It makes no browser
// calls: it works through the interfaces of package host, so it is tested natively.
//
// The page's side is declarative components that render from state:
//
//	internal/state    what the page knows, and the actions that change it
//	internal/view     the components
//	internal/ui       binding of events, patching, and shared controls
//	internal/remote   the page's end of the worker
//
// The worker's side holds the texts and the models:
//
//	internal/wire     the messages
//	internal/session  the answers
//
// internal/teach has both sides of "How it works" and of the lab.
package app

import (
	g "maragu.dev/gomponents"

	"spoc/app/internal/remote"
	"spoc/app/internal/session"
	"spoc/app/internal/state"
	"spoc/app/internal/ui"
	"spoc/app/internal/view"
	"spoc/app/internal/wire"
	"spoc/internal/host"
)

// Start shows the app on a page and returns the function that takes its events.
func Start(page host.Page) func(host.Event) { return start(page, state.New()) }

func start(page host.Page, s *state.State) func(host.Event) {
	client := remote.New(page)
	screen := ui.NewScreen(page, client, root(s))
	screen.Refresh()
	s.Start(page, client, screen)
	s.Changed()
	page.After(0, wire.Prepare)
	return func(e host.Event) {
		s.Hear(e)
		screen.Handle(e)
		s.Changed()
	}
}

// NewWorker returns the handler of the page's requests.
func NewWorker(tools host.Tools) host.Handler { return session.New(tools).Handle }

// FirstScreen returns the HTML that the page shows before the module arrives.
func FirstScreen() string { return ui.Static(root(state.New())) }

func root(s *state.State) func(*ui.Frame) g.Node {
	return func(f *ui.Frame) g.Node { return view.Page(f, s) }
}
