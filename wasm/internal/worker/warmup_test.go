//go:build js && wasm

package worker

import (
	"sync"
	"testing"
	"time"

	"spoc/internal/parallel"
	"spoc/wasm/internal/js"
)

// supplyNextTask stands in for public/workers/boot.js.
func supplyNextTask() {
	js.Self().Set("nextTask", js.Global("Function").New("return new Promise((resolve) => setTimeout(resolve))"))
}

func TestAWarmUpEndsOnceThereIsWork(t *testing.T) {
	supplyNextTask()
	inJobs := func(func()) {
		for {
			parallel.Do(1, func(int) {})
		}
	}
	for name, endless := range map[string]func(giveWay func()){
		"where it gives way": func(giveWay func()) {
			for {
				giveWay()
			}
		},
		"between its jobs":    inJobs,
		"within a lazy value": func(func()) { sync.OnceFunc(func() { inJobs(nil) })() },
	} {
		t.Run(name, func(t *testing.T) {
			begun, ended := make(chan struct{}), make(chan struct{})
			stop := WarmUp(func(giveWay func(), _ func(string)) {
				defer close(ended)
				close(begun)
				endless(giveWay)
			}).start()
			<-begun
			stop()
			done := 0
			parallel.Do(3, func(int) {
				time.Sleep(2 * deafFor)
				done++
			})
			if <-ended; done != 3 {
				t.Errorf("%d of the 3 real jobs were done", done)
			}
		})
	}
}

func TestAWarmUpThatIsStoppedAtOnceNeverBegins(t *testing.T) {
	supplyNextTask()
	begun := false
	WarmUp(func(func(), func(string)) { begun = true }).start()()
	for range 3 {
		js.Self().Call("nextTask").Await()
	}
	if begun {
		t.Error("it began")
	}
}
