package apptest

import "spoc/internal/host"

// An entry is one address in a tab's history.
type entry struct {
	address string
	written bool
}

// Fragment implements [host.History].
func (tab *Tab) Fragment() string { return tab.Address }

// SetFragment implements [host.History].
func (tab *Tab) SetFragment(fragment string) { tab.Address, tab.written = fragment, true }

// PushFragment implements [host.History].
func (tab *Tab) PushFragment(fragment string) {
	tab.earlier, tab.later = append(tab.earlier, entry{tab.Address, tab.written}), nil
	tab.SetFragment(fragment)
}

// Revisited implements [host.History].
func (tab *Tab) Revisited() bool { return tab.written }

// ScrollBack implements [host.History]. A tab does not scroll.
func (*Tab) ScrollBack() {}

// Visit types a fragment into the address.
func (tab *Tab) Visit(fragment string) {
	tab.PushFragment(fragment)
	tab.written = false
	tab.Send(host.Event{Type: host.FragmentChanged, Value: fragment})
}

// Back presses the browser's button, and reports whether that stayed on the site.
func (tab *Tab) Back() bool { return tab.traverse(&tab.earlier, &tab.later) }

// Forward presses the browser's button, and reports whether there was anywhere to go.
func (tab *Tab) Forward() bool { return tab.traverse(&tab.later, &tab.earlier) }

func (tab *Tab) traverse(towards, behind *[]entry) bool {
	last := len(*towards) - 1
	if last < 0 {
		return false
	}
	from, to := entry{tab.Address, tab.written}, (*towards)[last]
	*towards, *behind = (*towards)[:last], append(*behind, from)
	if tab.Address, tab.written = to.address, to.written; to.address != from.address {
		tab.Send(host.Event{Type: host.FragmentChanged, Value: to.address})
	}
	return true
}
