package errand

// ahead is how many pieces the helper is given at once, so that it has the next when it finishes one.
const ahead = 3

// Work is a number of pieces that either thread can do.
type Work struct {
	Pieces int
	// Do does a piece on the caller's thread, and Pack returns it for the helper's.
	Do   func(piece int)
	Pack func(piece int) []byte
	// Receive must call [Errand.Receive], which has that piece's answer ready. The caller may have done it too.
	Receive func(piece int)
}

// Share has the helper work from the last piece backwards while the caller goes forwards, until they
// meet. The caller never waits. It returns how many pieces the caller did; the rest were received.
func (w Work) Share(helper Errand) (done int) {
	// The pieces from these on have been sent and received.
	sent, received := w.Pieces, w.Pieces
	for ; done < received; done++ {
		if sent < received {
			for range helper.Ready() {
				received--
				w.Receive(received)
			}
			if received <= done {
				break
			}
		}
		for sent > max(done+1, received-ahead) {
			sent--
			helper.Send(w.Pack(sent))
		}
		w.Do(done)
	}
	return done
}
