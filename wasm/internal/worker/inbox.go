//go:build js && wasm

package worker

import "spoc/wasm/internal/js"

// An inbox holds any number of messages, since the callback that brings one must not block.
type inbox struct {
	waiting []js.Value
	arrived chan struct{}
}

func newInbox() *inbox { return &inbox{arrived: make(chan struct{}, 1)} }

func (in *inbox) put(message js.Value) {
	in.waiting = append(in.waiting, message)
	select {
	case in.arrived <- struct{}{}:
	default:
	}
}

// next waits for the oldest message.
func (in *inbox) next() js.Value {
	for len(in.waiting) == 0 {
		<-in.arrived
	}
	message := in.waiting[0]
	in.waiting[0], in.waiting = js.Value{}, in.waiting[1:]
	return message
}

// Receive hands each of the worker's messages to take, in order, for as long as
// the worker lives. Unlike a callback, take may block.
func Receive(take func(message js.Value)) { receiveAt(js.Self(), take) }

func receiveAt(port js.Value, take func(message js.Value)) {
	in := newInbox()
	listener, _ := js.Func(func(event js.Value) { in.put(event.Get("data")) })
	port.Set("onmessage", listener)
	for {
		take(in.next())
	}
}
