package spoc

import (
	"bytes"
	"encoding/binary"
	"math"

	"spoc/internal/errand"
)

// shuffling has a helper measure a large corpus's noise. The one piece is a [shuffle]: its method
// and a space, then as varints its number of documents, their lengths and the words' totals. The
// answer is the value, or empty for an error.
var shuffling = errand.Define("shuffle", func() errand.Step {
	return func(piece []byte) []byte {
		method, piece, _ := bytes.Cut(piece, []byte(" "))
		numbers := make([]int, 0, len(piece))
		for len(piece) > 0 {
			number, size := binary.Uvarint(piece)
			numbers, piece = append(numbers, int(number)), piece[size:]
		}
		documents, rest := numbers[0], numbers[1:]
		value, err := shuffle{Method(method), rest[:documents], rest[documents:]}.value()
		if err != nil {
			return nil
		}
		return binary.LittleEndian.AppendUint64(nil, math.Float64bits(value))
	}
})

// sendShuffle has a helper begin on the noise, and returns a function that waits for it, or nil if none can.
func (e *Estimator) sendShuffle() func() (noise, error) {
	var helper errand.Errand
	if e.isShuffledOnce() {
		helper = shuffling.Begin()
	}
	if helper == nil {
		return nil
	}
	s := e.shuffle()
	piece := []byte(s.method + " ")
	for _, numbers := range [][]int{{len(s.lengths)}, s.lengths, s.totals} {
		for _, number := range numbers {
			piece = binary.AppendUvarint(piece, uint64(number))
		}
	}
	helper.Send(piece)
	return func() (noise, error) {
		answer := helper.Receive()
		if helper.End(); len(answer) == 0 {
			return e.measureNoise()
		}
		value := math.Float64frombits(binary.LittleEndian.Uint64(answer))
		return noise{value, value}, nil
	}
}
