package pacing

import (
	"runtime"
	"runtime/debug"
	"syscall"
)

// largePaged is how much of the heap gets large pages. None of it is resident until it is used.
const largePaged = 256 << 20

// UseLargePages asks for the start of the heap in pages of megabytes, not kilobytes. Many systems give
// those only on request, which Go does not make, and a short job then spends a quarter of its time on page faults.
// Go has no way to ask but for a slice, whose place it uses again once that is collected.
func UseLargePages() {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	_ = syscall.Madvise(make([]byte, largePaged), syscall.MADV_HUGEPAGE) // It is only advice.
	runtime.GC()
}
