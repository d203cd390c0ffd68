//go:build js && wasm

package worker

import "testing"

func TestAWarmUpEndsOnceThereIsWork(t *testing.T) {
	steps, ended := 0, make(chan struct{})
	go func() {
		defer close(ended)
		WarmUp(func(giveWay func(), _ func(string)) {
			for steps++; ; {
				giveWay()
			}
		}).runUntil(func() bool { return steps > 0 })
	}()
	if <-ended; steps != 1 {
		t.Errorf("it was begun %d times, want once", steps)
	}
}
