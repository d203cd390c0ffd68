package main

import (
	"fmt"
	"os"
)

// ticks are how long the processors have worked, and how long a virtual machine's host has kept them waiting.
type ticks struct{ worked, stolen float64 }

// readTicks gives zeros outside Linux.
func readTicks() ticks {
	stat, _ := os.ReadFile("/proc/stat")
	return parseTicks(string(stat))
}

func parseTicks(stat string) ticks {
	var user, nice, system, other, stolen float64
	if _, err := fmt.Sscanf(stat, "cpu %g %g %g %g %g %g %g %g", &user, &nice, &system, &other, &other, &other, &other, &stolen); err != nil {
		return ticks{}
	}
	return ticks{user + nice + system, stolen}
}

// stolenSince returns a line on how disturbed a run was, or "" if nothing is known to have been stolen.
func (t ticks) stolenSince(before ticks) string {
	stolen := t.stolen - before.stolen
	if stolen <= 0 {
		return ""
	}
	return fmt.Sprintf("The machine's host withheld %.0f%% of the processor time that the run asked for.\n", 100*stolen/(stolen+t.worked-before.worked))
}
