// Package pacing suits Go's garbage collector to the command.
package pacing

import (
	"os"
	"runtime/debug"
	"runtime/metrics"

	"spoc/internal/collector"
)

// A command that stays under smallJob bytes ends before a collection would pay.
// At smallPercent the first one comes at that size, since Go's own comes at 4 MB.
const (
	smallJob     = 48 << 20
	smallPercent = 100 * smallJob / (4 << 20)
)

// A Pacer does what [collector.Pace] does, for a command on several cores: it stops them only
// when the pace changes, and leaves a small job alone. The zero value is ready to use.
type Pacer struct{ percent int }

// Pace suits the collector to the size that the job has reached.
func (p *Pacer) Pace() {
	heap := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(heap)
	percent := smallPercent
	if bytes := heap[0].Value.Uint64(); bytes >= smallJob {
		percent = collector.GarbagePercent(bytes)
	}
	if percent != p.percent && os.Getenv("GOGC") == "" {
		p.percent = percent
		debug.SetGCPercent(percent)
	}
}
