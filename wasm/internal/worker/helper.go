//go:build js && wasm

package worker

import (
	"spoc/internal/errand"
	"spoc/wasm/internal/js"
	"spoc/wasm/internal/protocol"
)

// helper is the analysis worker's end of the worker that runs its errands. The page starts
// and ends that one, but the two speak through a channel of their own, since the page may be busy.
type helper struct {
	page     js.Value
	port     js.Value
	listener js.Value
	lost     bool // for good: another might stop for the same reason
	grown    bool // see [mostKept]

	kind    errand.Kind // until the errand's first piece is sent
	owed    int         // answers that have not arrived
	stale   int         // those of them that belong to earlier errands
	answers []js.Value
	news    chan struct{}
	spare   envelope
}

// newHelper starts one, if that is possible.
func newHelper(page js.Value, possible bool) *helper {
	h := &helper{page: page, lost: !possible, news: make(chan struct{}, 1)}
	h.listener, _ = js.Func(func(event js.Value) { h.hear(event.Get("data")) })
	if possible {
		h.start()
	}
	return h
}

func (h *helper) start() {
	channel := js.Global("MessageChannel").New()
	h.port, h.grown, h.owed, h.stale = channel.Get("port1"), false, 0, 0
	h.port.Set("onmessage", h.listener)
	far := channel.Get("port2")
	h.lost = h.page.Call("postMessage", js.Object{"kind": protocol.NewHelper, "port": far}, []any{far}).Err() != nil
}

// hear takes an answer, or the page's news that the helper has stopped.
func (h *helper) hear(message js.Value) {
	if message.Get("kind").String() == protocol.NoHelper {
		h.lost = true
	} else if !h.lost {
		h.owed--
		if h.grown = message.Get("grown").Truthy(); h.stale > 0 {
			h.stale--
			message.Get("body").Discard()
		} else {
			h.answers = append(h.answers, message.Get("body"))
		}
	}
	select {
	case h.news <- struct{}{}:
	default:
	}
}

// begin is an [errand.Helper].
func (h *helper) begin(kind errand.Kind) errand.Errand {
	if h.End(); h.lost {
		return nil
	}
	h.kind = kind
	return h
}

func (h *helper) Send(piece []byte) {
	h.lost = h.lost || h.spare.post(h.port, protocol.Piece, piece, js.Object{"errand": string(h.kind)}) != nil
	h.kind = ""
	h.owed++
}

func (h *helper) Ready() int {
	if !h.lost {
		js.Self().Call("nextTask").Await() // see public/workers/boot.js
	}
	return len(h.answers)
}

func (h *helper) Receive(into []byte) []byte {
	for len(h.answers) == 0 {
		if h.lost {
			return nil
		}
		<-h.news
	}
	answer, err := h.spare.open(h.answers[0], into)
	if err != nil {
		panic(err) // Callers trust Ready, and this is bytes in memory that cannot be read.
	}
	h.answers = h.answers[1:]
	return answer
}

func (h *helper) End() {
	for _, answer := range h.answers {
		answer.Discard()
	}
	h.spare.discard()
	if h.answers, h.stale = nil, h.owed; h.grown && !h.lost {
		h.port.Set("onmessage", nil)
		h.port.Do("close")
		h.start()
	}
}
