package host

// A History is the entries that Back and Forward move through.
type History interface {
	// Fragment returns the part of the address after "#".
	Fragment() string
	// SetFragment replaces it, adding no history entry and causing no event.
	SetFragment(fragment string)
	// PushFragment adds an entry whose address has the fragment, causing no event.
	PushFragment(fragment string)
	// Revisited reports that the present entry was written by the app, so that a
	// [FragmentChanged] event came from Back or Forward, and not from a link.
	Revisited() bool
	// ScrollBack has the next patch scroll to where the user last left the present entry.
	ScrollBack()
}

// Top marks an element that [Screen.Focus] scrolls to the top of the window, less its scroll margin.
const Top = "data-top"
