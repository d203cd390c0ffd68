package wasm

import "encoding/binary"

// Opcodes.
const (
	Unreachable = 0x00
	Nop         = 0x01
	Block       = 0x02
	Loop        = 0x03
	If          = 0x04
	End         = 0x0b
	Br          = 0x0c
	BrIf        = 0x0d
	BrTable     = 0x0e
	Return      = 0x0f
	Call        = 0x10
	LocalGet    = 0x20
	LocalSet    = 0x21
	LocalTee    = 0x22
	GlobalGet   = 0x23
	GlobalSet   = 0x24
	FirstLoad   = 0x28
	FirstStore  = 0x36
	I64Store    = 0x37
	LastStore   = 0x3e
	I32Const    = 0x41
	I64Const    = 0x42
	I32Eqz      = 0x45
	I32LessThan = 0x48
	I32Sub      = 0x6b
	I32Or       = 0x72
	I64Add      = 0x7c
	I32Wrap     = 0xa7
	I64ExtendU  = 0xad
	Vector      = 0xfd
)

// Opcodes that follow Vector.
const (
	VectorLoad  = 0x00
	VectorStore = 0x0b
)

// Types.
const (
	NoResult = 0x40
	I32      = 0x7f
)

// An Instruction is one opcode with what follows it.
type Instruction struct {
	Op byte
	// Arg is the label, function, local or global that it names, or a constant's low 32 bits, read as unsigned.
	Arg int
	// Labels are those of a br_table, the default last.
	Labels []int
	// Code is the whole encoding.
	Code []byte
}

// Instruction reads one instruction, and fails on a kind that Go does not emit.
func (r *Reader) Instruction() Instruction {
	start := r.Rest
	in := Instruction{Op: r.Byte()}
	switch op := in.Op; {
	case op == Unreachable, op == Nop, op == 0x05, op == End, op == Return, op == 0x1a, op == 0x1b: // else, drop, select
	case op >= I32Eqz && op <= 0xc4: // arithmetic
	case op >= Block && op <= If, op == 0x3f, op == 0x40: // a result type; memory.size and memory.grow
		r.Byte()
	case op == Br, op == BrIf, op == Call, op >= LocalGet && op <= GlobalSet:
		in.Arg = r.Number()
	case op == BrTable:
		for count := r.Number(); len(in.Labels) <= count && !r.Failed; {
			in.Labels = append(in.Labels, r.Number())
		}
	case op == 0x11, op >= FirstLoad && op <= LastStore: // call_indirect
		r.Number()
		r.Number()
	case op == I32Const, op == I64Const:
		value, _ := binary.Uvarint(r.Rest)
		in.Arg = int(uint32(value))
		for more := true; more; {
			more = r.Byte() >= 0x80
		}
	case op == 0x43: // f32.const
		r.Take(4)
	case op == 0x44: // f64.const
		r.Take(8)
	case op == 0xfc:
		r.skipExtended(r.Number())
	case op == Vector:
		r.skipVector(r.Number())
	default:
		r.fail()
	}
	in.Code = start[:len(start)-len(r.Rest)]
	return in
}

func (r *Reader) skipExtended(op int) {
	switch {
	case op <= 7: // saturating conversions
	case op == 10: // memory.copy
		r.Take(2)
	case op == 11: // memory.fill
		r.Byte()
	default:
		r.fail()
	}
}

func (r *Reader) skipVector(op int) {
	if op <= 11 || op >= 84 && op <= 93 { // loads and stores
		r.Number()
		r.Number()
	}
	switch {
	case op == 12, op == 13: // v128.const and i8x16.shuffle
		r.Take(16)
	case op >= 21 && op <= 34, op >= 84 && op <= 91: // those that name a lane
		r.Byte()
	}
}

// Append writes an instruction that names one label, local or global.
func Append(code []byte, op byte, arg int) []byte {
	return binary.AppendUvarint(append(code, op), uint64(arg))
}

// AppendConst writes an i32.const that is not negative. Its value is signed
// LEB128, in which the last byte's seventh bit is the sign.
func AppendConst(code []byte, value int) []byte {
	code = append(code, I32Const)
	for ; value >= 0x40; value >>= 7 {
		code = append(code, byte(value)|0x80)
	}
	return append(code, byte(value))
}

// AppendTable writes a br_table, whose last label is the default.
func AppendTable(code []byte, labels []int) []byte {
	code = Append(code, BrTable, len(labels)-1)
	for _, label := range labels {
		code = binary.AppendUvarint(code, uint64(label))
	}
	return code
}
