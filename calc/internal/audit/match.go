package audit

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"erotan/calc/spec"
)

// match is an entry whose label names a quantity of a type. It may feed an input,
// stand for a step, or both: d is a column of the bars and the effective depth.
type match struct {
	view
	feeds, step *term
	// sure is false where only a part of the symbol fits.
	sure bool
}

func (m *match) term() *term { return cmp.Or(m.step, m.feeds) }

func (m *match) terms() []*term {
	return slices.Compact(slices.DeleteFunc([]*term{m.step, m.feeds}, func(t *term) bool { return t == nil }))
}

// isWord is true of a bolt grade too, which is a number to the workbook.
func (m *match) isWord() bool { return m.word || !m.term().numeric() }

// Merits of the ways in which a label can name a term.
const (
	bySymbol      = 10
	byHabit       = 9.9
	byAxis        = 9 // the symbol without the axis, which the whole member leaves off
	byDescription = 6
	byLetterCase  = 5
	byPart        = 3
)

// match pairs entries and terms, the best fitting first. axis is "y" or "z" to
// read a symbol with no axis as that one's.
func (x *lexicon) match(entries []*entry, axis string) []*match {
	type pairing struct {
		e     *entry
		t     *term
		merit float64
	}
	var all []pairing
	for _, e := range entries {
		names := e.names()
		for _, t := range x.terms {
			if merit := t.merit(e, names, axis); merit > 0 && t.symbol != utilisation {
				if axis != "" && t.axis == axis {
					merit += 0.05
				}
				all = append(all, pairing{e, t, merit})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b pairing) int { return int(math.Round(100 * (b.merit - a.merit))) })
	taken, of, best := map[*term]bool{}, map[*entry]*match{}, map[*entry]float64{}
	for _, p := range all {
		m := of[p.e]
		if m == nil {
			m = &match{sure: p.merit >= byDescription}
		}
		// A second term joins only under the same name, as a step beside a column.
		second := of[p.e] != nil
		switch {
		case taken[p.t], second && (p.merit < byHabit || best[p.e] < byHabit || m.term().slot.table == "" && p.t.slot.table == ""):
			continue
		case p.t.input != nil && m.feeds == nil && (!second || p.t.slot.table != ""):
			if m.feeds = p.t; p.t.step && m.step == nil {
				m.step = p.t
			}
		case p.t.input == nil && (m.step == nil || m.step.slot.table != ""):
			m.step = p.t
		default:
			continue
		}
		taken[p.t], of[p.e], best[p.e] = true, m, max(best[p.e], p.merit)
	}
	var matches []*match
	for _, e := range entries {
		if m := of[e]; m != nil {
			m.view = m.term().viewOf(e)
			matches = append(matches, m)
		}
	}
	return matches
}

func (t *term) merit(e *entry, n naming, axis string) float64 {
	if !t.numeric() {
		return t.wordMerit(e, n)
	}
	if !t.takes(e) {
		return 0
	} else if t.symbol == utilisation {
		return e.utilisationMerit()
	}
	described := t.described(n)
	merit := 0.0
	for i, symbol := range n.symbols {
		merit = max(merit, t.symbolMerit(symbol, axis)-0.3*float64(i))
	}
	if t.input != nil && t.input.IsWord() && slices.ContainsFunc(n.phrases, func(p string) bool { return slices.Contains(t.names, p) }) {
		merit = bySymbol
	}
	switch {
	case described > 0.8 && merit == 0 && !e.typed() && e.strength >= shaped:
		merit = byPart // a result of a like kind under a symbol of its own
	case described > 0.8 && (e.hasUnit || t.unit.IsZero()):
		merit = max(merit, byDescription)
	case described > 0.45 && merit >= byPart-0.5:
		merit = max(merit, byDescription)
	case described == 0 && merit > byDescription && n.stems != nil && e.typed() && t.input == nil && utf8.RuneCountInString(t.symbol) == 1 && t.forms != nil:
		merit = byLetterCase // a lone letter, described as something else
	case described > 0.6 && e.hasUnit && !t.unit.IsZero() && merit == 0:
		merit = byPart - 1
	}
	if merit > 0 && t.input != nil && e.typed() {
		merit += 0.2
	}
	if merit <= 0 {
		return 0
	}
	return merit + 0.5*described
}

// wordMerit is that of a word or a number for an input that takes a word.
func (t *term) wordMerit(e *entry, n naming) float64 {
	text := e.cell.Text
	listed := t.words[e.folded()]
	named := slices.ContainsFunc(slices.Concat(n.phrases, n.symbols), func(p string) bool { return slices.Contains(t.names, p) })
	switch {
	case t.input.Kind == spec.Choice && !listed, !e.word && !listed:
		return 0
	case named:
		return bySymbol
	case listed && (designation.MatchString(text) || t.described(n) > 0.45 || e.word && (len(e.folded()) > 3 && !yesOrNo[e.folded()] || slices.ContainsFunc(n.phrases, sorting.MatchString))):
		return byDescription + 1
	case t.input.Kind == spec.Name && designation.MatchString(text) && sameSeries(text, t.input):
		return byDescription
	}
	return 0
}

var (
	sorting = regexp.MustCompile(`kategor|osztaly|categor|class|tipus|type`)
	yesOrNo = map[string]bool{"igen": true, "true": true, "false": true}
)

// sameSeries reports whether a designation starts like one that the input suggests.
func sameSeries(text string, in *spec.Input) bool {
	series := func(s string) string {
		return s[:max(strings.IndexFunc(s, func(r rune) bool { return !unicode.IsLetter(r) }), 0)]
	}
	return slices.ContainsFunc(in.Words, func(w spec.Word) bool {
		return series(text) != "" && strings.HasPrefix(w.Name.EN, series(text)) && len(series(w.Name.EN))-len(series(text)) < min(len(series(text)), 2)
	})
}

func (t *term) symbolMerit(theirs, axis string) float64 {
	if slices.Contains(t.names, theirs) {
		return bySymbol
	}
	if slices.Contains(t.also, theirs) {
		return byHabit
	}
	ours := t.names[len(t.names)-1]
	if axis != "" && t.axis == axis {
		plain := func(name string) bool { return strings.Replace(name, axis, "", 1) == theirs }
		if plain(ours) || slices.ContainsFunc(t.also, plain) {
			return byAxis
		}
	}
	first, size := utf8.DecodeRuneInString(theirs)
	own, ownSize := utf8.DecodeRuneInString(ours)
	switch {
	case first == own && sameLetters(theirs[size:], ours[ownSize:]):
		return byAxis // M_Ed,y for M_y,Ed
	case strings.EqualFold(theirs, ours) && (len(theirs) > size || first > unicode.MaxASCII || first == 'l' || first == 'L'):
		if first > unicode.MaxASCII { // φ and Φ
			return byDescription
		}
		return byLetterCase
	case first == own && t.slot.row <= 1 && within(theirs[size:], ours[ownSize:]):
		return byPart - 0.1*float64(len(ours)-len(theirs))
	case first == own && len(ours) > ownSize && t.slot.row <= 1 && within(ours[ownSize:], theirs[size:]):
		return byPart - 0.2*float64(len(theirs)-len(ours))
	}
	return 0
}

func sameLetters(a, b string) bool {
	x, y := []rune(a), []rune(b)
	slices.Sort(x)
	slices.Sort(y)
	return len(x) > 2 && slices.Equal(x, y)
}

// within reports whether the letters of short stand in long, in order.
func within(short, long string) bool {
	for _, r := range short {
		_, rest, found := strings.Cut(long, string(r))
		if long = rest; !found {
			return false
		}
	}
	return true
}
