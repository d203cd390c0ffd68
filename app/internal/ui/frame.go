// Package ui turns components into a live page.
//
// A component is a function from state to a gomponents node. It takes a
// [Frame], through which it binds actions to events and asks the worker for
// what it shows:
//
//	func words(f *ui.Frame, s *state.State) g.Node {
//		return h.Div(
//			ui.Button("Next topic", f.Click("next-topic", s.NextTopic)),
//			ui.Await(f, wire.Words, wire.WordsQuery{Topic: s.Topic}, wordBars),
//		)
//	}
//
// An action only changes state. After each event and each answer the [Screen]
// renders everything again and patches what differs.
//
// The package also has the controls that all views share, and the way they
// write numbers.
package ui

import (
	"io"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"spoc/app/internal/remote"
	"spoc/app/internal/wire"
	"spoc/internal/host"
)

// A Frame is one rendering of the page.
type Frame struct {
	// Model is the model that [Await] asks about.
	Model wire.ModelID

	client  *remote.Client
	actions map[binding]func(host.Event)
	html    strings.Builder
	islands []island
	waiting bool   // an answer that belongs on this screen has not come yet
	lingers string // see Linger
}

type binding struct {
	event  host.EventType
	action string
}

// On returns the attribute that makes an element's events call handle.
// Elements that share an action name share the handler given last, and tell
// themselves apart by [Arg].
func (f *Frame) On(event host.EventType, action string, handle func(host.Event)) g.Node {
	f.actions[binding{event, action}] = handle
	return g.Attr(event.Attribute(), action)
}

// Click binds a click.
func (f *Frame) Click(action string, handle func()) g.Node {
	return f.On(host.Click, action, func(host.Event) { handle() })
}

// ClickText binds a click on one of several elements, and passes on its argument.
func (f *Frame) ClickText(action, argument string, handle func(string)) g.Node {
	return g.Group{Arg(argument), f.On(host.Click, action, func(e host.Event) { handle(e.Arg) })}
}

// ClickNumber is [Frame.ClickText] for an argument that is a whole number.
func (f *Frame) ClickNumber(action string, argument int, handle func(int)) g.Node {
	return g.Group{Arg(strconv.Itoa(argument)), f.OnNumber(host.Click, action, handle)}
}

// OnNumber binds an event on an element, or on those of its descendants, whose
// [Arg] is a whole number.
func (f *Frame) OnNumber(event host.EventType, action string, handle func(int)) g.Node {
	return f.On(event, action, func(e host.Event) {
		if n, err := strconv.Atoi(e.Arg); err == nil {
			handle(n)
		}
	})
}

// Input binds each edit of a control.
func (f *Frame) Input(action string, handle func(value string)) g.Node {
	return f.On(host.Input, action, func(e host.Event) { handle(e.Value) })
}

// Change binds a finished edit of a control.
func (f *Frame) Change(action string, handle func(value string)) g.Node {
	return f.On(host.Change, action, func(e host.Event) { handle(e.Value) })
}

// Arg is the attribute that holds an action's argument.
func Arg(argument string) g.Node { return g.Attr(host.Arg, argument) }

// An island is where an element's children lie in a frame's HTML.
type island struct {
	id         string
	start, end int
}

// Island returns a div that is patched alone when nothing outside it changed.
// It suits a small part that changes often beside a large one that does not.
func (f *Frame) Island(id string, children ...g.Node) g.Node {
	return g.El("div", g.Attr("id", id), g.NodeFunc(func(w io.Writer) error {
		start := f.html.Len()
		err := g.Group(children).Render(w)
		f.islands = append(f.islands, island{id, start, f.html.Len()})
		return err
	}))
}

// Linger asks that the screen stay as it is for a moment, because the result in
// an island is about to be replaced. That is calmer than a flash of progress, and
// leaves the processor to the worker.
func (f *Frame) Linger(island string) { f.lingers = island }

// emptied returns f with nothing in an island, and no other islands.
func (f *Frame) emptied(id string) *Frame {
	rest := &Frame{Model: f.Model, actions: f.actions}
	for _, is := range f.islands {
		if is.id == id {
			rest.html.WriteString(f.html.String()[:is.start] + f.html.String()[is.end:])
			rest.islands = []island{{id, is.start, is.start}}
		}
	}
	return rest
}

// patch returns the smallest part of f that holds all its differences from the
// frame on screen.
func (f *Frame) patch(shown *Frame) (id, html string) {
	next, previous := f.html.String(), shown.html.String()
	for _, is := range f.islands { // inner ones come first
		for _, was := range shown.islands {
			if was.id == is.id && next[:is.start] == previous[:was.start] && next[is.end:] == previous[was.end:] {
				return is.id, next[is.start:is.end]
			}
		}
	}
	return host.Root, next
}
