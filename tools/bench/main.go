// Bench times the page and the command against scikit-learn, gensim and BERTopic, and
// the encoder against onnxruntime-web. It checks how they scale, and prints
// the tables of docs/performance.md.
//
// Every measurement is a fresh process. Run it with "make bench", which builds
// what it measures; "make bench ARGS=-help" lists the flags.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"slices"
	"strings"
)

// A bench is what to measure, and where to find it.
type bench struct {
	corpora, work, spoc, site, python string
	model, published, bertopic        string
	names, tools                      []string
	repeats, slowRepeats              int
	pageDocuments, commandDocuments   int
}

// parts are what can be measured.
var parts = map[string]func(*bench, io.Writer) error{
	"speed": (*bench).speed, "scale": (*bench).scale, "encoder": (*bench).encoders, "meanings": (*bench).meanings,
}

const partNames = "speed,scale,encoder,meanings"

func main() {
	log.SetFlags(0)
	var b bench
	flag.StringVar(&b.corpora, "corpora", "", "`folder` of the labelled corpora, as NAME.tsv.gz or NAME.tsv")
	chosen := flag.String("parts", partNames, "what to measure")
	names := flag.String("only", "bbc_news,20ng", "the corpora to time")
	tools := flag.String("tools", strings.Join(toolNames(), ","), "the tools to run")
	flag.IntVar(&b.repeats, "repeats", 5, "runs behind each median")
	flag.IntVar(&b.slowRepeats, "slow-repeats", 1, "the same for the LDA peers and the scale checks")
	flag.IntVar(&b.pageDocuments, "page-documents", 200_000, "the page's larger corpus in the scale checks")
	flag.IntVar(&b.commandDocuments, "command-documents", 1_000_000, "the command's larger corpus in the scale checks")
	flag.StringVar(&b.work, "work", "build/bench", "`folder` for unpacked and generated corpora")
	flag.StringVar(&b.spoc, "spoc", "bin/spoc", "the command")
	flag.StringVar(&b.site, "site", "dist", "`folder` of the built site")
	flag.StringVar(&b.python, "python", "/usr/bin/python3", "a Python with scikit-learn and gensim")
	flag.StringVar(&b.model, "model", "build/model/minilm.bin", "the encoder's `file`")
	flag.StringVar(&b.published, "published", "build/published", "the published model's `folder`, for the peers")
	flag.StringVar(&b.bertopic, "bertopic", "", "a Python with BERTopic, in place of one that is set up under build/")
	stagesOf := flag.String("stages-of", "", "only print, as JSON, the time of each stage on this `file`")
	topics := flag.Int("topics", 0, "the number of topics for -stages-of")
	profile := flag.String("cpuprofile", "", "write a CPU profile of -stages-of to this `file`")
	flag.Parse()
	b.names, b.tools = strings.Split(*names, ","), strings.Split(*tools, ",")

	var err error
	if *stagesOf != "" {
		err = printStages(os.Stdout, *stagesOf, *topics, *profile)
	} else {
		err = b.run(strings.Split(*chosen, ","))
	}
	if err != nil {
		log.Fatal("bench: ", err)
	}
}

func (b *bench) run(chosen []string) error {
	for _, name := range b.tools {
		if !slices.Contains(toolNames(), name) {
			return fmt.Errorf("there is no tool %q; choose from %s", name, strings.Join(toolNames(), ", "))
		}
	}
	for _, part := range chosen {
		if parts[part] == nil {
			return fmt.Errorf("there is no part %q; choose from %s", part, strings.ReplaceAll(partNames, ",", ", "))
		}
	}
	if min(b.repeats, b.slowRepeats) < 1 || min(b.pageDocuments, b.commandDocuments) < 1000 {
		return errors.New("give at least 1 repeat, and at least 1000 documents")
	}
	if err := os.MkdirAll(b.work, 0o755); err != nil {
		return err
	}
	fmt.Printf("Measured on %s.\n\n", machine())
	before := readTicks()
	for _, part := range chosen {
		if err := parts[part](b, os.Stdout); err != nil {
			return err
		}
	}
	fmt.Print(readTicks().stolenSince(before))
	return nil
}
