// Package formattest holds what the tests of the families of formats share.
package formattest

import (
	"strings"
	"testing"
	"unicode/utf8"

	"spoc/core/ingest/internal/charset"
	"spoc/core/ingest/internal/charset/charsettest"
	"spoc/core/ingest/internal/format"
	"spoc/core/ingest/internal/table"
)

// Input is a lone file, as bytes and as text.
func Input(name, content string) *format.Input {
	return &format.Input{Name: name, Alone: true, Data: []byte(content), Text: strings.ToValidUTF8(content, "?"), Otherwise: "text",
		Decode: func(data []byte, declared string) (string, error) {
			decoded, err := charset.Decode(data, charset.Options{Declared: declared, External: charsettest.Decode})
			return decoded.Text, err
		}}
}

// Claimant returns the first of the formats that takes a file's text or data for its own, or nil.
func Claimant(formats []*format.Format, in *format.Input) *format.Format {
	for _, f := range formats {
		if f.IsText != nil && f.IsText(in) || f.IsData != nil && f.IsData(in) {
			return f
		}
	}
	return nil
}

// Read reads text that must be recognised as the named one of the formats.
func Read(t *testing.T, formats []*format.Format, name, content string) *format.Output {
	t.Helper()
	in := Input("export", content)
	f := Claimant(formats, in)
	if f == nil || f.Name != name {
		t.Fatalf("%.60q was not recognised as %s", content, name)
	}
	out, err := f.Read.From(in)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

// Row gives some of a row's cells, by their columns' names.
type Row map[string]string

// CheckRows wants the table to have these rows and no others.
func CheckRows(t *testing.T, out *format.Output, rows ...Row) {
	t.Helper()
	if out.Table.Len() != len(rows) {
		t.Fatalf("%d rows, want %d", out.Table.Len(), len(rows))
	}
	for i, row := range rows {
		for name, want := range row {
			got := ""
			if j := table.Find(out.Table.Names, name); j != table.None {
				got = out.Table.Cell(i, j)
			}
			if got != want {
				t.Errorf("row %d, %s: %q, want %q", i, name, got, want)
			}
		}
	}
}

// CheckNotes wants one note that holds each phrase, in order, and no others.
func CheckNotes(t *testing.T, out *format.Output, phrases ...string) {
	t.Helper()
	ok := len(out.Notes) == len(phrases)
	for i := 0; ok && i < len(phrases); i++ {
		ok = strings.Contains(out.Notes[i], phrases[i])
	}
	if !ok {
		t.Errorf("the notes are %q, want %q", out.Notes, phrases)
	}
}

// Fuzz has each format test and read any content. What one gives must be valid UTF-8, and have the columns that it names.
func Fuzz(f *testing.F, formats []*format.Format, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, content string) {
		in := Input("export", content)
		Claimant(formats, in)
		for _, each := range formats {
			if out, err := each.Read.From(in); err == nil {
				checkSound(t, out)
			}
		}
	})
}

func checkSound(t *testing.T, out *format.Output) {
	texts := append([]string{out.Text}, out.Notes...)
	if out.Table != nil {
		texts = append(texts, out.Table.Names...)
		for row := range out.Table.Rows() {
			if texts = append(texts, row...); len(row) > len(out.Table.Names) {
				t.Errorf("the row %q is longer than the header %q", row, out.Table.Names)
			}
		}
		for _, name := range append([]string{out.IDColumn, out.DateColumn}, out.TextColumns...) {
			if name != "" && table.Find(out.Table.Names, name) == table.None {
				t.Errorf("there is no column %q", name)
			}
		}
	}
	for _, text := range texts {
		if !utf8.ValidString(text) {
			t.Errorf("%q is not UTF-8", text)
		}
	}
}
