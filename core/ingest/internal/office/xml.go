//go:build !readers_apart

package office

import (
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strings"

	"spoc/core/ingest/internal/archive"
	"spoc/core/ingest/internal/charset"
)

// deepest is the most elements or groups that may be open at once. Real documents have a few dozen.
const deepest = 1000

var errMalformed = errors.New("malformed")

// A cursor walks the elements of an XML part. After an error it finds no more of them.
type cursor struct {
	decoder *xml.Decoder
	depth   int
	err     error
}

// openXML returns a cursor inside the root element.
func openXML(data []byte) (*cursor, xml.StartElement) {
	decoded, _ := charset.Decode(data, charset.Options{Chosen: "utf-8"}) // A byte-order mark overrules this.
	c := &cursor{decoder: xml.NewDecoder(strings.NewReader(strings.Map(legalInXML, decoded.Text)))}
	c.decoder.Strict, c.decoder.Entity = false, xml.HTMLEntity
	c.decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	for {
		switch t := c.next().(type) {
		case nil:
			return c, xml.StartElement{}
		case xml.StartElement:
			return c, t
		}
	}
}

// legalInXML blanks the control characters that careless programs write.
func legalInXML(r rune) rune {
	if r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xfffe || r == 0xffff {
		return ' '
	}
	return r
}

func (c *cursor) next() xml.Token {
	if c.err != nil {
		return nil
	}
	token, err := c.decoder.Token()
	switch token.(type) {
	case xml.StartElement:
		c.depth++
	case xml.EndElement:
		c.depth--
	}
	if err != nil || c.depth > deepest {
		c.err = errMalformed
		return nil
	}
	return token
}

// content moves to the end of the open element, visiting its text and its children.
// Whatever a visit leaves unread of a child is passed over. Either function may be nil.
func (c *cursor) content(text func(string), child func(xml.StartElement)) {
	for depth := c.depth; c.depth >= depth && c.err == nil; {
		switch t := c.next().(type) {
		case xml.CharData:
			if text != nil && c.depth == depth {
				text(string(t))
			}
		case xml.StartElement:
			if child != nil && c.depth == depth+1 {
				child(t)
			}
		}
	}
}

// descendants moves to the end of the open element, visiting all the elements in it
// but for those that a visit reads itself.
func (c *cursor) descendants(visit func(xml.StartElement)) {
	for depth := c.depth; c.depth >= depth && c.err == nil; {
		if e, ok := c.next().(xml.StartElement); ok {
			visit(e)
		}
	}
}

// attribute returns the value of the element's first attribute with a local name, or "".
func attribute(e xml.StartElement, local string) string {
	for _, a := range e.Attr {
		if a.Name.Local == local && a.Name.Space != "xmlns" {
			return a.Value
		}
	}
	return ""
}

// resolve returns the path of the part that another refers to by a relative URL.
func resolve(from, target string) string {
	target, _, _ = strings.Cut(strings.ReplaceAll(target, `\`, "/"), "#")
	if !strings.HasPrefix(target, "/") {
		target = path.Dir(from) + "/" + target
	}
	return path.Clean("/" + target)[1:]
}

// A source gives the parts of a package, or nil for one that it lacks.
type source interface {
	Bytes(name string) ([]byte, error)
}

// linked returns a part whose name may be escaped as in a URL, or nil.
func linked(p source, name string) ([]byte, error) {
	data, err := p.Bytes(name)
	if plain := archive.Unescaped(name); data == nil && err == nil && plain != name {
		return p.Bytes(plain)
	}
	return data, err
}
