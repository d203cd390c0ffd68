package kernel

import (
	"runtime"
	"runtime/debug"
	"slices"
	"testing"
	"weak"
)

func TestFreedMemoryServesOneMatrixThatFitsAndIsZero(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	runtime.GC()
	const rows = leastFreed
	old := NewTall(rows, 3*Lanes)
	for e := range old.Data {
		old.Data[e] = 1
	}
	first := &old.Data[0]
	if Free(old); old.Data != nil {
		t.Error("the matrix kept its memory")
	}
	for _, c := range []struct {
		panels int
		takes  bool
	}{{4, false}, {1, false}, {2, true}, {2, false}} {
		m := NewTall(rows, c.panels*Lanes)
		if takes := &m.Data[0] == first; takes != c.takes || len(m.Data) != rows*m.Stride || slices.Contains(m.Data, 1) {
			t.Errorf("%d panels: took the memory: %t, and has %d values, up to %v", c.panels, takes, len(m.Data), slices.Max(m.Data))
		}
	}
}

func TestTheCollectorTakesFreedMemory(t *testing.T) {
	m := NewTall(leastFreed, Lanes)
	first := weak.Make(&m.Data[0])
	Free(m)
	if runtime.GC(); first.Value() != nil {
		t.Error("it is still held")
	}
}
