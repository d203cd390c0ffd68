//go:build js && wasm

// Package worker is the analysis worker's side of the browser: it feeds the
// page's requests to the app's handler and implements [host.Tools].
package worker

import (
	"slices"

	"spoc/internal/collector"
	"spoc/internal/errand"
	"spoc/internal/host"
	"spoc/wasm/internal/js"
	"spoc/wasm/internal/protocol"
)

// Serve answers requests, one at a time, for as long as the worker lives. Until the first one comes, it
// warms up, unless warmUp is nil. args has "model" if the site has one, and "helper" if the page can start one.
func Serve(newHandler func(host.Tools) host.Handler, args []string, warmUp WarmUp) {
	tools := tools{pages: make(chan js.Value, 1)}
	requests, fromEncoders := newInbox(), newInbox()
	if slices.Contains(args, "model") {
		tools.encoders = encoders{fromEncoders}
	}

	helper := newHelper(js.Self(), slices.Contains(args, "helper"))
	stopWarmUp := warmUp.start()
	listener, _ := js.Func(func(event js.Value) {
		switch message := event.Get("data"); message.Get("kind").String() {
		case protocol.Pages:
			tools.pages <- message
		case protocol.FromReaders:
			fromReaders <- message
		case protocol.FromEncoders:
			fromEncoders.put(message)
		case protocol.NoHelper:
			helper.hear(message)
		default:
			stopWarmUp()
			errand.Helper = helper.begin // The warm-up has none, since it could not give way while it waited.
			requests.put(message)
		}
	})
	js.Self().Set("onmessage", listener)

	handle := newHandler(tools)
	for {
		if err := answer(requests.next(), handle); err != nil {
			// The page must hear something, and death is the one thing left to say.
			panic(err)
		}
	}
}

func answer(message js.Value, handle host.Handler) error {
	body, err := message.Get("body").TakeBytes()
	if err != nil {
		return err
	}
	request := host.Request{Body: body, Progress: func(note []byte) {
		collector.Pace()
		js.Report(protocol.Post(js.Self(), protocol.Progress, note, js.Object{}))
	}}
	names := message.Get("names").Strings()
	for i, blob := range message.Get("blobs").Items() {
		request.Files = append(request.Files, source(names[i], blob))
	}

	collector.Pace()
	reply := handle(request)

	fields := js.Object{}
	if file := reply.Attachment; file != nil {
		fields["name"], fields["blob"] = file.Name, js.NewBlob(file.Data, file.MediaType)
	}
	return protocol.Post(js.Self(), protocol.Reply, reply.Body, fields)
}
