//go:build js && wasm

// Command wasm is the WebAssembly module. The loader compiles it once and starts
// it twice: on the page for the interface, and in a Web Worker, with the
// argument "worker", for the analysis.
package main

import (
	"os"

	"spoc/app"
	"spoc/wasm/internal/page"
	"spoc/wasm/internal/worker"
)

func main() {
	if len(os.Args) > 1 && os.Args[1] == "worker" {
		worker.Serve(app.NewWorker, func(round int) { rehearse(round) }) // only its side effect on the browser matters
	} else {
		page.Run(app.Start)
	}
}
