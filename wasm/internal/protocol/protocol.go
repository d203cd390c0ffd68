//go:build js && wasm

// Package protocol names the messages between the page and the analysis worker.
//
// A message is an object with a "kind" and the fields listed below. Requests
// are served in order and each gets exactly one reply, so none needs a number.
// Bodies are transferred, not copied, and files cross as Blobs.
package protocol

import "spoc/wasm/internal/js"

// Kinds of message from the page.
const (
	Request = "request" // body, names, blobs
	Pages   = "pages"   // pages or failure: answers ReadPDF
)

// Kinds of message from the worker.
const (
	Progress = "progress" // body
	Reply    = "reply"    // body, and for an attachment its name and blob
	ReadPDF  = "read-pdf" // body
	LayOut   = "lay-out"  // html; taken by public/scripts/analysis.js
	Died     = "died"     // reason; sent by the boot script
)

// Kinds of message that public/scripts/readers.js passes between the analysis
// worker and a worker of the readers' module, which may also send ReadPDF.
const (
	ToReaders   = "to-readers"   // pieces
	FromReaders = "from-readers" // pieces or failure
)

// Kinds of message between the analysis worker and public/scripts/helper.js, and then, by the port, its helper.
const (
	NewHelper = "new-helper" // port
	NoHelper  = "no-helper"  // it has stopped
	Piece     = "piece"      // body, and errand if it begins one
	Answer    = "answer"     // body, grown
)

// Post sends a message with a body to the other side.
func Post(to js.Value, kind string, body []byte, fields js.Object) error {
	return PostArray(to, kind, js.NewBytes(body), fields)
}

// PostArray is [Post] of a Uint8Array, whose whole buffer goes with it.
func PostArray(to js.Value, kind string, array js.Value, fields js.Object) error {
	fields["kind"], fields["body"] = kind, array
	return to.Call("postMessage", fields, []any{array.Get("buffer")}).Err()
}
