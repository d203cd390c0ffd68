// Command runwasm runs a js/wasm program in Node after rewriting its jumps, as
// tools/site does those of the page's module. It is for go test's -exec flag.
//
//	runwasm PROGRAM [ARGUMENT...]
package main

import (
	"errors"
	"fmt"
	"os"

	"spoc/tools/site/internal/jumps"
	"spoc/tools/site/internal/node"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "runwasm:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) == 0 {
		return errors.New("name the program to run")
	}
	module, err := os.ReadFile(args[0])
	if err != nil {
		return err
	}
	if module, err = jumps.Module(module); err != nil {
		return err
	}
	return node.Run(module, args[1:], os.Stdout)
}
