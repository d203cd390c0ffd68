//go:build js && wasm

// Command wasm is the WebAssembly module. The loader compiles it once and starts
// it twice: on the page for the interface, and in a Web Worker, with the
// argument "worker", for the analysis. The argument "model" follows if the site has one.
package main

import (
	"os"
	"slices"

	"spoc/app"
	"spoc/wasm/internal/page"
	"spoc/wasm/internal/worker"
)

func main() {
	if len(os.Args) > 1 && os.Args[1] == "worker" {
		worker.Serve(app.NewWorker, slices.Contains(os.Args, "model"), warmUp)
	} else {
		page.Run(app.Start)
	}
}
