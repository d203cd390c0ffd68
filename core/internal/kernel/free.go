package kernel

import (
	"slices"
	"sync"
	"weak"
)

// leastFreed is the fewest values whose memory is worth using again.
const leastFreed = 1 << 14

// freed is memory that [NewTall] may take. The pointers are weak, so the collector may take it first.
var freed struct {
	sync.Mutex
	buffers []weak.Pointer[[]float32]
}

// Free gives up matrices, whose memory nothing else may share. Nothing needs to be freed, but the
// system takes many times longer to supply a new page than it takes to clear one.
func Free(matrices ...*Tall) {
	for _, t := range matrices {
		if data := t.Data; cap(data) >= leastFreed {
			freed.Lock()
			freed.buffers = append(freed.buffers, weak.Make(&data))
			freed.Unlock()
		}
		t.Data = nil
	}
}

// zeros returns that many.
func zeros(size int) []float32 {
	if size >= leastFreed {
		if data := takeFreed(size); data != nil {
			clear(data)
			return data
		}
	}
	return make([]float32, size)
}

// takeFreed returns the smallest buffer that has the size, unless half of it would lie idle.
func takeFreed(size int) []float32 {
	freed.Lock()
	defer freed.Unlock()
	var best *[]float32
	for _, pointer := range freed.buffers {
		if data := pointer.Value(); data != nil && size <= cap(*data) && cap(*data) < 2*size && (best == nil || cap(*data) < cap(*best)) {
			best = data
		}
	}
	freed.buffers = slices.DeleteFunc(freed.buffers, func(pointer weak.Pointer[[]float32]) bool {
		data := pointer.Value()
		return data == nil || data == best
	})
	if best == nil {
		return nil
	}
	return (*best)[:size]
}
