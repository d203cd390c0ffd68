// Package parallel spreads numbered jobs over the machine's cores.
//
// Results stay the same for any number of cores as long as the caller cuts the
// work into jobs without looking at the core count, each job writes only its
// own output, and partial results are combined in job order.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Workers is the most jobs that run at once. Use it to size buffers, never to
// decide how work is cut.
func Workers() int { return runtime.GOMAXPROCS(0) }

// BeforeJob is called before each job, if it is set. It is for WebAssembly, where nothing else can
// interrupt a computation. It may panic, so no package-level sync.Once may run jobs.
var BeforeJob func()

// Do calls job(i) for each i in [0, n) and returns when all are done. With one
// core, as in WebAssembly, the jobs run in order on the calling goroutine.
func Do(n int, job func(i int)) {
	workers := min(n, Workers())
	var next atomic.Int64
	work := func() {
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			if BeforeJob != nil {
				BeforeJob()
			}
			job(i)
		}
	}
	var group sync.WaitGroup
	for range workers - 1 {
		group.Go(work)
	}
	work()
	group.Wait()
}

// Ranges cuts [0, n) into runs of at most size and calls job on each.
func Ranges(n, size int, job func(from, to int)) {
	Do((n+size-1)/size, func(i int) { job(i*size, min(n, (i+1)*size)) })
}
