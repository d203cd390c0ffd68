package wire

import "spoc/internal/explore"

const (
	// TableRows is the usual length of a table's page.
	TableRows = 25
	// tableCells shortens a page that has very many columns, so that it is drawn in one short task.
	tableCells = 300

	// Nobody pages through more than readableRows on the overview, where the table is then a sample.
	readableRows = 100
	sampleRows   = 10
)

// ListRows is the length of a page of weights.
func (s *Summary) ListRows() int { return min(TableRows, max(5, tableCells/len(s.Topics)/5*5)) }

// GlanceRows is [Summary.ListRows] for the overview.
func (s *Summary) GlanceRows() int {
	if s.Rows > readableRows {
		return min(sampleRows, s.ListRows())
	}
	return s.ListRows()
}

// GlanceQuery is the question that [Outcome.Glance] answers.
func (s *Summary) GlanceQuery() explore.Query { return explore.Query{Limit: s.GlanceRows()} }
