// Package wasm reads and writes as much of the WebAssembly binary format as it
// takes to edit a module from Go's linker.
package wasm

import (
	"bytes"
	"encoding/binary"
	"errors"
)

// The ids of sections.
const (
	CustomSection    = 0
	ImportSection    = 2
	FunctionSection  = 3
	ExportSection    = 7
	ElementSection   = 9
	CodeSection      = 10
	DataSection      = 11
	DataCountSection = 12
)

// FunctionExport is the kind of a function in the section of exports.
const FunctionExport = 0

// IsNames reports whether a section is the one that names the functions.
func IsNames(id byte, content []byte) bool {
	return id == CustomSection && bytes.HasPrefix(content, []byte("\x04name"))
}

const headerLength = 8

var errUnexpected = errors.New("the module is not laid out as tools/site expects; has the Go toolchain changed?")

// RewriteSections returns a module with each section's content as edit gives
// it. edit reports false for content that it does not understand.
func RewriteSections(module []byte, edit func(id byte, content []byte) ([]byte, bool)) ([]byte, error) {
	in := Reader{Rest: module}
	out := bytes.Clone(in.Take(headerLength))
	for len(in.Rest) > 0 && !in.Failed {
		id := in.Byte()
		content, ok := edit(id, in.Take(in.Number()))
		if !ok {
			return nil, errUnexpected
		}
		out = append(binary.AppendUvarint(append(out, id), uint64(len(content))), content...)
	}
	if in.Failed {
		return nil, errUnexpected
	}
	return out, nil
}
