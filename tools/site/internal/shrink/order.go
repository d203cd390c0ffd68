package shrink

import (
	"cmp"
	"encoding/binary"
	"slices"
	"strings"

	"spoc/tools/site/internal/wasm"
)

// groupAlike moves functions that are much alike next to each other, since gzip
// looks back only 32 KB: the instances of each generic function, and the very
// short ones. Go's own tables go by the places in the module's table, which stay.
func groupAlike(module []byte, names []string) ([]byte, error) {
	var imports int
	var order, place []int // the old number of each new function, and the reverse
	renumber := func(function int) uint64 {
		if function < imports || function >= imports+len(place) {
			return uint64(function)
		}
		return uint64(imports + place[function-imports])
	}
	var bodies [][]byte
	if _, err := wasm.RewriteSections(module, func(id byte, content []byte) ([]byte, bool) {
		in := wasm.Reader{Rest: content}
		switch id {
		case wasm.ImportSection:
			imports = in.Number() // Go imports nothing but functions
		case wasm.CodeSection:
			for range in.Number() {
				bodies = append(bodies, in.Take(in.Number()))
			}
			return nil, len(bodies) == len(names)
		}
		return nil, true
	}); err != nil {
		return nil, err
	}
	order, place = sortedByLikeness(bodies, names), make([]int, len(bodies))
	for to, from := range order {
		place[from] = to
	}

	return wasm.RewriteSections(module, func(id byte, content []byte) ([]byte, bool) {
		in := wasm.Reader{Rest: content}
		var out []byte
		copyNumber := func() int {
			n := in.Number()
			out = binary.AppendUvarint(out, uint64(n))
			return n
		}
		switch id {
		case wasm.FunctionSection: // a type for each, in one byte
			types := in.Take(copyNumber())
			if len(types) != len(order) {
				return nil, false
			}
			for _, from := range order {
				out = append(out, types[from])
			}
		case wasm.ExportSection:
			for range copyNumber() {
				name := in.Take(copyNumber())
				if out = append(out, name...); copyNumber() == wasm.FunctionExport {
					out = binary.AppendUvarint(out, renumber(in.Number()))
				} else {
					copyNumber()
				}
			}
		case wasm.ElementSection: // one segment, after its kind and its offset
			out = append(out, in.Take(2)...)
			out = append(append(out, in.Instruction().Code...), in.Byte())
			for range copyNumber() {
				out = binary.AppendUvarint(out, renumber(in.Number()))
			}
		case wasm.CodeSection:
			copyNumber()
			for _, from := range order {
				body, ok := renumberCalls(bodies[from], renumber)
				if !ok {
					return nil, false
				}
				out = append(binary.AppendUvarint(out, uint64(len(body))), body...)
			}
			return out, true
		default:
			if wasm.IsNames(id, content) {
				return []byte{0}, true // a section with no name and no content
			}
			return content, true
		}
		return out, !in.Failed && len(in.Rest) == 0
	})
}

func sortedByLikeness(bodies [][]byte, names []string) []int {
	const short = 400
	order, families := make([]int, len(bodies)), make([]string, len(bodies))
	for i, name := range names {
		switch order[i] = i; {
		case len(bodies[i]) < short:
			families[i] = "short"
		case strings.Contains(name, "["):
			families[i] = withoutTypes(name)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int {
		if families[a] != families[b] || families[a] == "" {
			return cmp.Compare(families[a], families[b])
		}
		return len(bodies[a]) - len(bodies[b])
	})
	return order
}

// withoutTypes returns a function's name as the runtime prints it.
func withoutTypes(name string) string {
	from, to := strings.Index(name, "["), strings.LastIndex(name, "]")
	if from < 0 || to < from {
		return name
	}
	return name[:from] + "[...]" + name[to+1:]
}

func renumberCalls(body []byte, renumber func(int) uint64) ([]byte, bool) {
	in := wasm.Reader{Rest: body}
	for range in.Number() { // the locals
		in.Number()
		in.Byte()
	}
	out := slices.Clone(body[:len(body)-len(in.Rest)])
	for len(in.Rest) > 0 {
		if next := in.Instruction(); next.Op == wasm.Call {
			out = binary.AppendUvarint(append(out, wasm.Call), renumber(next.Arg))
		} else {
			out = append(out, next.Code...)
		}
	}
	return out, !in.Failed
}
