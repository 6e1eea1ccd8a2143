// Package lang holds what users read, in Hungarian and English side by side.
package lang

import (
	"errors"
	"strings"
)

// Lang is a language of reports and messages.
type Lang uint8

// The zero Lang is Hungarian, the default of a report.
const (
	Hungarian Lang = iota
	English
)

// Code returns the ISO 639-1 code.
func (l Lang) Code() string { return T("hu", "en").In(l) }

// Text is one piece of wording in both languages. In the program's own
// wording, a word with an underscore (V_Rd,c) is a symbol and is typeset so.
type Text struct{ HU, EN string }

// T pairs a Hungarian wording with its English one.
func T(hu, en string) Text { return Text{hu, en} }

// Same is text that is not translated, such as a name.
func Same(s string) Text { return Text{s, s} }

// In returns the wording in one language.
func (t Text) In(l Lang) string {
	if l == English {
		return t.EN
	}
	return t.HU
}

// IsZero reports whether there is no wording.
func (t Text) IsZero() bool { return t == Text{} }

// With fills the places {1} to {9} with untranslated strings.
func (t Text) With(args ...string) Text {
	return Text{fill(t.HU, args), fill(t.EN, args)}
}

// WithText fills the places {1} to {9}, each language from its own side.
func (t Text) WithText(args ...Text) Text {
	hu, en := make([]string, 0, fewParts), make([]string, 0, fewParts)
	for _, arg := range args {
		hu, en = append(hu, arg.HU), append(en, arg.EN)
	}
	return Text{fill(t.HU, hu), fill(t.EN, en)}
}

// fewParts is how many parts are put together without a list on the heap.
const fewParts = 9

// Join concatenates the non-empty parts with sep between them.
func Join(sep string, parts ...Text) Text {
	hu, en := make([]string, 0, fewParts), make([]string, 0, fewParts)
	for _, p := range parts {
		if !p.IsZero() {
			hu, en = append(hu, p.HU), append(en, p.EN)
		}
	}
	return Text{strings.Join(hu, sep), strings.Join(en, sep)}
}

// fill makes one pass, so a place inside an argument stays as it is.
func fill(pattern string, args []string) string {
	var b strings.Builder
	size := len(pattern)
	for _, arg := range args {
		size += len(arg)
	}
	b.Grow(size)
	for i := 0; i < len(pattern); i++ {
		if pattern[i] == '{' && i+2 < len(pattern) && pattern[i+2] == '}' {
			if n := int(pattern[i+1]) - '1'; n >= 0 && n < len(args) {
				b.WriteString(args[n])
				i += 2
				continue
			}
		}
		b.WriteByte(pattern[i])
	}
	return b.String()
}

type textError struct{ text Text }

func (e textError) Error() string { return e.text.EN }

// Err returns an error that carries both wordings.
func (t Text) Err() error { return textError{t} }

// Of returns the wording of an error: both languages if it came from
// [Text.Err], otherwise its own message.
func Of(err error) Text {
	if e, ok := errors.AsType[textError](err); ok {
		return e.text
	}
	return Same(err.Error())
}
