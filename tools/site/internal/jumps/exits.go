package jumps

import (
	"math"
	"slices"

	"spoc/tools/site/internal/wasm"
)

// A quarter of all calls are to the runtime's panics for a nil pointer or an index out of
// range. Go writes them like any other, so an engine must save its registers around each, even
// in an inner loop. Here each becomes a jump to an exit: one call for the whole function, after
// which nothing resumes. The jump brings its counter, so the return address is the same.

// call is a direct call: it pushes the return address, calls, and unwinds if the callee says so.
var call = []byte{
	wasm.LocalGet, wasm.I32Const, wasm.I32Sub, wasm.LocalTee, wasm.GlobalSet, wasm.LocalGet, wasm.I64Const,
	wasm.I64Store, wasm.I32Const, wasm.Call, wasm.GlobalGet, wasm.LocalSet, wasm.BrIf,
}

// The places of instructions in a call.
const (
	callAddress = 6
	callCallee  = 9
	callUnwind  = 12
)

// neverReturns reports whether the only way out of a function is to unwind.
func neverReturns(body []byte) bool {
	_, c, ok := open(body)
	return ok && c.startsWith(wasm.GlobalGet, wasm.LocalSet, wasm.Block) && c.endsWith(wasm.Unreachable, wasm.End, wasm.I32Const, wasm.End) &&
		!slices.ContainsFunc(c, func(in wasm.Instruction) bool { return in.Op == wasm.Return })
}

// callsFatal reports whether the code starts with a call that never returns, and unwinds by the given label.
func (f *function) callsFatal(c code, unwind int) bool {
	return f.unwinds && c.startsWith(call...) && f.fatal[c[callCallee].Arg] && c[callUnwind].Arg == unwind && isSmall(c[callAddress])
}

// noteCounter returns code that leaves the counter of such a call for the exit.
func (f *function) noteCounter(c code) []byte {
	return wasm.Append(wasm.AppendConst(nil, c[callAddress].Arg%(1<<counterBits)), wasm.LocalSet, f.counterCopy())
}

// exitFor returns the exit that makes such a call.
func (f *function) exitFor(c code) *segment {
	callee := c[callCallee].Arg
	if f.exits[callee] == nil {
		own := wasm.AppendConst(nil, c[callAddress].Arg>>counterBits<<counterBits)
		own[0] = wasm.I64Const
		counter := append(wasm.Append(nil, wasm.LocalGet, f.counterCopy()), wasm.I64ExtendU, wasm.I64Add)
		plain := slices.Concat(c[:callAddress].bytes(), own, counter, c[callAddress+1:callCallee+1].bytes(), []byte{wasm.Return})
		f.exits[callee] = &segment{index: math.MaxInt32 - len(f.exits), pieces: []piece{{code: plain}}, exit: true}
	}
	return f.exits[callee]
}

// rarity is 2 for an exit, 1 for a segment that only leads to one, and otherwise 0.
func (s *segment) rarity() int {
	switch {
	case s.exit:
		return 2
	case len(s.pieces) == 1 && s.pieces[0].to != nil && s.pieces[0].to.exit:
		return 1
	}
	return 0
}
