package state

import (
	"strconv"

	"spoc/core/analysis"
)

// address looks after the tab's address, history and title, and its warning against leaving.
type address struct {
	*outside
	history  *history
	jobs     *scheduler
	messages *messages
	browsing *browsing
	form     *form
	runs     *runs
	keeping  *keeping

	tab tabState
	// arriving reports that the screen is catching up with the address, which must then gain no entry.
	arriving bool
}

// sampleLink returns the part of the address that makes the result on screen again, if it is of a sample.
func (a *address) sampleLink() string {
	v := a.history.shown()
	if v == nil || v.source.sample == nil || a.keeping.Storage.Keeping {
		return ""
	}
	link := "sample=" + v.source.sample.Key
	if topics := v.summary.Settings.Topics; topics > 0 {
		link += "&topics=" + strconv.Itoa(topics)
	}
	if v.summary.Basis.Meanings {
		link += "&meanings=on"
	}
	return link
}

// fragment returns the part of the address that leads back to this screen. It is made of
// the app's own names and of numbers, never of anything that the user wrote.
// A screen gets an entry of its own in the history if its key differs from the last.
func (a *address) fragment() (fragment, key string) {
	b, v := a.browsing, a.history.shown()
	switch {
	case b.InLab:
		fragment, key = b.Lab.Fragment(), "lab"
	case v == nil:
	case a.sampleLink() == "":
		key = b.place()
		fragment = key
	case b.place() == "view="+Overview.Name():
		fragment, key = a.sampleLink(), v.source.sample.Key
	default:
		fragment, key = a.sampleLink()+"&"+b.place(), v.source.sample.Key+b.place()
	}
	switch {
	case b.Guide == nil:
		return fragment, key
	case fragment != "":
		fragment += "&"
	}
	guide := "guide"
	if *b.Guide != "" {
		guide += "=" + *b.Guide
	}
	return fragment + guide, key + guide
}

// followLink opens what a fragment such as "sample=tiny&topics=3&view=map" names. Back and Forward
// only move about: they never refit, nor put the user's own texts aside for a sample.
func (a *address) followLink(fragment string) {
	revisited, to, b := a.page.Revisited(), parseLink(fragment), a.browsing
	a.tab.fragment, a.arriving = fragment, true
	if revisited && a.history.HasResult() {
		a.page.ScrollBack()
	}
	if b.Guide = nil; to.has("guide") {
		b.OpenGuide(to["guide"])
	}
	if b.InLab = b.Lab.Open(fragment); b.InLab {
		return
	}
	v := a.history.current()
	switch {
	case to.has("sample") && a.wantsSample(to, revisited):
		a.form.setTopics(to.number("topics")) // anything but a number means automatic
		meanings := analysis.MeaningsOff
		if to["meanings"] == "on" {
			meanings = analysis.MeaningsOn
		}
		b.awaited = to
		a.runs.loadSample(to["sample"], meanings)
	case !to.has("sample") && !to.has("view"):
		if revisited && v != nil && a.jobs.idle() { // back to where the work began
			a.history.shelved, b.Browse.Reader = true, nil
		}
	case v == nil || a.history.shelved && !a.jobs.idle():
		b.awaited = to
	default:
		if a.history.shelved {
			a.runs.steps.ShowEarlier()
		}
		b.arrive(to)
	}
}

// wantsSample reports that a link's sample has to be analysed before it can be shown.
func (a *address) wantsSample(to link, revisited bool) bool {
	v := a.history.current()
	if v != nil && revisited {
		return v.source.sample != nil && v.source.sample.Key != to["sample"]
	}
	here := parseLink(a.sampleLink())
	return here["sample"] != to["sample"] || here["topics"] != to["topics"] || here["meanings"] != to["meanings"] || to["sample"] == ""
}

// CopyLink copies the address of the sample or the lab setting on screen.
func (a *address) CopyLink() {
	fragment := a.sampleLink()
	if a.browsing.InLab {
		fragment = a.browsing.Lab.Fragment()
	}
	a.page.Copy(a.page.Link(fragment))
	a.messages.tell(&Notice{Text: "The link is on the clipboard."})
}

// HasLink reports whether there is an address for [address.CopyLink] to copy.
func (a *address) HasLink() bool { return a.browsing.InLab || a.sampleLink() != "" }

// tabState is what the browser was last told.
type tabState struct {
	title, fragment, key string
	warn                 bool
}

// updateTab gives the browser nothing of the user's text: titles and addresses
// go into its history.
func (a *address) updateTab() {
	title, warn := "SPOC: find the topics in your texts", a.keeping.Unsaved()
	if summary := a.history.Summary(); summary != nil {
		title = strconv.Itoa(len(summary.Topics)) + " topics · SPOC"
	} else if a.jobs.Job() != nil && a.jobs.Job().Refits {
		title = a.tab.title
	}
	// While a result is on its way, the address that asked for it stays.
	if coming := !a.jobs.idle() || a.keeping.looking && a.browsing.awaited != nil; !coming || a.history.shown() != nil || a.browsing.InLab {
		a.updateAddress()
	}
	if title != a.tab.title { // Set any sooner, it would go to the entry that is being left.
		a.page.SetTitle(title)
	}
	if warn != a.tab.warn {
		a.page.WarnBeforeUnload(warn)
	}
	a.tab.title, a.tab.warn = title, warn
}

func (a *address) updateAddress() {
	fragment, key := a.fragment()
	failed := key == "" && a.history.shelved && a.tab.key != "lab" && a.tab.key != "guide"
	switch {
	case key != a.tab.key && !a.arriving && !failed:
		a.page.PushFragment(fragment)
	case fragment != a.tab.fragment || a.arriving:
		a.page.SetFragment(fragment)
	}
	a.tab.fragment, a.tab.key, a.arriving = fragment, key, false
	if a.jobs.idle() {
		a.browsing.awaited = nil
	}
}
