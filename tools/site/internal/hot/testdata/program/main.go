// Command program has a function that switches goroutines and grows its stack, and so is resumed.
package main

import "runtime"

type counter struct{}

//go:noinline
func (c *counter) sum(n int) int {
	if n == 0 {
		return 0
	}
	runtime.Gosched()
	return n + c.sum(n-1)
}

func main() { println(new(counter).sum(1000)) }
