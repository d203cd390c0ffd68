package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"spoc/app/internal/remote"
	"spoc/app/internal/wire"
)

// Await asks a question about the frame's model and shows the answer. Until it
// comes, the screen stays as it was for a moment and then shows a placeholder.
func Await[Q, A any](f *Frame, call wire.Call[Q, A], question Q, show func(*A) g.Node) g.Node {
	answer, err := remote.Ask(f.client, call, question, remote.Options{Model: f.Model})
	if answer == nil {
		return f.placeholder(err)
	}
	return show(answer)
}

// AwaitDimmed is [Await] with the call's previous answer about the same model,
// dimmed, for a placeholder. It suits results that follow a search box or a
// slider. Whatever show writes must come from the answer, not the question.
func AwaitDimmed[Q, A any](f *Frame, call wire.Call[Q, A], question Q, show func(*A) g.Node) g.Node {
	answer, err := remote.Ask(f.client, call, question, remote.Options{Model: f.Model})
	if answer != nil {
		return h.Div(show(answer))
	}
	placeholder := f.placeholder(err)
	if earlier := remote.Latest(f.client, call, f.Model); earlier != nil && err == nil {
		return h.Div(h.Aria("busy", "true"), show(earlier))
	}
	return h.Div(placeholder)
}

func (f *Frame) placeholder(err error) g.Node {
	if err != nil {
		return Callout(Warning, h.P(UserText(Sentence(err.Error()))))
	}
	f.Wait()
	return h.P(h.Class("waiting"), g.Text("Working…"))
}

// Wait says that the frame lacks an answer, so that the screen stays as it was for a moment.
func (f *Frame) Wait() { f.waiting = true }
