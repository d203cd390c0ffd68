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
// a branch to its target. The switch remains only for resuming. Return addresses
// do not change, so the runtime's tables still hold.
package jumps

import (
	"encoding/binary"

	"spoc/tools/site/internal/wasm"
)

// Module returns a module that does the same with direct jumps. It refuses one
// whose functions are not laid out as it expects.
func Module(module []byte) ([]byte, error) {
	return wasm.RewriteSections(module, func(id byte, content []byte) ([]byte, bool) {
		if id != wasm.CodeSection {
			return content, true
		}
		in := wasm.Reader{Rest: content}
		count := in.Number()
		out := binary.AppendUvarint(nil, uint64(count))
		for range count {
			body, ok := rewrite(in.Take(in.Number()))
			if !ok {
				return nil, false
			}
			out = append(binary.AppendUvarint(out, uint64(len(body))), body...)
		}
		return out, !in.Failed && len(in.Rest) == 0
	})
}

func rewrite(body []byte) ([]byte, bool) {
	f, ok := parse(body)
	if f == nil {
		return body, ok
	}
	return emit(f, nest(f)), true
}
