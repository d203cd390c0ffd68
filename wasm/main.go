//go:build js && wasm

// Command wasm is the WebAssembly module. The loader compiles it once, and starts it
// on the page for the interface, in a Web Worker with the argument "worker" for the
// analysis, and in another with "help" for that one's errands.
package main

import (
	"os"
	"slices"

	"spoc/app"
	"spoc/wasm/internal/page"
	"spoc/wasm/internal/worker"
)

func main() {
	switch {
	case slices.Contains(os.Args, "worker"):
		worker.Serve(app.NewWorker, os.Args, warmUp)
	case slices.Contains(os.Args, "help"):
		worker.Help()
	default:
		page.Run(app.Start)
	}
}
