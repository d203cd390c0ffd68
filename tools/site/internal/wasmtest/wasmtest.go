// Package wasmtest builds and runs small js/wasm programs, for tests of what edits them.
package wasmtest

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"spoc/tools/site/internal/node"
)

// Build compiles a package or some files.
func Build(t *testing.T, sources ...string) []byte {
	t.Helper()
	file := filepath.Join(t.TempDir(), "program.wasm")
	command := exec.Command("go", append([]string{"build", "-o", file}, sources...)...)
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if out, err := command.CombinedOutput(); err != nil {
		t.Fatalf("go build: %v\n%s", err, out)
	}
	module, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return module
}

// Output returns what a module prints.
func Output(t *testing.T, module []byte) string {
	t.Helper()
	var out strings.Builder
	if err := node.Run(module, nil, &out); err != nil {
		t.Fatalf("%v\n%s", err, &out)
	}
	return strings.TrimSpace(out.String())
}
