// Package errand hands work to a second thread where goroutines have only one, as in a browser.
//
// That thread, the helper, runs the same program in memory of its own, so an errand is a series
// of pieces of bytes, each of which is answered with bytes. There may be no helper, and it may stop
// at any time. The caller then does the work itself, with the same result.
package errand

// A Step answers one piece of an errand, and may remember the earlier ones. It must not
// keep the piece, and may reuse the answer's memory for the next.
type Step func(piece []byte) (answer []byte)

// A Kind of errand is known to both threads by its name.
type Kind string

var kinds = map[Kind]func() Step{}

// Define adds a kind of errand, each of which is done by a new Step. Call it as a package starts.
func Define(name Kind, newStep func() Step) Kind {
	kinds[name] = newStep
	return name
}

// NewStep is how the helper begins an errand.
func (k Kind) NewStep() Step { return kinds[k]() }

// An Errand is the caller's end of one. It lasts until it is ended or the next begins.
type Errand interface {
	// Send copies a piece to the helper, and does not wait.
	Send(piece []byte)
	// Ready returns how many answers can be received without waiting.
	Ready() int
	// Receive waits for the oldest answer and writes it over into, or to an allocation of its own if that
	// has too little room. It returns nil if the helper stopped first. If into is nil, so is an empty answer.
	Receive(into []byte) []byte
	// End gives up any answers that are left.
	End()
}

// Helper begins an errand, or returns nil if it cannot. Only a program that runs one analysis
// at a time on one thread may set it.
var Helper func(Kind) Errand

// Begin returns nil if there is no helper.
func (k Kind) Begin() Errand {
	if Helper == nil {
		return nil
	}
	return Helper(k)
}
