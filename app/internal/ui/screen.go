package ui

import (
	"time"

	g "maragu.dev/gomponents"

	"spoc/app/internal/remote"
	"spoc/internal/host"
)

// patience is how long the screen waits for answers before it shows
// placeholders. Most answers take a few milliseconds, and waiting for them makes
// a view appear whole, in one patch.
const patience = 150 * time.Millisecond

// nextFrame is a delay in which the browser starts on a frame.
const nextFrame = 4 * time.Millisecond

// A Screen keeps a page showing a component.
type Screen struct {
	page   host.Page
	client *remote.Client
	root   func(*Frame) g.Node

	shown, next *Frame // next may be waiting for answers
	stopWaiting func()
	focus       string
}

// NewScreen returns a screen that shows nothing until it is refreshed.
func NewScreen(page host.Page, client *remote.Client, root func(*Frame) g.Node) *Screen {
	return &Screen{page: page, client: client, root: root, shown: &Frame{}, next: &Frame{}}
}

// Static returns the HTML of a component that asks the worker nothing.
func Static(root func(*Frame) g.Node) string { return render(nil, root).html.String() }

// Handle runs the action that the page on screen has for an event, if any. When
// the model has just been replaced, the action is that of the coming frame, so
// that nothing of the old model is applied to the new.
func (s *Screen) Handle(e host.Event) {
	frame := s.shown
	if s.next.Model != frame.Model {
		frame = s.next
	}
	if handle := frame.actions[binding{e.Type, e.Action}]; handle != nil {
		handle(e)
	}
}

// Focus moves the keyboard focus to an element once the next frame is on screen.
func (s *Screen) Focus(id string) { s.focus = id }

// Refresh brings the page up to date with the state.
func (s *Screen) Refresh() {
	frame := render(s.client, s.root)
	s.next = frame
	linger := frame.lingers != "" && s.shown.Model != 0
	if linger {
		s.page.Retire(frame.lingers)
		s.shown = s.shown.emptied(frame.lingers)
	}
	switch {
	case !linger && (!frame.waiting || s.shown.waiting):
		s.show(frame)
	case s.stopWaiting == nil:
		s.stopWaiting = s.page.After(patience, func() { s.show(s.next) })
	}
}

func (s *Screen) show(frame *Frame) {
	if s.stopWaiting != nil {
		s.stopWaiting()
		s.stopWaiting = nil
	}
	if frame.html.String() != s.shown.html.String() {
		s.page.Patch(frame.patch(s.shown))
	}
	focus, newModel := s.focus, frame.Model != s.shown.Model
	s.shown, s.focus = frame, ""
	switch {
	case focus == "":
	case newModel:
		// Focusing lays the page out. With a whole new result that is too much for one task.
		s.page.After(nextFrame, func() { s.page.Focus(focus) })
	default:
		s.page.Focus(focus)
	}
}

func render(client *remote.Client, root func(*Frame) g.Node) *Frame {
	frame := &Frame{client: client, actions: map[binding]func(host.Event){}}
	_ = root(frame).Render(&frame.html) // a strings.Builder never fails
	return frame
}
