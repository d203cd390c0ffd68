package main

import (
	"bytes"
	_ "embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"spoc/tools/site/internal/hot"
	"spoc/tools/site/internal/jumps"
	"spoc/tools/site/internal/shrink"
)

// The two builds of the module, as public/scripts/module.js names them.
const (
	simdModule   = "simd.wasm"
	scalarModule = "scalar.wasm"
)

const (
	// appProgram is built with apartTag, and so without the readers that are in ./wasm/readers.
	appProgram = "./wasm"
	apartTag   = "readers_apart"
	// readersPrefix, before the name of a build of the app, names the readers'.
	readersPrefix = "readers-"
)

// smaller turns off three experiments that are on by default. The module does
// the same without them and no slower, and is about 300 KB smaller gzipped,
// nearly all of it from the older implementation of encoding/json.
const smaller = ",nojsonv2,nosizespecializedmalloc,nogreenteagc"

// notInlined lists packages that are mostly calls and have no loop over a corpus's words,
// in which inlining only adds to the download.
var notInlined = []string{
	"spoc/app/...", "spoc/wasm/...", "spoc/internal/chart", "spoc/internal/figure", "spoc/core/export/...",
	"spoc/core/analysis", "spoc/core/project", "spoc/core/simulate", "syscall", "syscall/js", "maragu.dev/gomponents/...",
	"archive/zip", "fmt", "log", "os", "time", "github.com/blevesearch/snowballstem/...", "github.com/hack-pad/safejs/...",
}

// hotFunctions are optimised as the analysis worker starts, in this order, which is that of their first use.
// docs/development.md says how they are chosen.
//
//go:embed hot.txt
var hotFunctions string

// compile builds a program with the given GOEXPERIMENT and rewrites its jumps.
// A quick build is not shrunk, so its tracebacks are whole and profilers can name its functions.
func compile(program, experiment string, o options) ([]byte, error) {
	file := filepath.Join("build", "site", filepath.Base(program)+"-"+experiment+".wasm")
	args := []string{"build", "-trimpath", "-buildvcs=false", "-o", file}
	if !o.quick {
		args = append(args, "-ldflags=-w")
	}
	if program == appProgram || program == engineProgram {
		args = append(args, "-tags="+apartTag)
	}
	for _, pattern := range notInlined {
		args = append(args, "-gcflags="+pattern+"=-l")
	}
	command := exec.Command("go", append(args, program)...)
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "GOEXPERIMENT="+experiment+smaller)
	if _, err := output(command); err != nil {
		return nil, err
	}
	module, err := os.ReadFile(file)
	if err == nil && !o.plainJumps {
		module, err = jumps.Module(module)
	}
	if err == nil && program == appProgram && experiment == "simd" {
		module, err = hot.Module(module, strings.Fields(hotFunctions))
	}
	if err != nil || o.quick {
		return module, err
	}
	return shrink.Module(module)
}

// bundle joins a script with its imports. The import "wasm_exec" is the
// runtime of the toolchain that compiles the module: no other would fit it.
func bundle(entry string) ([]byte, error) {
	root, err := output(exec.Command("go", "env", "GOROOT"))
	if err != nil {
		return nil, err
	}
	runtime := filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js")
	return output(esbuild(entry, "--bundle", "--format=iife", "--target=es2020", "--alias:wasm_exec="+runtime))
}

// minifyStyle shortens a stylesheet.
func minifyStyle(style []byte) ([]byte, error) {
	command := esbuild("--loader=css")
	command.Stdin = bytes.NewReader(style)
	return output(command)
}

func esbuild(args ...string) *exec.Cmd {
	return exec.Command("node_modules/.bin/esbuild", append([]string{"--minify", "--log-level=error"}, args...)...)
}

func output(command *exec.Cmd) ([]byte, error) {
	command.Stderr = os.Stderr
	out, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", strings.Join(command.Args, " "), err)
	}
	return out, nil
}
