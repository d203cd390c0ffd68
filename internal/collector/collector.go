// Package collector paces Go's garbage collector, for the worker and the command.
package collector

import (
	"os"
	"runtime"
	"runtime/debug"
)

// The collector lets garbage grow to about spareBytes, but to no less than
// tightest and no more than loosest per cent of what is in use.
const (
	spareBytes = 256 << 20
	tightest   = 20
	loosest    = 200
)

// Pace suits the collector to the size that the job has reached; call it as the
// job grows. A small job is faster for few collections. A large one needs many to
// keep its peak down; a fixed limit would instead have the collector run without
// pause once a job outgrew it. A GOGC setting in the environment is left alone.
func Pace() {
	if os.Getenv("GOGC") != "" {
		return
	}
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	debug.SetGCPercent(GarbagePercent(memory.HeapAlloc))
}

// GarbagePercent is the collector's setting for a heap of that size.
func GarbagePercent(heapBytes uint64) int {
	return int(min(loosest, max(tightest, 100*spareBytes/max(1, heapBytes))))
}
