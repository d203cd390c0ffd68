//go:build !linux

package pacing

// UseLargePages does nothing on this system.
func UseLargePages() {}
