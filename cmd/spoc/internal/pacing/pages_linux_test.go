package pacing

import (
	"fmt"
	"os"
	"runtime/debug"
	"strings"
	"testing"
	"unsafe"
)

func TestLaterSlicesGetLargePagesAndTheCollectorStaysOn(t *testing.T) {
	if _, err := os.Stat("/sys/kernel/mm/transparent_hugepage"); err != nil {
		t.Skip("this kernel has no large pages")
	}
	defer debug.SetGCPercent(debug.SetGCPercent(123))
	UseLargePages()
	if got := debug.SetGCPercent(123); got != 123 {
		t.Errorf("the collector was left at %d%%", got)
	}
	// Too large for any gap that another test has left.
	later := make([]byte, largePaged/2)
	address := uintptr(unsafe.Pointer(&later[len(later)-1]))
	maps, err := os.ReadFile("/proc/self/smaps")
	if err != nil {
		t.Fatal(err)
	}
	inside := false
	for line := range strings.Lines(string(maps)) {
		var from, to uintptr
		if _, err := fmt.Sscanf(line, "%x-%x", &from, &to); err == nil {
			inside = from <= address && address < to
		} else if inside && strings.HasPrefix(line, "VmFlags:") && strings.Contains(line, " hg") {
			return
		}
	}
	t.Error("the slice is in no part of memory that asks for large pages")
}
