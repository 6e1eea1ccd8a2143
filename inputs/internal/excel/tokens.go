package excel

import (
	"bufio"
	"encoding/xml"
	"io"
)

// tokenizer gives what xml.Decoder.RawToken gives, faster. The decoder reads byte by
// byte, while nearly all of a worksheet is as plain as <c r="B2"><v>1.5</v></c>. Such
// tokens are cut straight from the buffer, and all else is left to the decoder.
type tokenizer struct {
	in      *bufio.Reader
	decoder *xml.Decoder
	// free says that the decoder holds nothing back, which is so after an end tag.
	free bool
	// closing is the name of an empty element whose end is still to be given.
	closing string
}

func newTokenizer(r io.Reader) *tokenizer {
	in := bufio.NewReaderSize(r, 32<<10)
	return &tokenizer{in: in, decoder: xml.NewDecoder(in)}
}

// next returns a token, whose bytes are valid until the next call.
func (t *tokenizer) next() (xml.Token, error) {
	if name := t.closing; name != "" {
		t.closing = ""
		return xml.EndElement{Name: xml.Name{Local: name}}, nil
	}
	if t.free {
		buffered, _ := t.in.Peek(t.in.Buffered()) // neither this nor Discard reads
		if token, size := t.plain(buffered); token != nil {
			_, _ = t.in.Discard(size)
			return token, nil
		}
	}
	token, err := t.decoder.RawToken()
	_, t.free = token.(xml.EndElement)
	return token, err
}

// plain returns the token that b starts with and its size, or nil if it is not plain or not whole.
func (t *tokenizer) plain(b []byte) (xml.Token, int) {
	if starts(b, "</") {
		if end := 2 + nameSize(b[2:]); end > 2 && starts(b[end:], ">") {
			return xml.EndElement{Name: xml.Name{Local: string(b[2:end])}}, end + 1
		}
	} else if starts(b, "<") {
		return t.startTag(b)
	} else if end := textSize(b); starts(b[end:], "<") {
		return xml.CharData(b[:end:end]), end
	}
	return nil, 0
}

func (t *tokenizer) startTag(b []byte) (xml.Token, int) {
	at := 1 + nameSize(b[1:])
	if at == 1 {
		return nil, 0
	}
	e := xml.StartElement{Name: xml.Name{Local: string(b[1:at])}, Attr: []xml.Attr{}}
	for starts(b[at:], " ") {
		name := b[at+1:][:nameSize(b[at+1:])]
		if at += 1 + len(name); len(name) == 0 || !starts(b[at:], `="`) {
			return nil, 0
		}
		value := b[at+2:][:textSize(b[at+2:])]
		if at += 2 + len(value); !starts(b[at:], `"`) {
			return nil, 0
		}
		e.Attr = append(e.Attr, xml.Attr{Name: xml.Name{Local: string(name)}, Value: string(value)})
		at++
	}
	switch {
	case starts(b[at:], ">"):
		return e, at + 1
	case starts(b[at:], "/>"):
		t.closing = e.Name.Local
		return e, at + 2
	}
	return nil, 0
}

func starts(b []byte, prefix string) bool {
	return len(b) >= len(prefix) && string(b[:len(prefix)]) == prefix
}

// nameSize counts the ASCII letters that b starts with.
func nameSize(b []byte) int {
	for i, c := range b {
		if !('a' <= c && c <= 'z' || 'A' <= c && c <= 'Z') {
			return i
		}
	}
	return len(b)
}

// textSize counts the printable ASCII characters that b starts with, up to any that XML gives a meaning.
func textSize(b []byte) int {
	for i, c := range b {
		if c < ' ' || c > '~' || c == '<' || c == '>' || c == '&' || c == '"' {
			return i
		}
	}
	return len(b)
}
