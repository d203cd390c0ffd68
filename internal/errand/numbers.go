package errand

import (
	"encoding/binary"
	"unsafe"
)

// A Number crosses between the threads as the bytes that it has in memory, since both run one program.
type Number interface {
	~int | ~int32 | ~uint32 | ~float32 | ~float64
}

// Bytes returns the memory of the numbers, with any room that they have to spare.
func Bytes[T Number](numbers []T) []byte {
	size := int(unsafe.Sizeof(T(0)))
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(numbers))), size*cap(numbers))[:size*len(numbers)]
}

// Numbers is the reverse of [Bytes]. It relies on Go to align an allocation of 16 bytes or more.
func Numbers[T Number](bytes []byte) []T {
	return unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(bytes))), len(bytes)/int(unsafe.Sizeof(T(0))))
}

// alignment suits every [Number].
const alignment = 8

// Append adds a list to a piece that has only lists.
func Append[T Number](piece []byte, list ...T) []byte {
	bytes := Bytes(list)
	piece = append(binary.LittleEndian.AppendUint64(piece, uint64(len(bytes))), bytes...)
	return append(piece, make([]byte, -len(piece)&(alignment-1))...)
}

// Next takes the first list off a piece, whose memory it shares.
func Next[T Number](piece *[]byte) []T {
	length, rest := int(binary.LittleEndian.Uint64(*piece)), (*piece)[alignment:]
	if *piece = rest[length+(-length&(alignment-1)):]; length == 0 {
		return nil
	}
	return Numbers[T](rest[:length])
}
