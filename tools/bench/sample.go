package main

import (
	"fmt"
	"log"
	"slices"

	"spoc/internal/nmi"
)

// A sample is one run of one tool. The scripts print it as JSON.
type sample struct {
	Seconds float64
	// Stages are in order of first appearance.
	Stages []stage
	// ChangeK is the seconds that one topic more then takes.
	ChangeK float64
	// Memory is the peak in bytes, or 0 where it cannot be read.
	Memory float64
	// LongestTask is in seconds. Browsers report only those over 50 ms.
	LongestTask float64
	// K is the number of topics, and Largest each document's largest, or -1.
	K       int
	Largest []int
	NMI     float64
	// Pieces and Vectors are what an encoder read and wrote.
	Pieces  int
	Vectors []float64
}

type stage struct {
	Name    string
	Seconds float64
}

func (s *sample) addStage(name string, seconds float64) {
	if at := slices.IndexFunc(s.Stages, func(s stage) bool { return s.Name == name }); at >= 0 {
		s.Stages[at].Seconds += seconds
	} else {
		s.Stages = append(s.Stages, stage{name, seconds})
	}
}

// A tool is something to time. topics is 0 for an automatic number.
type tool struct {
	name, title string
	run         func(b *bench, c *corpus, topics int) (sample, error)
	// ours are also run with automatic K, and slow ones fewer times.
	ours, slow bool
}

var (
	pageTool    = tool{name: "page", title: "SPOC page", run: (*bench).runPage, ours: true}
	coldTool    = tool{name: "cold", title: "SPOC page, cold", run: (*bench).runColdPage, ours: true}
	commandTool = tool{name: "command", title: "SPOC command", run: (*bench).runCommand, ours: true}
	baseline    = tool{name: "nmf", title: "scikit-learn tf-idf + NMF", run: peer("nmf")}
	tools       = []tool{pageTool, coldTool, commandTool, baseline,
		{name: "sklearn-lda", title: "scikit-learn LDA", run: peer("sklearn-lda"), slow: true},
		{name: "gensim-lda", title: "gensim LDA", run: peer("gensim-lda"), slow: true}}
)

func toolNames() []string {
	var names []string
	for _, t := range tools {
		names = append(names, t.name)
	}
	return names
}

// A series is the runs of one tool on one corpus.
type series struct {
	tool    tool
	corpus  *corpus
	topics  int
	repeats int
	samples []sample
}

// measure takes the series in turn, round after round, so that a machine that
// slows down slows them all.
func (b *bench) measure(all []*series) error {
	for round := range max(b.repeats, b.slowRepeats) {
		for _, s := range all {
			if round >= s.repeats {
				continue
			}
			got, err := s.tool.run(b, s.corpus, s.topics)
			if err == nil && len(got.Largest) != len(s.corpus.labels) {
				err = fmt.Errorf("it gave %d documents of %d", len(got.Largest), len(s.corpus.labels))
			}
			if err != nil {
				return fmt.Errorf("%s on %s: %w", s.tool.title, s.corpus.name, err)
			}
			if len(got.Largest) > 0 {
				got.NMI, got.Largest = nmi.Score(s.corpus.labels, got.Largest), nil
			}
			s.samples = append(s.samples, got)
			title := s.tool.title
			if got.Vectors == nil {
				title += ", K = " + s.k()
			}
			log.Printf("%s, %s: %s", s.corpus.name, title, seconds(got.Seconds))
		}
	}
	return nil
}

func (s *series) sorted(value func(sample) float64) []float64 {
	values := make([]float64, len(s.samples))
	for i, one := range s.samples {
		values[i] = value(one)
	}
	slices.Sort(values)
	return values
}

func (s *series) median(value func(sample) float64) float64 {
	values := s.sorted(value)
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
}

func (s *series) most(value func(sample) float64) float64 { return slices.Max(s.sorted(value)) }

func (s *series) seconds() float64 { return s.median(func(s sample) float64 { return s.Seconds }) }
func (s *series) nmi() float64     { return s.median(func(s sample) float64 { return s.NMI }) }
func (s *series) memory() float64  { return s.most(func(s sample) float64 { return s.Memory }) }

// spread is the range of the times, if there are several.
func (s *series) spread() string {
	times := s.sorted(func(s sample) float64 { return s.Seconds })
	if len(times) < 2 {
		return ""
	}
	return seconds(times[0]) + " to " + seconds(times[len(times)-1])
}

func (s *series) k() string {
	if s.topics == 0 {
		return fmt.Sprintf("automatic (%d)", s.samples[0].K)
	}
	return fmt.Sprint(s.topics)
}

// find returns the series of a tool on a corpus, or nil.
func find(all []*series, t tool, c *corpus, topics int) *series {
	for _, s := range all {
		if s.tool.name == t.name && s.corpus == c && s.topics == topics {
			return s
		}
	}
	return nil
}
