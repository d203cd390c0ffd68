package state

import "time"

// A browser needs a millisecond or two to lay out a topic's card, and takes no
// input meanwhile. An overview of many topics therefore comes a few cards at a
// time, and its table last.
const (
	cardsAtOnce = 10
	unveilPause = 20 * time.Millisecond
)

// A veil hides the end of one version's overview.
type veil struct {
	over  *version
	cards int
}

// Unveiled returns how many cards the overview has so far, and whether it is whole.
func (b *browsing) Unveiled() (cards int, whole bool) {
	v := b.history.shown()
	if b.veil.over != v {
		return len(v.summary.Topics), true
	}
	return min(b.veil.cards, len(v.summary.Topics)), false
}

// unveil starts to show a new version. The page is short meanwhile, so the user must be at its top.
func (b *browsing) unveil(v *version) {
	if b.veil = (veil{}); len(v.summary.Topics) > cardsAtOnce && b.Browse.Tab == Overview {
		b.liftVeil(v, cardsAtOnce)
	}
}

func (b *browsing) liftVeil(v *version, cards int) {
	b.veil = veil{v, cards}
	b.page.After(unveilPause, func() {
		if b.veil.over != v {
			return
		}
		if b.veil = (veil{}); cards < len(v.summary.Topics) {
			b.liftVeil(v, cards+cardsAtOnce)
		}
		b.changed()
	})
}
