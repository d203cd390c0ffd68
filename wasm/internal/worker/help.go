//go:build js && wasm

package worker

import (
	"runtime"

	"spoc/internal/collector"
	"spoc/internal/errand"
	"spoc/wasm/internal/js"
	"spoc/wasm/internal/protocol"
)

// mostKept is the memory past which a helper is replaced after its errand, since it can give none of it back.
const mostKept = 48 << 20

// Help runs errands for as long as the worker lives. Its one message has the port that they come by.
func Help() {
	collector.Pace()
	Receive(func(message js.Value) { runErrands(message.Get("port")) })
}

// runErrands panics on any fault. The analysis worker then hears of the death, and does the work itself.
func runErrands(port js.Value) {
	var step errand.Step
	var piece []byte
	var spare envelope
	var memory runtime.MemStats
	receiveAt(port, func(message js.Value) {
		if kind := errand.Kind(message.Get("errand").String()); kind != "" {
			step = kind.NewStep()
			if memory.HeapAlloc > mostKept/4 {
				runtime.GC() // What the last errand left can then serve this one.
			}
		}
		var err error
		if piece, err = spare.open(message.Get("body"), piece); err != nil {
			panic(err)
		}
		answer := step(piece)
		runtime.ReadMemStats(&memory)
		if err := spare.post(port, protocol.Answer, answer, js.Object{"grown": memory.Sys > mostKept}); err != nil {
			panic(err)
		}
	})
}
