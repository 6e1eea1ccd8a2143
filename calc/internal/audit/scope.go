package audit

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"erotan/calc/lang"
)

// scope is one lexicon applied to one member.
type scope struct {
	*fit
	// prior is what speaks against the lexicon before any cell is read.
	prior float64
	// established is set once a formula of theirs has been found in it.
	established bool
	// live is the type's run on their cells, once it has been needed.
	live *outcome
	// variants are the runs with one unstated word changed.
	variants map[setting]*outcome
	// hints say by which unstated word a cell would be right.
	hints   map[*entry]lang.Text
	misfits map[*entry][]float64
	// inferred holds, for a word that the workbook does not state, the symbols whose typed values have shown it.
	inferred map[slot][]string
	// follows holds whether a symbol changes with a stated word.
	follows map[string]bool
}

func newScope(f *fit, prior float64) *scope {
	return &scope{fit: f, prior: prior, misfits: map[*entry][]float64{}, variants: map[setting]*outcome{}, hints: map[*entry]lang.Text{}, follows: map[string]bool{}, inferred: map[slot][]string{}}
}

func (s *scope) started() *outcome {
	if s.live == nil && s.samples == nil {
		s.live = &outcome{}
	} else if s.live == nil {
		s.feed()
		s.live = s.complete()
	}
	return s.live
}

// What it costs to read a cell as a term, by how its label fits. All the costs and
// gains of reading a cell are on this scale; see weigh.go.
const (
	misfitNamed     = 0.25 // at most this, where the label has the term's symbol
	misfitDescribed = 0.75
	misfitCase      = 1.0
	misfitPartly    = 1.45
	misfitUnrelated = 2.2
	misfitOther     = 1.3 // more, where the label is that of another term
	misfitOtherAxis = 4.5
	// A label with no symbol costs this much, less this for a description that is the term's in full.
	misfitUndescribed, perDescribed = 1.8, 1.7
	impossible                      = 100.0
)

type labelling struct {
	x              *lexicon
	words, unit    string
	hasUnit, typed bool
}

// labelMisfits lists how badly an entry's label fits each term.
func (a *auditor) labelMisfits(x *lexicon, e *entry) []float64 {
	key := labelling{x, e.words, e.unit.String(), e.hasUnit, e.typed()}
	list := a.misfits[key]
	if list != nil {
		return list
	}
	n, merits := e.names(), make([]float64, len(x.terms))
	var named *term
	for i, t := range x.terms {
		if merits[i] = -1; t.numeric() && t.takes(e) {
			merits[i] = t.merit(e, n, t.axis)
			if named == nil && n.symbols != nil && slices.Contains(t.names, n.symbols[0]) {
				named = t
			}
		}
	}
	list = make([]float64, len(x.terms))
	for i, t := range x.terms {
		list[i] = t.misfit(merits[i], e, named)
	}
	a.misfits[key] = list
	return list
}

// misfit turns a label's merit into a cost. named is the term whose very symbol the label is, if any.
func (t *term) misfit(merit float64, e *entry, named *term) (cost float64) {
	switch {
	case merit < 0, merit < byPart-1 && !e.hasUnit && !t.unit.Dim().Bare() && e.words != "" && t.described(e.names()) < 0.5:
		return impossible
	case t.axis != "" && merit < byHabit && (named != nil && named.axis != "" && named.axis != t.axis || e.names().axis != "" && e.names().axis != t.axis):
		return misfitOtherAxis
	case e.names().symbols == nil && t.symbol != utilisation:
		return max(misfitNamed, misfitUndescribed-perDescribed*t.described(e.names()))
	case merit >= byHabit:
		return max(0.15*(bySymbol+0.5-merit), 0)
	case named != nil && t.names != nil && slices.Contains(named.also, t.names[len(t.names)-1]) && !named.step:
		return misfitNamed // each goes by the other's name
	case merit >= byAxis-0.7 && (named == nil || named == t || t.admits(named, e)):
		return misfitNamed - 0.1*t.described(e.names())
	case merit >= byDescription:
		cost = misfitDescribed - 0.3*t.described(e.names())
	case named == nil && e.names().symbols != nil && t.qualifiedBy(e.names().symbols[0]) > 1:
		cost = misfitDescribed - 0.1
	case named == nil && e.names().symbols != nil && t.qualifiedBy(e.names().symbols[0]) == 1 && e.strength >= shaped && merit < byLetterCase:
		cost = misfitCase + 0.1
	case merit >= byLetterCase:
		cost = misfitCase
	case merit >= byPart-1:
		cost = misfitPartly - 0.1*(merit-byPart+1)
	default:
		cost = misfitUnrelated - 0.7*t.described(e.names())
	}
	if n := e.names(); n.symbols != nil && t.names != nil && otherDigit(n.symbols[0], t.names[len(t.names)-1]) {
		return max(cost, misfitPartly) + misfitOther
	}
	// V_Ed,red is a kind of V_Ed, but d is no kind of d_0.
	if named != nil && named != t && !(strings.HasPrefix(e.names().symbols[0], t.names[len(t.names)-1]) && t.admits(named, e) && utf8.RuneCountInString(t.symbol) > 1) {
		cost = max(cost, misfitPartly) + misfitOther
	}
	return cost
}

// admits reports whether a cell that bears another term's symbol may yet be this one. An input may
// not, nor a typed value whose subscript just runs on: γ_G,inf is a kind of γ_G, but f_ub is none of f_u.
func (t *term) admits(named *term, e *entry) bool {
	rest, longer := strings.CutPrefix(named.symbol, t.symbol)
	return named.input == nil && !(e.typed() && longer && rest != "" && unicode.IsLetter([]rune(rest)[0]))
}

// qualifiedBy returns the length of the longest name of the term that a symbol adds a subscript to, as ψ_2,q does.
func (t *term) qualifiedBy(symbol string) (letters int) {
	for _, name := range slices.Concat(t.names, t.also) {
		if strings.HasPrefix(symbol, name) && !strings.Contains(symbol, "/") {
			letters = max(letters, utf8.RuneCountInString(name))
		}
	}
	return letters
}

// otherDigit reports whether two symbols are one letter with different numbers, as ψ_0 and ψ_2 are.
func otherDigit(a, b string) bool {
	x, y := []rune(a), []rune(b)
	return len(x) > 1 && len(y) > 1 && x[0] == y[0] && x[1] != y[1] && unicode.IsDigit(x[1]) && unicode.IsDigit(y[1]) && x[0] > unicode.MaxASCII
}

// misfit is the cost of reading a cell as a term, given what the cell has been shown to be.
func (j *judge) misfit(s *scope, t *term, e *entry) float64 {
	list := s.misfits[e]
	if list == nil {
		list = j.labelMisfits(s.lexicon, e)
		s.misfits[e] = list
	}
	cost, shown := list[t.index], j.shown[e]
	switch {
	case shown == nil || cost == impossible && e.hasUnit:
	case slices.ContainsFunc(shown, func(other *term) bool {
		return other.unit.Dim() == t.unit.Dim() && (other.symbol == t.symbol || other.names != nil && j.readings[e] != nil && j.readings[e].scope.lexicon != s.lexicon && slices.Contains(t.also, other.names[0]))
	}):
		cost = min(cost, misfitNamed-0.05)
	case t.axis != "" && slices.ContainsFunc(shown, func(other *term) bool { return other.axis != "" && other.axis != t.axis && other.isTwinOf(t) }):
		cost = max(cost, misfitOtherAxis)
	case j.readings[e] != nil && j.readings[e].term.names != nil && j.readings[e].label <= misfitNamed && cost > misfitPartly:
		cost = max(cost, misfitPartly+misfitOther) // it has proved to be what its label says
	case e.names().symbols == nil && e.typed() && cost > misfitNamed && slices.ContainsFunc(shown, func(other *term) bool {
		return other == s.bySymbol[other.symbol] && other.input == t.input && other.unit.Dim() == t.unit.Dim()
	}):
		cost = max(cost, misfitUnrelated+0.1) // a description fits many, but a formula has shown which
	case j.readings[e] != nil && j.readings[e].scope.lexicon == s.lexicon && !t.bears(e):
		cost = max(cost, misfitDescribed) // x has proved to be the neutral axis, and not the stress block
	}
	if top := j.scopes[0]; s != top && cost > misfitDescribed && cost <= misfitUnrelated && shown == nil && slices.ContainsFunc(top.matches, func(m *match) bool {
		return m.entry == e && m.term().bears(e) && utf8.RuneCountInString(e.key()) > 2
	}) {
		cost = max(cost, misfitPartly) + misfitOther // the main type has the symbol for something else
	}
	if own := j.member.byKey[e.key()]; own != nil && own != e && own.lane != e.lane && !j.member.has[e] {
		cost += misfitOtherAxis // the same quantity of another member
	}
	return cost
}

// isTwinOf reports whether two terms differ in their axes alone.
func (t *term) isTwinOf(other *term) bool {
	return t != nil && other != nil && t.axis != "" && strings.Replace(t.symbol, t.axis, other.axis, 1) == other.symbol
}
