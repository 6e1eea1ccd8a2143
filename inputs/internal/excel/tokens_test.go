package excel

import (
	"encoding/xml"
	"fmt"
	"io"
	"reflect"
	"strings"
	"testing"
)

// The standard decoder is the judge, of tokens and of errors. The first element
// frees the tokenizer, and the stream breaks off once, at every place in turn.
func FuzzTokensAreThoseOfTheDecoder(f *testing.F) {
	for _, seed := range []string{
		`<row r="2" spans="1:3"><c r="A2" s="1" t="s"><v>0</v></c><c r="B2"/><c><v>-1.5E-3</v></c></row>`,
		`<row r="1" x14ac:dyDescent="0.25"><x:c r='A1' ><f>A1&lt;"2"</f></x:c ><c t="" /></row>`,
		"<t>Győr</t><t>a\r\nb</t>\n<t a=\"\t&amp;>\">a > b</t><!-- c --><t><![CDATA[<]]></t><?p i?>",
		"<a/>\n<a/><t>]]></t>", `<c r="<"/>`, `<c r=1>`, `<c r="1"s="2">`, "<t>\x00</t>", "<t>\xff</t>", `<>`, `</>`, `<c/ >`, `<c r="1`, `text`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for cut := range min(len(text), 200) + 1 {
			ours := newTokenizer(io.MultiReader(strings.NewReader("<a/>"+text[:cut]), strings.NewReader(text[cut:])))
			theirs := xml.NewDecoder(strings.NewReader("<a/>" + text))
			for {
				got, err := ours.next()
				want, wantErr := theirs.RawToken()
				if !reflect.DeepEqual(got, want) || fmt.Sprint(err) != fmt.Sprint(wantErr) {
					t.Fatalf("cut at %d: got %#v, %v; want %#v, %v", cut, got, err, want, wantErr)
				}
				if err != nil {
					break
				}
			}
		}
	})
}
