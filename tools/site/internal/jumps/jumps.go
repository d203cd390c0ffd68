// Package jumps gives the functions of a module from Go's linker real loops and
// direct branches.
//
// WebAssembly has no goto, and a goroutine must be able to resume after any
// call. Go meets both needs with one switch over a program counter:
//
//	block                       left when the goroutine is switched out
//	  loop
//	    block … block
//	      br_table by the counter
//	    end  segment 0
//	    end  segment 1 …
//
// Every jump, even that of an if, sets the counter and goes round the loop. To
// an engine each segment may then follow any other, so it finds no loops, keeps
// little in registers, and pays for an indirect jump at every branch.
//
// Here the segments keep their code, but are sorted and nested so that a jump is
// a branch to its target. Only resuming still reads the counter. Return addresses
// do not change, so the runtime's tables still hold.
//
// A visitor waits while the browser compiles, and that takes time for each block, each
// label of a switch and each call. So the rewrite also keeps as few of those as it can.
package jumps

import (
	"encoding/binary"

	"spoc/tools/site/internal/wasm"
)

// Module returns a module that does the same with direct jumps. It refuses one
// whose functions are not laid out as it expects.
func Module(module []byte) ([]byte, error) {
	imports := 0
	return wasm.RewriteSections(module, func(id byte, content []byte) ([]byte, bool) {
		in := wasm.Reader{Rest: content}
		if id == wasm.ImportSection {
			imports = in.Number() // Go imports nothing but functions
		}
		if id != wasm.CodeSection {
			return content, true
		}
		var bodies [][]byte
		fatal := map[int]bool{}
		for count := in.Number(); len(bodies) < count && !in.Failed; {
			body := in.Take(in.Number())
			fatal[imports+len(bodies)], bodies = neverReturns(body), append(bodies, body)
		}
		out := binary.AppendUvarint(nil, uint64(len(bodies)))
		for _, body := range bodies {
			body, ok := rewrite(body, fatal)
			if !ok {
				return nil, false
			}
			out = append(binary.AppendUvarint(out, uint64(len(body))), body...)
		}
		return out, !in.Failed && len(in.Rest) == 0
	})
}

// rewrite takes the numbers of the functions that never return.
func rewrite(body []byte, fatal map[int]bool) ([]byte, bool) {
	f, ok := parse(body, fatal)
	if f == nil {
		return body, ok
	}
	return emit(f, nest(f)), true
}
