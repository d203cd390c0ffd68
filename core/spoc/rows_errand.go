package spoc

import (
	"spoc/core/internal/kernel"
	"spoc/internal/errand"
)

const (
	// leastShared is the fewest entries for which a helper gets a part in regrouping and
	// weighing. With fewer, sending them costs what it saves.
	leastShared = 500_000
	// Small pieces waste little where the two threads meet, and large ones little on messages.
	usualPieces  = 24
	largestPiece = 1 << 17 // entries
)

// helperFor begins an errand on x, or returns nil.
func helperFor(kind errand.Kind, x *kernel.Sparse) errand.Errand {
	if len(x.Index) < leastShared {
		return nil
	}
	return kind.Begin()
}

// piecesOf cuts the rows into runs of about equal entries, and returns their bounds.
func piecesOf(x *kernel.Sparse) []int {
	bounds, entries := []int{0}, min(largestPiece, len(x.Index)/usualPieces)
	for i := 1; i < x.Rows; i++ {
		if x.Start[i]-x.Start[bounds[len(bounds)-1]] >= entries {
			bounds = append(bounds, i)
		}
	}
	return append(bounds, x.Rows)
}

// appendRows adds the rows [from, to) to a piece, with their lengths.
func appendRows(piece []byte, x *kernel.Sparse, lengths []float64, from, to int) []byte {
	piece = errand.Append(piece, x.Start[from:to+1]...)
	piece = errand.Append(piece, x.Index[x.Start[from]:x.Start[to]]...)
	piece = errand.Append(piece, x.Value[x.Start[from]:x.Start[to]]...)
	return errand.Append(piece, lengths[from:to]...)
}

// nextRows takes them off it. Their starts still count from the whole matrix's first entry.
func nextRows(piece *[]byte) (rows *kernel.Sparse, lengths []float64) {
	rows = &kernel.Sparse{Start: errand.Next[int](piece), Index: errand.Next[int32](piece), Value: errand.Next[float32](piece)}
	rows.Rows = len(rows.Start) - 1
	return rows, errand.Next[float64](piece)
}
