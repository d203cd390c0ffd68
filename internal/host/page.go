package host

import "time"

// Root is the id of the element that holds the whole app.
const Root = "app"

// A Page is everything the app can ask of the browser tab.
type Page interface {
	Screen
	History
	Files
	Storage

	// StartWorker starts a fresh worker, which takes requests at once. If it
	// crashes, runs out of memory or cannot start, died is called, once, and
	// its outstanding requests are never answered.
	StartWorker(died func(reason string)) Worker

	// HasModel reports whether this copy of the app has the model of meanings.
	HasModel() bool

	// After calls f once the delay has passed, unless cancel is called first.
	After(delay time.Duration, f func()) (cancel func())

	// Link returns the page's full address with the given fragment.
	Link(fragment string) string
	// Copy puts text on the clipboard.
	Copy(text string)

	// WarnBeforeUnload sets whether the browser asks before the tab is left.
	WarnBeforeUnload(warn bool)
	// ApplyUpdate reloads the page into the version that an [UpdateWaiting]
	// event announced. The browser still asks first if WarnBeforeUnload is on.
	ApplyUpdate()
}

// A Screen shows HTML. A method given an id that no element has does nothing.
type Screen interface {
	// Patch makes the children of the element with the given id match html,
	// keeping focus, selection, scroll positions and which details elements are
	// open. The text box being typed in keeps its value, and so does any marked
	// [Keep]. Every other control takes the state that html gives it.
	Patch(id, html string)
	// Retire empties an element for assistive technology and for Patch. Its children
	// stay in sight until a patch of the element, or of one around it.
	Retire(id string)
	// Focus moves the keyboard focus to an element, and so scrolls to it.
	Focus(id string)
	// Value returns what a control holds.
	Value(id string) string
	// SetValue replaces what a control holds, causing no event.
	SetValue(id, value string)
	// SetTitle names the tab.
	SetTitle(title string)
}

// Files makes and disposes of [File] handles.
type Files interface {
	// Snapshot returns what a text box holds now as a UTF-8 file.
	Snapshot(id, name string) File
	// NewFile returns a file with a copy of data.
	NewFile(name string, data []byte) File
	// FetchSample gets [SampleFactbook] or [SampleTiny] from the site.
	FetchSample(name string, done func(File, error))
	// Download offers a file to the user under its Name.
	Download(file File)
	// Release frees a handle. Requests, downloads and saves already begun with
	// the file are not affected.
	Release(file File)
}

// Storage keeps files in the browser between visits. Nothing is written, not
// even an empty database, before the first Store. Calls take effect in order.
type Storage interface {
	// Store keeps a file under a key, replacing any that was there.
	Store(key string, file File, done func(error))
	// Load returns the file under a key. Its Handle is zero if there is none.
	Load(key string, done func(File, error))
	// Erase removes everything that was ever stored.
	Erase(done func(error))
}
