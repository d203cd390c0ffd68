//go:build js && wasm

package worker

import (
	"errors"
	"runtime"

	"spoc/internal/collector"
	"spoc/internal/host"
	"spoc/wasm/internal/js"
)

// largeFile is the size from which a file changes how the collector should be paced.
const largeFile = 16 << 20

var errUnreadable = errors.New("the browser can no longer read it; if it was changed or moved, add it again")

func source(name string, blob js.Value) host.Source {
	size := blob.Get("size").Int()
	return host.Source{Name: name, Size: int64(size), Read: func() ([]byte, error) { return read(blob, size) }}
}

func read(blob js.Value, size int) ([]byte, error) {
	data := make([]byte, size)
	if size > largeFile {
		collector.Pace()
		runtime.GC() // So much memory starts a collection, which slows every write of a pointer until it ends.
	}
	if blob.ReadBlob(data) != nil {
		return nil, errUnreadable
	}
	return data, nil
}
