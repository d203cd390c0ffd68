package spoc

import (
	"slices"

	"spoc/core/internal/kernel"
	"spoc/internal/errand"
)

// folding has a helper weigh some of the documents. The first piece has the topics' shape and the second
// their probabilities; those answers are empty. Each later piece has rows, and is answered with their weights.
var folding = errand.Define("weigh", func() errand.Step {
	var shape []int
	var words, weights *kernel.Tall
	return func(piece []byte) []byte {
		if shape == nil {
			shape = slices.Clone(errand.Next[int](&piece))
			return nil
		}
		if words == nil {
			words, weights = kernel.NewTall(shape[0], shape[1]), &kernel.Tall{}
			copy(errand.Bytes(words.Data), piece)
			return nil
		}
		rows, lengths := nextRows(&piece)
		for i := range slices.Backward(rows.Start) {
			rows.Start[i] -= rows.Start[0]
		}
		kernel.Free(weights)
		weights = kernel.NewTall(rows.Rows, words.Cols)
		foldRows(weights, rows, lengths, words, 0, rows.Rows)
		return errand.Bytes(weights.Data)
	}
})

// shareFolding is foldRows of all the rows, with a helper's part in it.
func shareFolding(helper errand.Errand, weights *kernel.Tall, counts *kernel.Sparse, lengths []float64, words *kernel.Tall) {
	defer helper.End()
	bounds, piece := piecesOf(counts), errand.Append(nil, words.Rows, words.Cols)
	helper.Send(piece)
	helper.Send(errand.Bytes(words.Data))
	helper.Receive(nil)
	helper.Receive(nil)
	errand.Work{
		Pieces: len(bounds) - 1,
		Do:     func(i int) { foldRows(weights, counts, lengths, words, bounds[i], bounds[i+1]) },
		Pack: func(i int) []byte {
			piece = appendRows(piece[:0], counts, lengths, bounds[i], bounds[i+1])
			return piece
		},
		Receive: func(i int) { helper.Receive(errand.Bytes(weights.Data[bounds[i]*weights.Stride:])) },
	}.Share(helper)
}
