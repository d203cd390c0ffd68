package state

import "time"

// A browser needs a millisecond or two to lay out a topic's card, and takes no
// input meanwhile. An overview of many topics therefore comes a few cards at a
// time, and its table last.
const (
	cardsAtOnce = 10
	unveilPause = 40 * time.Millisecond
)

// A veil hides the end of one version's overview.
type veil struct {
	over  *version
	cards int
}

// Unveiled returns how many cards the overview has so far, and whether it is whole.
func (s *State) Unveiled() (cards int, whole bool) {
	v := s.history.shown()
	if s.veil.over != v {
		return len(v.summary.Topics), true
	}
	return min(s.veil.cards, len(v.summary.Topics)), false
}

// unveil starts to show a new version. The page is short meanwhile, so the user must be at its top.
func (s *State) unveil(v *version) {
	if s.veil = (veil{}); len(v.summary.Topics) > cardsAtOnce && s.Browse.Tab == Overview {
		s.liftVeil(v, cardsAtOnce)
	}
}

func (s *State) liftVeil(v *version, cards int) {
	s.veil = veil{v, cards}
	s.page.After(unveilPause, func() {
		if s.veil.over != v {
			return
		}
		if s.veil = (veil{}); cards < len(v.summary.Topics) {
			s.liftVeil(v, cards+cardsAtOnce)
		}
		s.Changed()
	})
}
