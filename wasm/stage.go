//go:build js && wasm

package main

import (
	"time"

	"spoc/app"
	"spoc/internal/host"
)

// A stage is a page and a worker for rehearsals. It has one file, and shows and stores nothing.
type stage struct {
	host.Page // nil: a rehearsal needs only the methods below

	file     []byte
	topics   string
	html     string // of the last patch
	send     func(host.Event)
	handle   host.Handler
	requests []func()
	giveWay  func()
}

// wordsOnly are the tools of a rehearsal, which must never fetch the model and needs no others.
type wordsOnly struct{ host.Tools }

func (wordsOnly) Encoders() host.Encoders { return nil }

func newStage(file []byte, giveWay func()) *stage {
	s := &stage{file: file, giveWay: giveWay, handle: app.NewWorker(wordsOnly{})}
	s.send = app.Start(s)
	s.act(host.Event{Type: host.Change, Action: "files", Files: []host.File{{Handle: 1, Name: "rehearsal.tsv", Size: int64(len(file))}}})
	return s
}

// find presses Find topics with that in the box for their number.
func (s *stage) find(topics string) {
	s.topics = topics
	s.act(host.Event{Type: host.Submit, Action: "find"})
}

func (s *stage) act(e host.Event) {
	for s.send(e); len(s.requests) > 0; s.requests = s.requests[1:] {
		s.giveWay()
		s.requests[0]()
	}
}

func (s *stage) Send(body []byte, files []host.File, progress func([]byte), done func(host.Answer)) {
	request := host.Request{Body: body, Progress: func(note []byte) {
		s.giveWay()
		progress(note)
	}}
	for _, file := range files {
		request.Files = append(request.Files, host.Source{Name: file.Name, Size: file.Size, Read: func() ([]byte, error) { return s.file, nil }})
	}
	s.requests = append(s.requests, func() {
		reply := s.handle(request)
		s.giveWay()
		done(host.Answer{Body: reply.Body})
	})
}

func (s *stage) Value(id string) string {
	if id == "topics" {
		return s.topics
	}
	return ""
}

func (s *stage) StartWorker(func(string)) host.Worker { return s }
func (s *stage) Patch(_, html string)                 { s.html = html }
func (*stage) SetTitle(string)                        {}
func (*stage) HasModel() bool                         { return false }
func (*stage) End()                                   {}
func (*stage) Retire(string)                          {}
func (*stage) Focus(string)                           {}
func (*stage) SetValue(_, _ string)                   {}
func (*stage) Fragment() string                       { return "" }
func (*stage) SetFragment(string)                     {}
func (*stage) PushFragment(string)                    {}
func (*stage) Revisited() bool                        { return false }
func (*stage) WarnBeforeUnload(bool)                  {}
func (*stage) Load(string, func(host.File, error))    {}
func (*stage) After(time.Duration, func()) func()     { return func() {} }
func (*stage) Snapshot(_, _ string) host.File         { return host.File{} }
func (*stage) Release(host.File)                      {}
