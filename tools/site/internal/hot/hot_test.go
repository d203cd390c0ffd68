//go:build !js

package hot

import (
	"bytes"
	"os/exec"
	"strings"
	"testing"

	"spoc/tools/site/internal/shrink"
	"spoc/tools/site/internal/wasmtest"
)

// skipAll calls each hot export of a module whose program has not started, and prints what came of it.
const skipAll = `
const module = new WebAssembly.Module(require("fs").readFileSync(0));
const { exports: found } = new WebAssembly.Instance(module, { gojs: new Proxy({}, { get: () => () => {} }) });
const memory = Buffer.from(found.mem.buffer), before = Buffer.from(memory);
for (const name in found) if (name.startsWith("hot")) console.log(name, found[name](-1) > 20, memory.equals(before));
`

func TestAHotFunctionWorksAsBeforeAndCanBeSkipped(t *testing.T) {
	module, err := Module(wasmtest.Build(t, "./testdata/program"), []string{"main.(*counter).sum", "main.main"})
	if err == nil {
		module, err = shrink.Module(module) // which renumbers the functions
	}
	if err != nil {
		t.Fatal(err)
	}
	if got := wasmtest.Output(t, module); got != "500500" {
		t.Errorf("the program printed %q", got)
	}
	node := exec.Command("node", "-e", skipAll)
	node.Stdin = bytes.NewReader(module)
	if out, err := node.CombinedOutput(); err != nil || string(out) != "hot0 true true\nhot1 true true\n" {
		t.Errorf("skipping gave %v\n%s", err, out)
	}
}

func TestFunctionsThatCannotBeHotAreRefused(t *testing.T) {
	module := wasmtest.Build(t, "./testdata/program")
	if _, err := Module(module, []string{"main.absent"}); err == nil || !strings.Contains(err.Error(), "main.absent") {
		t.Errorf("a missing function gave %v", err)
	}
	if _, err := Module(module, []string{"memeqbody"}); err == nil {
		t.Error("a function that takes no counter was accepted")
	}
}
