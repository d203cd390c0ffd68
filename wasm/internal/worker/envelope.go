//go:build js && wasm

package worker

import (
	"slices"

	"spoc/wasm/internal/js"
	"spoc/wasm/internal/protocol"
)

// An envelope is the memory that the last message came in, kept for the next to leave in.
// New memory costs several times what it takes to fill it.
type envelope struct {
	buffer js.Value
	room   int
}

// open copies a Uint8Array over into, or to new memory if that has too little room.
func (e *envelope) open(body js.Value, into []byte) ([]byte, error) {
	length := body.Get("length").Int()
	into = slices.Grow(into[:0], length)[:length]
	err := body.CopyTo(into)
	e.discard()
	e.buffer = body.Get("buffer")
	e.room = e.buffer.Get("byteLength").Int()
	return into, err
}

// post is [protocol.Post] in the memory that was kept, if that is large enough.
func (e *envelope) post(to js.Value, kind string, body []byte, fields js.Object) error {
	if e.room == 0 || e.room < len(body) {
		e.discard()
		e.buffer = js.Global("ArrayBuffer").New(len(body) + len(body)/8) // The next may be a little longer.
	}
	array := js.Global("Uint8Array").New(e.buffer, 0, len(body)).CopyFrom(body)
	e.room = 0
	return protocol.PostArray(to, kind, array, fields)
}

func (e *envelope) discard() {
	if e.room > 0 {
		js.Global("Uint8Array").New(e.buffer).Discard()
		e.room = 0
	}
}
