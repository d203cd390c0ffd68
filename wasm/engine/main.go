//go:build js && wasm

// Command engine is the WebAssembly module of the JavaScript package. It runs in a
// worker, with the argument "model" if the package has one, and has the readers'
// module read every file.
package main

import (
	"os"

	"spoc/app/engine"
	"spoc/core/ingest"
	"spoc/internal/host"
	"spoc/wasm/internal/reading"
	"spoc/wasm/internal/worker"
)

func main() {
	read := func(files []ingest.File, o ingest.Options) (*ingest.Collection, error) {
		return reading.HandOver(worker.AskReaders, files, o, false)
	}
	newWorker := func(tools host.Tools) host.Handler { return engine.NewWorker(tools, read) }
	// A worker is started for a request, so it has no idle time to warm up in.
	worker.Serve(newWorker, os.Args, nil)
}
