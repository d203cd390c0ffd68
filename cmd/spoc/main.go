// Spoc finds the topics in a collection of texts, and serves the web page that
// does the same in a browser. Run "spoc help" for its commands.
package main

import (
	"context"
	"os"

	"spoc/cmd/spoc/internal/cli"
)

func main() {
	os.Exit(cli.Run(context.Background(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
