//go:build js && wasm

package page

import (
	"spoc/internal/host"
	"spoc/wasm/internal/js"
	"spoc/wasm/internal/protocol"
)

// worker is the page's end of the analysis worker.
type worker struct {
	page     *page
	thread   js.Value
	pdf      js.Value // see public/scripts/pdf.js
	encoders js.Value // see public/scripts/encoders.js
	readers  js.Value // see public/scripts/readers.js
	release  func()
	died     func(reason string)
	pending  []callbacks // oldest request first
	ended    bool
}

type callbacks struct {
	progress func(note []byte)
	done     func(host.Answer)
}

func (p *page) StartWorker(died func(reason string)) host.Worker {
	w := &worker{page: p, died: died, pdf: glue.Call("pdfReader")}
	var receive js.Value
	receive, w.release = js.Func(func(message js.Value) { p.take(func() { w.receive(message) }) })
	w.thread = glue.Call("startWorker", receive)
	w.encoders = glue.Call("encoders", w.thread)
	w.readers = glue.Call("readers", w.thread, w.pdf)
	w.check(w.thread.Err())
	return w
}

func (w *worker) Send(body []byte, files []host.File, progress func([]byte), done func(host.Answer)) {
	if w.ended {
		return
	}
	names, blobs := make([]any, len(files)), make([]any, len(files))
	for i, file := range files {
		blob, held := w.page.blobs[file.Handle]
		if !held {
			panic("a released file was sent to the worker")
		}
		names[i], blobs[i] = file.Name, blob
	}
	w.pending = append(w.pending, callbacks{progress, done})
	w.check(protocol.Post(w.thread, protocol.Request, body, js.Object{"names": names, "blobs": blobs}))
}

func (w *worker) End() {
	if w.ended {
		return
	}
	w.ended, w.pending = true, nil
	if w.thread.Err() == nil {
		glue.Do("endAnalysis", w.thread)
		w.encoders.Do("end")
		w.readers.Do("end")
	}
	w.pdf.Do("end")
	w.release()
}

// check treats a failure to reach the worker as its death.
func (w *worker) check(err error) {
	if err != nil {
		w.page.take(func() { w.die(err.Error()) })
	}
}

func (w *worker) die(reason string) {
	if !w.ended {
		w.End()
		w.died(reason)
	}
}

func (w *worker) receive(message js.Value) {
	if w.ended {
		return
	}
	switch kind := message.Get("kind").String(); kind {
	case protocol.Died:
		w.die(message.Get("reason").String())
	case protocol.ReadPDF:
		go w.readPDF(message.Get("body"))
	case protocol.ToReaders:
		w.check(w.readers.Call("take", message).Err())
	case protocol.ToEncoders:
		w.check(w.encoders.Call("take", message).Err())
	default:
		body, err := message.Get("body").TakeBytes()
		if err != nil {
			w.die(err.Error())
		} else if kind == protocol.Reply {
			w.finish(body, message)
		} else if progress := w.pending[0].progress; progress != nil {
			progress(body)
		}
	}
}

func (w *worker) finish(body []byte, message js.Value) {
	done := w.pending[0].done
	w.pending[0], w.pending = callbacks{}, w.pending[1:]
	answer := host.Answer{Body: body}
	if blob := message.Get("blob"); blob.Truthy() {
		answer.File = w.page.hold(message.Get("name").String(), blob)
	}
	w.page.backlog.answering = true
	defer func() { w.page.backlog.answering = false }()
	done(answer)
}

// readPDF relays between the two workers; the bytes and the text stay out of Go.
func (w *worker) readPDF(data js.Value) {
	answer := js.Object{"kind": protocol.Pages}
	if pages := w.pdf.Call("read", data).Await(); pages.Err() != nil {
		answer["failure"] = pages.Err().Error()
	} else {
		answer["pages"] = pages
	}
	w.check(w.thread.Call("postMessage", answer).Err())
}
