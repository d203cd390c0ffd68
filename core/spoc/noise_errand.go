package spoc

import "spoc/internal/errand"

// shuffling has a helper measure a large corpus's noise. The one piece is a [shuffle]: the documents'
// lengths, the words' totals and the method. The answer is the value, or empty for an error.
var shuffling = errand.Define("shuffle", func() errand.Step {
	return func(piece []byte) []byte {
		lengths, totals := errand.Next[int](&piece), errand.Next[int](&piece)
		value, err := shuffle{Method(piece), lengths, totals}.value()
		if err != nil {
			return nil
		}
		return errand.Append(nil, value)
	}
})

// sendShuffle has a helper begin on the noise, and returns a function that waits for it, or nil if none can.
func (e *Estimator) sendShuffle() func() (noise, error) {
	var helper errand.Errand
	if e.isShuffledOnce() {
		helper = shuffling.Begin()
	}
	if helper == nil {
		return nil
	}
	s := e.shuffle()
	helper.Send(append(errand.Append(errand.Append(nil, s.lengths...), s.totals...), s.method...))
	return func() (noise, error) {
		answer := helper.Receive(nil)
		if helper.End(); len(answer) == 0 {
			return e.measureNoise()
		}
		value := errand.Next[float64](&answer)[0]
		return noise{value, value}, nil
	}
}
