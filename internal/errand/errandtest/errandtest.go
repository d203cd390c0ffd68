// Package errandtest has a helper for tests, which works on the caller's own thread.
package errandtest

import (
	"bytes"
	"testing"

	"spoc/internal/errand"
)

// A Helper is as slow and as short-lived as a test asks.
type Helper struct {
	// Pace returns how many more pieces are answered by each call of Ready. If it is nil, all are.
	Pace func() int
	// Life is how many pieces it answers before it stops.
	Life int
	// Answered counts them.
	Answered int

	step            errand.Step
	pieces, answers [][]byte
}

// Install makes h the program's helper until the test ends, which must not be a parallel one.
func (h *Helper) Install(t testing.TB) {
	errand.Helper = h.Begin
	t.Cleanup(func() { errand.Helper = nil })
}

// Begin is an [errand.Helper].
func (h *Helper) Begin(kind errand.Kind) errand.Errand {
	h.step = kind.NewStep()
	h.End()
	return h
}

// Send implements [errand.Errand].
func (h *Helper) Send(piece []byte) { h.pieces = append(h.pieces, bytes.Clone(piece)) }

// Ready implements [errand.Errand].
func (h *Helper) Ready() int {
	if h.Pace == nil {
		h.answer(len(h.pieces))
	} else {
		h.answer(h.Pace())
	}
	return len(h.answers)
}

// Receive implements [errand.Errand].
func (h *Helper) Receive(into []byte) (answer []byte) {
	if h.answer(1 - len(h.answers)); len(h.answers) > 0 {
		into = append(into[:0], h.answers[0]...)
		answer, h.answers = into, h.answers[1:]
	}
	return answer
}

// End implements [errand.Errand].
func (h *Helper) End() { h.pieces, h.answers = nil, nil }

func (h *Helper) answer(most int) {
	for range min(most, len(h.pieces), h.Life-h.Answered) {
		h.answers = append(h.answers, bytes.Clone(h.step(h.pieces[0])))
		clear(h.pieces[0]) // A step must not keep it.
		h.pieces = h.pieces[1:]
		h.Answered++
	}
}
