package wire

import (
	"cmp"
	"encoding/json"

	"spoc/core/analysis"
	"spoc/core/ingest"
	"spoc/core/spoc"
	"spoc/internal/explore"
)

// The calls that read files or make models.
const (
	// Preview reads the request's files and tells how they were understood.
	Preview Call[PreviewQuery, Reading] = "preview"
	// ReadWords reads the request's file as a list of words.
	ReadWords Call[Nothing, []string] = "read-words"
	// ReadCodebook reads the request's file as a codebook.
	ReadCodebook Call[Nothing, []analysis.Code] = "read-codebook"
	// Build makes a model by a step from the request's model or, without one, from its files.
	Build Call[Order, Outcome] = "build"
)

// Prepare has package json study the messages of a run, which otherwise delays the first one.
func Prepare() {
	for _, message := range []any{PreviewQuery{}, Reading{}, Order{}, Outcome{}, Note{}} {
		_, _ = json.Marshal(message)
	}
}

// An Input says how to read a request's files.
type Input struct {
	// ID changes whenever the files or the options do, so the worker can tell
	// that it has read them already.
	ID      string
	Options ingest.Options
	// Project reports that the first file is a project.
	Project bool
	// Waves counts the files of each wave that was added to the project. They follow it in order.
	Waves []int
}

// SourcesPerPage is how many files a [Reading] describes.
const SourcesPerPage = 5

// A PreviewQuery asks about the files from Offset on.
type PreviewQuery struct {
	Input  Input
	Offset int
}

// A Reading is what came of reading an input.
type Reading struct {
	Documents int
	// Sources are those from Offset on, of TotalSources.
	Sources              []ingest.Source
	Offset, TotalSources int
	Problems             Problems
	// Read is [ingest.Collection.Describe].
	Read string
	// Failure is why nothing can be analysed, or "".
	Failure string
}

// Problems are the first of an input's problems, and how many others it has.
type Problems struct {
	First []ingest.Problem
	More  int
}

// A Summary is what the page keeps of a model.
type Summary struct {
	// Recipe makes the model again. Settings has its pins as rows, and the present lists of words.
	Recipe   analysis.Recipe
	Settings analysis.Settings
	Topics   []analysis.Topic
	Parents  []analysis.Parent
	// Themes are the topics as findings, largest first.
	Themes []explore.Theme
	// Anchors has the first few anchors of each topic.
	Anchors [][]explore.Document
	// Why explains the number of topics. Choice is nil if that number was given.
	Why    string
	Choice *spoc.Choice
	// SecondsToEncode estimates the wait for meanings, if Basis says that there was too much text.
	Basis           analysis.Basis
	SecondsToEncode int
	Chance          bool
	// Read is [ingest.Collection.Describe], or "" for a project.
	Read string
	// Notes are warnings about the model, and Problems about its files.
	Notes    []string
	Problems Problems

	// Rows counts passages if Cut, and otherwise equals Documents.
	Documents, Rows, Words int
	// CutInto is as in [analysis.Table].
	CutInto string
	// Tally counts the rows, not the documents.
	Tally              explore.Tally
	Cut                bool
	Columns, Languages []string
	Pinned             []explore.Document

	HasTexts, CanRefit, Trusted bool
}

// Meanings returns the model's setting. A project from before there was one is on words.
func (s *Summary) Meanings() analysis.Meanings {
	return cmp.Or(s.Settings.Meanings, analysis.MeaningsOff)
}

// WeightedRows counts the rows that have weights.
func (s *Summary) WeightedRows() int { return s.Rows - s.Tally.Skipped - s.Tally.NonAnswers }
