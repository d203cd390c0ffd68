//go:build js && wasm

package page

import (
	"spoc/internal/host"
	"spoc/wasm/internal/js"
)

func byID(id string) js.Value { return document.Call("getElementById", id) }

// withElement calls f with the element that has the id, if there is one.
func withElement(id string, f func(js.Value)) {
	if element := byID(id); element.Truthy() {
		f(element)
	}
}

func (p *page) Patch(id, html string) {
	p.patching = true
	withElement(id, func(root js.Value) { glue.Do("patch", root, html) })
	p.patching = false
	restoreScroll()
}

func (*page) Retire(id string) {
	withElement(id, func(root js.Value) { glue.Do("retire", root) })
}

func (*page) Focus(id string) {
	withElement(id, func(element js.Value) {
		element.Do("focus")
		if element.Call("hasAttribute", host.Top).Truthy() {
			element.Do("scrollIntoView")
		}
	})
}

func (*page) Value(id string) string { return byID(id).Get("value").String() }

func (*page) SetValue(id, value string) {
	withElement(id, func(element js.Value) { element.Set("value", value) })
}
