package jumps

import (
	"encoding/binary"
	"slices"

	"spoc/tools/site/internal/wasm"
)

// This file spells the commonest runs of code in one way wherever they come, so
// that gzip finds them again. That takes a twelfth off the module.

func decode(bytes []byte) (c code) {
	for in := (wasm.Reader{Rest: bytes}); len(in.Rest) > 0; {
		c = append(c, in.Instruction())
	}
	return c
}

func (c code) endsWith(ops ...byte) bool {
	return len(c) >= len(ops) && c[len(c)-len(ops):].startsWith(ops...)
}

// isSmall reports whether an instruction is an i64.const from 0 to 2³¹-1, which Arg then holds.
func isSmall(in wasm.Instruction) bool {
	value, _ := binary.Uvarint(in.Code[1:])
	return in.Op == wasm.I64Const && in.Code[len(in.Code)-1]&0x40 == 0 && len(in.Code) <= 6 && value < 1<<31
}

// A return address has its function's number above this many bits, and its counter in them.
const counterBits = 16

// returnAddress returns the one that the code ends by pushing, or 0.
func (c code) returnAddress() int {
	if c.endsWith(wasm.GlobalSet, wasm.LocalGet, wasm.I64Const) && isSmall(c[len(c)-1]) {
		return c[len(c)-1].Arg
	}
	return 0
}

// ownAddress returns the part that the function's return addresses share, which can be kept
// in the counter's local once the switch has read that. It is 0 if it cannot, or would not pay.
func (f *function) ownAddress() (address int) {
	calls := 0
	for _, s := range f.segments {
		for _, piece := range s.pieces {
			c := decode(piece.code)
			for i, in := range c {
				if in.Op >= wasm.LocalGet && in.Op <= wasm.LocalTee && in.Arg == counterLocal {
					return 0
				}
				if pushed := c[:i+1].returnAddress(); pushed != 0 {
					address, calls = pushed>>counterBits<<counterBits, calls+1
				}
			}
		}
	}
	if calls < 2 {
		return 0
	}
	return address
}

// respell writes each return address as the function's own plus a counter, and the
// constant part of any other address as an offset.
func respell(plain []byte, ownAddress int) []byte {
	var c code
	for _, in := range decode(plain) {
		c = append(c, in)
		switch pushed := c.returnAddress(); {
		case ownAddress != 0 && pushed>>counterBits == ownAddress>>counterBits:
			sum := wasm.AppendConst(wasm.Append(nil, wasm.LocalGet, counterLocal), pushed-ownAddress)
			c = append(c[:len(c)-1], decode(append(sum, wasm.I32Or, wasm.I64ExtendU))...)
		case isLoad(in):
			c = foldAddress(c, 0)
		case isStore(in):
			if n := c[:len(c)-1].lastValue(); n > 0 {
				c = foldAddress(c, n)
			}
		}
	}
	return c.bytes()
}

func isLoad(in wasm.Instruction) bool {
	return in.Op >= wasm.FirstLoad && in.Op < wasm.FirstStore || in.Op == wasm.Vector && in.Code[1] == wasm.VectorLoad
}

func isStore(in wasm.Instruction) bool {
	return in.Op >= wasm.FirstStore && in.Op <= wasm.LastStore || in.Op == wasm.Vector && in.Code[1] == wasm.VectorStore
}

// lastValue returns how many instructions at the end do nothing but push one value, or 0.
func (c code) lastValue() int {
	for n := 1; n <= len(c); n++ {
		switch in := c[len(c)-n]; {
		case in.Op == wasm.LocalGet, in.Op == wasm.I64Const:
			return n
		case !isLoad(in) && in.Op != wasm.I32Wrap && in.Op != wasm.I64ExtendU:
			return 0
		}
	}
	return 0
}

// Go keeps nothing below this address, so taking less than that from a real one leaves it positive.
const lowestAddress = 4096

// foldAddress moves a constant that is added to an address into the load or store that
// ends the code, if that has no offset yet. So many instructions lie between the two.
func foldAddress(c code, between int) code {
	access, end := c[len(c)-1].Code, len(c)-1-between
	offsetAt := 2 // after the opcode and the alignment
	if access[0] == wasm.Vector {
		offsetAt++
	}
	if len(access) != offsetAt+1 || access[offsetAt] != 0 || !c[:end].endsWith(wasm.I64Const, wasm.I64Add, wasm.I32Wrap) || !isSmall(c[end-3]) {
		return c
	}
	offset, from, to := c[end-3].Arg, end-3, end-1
	if c[:from].endsWith(wasm.LocalGet, wasm.I64ExtendU) && c[from-2].Arg == stackLocal {
		from, to = from-1, end
	} else if offset >= lowestAddress {
		return c
	}
	c[len(c)-1].Code = binary.AppendUvarint(slices.Clone(access[:offsetAt]), uint64(offset))
	return slices.Delete(c, from, to)
}
