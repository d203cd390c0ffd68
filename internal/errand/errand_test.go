package errand_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"spoc/internal/errand"
	"spoc/internal/errand/errandtest"
)

func TestListsComeOffAPieceAsTheyWentOn(t *testing.T) {
	for length := range 5 {
		narrow, wide := []int32{1, -2, 3, 4}[:length], []float64{0.5, -1e300, 3, 4}[:4-length]
		piece := append(errand.Append(errand.Append(errand.Append(nil, narrow...), wide...), -7), "end"...)
		a, b, c := errand.Next[int32](&piece), errand.Next[float64](&piece), errand.Next[int](&piece)
		if !slices.Equal(a, narrow) || !slices.Equal(b, wide) || !slices.Equal(c, []int{-7}) || string(piece) != "end" {
			t.Errorf("%v and %v came back as %v, %v, %v and %q", narrow, wide, a, b, c, piece)
		}
	}
}

var echoing = errand.Define("echo", func() errand.Step { return func(piece []byte) []byte { return piece } })

func TestEveryPieceIsDoneOrReceivedWhateverTheHelpersSpeedAndLife(t *testing.T) {
	random, helped := rand.New(rand.NewPCG(1, 2)), 0
	for range 300 {
		helper := (&errandtest.Helper{Life: random.IntN(20), Pace: func() int { return random.IntN(4) }}).Begin(echoing)
		pieces, did := random.IntN(30), 0
		received := make([]bool, pieces)
		done := errand.Work{
			Pieces: pieces,
			Do: func(piece int) {
				if piece != did || received[piece] {
					t.Fatalf("piece %d is done after %d others, with %v received", piece, did, received)
				}
				did++
			},
			Pack:    func(piece int) []byte { return []byte{byte(piece)} },
			Receive: func(piece int) { received[piece] = slices.Equal(helper.Receive(nil), []byte{byte(piece)}) },
		}.Share(helper)
		if done != did || slices.Contains(received[done:], false) {
			t.Fatalf("%d of %d were done, said to be %d, and %v received", did, pieces, done, received)
		}
		helped += pieces - done
	}
	if helped < 500 {
		t.Errorf("the helpers spared only %d pieces", helped)
	}
}
