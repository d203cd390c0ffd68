package jumps

import (
	"maps"
	"slices"

	"spoc/tools/site/internal/wasm"
)

// A part is a segment, or a loop of parts that has a segment, its head, first.
// The whole function is a part with no head. Every jump goes to a later part or
// to the head of a loop that it is in.
type part struct {
	head   *segment
	body   []*part
	parent *part
}

func (p *part) isLoop() bool { return p.body != nil && p.head != nil }

func (p *part) holds(other *part) bool {
	for other != nil && other != p {
		other = other.parent
	}
	return other == p
}

// A plan is the order and nesting of the segments that can be reached.
type plan struct {
	whole  *part
	partOf map[*segment]*part
	// doors has, for each segment that the runtime may enter, the one outside all loops that leads to it.
	doors map[*segment]*segment
}

// nest finds a weak topological order, after Bourdoncle: the strongly connected
// components in order, and within each the same again without the jumps to its head.
func nest(f *function) *plan {
	p := &plan{whole: &part{}, partOf: map[*segment]*part{}, doors: map[*segment]*segment{}}
	roots := slices.DeleteFunc(slices.Clone(f.segments), func(s *segment) bool { return !s.resumes && !s.recovers })
	p.fill(p.whole, roots, slices.AppendSeq(slices.Clone(f.segments), maps.Values(f.exits)))
	// An engine takes the code before a return for what the function has run, when it decides what to optimise.
	slices.SortStableFunc(p.whole.body, func(a, b *part) int { return a.head.rarity() - b.head.rarity() })
	var doors []*part
	for _, s := range roots {
		p.doors[s] = s
		if p.partOf[s].parent != p.whole {
			door := &segment{pieces: []piece{{op: wasm.Br, to: s}}}
			p.doors[s], p.partOf[door] = door, &part{head: door, parent: p.whole}
			doors = append(doors, p.partOf[door])
		}
	}
	p.whole.body = append(doors, p.whole.body...)
	return p
}

func (p *plan) fill(outer *part, roots, members []*segment) {
	for _, component := range components(roots, members, outer.head) {
		head := component[0]
		inner := &part{head: head, parent: outer}
		outer.body, p.partOf[head] = append(outer.body, inner), inner
		if len(component) > 1 || head != outer.head && slices.Contains(head.successors(), head) {
			p.fill(inner, component[:1], component)
		}
	}
}

// successors lists the latest first, which keeps the sorted segments close to the compiler's order.
func (s *segment) successors() (next []*segment) {
	for _, piece := range s.pieces {
		if piece.to != nil {
			next = append(next, piece.to)
		}
	}
	slices.SortFunc(next, func(a, b *segment) int { return b.index - a.index })
	return next
}

// components is Tarjan's algorithm on the members that the roots reach, without the
// jumps to cut. Components come in topological order, each led by the segment reached first.
func components(roots, members []*segment, cut *segment) (found [][]*segment) {
	const unseen, placed = -1, 1 << 30
	height := make(map[*segment]int, len(members)) // on the stack
	for _, s := range members {
		height[s] = unseen
	}
	var stack []*segment
	var visit func(s *segment) int
	visit = func(s *segment) (lowest int) {
		own, member := height[s]
		if !member {
			return placed
		}
		if own != unseen {
			return own
		}
		own, lowest = len(stack), len(stack)
		height[s], stack = own, append(stack, s)
		for _, next := range s.successors() {
			if next != cut {
				lowest = min(lowest, visit(next))
			}
		}
		if lowest < own {
			return lowest
		}
		found = append(found, slices.Clone(stack[own:]))
		for _, done := range stack[own:] {
			height[done] = placed
		}
		stack = stack[:own]
		return placed
	}
	for _, root := range roots {
		visit(root)
	}
	slices.Reverse(found)
	return found
}
