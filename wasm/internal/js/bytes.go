//go:build js && wasm

package js

import (
	"errors"

	"github.com/hack-pad/safejs"
)

// NewBytes returns a Uint8Array with a copy of data.
func NewBytes(data []byte) Value { return Global("Uint8Array").New(len(data)).CopyFrom(data) }

// CopyFrom copies data into a Uint8Array, which it returns.
func (v Value) CopyFrom(data []byte) Value {
	if v.err == nil {
		_, v.err = safejs.CopyBytesToJS(v.value, data)
	}
	return v
}

// CopyTo copies a Uint8Array into data.
func (v Value) CopyTo(data []byte) error {
	if v.err != nil {
		return v.err
	}
	_, err := safejs.CopyBytesToGo(data, v.value)
	return err
}

// NewBlob returns a Blob with a copy of data.
func NewBlob(data []byte, mediaType string) Value {
	array := NewBytes(data)
	defer array.Discard()
	return Global("Blob").New([]any{array}, Object{"type": mediaType})
}

// TakeBytes moves the content of a Uint8Array into the Go heap.
func (v Value) TakeBytes() ([]byte, error) {
	data := make([]byte, v.Get("length").Int())
	return data, v.MoveTo(data)
}

// MoveTo copies a Uint8Array into data and discards it.
func (v Value) MoveTo(data []byte) error {
	if v.err != nil {
		return v.err
	}
	defer v.Discard()
	return v.CopyTo(data)
}

// ReadBlob fills data from a Blob. It works only in a worker, and may block, so
// it must not be called from a callback.
func (v Value) ReadBlob(data []byte) error {
	// pieceSize bounds how much of it is outside the Go heap at once.
	const pieceSize = 8 << 20
	reader := Global("FileReaderSync").New()
	for start := 0; start < len(data); start += pieceSize {
		end := min(start+pieceSize, len(data))
		part := v
		if len(data) > pieceSize { // Slicing takes a call to another process.
			part = v.Call("slice", start, end)
		}
		buffer := reader.Call("readAsArrayBuffer", part)
		if buffer.err != nil {
			buffer = Self().Call("readOnPage", v, start, end).Await() // see public/workers/boot.js
		}
		piece := Global("Uint8Array").New(buffer)
		if piece.Get("length").Int() != end-start || piece.MoveTo(data[start:end]) != nil {
			return errors.New("the browser could not read the file")
		}
	}
	return nil
}

// Discard frees a Uint8Array's memory now, in browsers that can. Otherwise it
// stays in use until Go's collector happens to drop the reference.
func (v Value) Discard() {
	if buffer := v.Get("buffer"); buffer.Get("transfer").Truthy() {
		buffer.Do("transfer", 0)
	}
}
