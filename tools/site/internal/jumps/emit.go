package jumps

import (
	"encoding/binary"
	"slices"

	"spoc/tools/site/internal/wasm"
)

// An emitter writes a function as planned. A part that is branched to is preceded
// by the end of a block, which opens before the first such branch.
//
// Only a loop's head can be branched to from outside. A jump into its middle, as
// for resuming, puts the target's ticket in the spare local; a switch at the head
// of each loop on the way passes it on, and the target clears the local.
type emitter struct {
	*function
	*plan
	out []byte
	own int // see ownAddress

	open int // how many blocks and loops are open
	// before and again are the heights of the block that ends before a part, if one does, and of a part's loop.
	before, again map[*part]int
	// writing has the place in each part's body that has been reached, or -1 for its switch.
	// wanted has that place in its parent's body at which each part is first branched to.
	writing, wanted map[*part]int

	tickets map[*segment]int // from 1, and in a row within each loop
	inside  map[*part][]*segment
}

func emit(f *function, p *plan) []byte {
	e := &emitter{function: f, plan: p, own: f.ownAddress(),
		before: map[*part]int{}, again: map[*part]int{}, writing: map[*part]int{}, wanted: map[*part]int{}}
	e.issueTickets()
	e.writeBody(p.whole, e.writeEntry) // a draft, to learn which blocks are wanted
	e.out = append(binary.AppendUvarint(nil, uint64(f.declarations+1)), f.declared...)
	e.out = append(append(e.out, 2, wasm.I32), f.prologue...)
	e.writeBody(p.whole, e.writeEntry)
	return append(e.out, wasm.Unreachable, wasm.End)
}

// route returns the part that a jump branches to: the outermost that holds its target but not its source.
func (e *emitter) route(from *part, to *segment) *part {
	target := e.partOf[to]
	for !target.parent.holds(from) {
		target = target.parent
	}
	return target
}

func (e *emitter) issueTickets() {
	e.tickets, e.inside = map[*segment]int{}, map[*part][]*segment{}
	needed := map[*segment]bool{}
	for s, from := range e.partOf {
		for _, to := range s.successors() {
			needed[to] = needed[to] || e.route(from, to).head != to
		}
	}
	var issue func(p *part)
	issue = func(p *part) {
		if p.body == nil && needed[p.head] {
			e.tickets[p.head], e.inside[p] = len(e.tickets)+1, []*segment{p.head}
		}
		for _, inner := range p.body {
			issue(inner)
			e.inside[p] = append(e.inside[p], e.inside[inner]...)
		}
	}
	issue(e.whole)
}

func (e *emitter) begin(op byte) (height int) {
	e.out = append(e.out, op, wasm.NoResult)
	e.open++
	return e.open
}

func (e *emitter) end() {
	e.out = append(e.out, wasm.End)
	e.open--
}

// label returns the label of the block that ends before a part.
func (e *emitter) label(target *part) int {
	if _, found := e.wanted[target]; !found {
		e.wanted[target] = e.writing[target.parent]
	}
	return e.open - e.before[target]
}

// blocks returns, by place in a body from -1 on, the parts whose blocks open there, outermost first.
func (e *emitter) blocks(body []*part) map[int][]*part {
	type span struct{ from, to int }
	var outermost []span
	opening := map[int][]*part{}
	for i, p := range body {
		from, found := e.wanted[p]
		if !found {
			continue
		}
		for ; len(outermost) > 0 && outermost[len(outermost)-1].to > from; outermost = outermost[:len(outermost)-1] {
			from = min(from, outermost[len(outermost)-1].from) // Blocks must nest.
		}
		outermost, opening[from] = append(outermost, span{from, i}), slices.Insert(opening[from], 0, p)
	}
	return opening
}

// writeBody gives writeSwitch the part that comes first.
func (e *emitter) writeBody(outer *part, writeSwitch func(first *part)) {
	opening := e.blocks(outer.body)
	reach := func(place int) {
		e.writing[outer] = place
		for _, p := range opening[place] {
			e.before[p] = e.begin(wasm.Block)
		}
	}
	reach(-1)
	writeSwitch(outer.body[0])
	for i, p := range outer.body {
		if e.before[p] != 0 {
			e.end()
		}
		switch reach(i); {
		case p.isLoop():
			e.again[p] = e.begin(wasm.Loop)
			e.writeBody(p, e.writePassage)
			e.end()
		case i+1 < len(outer.body):
			e.writeSegment(p, outer.body[i+1].head)
		default:
			e.writeSegment(p, nil)
		}
	}
}

// writeEntry sends a call to the first segment, and a goroutine to where it resumes.
// Any other counter traps. A switch would need a label for each of those too.
func (e *emitter) writeEntry(first *part) {
	counter := counterLocal
	if e.own != 0 {
		counter = e.counterCopy()
		e.out = wasm.Append(wasm.Append(e.out, wasm.LocalGet, counterLocal), wasm.LocalSet, counter)
		e.out = wasm.Append(wasm.AppendConst(e.out, e.own), wasm.LocalSet, counterLocal)
	}
	e.out = wasm.Append(e.out, wasm.LocalGet, counter)
	e.begin(wasm.If)
	passed := 0
	for i, s := range e.table {
		if i > 0 && (s.resumes && s != e.table[i-1] || s.recovers && (i+1 == len(e.table) || s != e.table[i+1])) {
			e.out = append(wasm.AppendConst(wasm.Append(e.out, wasm.LocalGet, counter), i-passed), wasm.I32Sub)
			e.out = append(wasm.Append(e.out, wasm.LocalTee, counter), wasm.I32Eqz)
			e.out, passed = wasm.Append(e.out, wasm.BrIf, e.label(e.partOf[e.doors[s]])), i
		}
	}
	e.out = append(e.out, wasm.Unreachable)
	e.end()
	if start := e.partOf[e.doors[e.table[0]]]; start != first {
		e.out = wasm.Append(e.out, wasm.Br, e.label(start))
	}
}

// writePassage passes on the jumps into the middle of the loop that has that head.
func (e *emitter) writePassage(head *part) {
	targets := e.inside[head.parent]
	if len(targets) == 0 {
		return
	}
	e.out = wasm.Append(e.out, wasm.LocalGet, e.spareLocal)
	e.begin(wasm.If)
	labels := make([]int, len(targets))
	for i, s := range targets {
		labels[i] = e.label(e.route(head.parent, s))
	}
	if slices.Min(labels) == slices.Max(labels) {
		e.out = wasm.Append(e.out, wasm.Br, labels[0])
	} else {
		e.out = wasm.AppendConst(wasm.Append(e.out, wasm.LocalGet, e.spareLocal), e.tickets[targets[0]])
		e.out = wasm.AppendTable(append(e.out, wasm.I32Sub), labels)
	}
	e.end()
}

func (e *emitter) setTicket(ticket int) {
	e.out = wasm.Append(wasm.AppendConst(e.out, ticket), wasm.LocalSet, e.spareLocal)
}

// writeSegment needs no branch to go on to next.
func (e *emitter) writeSegment(p *part, next *segment) {
	if e.tickets[p.head] != 0 {
		e.setTicket(0)
	}
	pieces := turned(p.head.pieces, next)
	for i, piece := range pieces {
		e.out = append(e.out, respell(piece.code, e.own)...)
		switch {
		case piece.op == 0, i == len(pieces)-1 && piece.op == wasm.Br && piece.to == next:
		case piece.to == nil: // a branch out would have another label at each call
			e.out = append(append(append(e.out, wasm.If, wasm.NoResult), e.unwinding...), wasm.Return, wasm.End)
		default:
			e.writeJump(p, piece)
		}
	}
}

// turned makes one branch of a last two that only choose between next and another segment.
func turned(pieces []piece, next *segment) []piece {
	n := len(pieces)
	if n < 2 || next == nil {
		return pieces
	}
	test, other := pieces[n-2], pieces[n-1]
	if test.op != wasm.BrIf || test.to != next || test.depth != 0 || other.op != wasm.Br || len(other.code) > 0 {
		return pieces
	}
	return append(pieces[:n-2:n-2], piece{append(slices.Clip(test.code), wasm.I32Eqz), wasm.BrIf, 0, other.to})
}

func (e *emitter) writeJump(from *part, jump piece) {
	target := e.route(from, jump.to)
	label := e.open - e.again[target.parent] + jump.depth
	if jump.to != target.parent.head {
		label = e.label(target) + jump.depth
	}
	switch {
	case target.head == jump.to:
		e.out = wasm.Append(e.out, jump.op, label)
	case jump.op == wasm.Br:
		e.setTicket(e.tickets[jump.to])
		e.out = wasm.Append(e.out, wasm.Br, label)
	default:
		e.begin(wasm.If)
		e.setTicket(e.tickets[jump.to])
		e.out = wasm.Append(e.out, wasm.Br, label+1)
		e.end()
	}
}
