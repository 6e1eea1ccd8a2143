package audit

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"erotan/calc/lang"
	"erotan/calc/spec"
)

// naming is an entry's labels, prepared for comparing.
type naming struct {
	symbols, phrases []string
	stems            [][]string
	key              string
	// axis is y or z, where the description names one.
	axis string
}

// axisWords are those of y and of z.
var axisWords = [2]*regexp.Regexp{
	regexp.MustCompile(`(?i)(erős|strong|major|\by(-y)?)[ -](tengely\S*( körül\S*)?|axis)|, y$|about y`),
	regexp.MustCompile(`(?i)(gyenge|weak|minor|\bz(-z)?)[ -](tengely\S*( körül\S*)?|axis)|, z$|about z`),
}

func (e *entry) names() naming {
	if e.naming == nil {
		e.naming = e.prepare()
	}
	return *e.naming
}

// folded is the value as a word. A bolt grade, 8.8, is a number to the workbook.
func (e *entry) folded() string {
	if e.word {
		return lang.Fold(e.cell.Text)
	}
	return strconv.FormatFloat(e.number, 'g', 6, 64)
}

func (e *entry) prepare() *naming {
	n := &naming{}
	if n.key = lang.Fold(e.words); e.symbols != nil {
		n.key = spec.Loose(e.symbols[0])
	}
	for _, s := range e.symbols {
		if strings.ContainsAny(s, "'′") && strings.ContainsRune("Adaσε", []rune(loose(s))[0]) { // of the compression steel
			s += "2"
		}
		if n.symbols = append(n.symbols, loose(s)); s == "nu" || s == "Nu" || s == "Mu" || s == "xi" { // or a letter and its subscript
			n.symbols = append(n.symbols, s)
		} else if rest, spelled := strings.CutPrefix(s, "Fi"); spelled {
			n.symbols = append(n.symbols, loose("Φ"+rest))
		}
	}
	for phrase := range strings.SplitSeq(e.words, "\n") {
		if n.phrases = append(n.phrases, lang.Fold(phrase)); e.symbols == nil && len(phrase) < 14 && symbolic(phrase) && !utilisationLabel.MatchString(lang.Fold(phrase)) {
			n.symbols = append(n.symbols, loose(phrase)) // one that no type declares, but a step may have
		}
		for _, s := range e.symbols {
			phrase = strings.TrimSuffix(strings.TrimPrefix(strings.Trim(phrase, "()"), s+" "), " "+s)
		}
		for i, words := range axisWords {
			if words.MatchString(phrase) {
				n.axis, phrase = "yz"[i:i+1], words.ReplaceAllString(phrase, "")
			}
		}
		if list := stems(phrase); list != nil && !utilisationLabel.MatchString(lang.Fold(phrase)) {
			n.stems = append(n.stems, list)
		}
	}
	return n
}

// synonyms gives one stem for those that mean the same, and "-" for those that mean nothing.
var synonyms = map[string]string{
	"biztons": "parcial", "safety": "partial", "teherbi": "ellenal", "capacit": "resista", "tensile": "tension", "breadth": "width",
	"height": "depth", "hatekon": "hasznos", "merteka": "terveze", "coeffic": "factor", "szorzo": "tenyezo", "inertia": "second",
	"dimensi": "relativ", "viszony": "relativ", "reinfor": "steel", "betonac": "vasalas",
	"erteke": "-", "ertek": "-", "value": "-", "egy": "-", "one": "-", "for": "-", "non": "-", "about": "-", "korul": "-", "tengely": "-", "axis": "-",
}

// stems cuts the words of a description to their beginnings, which is as good
// for Hungarian endings as for English ones.
func stems(text string) []string {
	var list []string
	text, _, _ = strings.Cut(text, "(")
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if folded := []rune(lang.Fold(word)); len(folded) > 2 && !plainWord(word) {
			stem := string(folded[:min(len(folded), 7)])
			if stem = cmp.Or(synonyms[stem], stem); stem != "-" {
				list = append(list, stem)
			}
		}
	}
	return list
}

// described is how much of the entry's description and the term's is common, from 0 to 1.
func (t *term) described(n naming) float64 { return likeness(t.stems, n.stems) }

func stemsOf(descriptions []lang.Text) (list [][]string) {
	for _, about := range descriptions {
		list = append(list, stems(about.HU), stems(about.EN))
	}
	return list
}

func likeness(own, other [][]string) float64 {
	best := 0.0
	for _, ours := range own {
		for _, theirs := range other {
			common := 0
			for _, stem := range theirs {
				if slices.ContainsFunc(ours, func(o string) bool {
					return o == stem || min(len(o), len(stem)) >= 4 && (strings.HasPrefix(o, stem) || strings.HasPrefix(stem, o))
				}) {
					common++
				}
			}
			best = max(best, float64(common)*(0.65/float64(len(theirs))+0.35/float64(max(len(ours), common, 1))))
		}
	}
	return best
}
