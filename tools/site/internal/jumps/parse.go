package jumps

import (
	"slices"

	"spoc/tools/site/internal/wasm"
)

// The locals that Go's calling convention fixes. Its registers follow them.
const (
	counterLocal = 0
	stackLocal   = 1
)

// A function is a body that has been cut into segments.
type function struct {
	// The locals' declarations: how many there are, their code, and the number of the next local.
	declarations int
	declared     []byte
	spareLocal   int

	// unwinds reports that the function has the outer block, after which unwinding gives its result.
	unwinds             bool
	prologue, unwinding []byte

	segments []*segment
	// table has the segment for each value of the counter; the last is also for all above.
	table []*segment

	// fatal has the numbers of the functions that never return, and exits this one's call of each.
	fatal map[int]bool
	exits map[int]*segment
}

// counterCopy is the local after the spare one. It has the counter on the way in, and on the way to an exit.
func (f *function) counterCopy() int { return f.spareLocal + 1 }

// A segment is a run of code that is entered only at its start.
type segment struct {
	index  int
	pieces []piece
	// The runtime may enter the function here: if it resumes, by the segment's first
	// counter, and if it recovers, by its last.
	resumes, recovers bool
	// exit reports that it is one of the function's exits.
	exit bool
}

// A piece is plain code, and then a branch out of the segment unless op is 0.
type piece struct {
	code []byte
	op   byte // br or br_if
	// depth is the number of the segment's own blocks around the branch.
	depth int
	// to is nil for the branch that unwinds.
	to *segment
}

// code is the instructions that are still to be parsed.
type code []wasm.Instruction

func (c code) startsWith(ops ...byte) bool {
	return len(c) >= len(ops) && slices.EqualFunc(c[:len(ops)], ops, func(in wasm.Instruction, op byte) bool { return in.Op == op })
}

// take consumes the given instructions, if they come next.
func (c *code) take(ops ...byte) bool {
	if !c.startsWith(ops...) {
		return false
	}
	*c = (*c)[len(ops):]
	return true
}

func (c code) bytes() (joined []byte) {
	for _, in := range c {
		joined = append(joined, in.Code...)
	}
	return joined
}

// open returns a function with its locals, and its code.
func open(body []byte) (f *function, rest code, ok bool) {
	in := wasm.Reader{Rest: body}
	f = &function{declarations: in.Number(), spareLocal: counterLocal + 1}
	f.declared = in.Rest
	for i := 0; i < f.declarations && !in.Failed; i++ {
		f.spareLocal += in.Number()
		in.Byte()
	}
	f.declared = f.declared[:len(f.declared)-len(in.Rest)]
	for len(in.Rest) > 0 {
		rest = append(rest, in.Instruction())
	}
	return f, rest, !in.Failed
}

// parse returns nil for a body that has no jumps, and false for one that it cannot read.
func parse(body []byte, fatal map[int]bool) (*function, bool) {
	f, rest, ok := open(body)
	if !ok {
		return nil, false
	}
	f.fatal, f.exits = fatal, map[int]*segment{}
	labels := f.readSwitch(&rest)
	if labels == nil {
		return nil, true
	}
	if labels[0] != 0 || slices.Max(labels) >= len(f.segments) {
		return nil, false
	}
	for _, label := range labels {
		f.table = append(f.table, f.segments[label])
	}
	f.segments[0].resumes = true
	for _, s := range f.segments {
		if !f.readSegment(s, &rest) {
			return nil, false
		}
	}
	if !rest.take(wasm.Unreachable, wasm.End) {
		return nil, false
	}
	f.unwinding = rest[:min(1, len(rest))].bytes()
	if f.unwinds && !rest.take(wasm.I32Const, wasm.End) || len(rest) > 0 {
		return nil, false
	}
	return f, true
}

// readSwitch reads up to the first segment and returns the switch's labels, or nil if there is no switch in a loop.
func (f *function) readSwitch(rest *code) []int {
	start := *rest
	if !rest.take(wasm.GlobalGet, wasm.LocalSet) {
		return nil
	}
	f.prologue, f.unwinds = start[:2].bytes(), rest.take(wasm.Block)
	if !rest.take(wasm.Loop) {
		return nil
	}
	for rest.take(wasm.Block) {
		f.segments = append(f.segments, &segment{index: len(f.segments)})
	}
	if start = *rest; !rest.take(wasm.LocalGet, wasm.BrTable, wasm.End) || start[0].Arg != counterLocal {
		return nil
	}
	return start[1].Labels
}

// readSegment consumes a segment and the end that follows it.
func (f *function) readSegment(s *segment, rest *code) bool {
	var plain []byte
	last, depth := byte(wasm.Nop), 0
	branch := func(op byte, to *segment) {
		s.pieces, plain = append(s.pieces, piece{plain, op, depth, to}), nil
	}
	for len(*rest) > 0 {
		c := *rest
		loop := depth + len(f.segments) - 1 - s.index
		switch in := c[0]; {
		case in.Op == wasm.End && depth == 0:
			rest.take(wasm.End)
			f.finish(s, plain, last)
			return true
		case in.Op == wasm.If && in.Code[1] == wasm.NoResult && f.target(c[1:], loop+1) != nil && c[4:].startsWith(wasm.End):
			branch(wasm.BrIf, f.target(c[1:], loop+1))
			last, *rest = wasm.End, c[5:]
		case f.target(c, loop) != nil:
			branch(wasm.Br, f.target(c, loop))
			last, *rest = wasm.Br, c[3:]
		case in.Op == wasm.If && in.Code[1] == wasm.NoResult && f.callsFatal(c[1:], loop+2) && c[1+len(call):].startsWith(wasm.End):
			plain = append(plain, f.noteCounter(c[1:])...)
			branch(wasm.BrIf, f.exitFor(c[1:]))
			last, *rest = wasm.End, c[len(call)+2:]
		case f.callsFatal(c, loop+1):
			plain = append(plain, f.noteCounter(c)...)
			branch(wasm.Br, f.exitFor(c))
			last, *rest = wasm.Br, c[len(call):]
		case in.Op == wasm.BrIf && f.unwinds && in.Arg == loop+1:
			branch(wasm.BrIf, nil)
			last, *rest = in.Op, c[1:]
		case in.Op == wasm.Nop:
			*rest = c[1:]
		case leaves(in, depth):
			return false
		default:
			depth += nesting(in)
			plain, last, *rest = append(plain, in.Code...), in.Op, c[1:]
		}
	}
	return false
}

// target returns where the code jumps to, if it starts with a jump by way of the given label.
func (f *function) target(c code, loop int) *segment {
	if !c.startsWith(wasm.I32Const, wasm.LocalSet, wasm.Br) || c[1].Arg != counterLocal || c[2].Arg != loop {
		return nil
	}
	return f.table[min(c[0].Arg, len(f.table)-1)]
}

// finish gives a segment its last code, and makes running on into the next one a jump.
func (f *function) finish(s *segment, plain []byte, last byte) {
	switch {
	case last == wasm.Br && len(plain) == 0:
	case last == wasm.Return, last == wasm.Unreachable:
		s.pieces = append(s.pieces, piece{code: plain})
	case s.index == len(f.segments)-1:
		s.pieces = append(s.pieces, piece{code: append(plain, wasm.Unreachable)})
	default:
		next := f.segments[s.index+1]
		s.pieces = append(s.pieces, piece{code: plain, op: wasm.Br, to: next})
		if last == wasm.BrIf {
			// That was a call, and a goroutine resumes after it. After a recovered panic it
			// resumes before the call of deferreturn, which is alone in its segment. So is the
			// call in goexit, to which a goroutine returns at its end.
			next.resumes, s.recovers = true, len(s.pieces) == 2 && decode(s.pieces[0].code).startsWith(call[:callUnwind]...)
		}
	}
}

// leaves reports whether an instruction may branch past depth blocks.
func leaves(in wasm.Instruction, depth int) bool {
	return (in.Op == wasm.Br || in.Op == wasm.BrIf) && in.Arg >= depth || in.Op == wasm.BrTable && slices.Max(in.Labels) >= depth
}

func nesting(in wasm.Instruction) int {
	switch in.Op {
	case wasm.Block, wasm.Loop, wasm.If:
		return 1
	case wasm.End:
		return -1
	}
	return 0
}
