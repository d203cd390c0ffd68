package view

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"spoc/app/internal/state"
	"spoc/app/internal/ui"
	"spoc/app/internal/wire"
	"spoc/core/ingest"
	"spoc/internal/host"
	"spoc/internal/phrase"
)

// fileList shows the added files with what each was taken to be.
func (p page) fileList() g.Node {
	part := &p.s.Input.Files
	if len(part.Files) == 0 {
		return nil
	}
	reading, fresh := p.s.Preview(part)
	if reading == nil {
		p.f.Wait() // Most files are read in a moment, and sooner if nothing is drawn meanwhile.
	}
	if reading == nil || len(reading.Sources) == 0 {
		reading = unread(part.Files, reading)
	}
	items := make(g.Group, len(reading.Sources))
	for i, source := range reading.Sources {
		items[i] = sourceView{p, part, "file-" + strconv.Itoa(i), source}.item(reading.TotalSources == 1)
	}
	several := reading.TotalSources > 1
	list := h.Div(h.Class("sources"),
		g.If(several, h.Div(h.Class("spread"),
			h.P(h.Role("status"), h.Strong(g.Text(fileTotal(reading, fresh)))),
			ui.LinkButton("Remove all", p.f.Click("remove-files", p.s.RemoveFiles)))),
		h.Ul(h.Class("source-list plain"), items),
		g.If(reading.TotalSources > wire.SourcesPerPage,
			p.pager("file", pageOf{reading.Offset, len(reading.Sources), reading.TotalSources, wire.SourcesPerPage}, &part.Offset)),
	)
	if several && !p.unanalysed() && !p.opening() {
		list = ui.Fold(fileTotal(reading, fresh), list)
	}
	return h.Div(h.ID("file-reading"), h.Class("stack"),
		g.If(p.unanalysed(), p.problems(reading.Problems)),
		g.If(reading.Failure != "" && len(reading.Problems.First) == 0 && p.s.Failure == nil,
			ui.Callout(ui.Warning, h.P(ui.UserText(ui.Sentence(reading.Failure))))),
		h.Div(h.ID("file-list"), list))
}

// unanalysed reports that the input has no result on screen or on its way, so
// that how it was read is still the user's concern.
func (p page) unanalysed() bool { return p.s.Summary() == nil && !p.running() || p.s.Outdated() }

// unread lists files by name alone, while or because they have not been read.
func unread(files []host.File, failed *wire.Reading) *wire.Reading {
	reading := &wire.Reading{TotalSources: len(files)}
	if failed != nil {
		reading.Failure, reading.Problems = failed.Failure, failed.Problems
	}
	for _, file := range files[:min(len(files), wire.SourcesPerPage)] {
		reading.Sources = append(reading.Sources, ingest.Source{Name: file.Name})
	}
	return reading
}

func fileTotal(reading *wire.Reading, fresh bool) string {
	if !fresh {
		return phrase.Count(reading.TotalSources, "file") + ", reading…"
	}
	return phrase.Count(reading.TotalSources, "file") + ", " + phrase.Count(reading.Documents, "document")
}

// problems names the files that were left out, and any doubts about the others.
func (p page) problems(problems wire.Problems) g.Node {
	const unfolded = 3
	if len(problems.First) == 0 {
		return nil
	}
	lines := g.Map(problems.First, func(problem ingest.Problem) g.Node {
		return h.P(
			g.If(problem.File != "", g.Group{h.Strong(ui.UserText(problem.File)), g.If(problem.Unread, g.Text(" was left out")), g.Text(": ")}),
			ui.UserText(problem.Message))
	})
	rest := lines[min(unfolded, len(lines)):]
	return ui.Callout(ui.Warning, lines[:len(lines)-len(rest)],
		g.If(len(rest) > 0, ui.Fold(phrase.Count(len(rest)+problems.More, "more problem"), rest,
			g.If(problems.More > 0, ui.Hint("The other "+phrase.Number(problems.More)+" are not listed here. The spoc command prints them all.")))))
}

// A sourceView is one file, or the pasted text, as it was read.
type sourceView struct {
	page
	part *state.Part
	id   string // starts the ids of its controls
	ingest.Source
}

func (v sourceView) item(alone bool) g.Node {
	file, removable := v.file(alone)
	// A lone table opens by itself: which column is the text is the guess most worth checking.
	opened := v.expanded() || v.part.Expanded == nil && alone && len(v.Columns) > 0 && v.unanalysed()
	return h.Li(
		h.Div(h.Class("source-head"),
			h.P(h.Strong(ui.UserText(v.Name)), g.Text(" "), h.Span(classes("hint", v.Error != "", "unread"), v.description())),
			g.If(v.Format != "" || v.Error != "", v.toggleFrom(opened)),
			g.If(removable, closeButton("Remove "+v.Name, v.f.ClickText("remove-file", file.Name, v.s.RemoveFile)))),
		g.Iff(opened, v.detail))
}

// file finds the added file that is this source and no other.
func (v sourceView) file(alone bool) (host.File, bool) {
	if alone && len(v.part.Files) == 1 {
		return v.part.Files[0], true
	}
	i := slices.IndexFunc(v.part.Files, func(f host.File) bool { return f.Name == v.Name || f.Name == v.Name+".gz" })
	if i < 0 {
		return host.File{}, false
	}
	return v.part.Files[i], true
}

func (v sourceView) description() g.Node {
	switch {
	case v.Error != "":
		return g.Text("could not be read")
	case v.Role == ingest.RoleMetadata:
		return g.Text("metadata for the other files")
	case v.Role == ingest.RoleVocabulary:
		return g.Text("the words of the count matrix")
	case v.Format == "":
		return nil
	}
	count := g.If(v.Name != "", g.Text(phrase.Count(v.Documents, "document")+" · "))
	if len(v.TextColumns) == 0 || v.Format == ingest.FormatMallet || !v.isPlainTable() && slices.Equal(v.TextColumns, []string{"text"}) {
		return g.Group{count, g.Text(v.Format.Label())}
	}
	return g.Group{count, g.If(!v.isPlainTable(), g.Text(v.Format.Label()+" · ")), g.Text("text from “"), ui.UserText(strings.Join(v.TextColumns, ", ")), g.Text("”")}
}

// isPlainTable reports that the format goes without saying, since the file's name gives it.
func (v sourceView) isPlainTable() bool {
	return v.Format == ingest.FormatCSV || v.Format == ingest.FormatXLSX || v.Format == ingest.FormatJSON
}

func (v sourceView) expanded() bool { return v.part.Expanded != nil && *v.part.Expanded == v.id }

func (v sourceView) toggle() g.Node { return v.toggleFrom(v.expanded()) }

func (v sourceView) toggleFrom(opened bool) g.Node {
	label, next := "Preview", v.id
	if opened {
		label, next = "Hide preview", ""
	}
	return ui.LinkButton(label, h.Aria("expanded", strconv.FormatBool(opened)),
		g.If(v.Name != "", ui.Unseen(" of "+v.Name)),
		v.f.Click(v.id+"-toggle", func() { v.part.Expanded = &next }))
}
