// Package hot lets a script have chosen functions optimised before they have done any work.
//
// A browser first runs a function as quickly compiled, slow code, and optimises it in the background once
// it has run enough of that. A call that has begun stays slow, so a loop over a whole corpus is
// optimised just after it was needed. WebAssembly has no way yet to ask sooner.
//
// Go passes every function a counter, which says where to resume and is never negative. Here a
// chosen function is exported, and given -1 it returns at once, by a way out after all its code. An
// engine takes the code before a return for what was run, so a few thousand such calls count as a long spell of work.
package hot

import (
	"encoding/binary"
	"fmt"
	"regexp"
	"slices"

	"spoc/tools/site/internal/wasm"
)

// exportPrefix starts the name of each such export. The call returns the function's size in bytes.
const exportPrefix = "hot"

// Module exports the named functions, in order, as hot0, hot1 and so on. The names are
// those that the runtime prints, and the module must have been linked without -s.
func Module(module []byte, names []string) ([]byte, error) {
	numbers, imports, err := numbersByName(module)
	if err != nil {
		return nil, err
	}
	chosen := make([]int, len(names))
	for i, name := range names {
		var found bool
		if chosen[i], found = numbers[linkerName(name)]; !found {
			return nil, fmt.Errorf("the module has no function %s; it may have been renamed, or inlined", name)
		}
	}
	return wasm.RewriteSections(module, func(id byte, content []byte) ([]byte, bool) {
		in := wasm.Reader{Rest: content}
		switch id {
		case wasm.FunctionSection: // a type for each, in one byte; those that take a counter have the first
			types := in.Take(in.Number())
			return content, !in.Failed && !slices.ContainsFunc(chosen, func(n int) bool { return types[n-imports] != 0 })
		case wasm.ExportSection:
			return withExports(content, chosen), true
		case wasm.CodeSection:
			count := in.Number()
			out := binary.AppendUvarint(nil, uint64(count))
			for i := range count {
				body := in.Take(in.Number())
				if slices.Contains(chosen, imports+i) {
					body = withWayOut(body)
				}
				out = append(binary.AppendUvarint(out, uint64(len(body))), body...)
			}
			return out, !in.Failed
		}
		return content, true
	})
}

var unusual = regexp.MustCompile(`[^\w.]`)

// linkerName is a function's name in the module's section of names.
func linkerName(name string) string { return unusual.ReplaceAllString(name, "_") }

func numbersByName(module []byte) (numbers map[string]int, imports int, err error) {
	numbers = map[string]int{}
	_, err = wasm.RewriteSections(module, func(id byte, content []byte) ([]byte, bool) {
		in := wasm.Reader{Rest: content}
		switch {
		case id == wasm.ImportSection:
			imports = in.Number() // Go imports nothing but functions
		case wasm.IsNames(id, content):
			in.Take(in.Number())
			in.Byte()   // Go writes one part, that of functions,
			in.Number() // after its length.
			for range in.Number() {
				number := in.Number()
				numbers[string(in.Take(in.Number()))] = number
			}
		}
		return nil, !in.Failed
	})
	return numbers, imports, err
}

func withExports(section []byte, functions []int) []byte {
	in := wasm.Reader{Rest: section}
	count := in.Number()
	out := append(binary.AppendUvarint(nil, uint64(count+len(functions))), in.Rest...)
	for i, number := range functions {
		name := fmt.Sprint(exportPrefix, i)
		out = wasm.Append(append(append(out, byte(len(name))), name...), wasm.FunctionExport, number)
	}
	return out
}

// withWayOut puts a function's code in a block, which a negative counter skips.
func withWayOut(body []byte) []byte {
	in := wasm.Reader{Rest: body}
	for range in.Number() { // the locals
		in.Number()
		in.Byte()
	}
	out := append(slices.Clone(body[:len(body)-len(in.Rest)]), wasm.Block, wasm.NoResult)
	out = append(out, wasm.LocalGet, 0, wasm.I32Const, 0, wasm.I32LessThan, wasm.BrIf, 0, wasm.Block, wasm.I32)
	out = append(append(out, in.Rest...), wasm.Return, wasm.End)
	return append(wasm.AppendConst(out, len(body)), wasm.End)
}
