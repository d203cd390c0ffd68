//go:build js && wasm

package worker

import (
	"testing"

	"spoc/internal/errand"
	"spoc/wasm/internal/js"
	"spoc/wasm/internal/protocol"
)

// joining answers with all of the errand's pieces so far.
var joining = errand.Define("join", func() errand.Step {
	var all []byte
	return func(piece []byte) []byte {
		all = append(all, piece...)
		return all
	}
})

var echoing = errand.Define("echo", func() errand.Step { return func(piece []byte) []byte { return piece } })

// helperWithPage stands in for public/scripts/helper.js, and counts the helpers that it starts.
func helperWithPage() (h *helper, started *int) {
	supplyNextTask()
	started = new(int)
	start, _ := js.Func(func(message js.Value) {
		*started++
		go runErrands(message.Get("port"))
	})
	page := js.Global("Object").New()
	page.Set("postMessage", start)
	return newHelper(page, true), started
}

func ask(e errand.Errand, pieces ...string) (last string) {
	for _, piece := range pieces {
		e.Send([]byte(piece))
	}
	for range pieces {
		last = string(e.Receive(nil))
	}
	return last
}

func TestAnErrandHearsNothingOfOneThatWasGivenUp(t *testing.T) {
	h, _ := helperWithPage()
	first := h.begin(joining)
	first.Send([]byte("arrived"))
	for first.Ready() == 0 {
		continue
	}
	first.Send([]byte("on its way"))
	if got := ask(h.begin(joining), "a", "b"); got != "ab" {
		t.Errorf("got %q", got)
	}
}

func TestAMessageHasNothingOfTheOneWhoseMemoryItUses(t *testing.T) {
	h, _ := helperWithPage()
	into := make([]byte, 8)
	for _, piece := range []string{"a long first piece", "short", "", "longer than any that came before"} {
		e := h.begin(echoing)
		ask(e, "earlier")
		e.Send([]byte(piece))
		got := e.Receive(into)
		if got == nil || string(got) != piece || len(piece) <= len(into) && string(into[:len(piece)]) != piece {
			t.Errorf("%q came back as %q, and the room for it has %q", piece, got, into)
		}
	}
}

func TestAHelperThatHasGrownIsReplacedAfterItsErrand(t *testing.T) {
	h, started := helperWithPage()
	e := h.begin(joining)
	ask(e, string(make([]byte, mostKept)))
	if *started != 1 {
		t.Fatal("it was replaced in the middle")
	}
	e.Send([]byte("never answered"))
	if e.End(); *started != 2 {
		t.Fatalf("%d were started", *started)
	}
	if got := ask(h.begin(joining), "a"); got != "a" {
		t.Errorf("the new one answers %q", got)
	}
}

func TestNobodyWaitsForAHelperThatHasStopped(t *testing.T) {
	h, _ := helperWithPage()
	e, news := h.begin(joining), js.Global("Object").New()
	news.Set("kind", protocol.NoHelper)
	go h.hear(news)
	if got := e.Receive(nil); got != nil || h.begin(joining) != nil {
		t.Errorf("got %q, or another errand", got)
	}
}

func TestWithoutASecondCoreThereIsNoErrand(t *testing.T) {
	if newHelper(js.Value{}, false).begin(joining) != nil {
		t.Error("one began")
	}
}
