package main

import (
	"bytes"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"spoc/core/analysis"
	"spoc/core/encoder"
	"spoc/internal/planted"
)

func TestGeneratedDocumentsAverageAKilobyte(t *testing.T) {
	c, err := (&bench{work: t.TempDir()}).generate(2000)
	if err != nil {
		t.Fatal(err)
	}
	if len(c.labels) != 2000 || c.topics != generatedTopics || c.bytes < 1_950_000 || c.bytes > 2_150_000 {
		t.Errorf("%d documents of %d topics in %d bytes", len(c.labels), c.topics, c.bytes)
	}
}

func TestLargestTopicsAreReadFromTheCommandsJSON(t *testing.T) {
	c := planted.Collection(30, 2)
	c.Documents[2].Text = ""
	r, err := analysis.Run(c, analysis.Settings{Topics: 2}, nil)
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "result.json")
	if err := writeFile(path, r.WriteJSON); err != nil {
		t.Fatal(err)
	}
	k, largest, err := readLargest(path)
	if err != nil || k != 2 || len(largest) != 30 || !slices.Equal(largest[1:5], []int{1 - largest[0], -1, 1 - largest[0], largest[0]}) {
		t.Errorf("k = %d, topics %v, error %v", k, largest, err)
	}
}

func TestTablesGiveMediansAndRatios(t *testing.T) {
	c := &corpus{name: "news", labels: []int32{0, 0, 1, 1}, topics: 2}
	timed := func(of tool, topics int, times ...float64) *series {
		of.run = func(*bench, *corpus, int) (sample, error) {
			s := sample{Seconds: times[0], ChangeK: 0.05, Memory: 3e7, K: 2, Largest: []int{1, 1, 0, 0}, Stages: []stage{{"Counting", times[0] / 2}}}
			times = times[1:]
			return s, nil
		}
		return &series{tool: of, corpus: c, topics: topics, repeats: len(times)}
	}
	all := []*series{timed(commandTool, 2, 0.9, 0.2, 0.1), timed(commandTool, 0, 0.3), timed(baseline, 2, 1, 2)}
	if err := (&bench{repeats: 3}).measure(all); err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	for _, rows := range [][][]string{comparison(all), costOfK(all), stageTimes(all)} {
		printTable(&out, "Table", 1, rows)
	}
	for _, want := range []string{
		"| news | SPOC command | 2 | 200 ms | 100 ms to 900 ms | 3 | 7.50× | 30 MB | 1.000 |",
		"| news | SPOC command | automatic (2) | 300 ms |  | 1 | 5.00× | 30 MB | 1.000 |",
		"| news | SPOC command | 200 ms | 300 ms | 1.50× | 50 ms | 0.25× |",
		"| Counting | 100 ms |",
	} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("%s\nlacks %s", &out, want)
		}
	}
}

func TestEncodersAreSetBesideFloat32(t *testing.T) {
	c := &corpus{name: "two texts"}
	timed := func(name string, seconds, x, y float64) *series {
		vectors := make([]float64, 2*encoder.Dimensions)
		vectors[0], vectors[1], vectors[encoder.Dimensions] = x, y, 1
		return &series{tool: tool{name: name, title: name}, corpus: c, samples: []sample{{Seconds: seconds, Pieces: 3000, Vectors: vectors}}}
	}
	all := []*series{timed("ours", 2, 0.8, 0.6), timed("float32", 5, 1, 0)}
	rows, err := encoderSpeeds(all)
	if want := []string{"two texts", "ours", "2.00 s", "", "1,500", "2.50×", "0.9000", "0.8000"}; err != nil || !slices.Equal(rows[1], want) {
		t.Errorf("rows %q, error %v", rows, err)
	}
	all[0].samples[0].Pieces--
	if _, err := encoderSpeeds(all); err == nil {
		t.Error("encoders that did different work were compared")
	}
}

func TestStolenTimeIsAShareOfThatAskedFor(t *testing.T) {
	before, after := parseTicks("cpu  10 0 10 500 1 0 1 5 0 0\ncpu0 1"), parseTicks("cpu  70 5 20 900 1 0 1 30 0 0\ncpu0 1")
	if got := after.stolenSince(before); !strings.Contains(got, " 25% ") {
		t.Errorf("got %q, want 25%%", got)
	}
	if got := parseTicks("").stolenSince(parseTicks("")); got != "" {
		t.Errorf("without figures it said %q", got)
	}
}
