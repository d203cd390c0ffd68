package main

import (
	"fmt"
	"io"
	"slices"
)

func (b *bench) speed(w io.Writer) error {
	var all []*series
	for _, name := range b.names {
		c, err := b.unpack(name)
		if err != nil {
			return err
		}
		for _, t := range tools {
			if !slices.Contains(b.tools, t.name) {
				continue
			}
			s := &series{tool: t, corpus: c, topics: c.topics, repeats: b.repeats}
			if all = append(all, s); t.slow {
				s.repeats = b.slowRepeats
			}
			if t.ours {
				all = append(all, &series{tool: t, corpus: c, repeats: b.repeats})
			}
		}
	}
	if err := b.measure(all); err != nil {
		return err
	}
	printTable(w, "Against the peers", 2, comparison(all))
	printTable(w, "Choosing and changing K", 2, costOfK(all))
	printTable(w, "Time per stage", 1, stageTimes(all))
	return nil
}

func comparison(all []*series) [][]string {
	rows := [][]string{{"corpus", "tool", "K", "median", "fastest to slowest", "runs", "speed against NMF", "peak memory", "NMI"}}
	for _, s := range all {
		speed := ""
		if nmf := find(all, baseline, s.corpus, s.corpus.topics); nmf != nil {
			speed = ratio(nmf.seconds(), s.seconds())
		}
		rows = append(rows, []string{s.corpus.name, s.tool.title, s.k(), seconds(s.seconds()), s.spread(),
			fmt.Sprint(len(s.samples)), speed, size(s.memory()), fmt.Sprintf("%.3f", s.nmi())})
	}
	return rows
}

func costOfK(all []*series) [][]string {
	rows := [][]string{{"corpus", "tool", "fixed K", "automatic K", "of fixed", "changing to K + 1", "of fixed"}}
	for _, automatic := range all {
		if automatic.topics != 0 || automatic.tool.name == coldTool.name {
			continue
		}
		fixed := find(all, automatic.tool, automatic.corpus, automatic.corpus.topics)
		change := fixed.median(func(s sample) float64 { return s.ChangeK })
		rows = append(rows, []string{fixed.corpus.name, fixed.tool.title, seconds(fixed.seconds()), seconds(automatic.seconds()),
			ratio(automatic.seconds(), fixed.seconds()), seconds(change), ratio(change, fixed.seconds())})
	}
	return rows
}

// stageTimes has a column for each series that has stages, and a row for each stage that any of them has.
func stageTimes(all []*series) [][]string {
	rows := [][]string{{"stage"}}
	var staged []*series
	var names []string
	for _, s := range all {
		if len(s.samples[0].Stages) == 0 || s.topics == 0 {
			continue
		}
		staged, rows[0] = append(staged, s), append(rows[0], s.corpus.name+", "+s.tool.name)
		at := 0
		for _, one := range s.samples[0].Stages {
			if !slices.Contains(names, one.Name) {
				names = slices.Insert(names, at, one.Name)
			}
			at = slices.Index(names, one.Name) + 1
		}
	}
	for _, name := range names {
		row := []string{name}
		for _, s := range staged {
			row = append(row, seconds(s.median(func(s sample) float64 {
				if at := slices.IndexFunc(s.Stages, func(s stage) bool { return s.Name == name }); at >= 0 {
					return s.Stages[at].Seconds
				}
				return 0
			})))
		}
		rows = append(rows, row)
	}
	return rows
}
