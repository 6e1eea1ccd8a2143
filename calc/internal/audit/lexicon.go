package audit

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"erotan/calc/formula"
	"erotan/calc/internal/annex"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/spec"
	"erotan/calc/unit"
)

// slot is the place of an input in a block: a value, or a cell of a table.
type slot struct {
	table string
	row   int
	key   string
}

// term is a quantity of a type: an input, a step, or one that may be either.
type term struct {
	symbol, axis string
	// index is its place in the lexicon.
	index int
	// names are the loose forms of its symbol, or the folded ones of its word;
	// also are those that engineers use besides.
	names, also []string
	about       []lang.Text
	stems       [][]string
	// words are the folded choices of an input.
	words map[string]bool
	unit  unit.Unit
	// usual is its size in some example, in the base units.
	usual float64
	input *spec.Input
	slot  slot
	// step marks what an example calculates or looks up, parameter a national value.
	step, parameter bool
	// bound is 1 where its formula gives the least that may be chosen, and -1 where the most.
	bound float64
	// only is set where its habits list every value that it can have.
	only bool
	// forms are the formulas that the examples give it, and habits those of hand calculations.
	forms, habits []*result.Step
	// fixed is its default or national value, and tabled what the examples looked up.
	fixed  *result.Step
	tabled []*result.Step
	// byWord holds its values by the word of a cell whose label key fits.
	key    *regexp.Regexp
	byWord map[string]*result.Step
	// operands are the terms that its formulas read.
	operands []*term
}

// lexicon is every quantity of a type, found by running its examples. It does
// not change once it is made.
type lexicon struct {
	t        *trace.Type
	terms    []*term
	bySymbol map[string]*term
	// guards holds the conditions under which the examples took a step.
	guards map[*result.Step][]result.Guard
	// samples are the examples as guesses, and reach the symbols that each defines.
	samples []guess
	reach   []map[string]*result.Step
}

var lexicons sync.Map

func lexiconOf(t *trace.Type) *lexicon {
	x, made := lexicons.Load(t)
	if !made {
		x, _ = lexicons.LoadOrStore(t, newLexicon(t))
	}
	return x.(*lexicon)
}

// maxRows is how many rows of a table a workbook's own labels can name: A_s,2.
const maxRows = 3

func newLexicon(t *trace.Type) *lexicon {
	x := emptyLexicon(t)
	// No spreadsheet follows the steps of a stiffness analysis, so only its habits are known.
	if !t.Analysis && !t.Free {
		x.declareAll()
		for _, e := range t.Examples {
			if e.Needs == nil {
				x.study(guessOf(e, t))
			}
		}
	}
	return x.with(habits().of[t.Name.EN])
}

func emptyLexicon(t *trace.Type) *lexicon {
	return &lexicon{t: t, bySymbol: map[string]*term{}, guards: map[*result.Step][]result.Guard{}}
}

// with finishes a lexicon with the ways of hand calculations.
func (x *lexicon) with(list []habit) *lexicon {
	for _, h := range list {
		x.adopt(h)
	}
	for _, t := range x.terms {
		t.stems = stemsOf(t.about)
		for _, s := range slices.Concat(t.forms, t.habits, []*result.Step{t.fixed}) {
			for i := 0; s != nil && s.Formula != nil && i < len(s.Formula.Symbols); i++ {
				if operand := x.bySymbol[s.Formula.Symbols[i]]; operand != nil && !slices.Contains(t.operands, operand) {
					t.operands = append(t.operands, operand)
				}
			}
		}
	}
	return x
}

// axisOf returns y or z if a symbol belongs to one.
func axisOf(symbol string) string {
	_, base, subscript := formula.Split(symbol)
	for part := range strings.SplitSeq(subscript, ",") {
		if (part == "y" || part == "z") && base != "f" {
			return part
		}
	}
	return ""
}

func (x *lexicon) add(t *term) *term {
	t.axis, t.index = axisOf(t.symbol), len(x.terms)
	if x.terms = append(x.terms, t); x.bySymbol[t.symbol] == nil {
		x.bySymbol[t.symbol] = t
	}
	return t
}

func (x *lexicon) declareAll() {
	for i := range x.t.Inputs {
		if in := &x.t.Inputs[i]; in.Kind != spec.Link {
			x.declare(in, slot{key: in.Key.EN})
		}
	}
	for _, table := range x.t.Tables {
		worded := slices.ContainsFunc(table.Columns, func(in spec.Input) bool { return !in.Numeric() && in.Required() })
		for row := 1; row <= maxRows && !worded; row++ {
			for i := range table.Columns {
				x.declare(&table.Columns[i], slot{table.Name.EN, row, table.Columns[i].Key.EN})
			}
		}
	}
	for _, p := range annex.All() {
		if slices.Contains(x.t.Parameters, p.Symbol) {
			t := x.add(&term{symbol: p.Symbol, names: []string{loose(p.Symbol)}, about: []lang.Text{p.About}, unit: p.Unit, step: true, parameter: true})
			for _, s := range p.Settings {
				if e, err := formula.Parse(s.Value); err == nil && e.Literal() {
					value := e.In(p.Unit).Root.Unit.Of(e.Root.Value)
					t.tabled = append(t.tabled, &result.Step{Symbol: p.Symbol, Value: value, Unit: p.Unit, Clause: p.Clause, Origin: result.National})
				}
			}
		}
	}
}

func (x *lexicon) declare(in *spec.Input, at slot) {
	t := &term{symbol: in.Symbol, about: []lang.Text{in.About}, unit: in.Unit, input: in, slot: at, words: foldedWords(in)}
	names := slices.Concat([]string{in.Key.HU, in.Key.EN}, in.Also, []string{in.Symbol})
	if at.table != "" {
		t.symbol = formula.Index(in.Symbol, strconv.Itoa(at.row))
		if at.row > 1 {
			names, t.about = nil, nil
		}
		names = append(names, t.symbol)
	} else if in.Kind == spec.List {
		t.symbol = formula.Index(in.Symbol, "1")
		names = slices.Insert(names, 0, t.symbol)
	}
	for _, name := range names {
		if in.IsWord() && name != in.Symbol && name != t.symbol && len(name) > 2 {
			t.names = append(t.names, lang.Fold(name))
		} else if name != "" {
			t.names = append(t.names, loose(name))
		}
	}
	if in.IsWord() {
		t.about = append(t.about, in.Key)
	}
	x.add(t)
}

func (x *lexicon) termFor(symbol string, u unit.Unit) *term {
	if t := x.bySymbol[symbol]; t != nil {
		return t
	}
	return x.add(&term{symbol: symbol, names: []string{loose(symbol)}, unit: u})
}

func (x *lexicon) study(g guess) {
	o := x.run(g, nil, studySteps)
	x.samples, x.reach = append(x.samples, g), append(x.reach, o.values)
	for _, symbol := range o.symbols() {
		s := o.values[symbol]
		if own := o.values[s.Symbol]; own == nil && x.bySymbol[symbol] == nil {
			symbol = s.Symbol // of a part, whose suffix no workbook has
		}
		x.termFor(symbol, s.Unit).learn(s, o.opaque(s))
	}
	maps.Copy(x.guards, o.guards)
	for _, k := range o.checks {
		if k.Rated {
			x.termFor(utilisation, unit.Unit{}).learn(&result.Step{Symbol: utilisation, Line: result.Line{Formula: quotient(k.Formula), Operands: k.Operands}, Clause: k.Clause}, false)
		}
	}
}

// utilisation is the symbol of the term whose formulas are a type's checks.
const utilisation = "utilisation"

// quotient turns a comparison into its demand over its limit.
func quotient(check *formula.Expr) *formula.Expr {
	e, demand, limit := *check, check.Root.Args[0], check.Root.Args[1]
	if e.Root.Op == formula.Greater || e.Root.Op == formula.GreaterEq {
		demand, limit = limit, demand
	}
	e.Root = &formula.Node{Op: formula.Div, Args: []*formula.Node{demand, limit}}
	return &e
}

func (t *term) learn(s *result.Step, opaque bool) {
	if t.usual == 0 {
		t.usual = s.Value.Value
	}
	if !slices.Contains(t.about, s.About) && !strings.Contains(s.About.EN, ":") {
		t.about = append(t.about, s.About)
	}
	given := s.Origin == result.Given || s.Origin == result.Passed
	t.step = t.step || t.input == nil || !given && (s.Origin != result.Default || s.Formula != nil)
	switch {
	case given || s.Origin == result.Solved:
	case opaque:
		t.tabled = append(t.tabled, s)
	case s.Origin == result.Default || s.Origin == result.National:
		if t.fixed == nil {
			t.fixed = s
		}
	case !slices.ContainsFunc(t.forms, func(other *result.Step) bool { return sameForm(s, other) }):
		t.forms = append(t.forms, s)
	}
}

// sameForm reports whether two steps are calculated alike.
func sameForm(a, b *result.Step) bool {
	if a.Formula == nil || b.Formula == nil {
		return a.Formula == b.Formula && near(a.Value.Value, b.Value.Value, 1e-9)
	}
	return a.Formula.String() == b.Formula.String()
}

func (x *lexicon) adopt(h habit) {
	t := x.termFor(h.step.Symbol, h.step.Unit)
	for _, name := range h.also {
		t.also = append(t.also, loose(name))
	}
	if !h.step.About.IsZero() {
		t.about = append(t.about, h.step.About)
	}
	for _, s := range h.forms {
		form := *s
		form.Unit = t.unit
		t.habits = append(t.habits, &form)
	}
	if h.key != nil {
		t.key, t.byWord = h.key, h.byWord
	}
	t.bound = cmp.Or(h.bound, t.bound)
	t.only = t.only || h.only
	t.step = t.step || t.input == nil && (h.forms != nil || h.key != nil)
}
