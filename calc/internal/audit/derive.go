package audit

import (
	"cmp"
	"slices"
	"strings"

	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/unit"
)

// deriver finds what one cell could rightly be, within one scope.
type deriver struct {
	*judge
	scope  *scope
	target *target
	live   *outcome
	// trusting takes the run as it is, whatever it was given.
	trusting bool
	known    map[string][]*derivation
	open     map[string]bool
}

func (j *judge) deriver(s *scope, t *target, live *outcome) *deriver {
	return &deriver{judge: j, scope: s, target: t, live: live, known: map[string][]*derivation{}, open: map[string]bool{}}
}

// Bounds on the search: the derivations kept for an operand, and those tried for a formula.
const (
	maxWays  = 7
	maxTries = 24
	// beamWidth is how far a choice of operands may fall behind the best.
	beamWidth = 7
)

// What speaks against the parts of a derivation.
const (
	costConstant  = 0.1  // a value of ours for one that they do not state
	costFormula   = 0.25 // a step that has no cell of its own
	costHabit     = 0.1
	costUnheard   = 2.6 // a rare form, in a topic that has explained nothing else
	costOtherForm = 0.8 // a form or a table's value that the type's run did not take
	costLiteral   = 1.5 // a number of their formula for an input of ours
	costTwice     = 1.5 // one cell for two symbols
	costBypass    = 2   // passing over a cell that bears the symbol; twice this if it is left idle
)

// ways lists the derivations of a symbol that do not take it from a cell.
func (d *deriver) ways(symbol string) (list []*derivation) {
	if d.open[symbol] {
		return nil
	}
	d.open[symbol] = true
	defer delete(d.open, symbol)
	t := cmp.Or(d.scope.bySymbol[symbol], &term{})
	if keyed := d.keyed(t); keyed != nil {
		return keyed
	}
	list, ran := d.asRun(t, symbol)
	firm := ran != nil && !slices.ContainsFunc(list, func(way *derivation) bool { return way.loose })
	other := 0.0
	if firm {
		other = costOtherForm
	}
	for _, s := range t.forms {
		if (ran == nil || !sameForm(s, ran)) && !(firm && s.Formula == nil) && d.applies(s) {
			list = append(list, d.by(s, symbol, other)...)
		}
	}
	if t.fixed != nil && ran == nil {
		list = append(list, d.by(t.fixed, symbol, 0)...)
	}
	for _, s := range t.habits {
		if s.Origin != result.LookedUp || !firm || s.Formula == nil && (ran.Origin == result.Default || len(ran.Operands) > 0) {
			cost := costHabit
			if s.Origin == result.LookedUp && s.Formula != nil && d.scope.samples == nil && !d.scope.established {
				cost = costUnheard
			}
			list = append(list, d.by(s, symbol, cost)...)
		}
	}
	for _, s := range t.tabled {
		if (!firm || t.parameter) && d.applies(s) {
			list = append(list, d.guess(s, symbol, s.Value))
		}
	}
	return list
}

// keyed lists the values that words of theirs give a term: the factor of a curve that they name.
func (d *deriver) keyed(t *term) (list []*derivation) {
	for _, e := range d.member.entries {
		if t.key == nil || !e.stated() || e == d.target.entry {
			continue
		}
		n := e.names()
		axis := n.axis
		if last := n.key[max(len(n.key)-1, 0):]; axis == "" && (last == "y" || last == "z") {
			axis = last
		}
		for _, word := range append(strings.FieldsFunc(e.cell.Text, func(r rune) bool { return strings.ContainsRune(" -×/", r) }), e.folded()) {
			if s := t.byWord[lang.Fold(word)]; s != nil && slices.ContainsFunc(n.phrases, t.key.MatchString) && (axis == "" || t.axis == "" || axis == t.axis) && (e.word || e.unit.IsZero()) {
				list = append(list, d.constant(s, t.symbol, s.Value))
			}
		}
	}
	return list
}

// asRun lists the ways of a symbol in the type's run, which has taken the right
// branch and the right row of each table unless a stand-in chose it.
func (d *deriver) asRun(t *term, symbol string) (list []*derivation, s *result.Step) {
	switch s = d.live.values[symbol]; {
	case s == nil:
		return nil, nil
	case s.Origin == result.Given || s.Origin == result.Passed:
		if t.input == nil || d.scope.chosen[t.slot] == "" {
			return nil, nil
		}
		return []*derivation{d.constant(s, symbol, s.Value)}, s
	case s.Origin == result.Solved:
		return []*derivation{d.guess(s, symbol, d.live.own(s))}, s
	}
	if len(s.Operands) > 0 {
		list = d.by(s, symbol, 0)
		for _, way := range list {
			way.loose = way.loose || !d.trusting && d.scope.shaky(symbol)
		}
	}
	if sources, fixed := d.live.sources(s); fixed && !d.trusting && slices.ContainsFunc(sources, d.scope.shaky) {
		list = append(list, d.guess(s, symbol, d.live.own(s)))
	} else if fixed {
		way := d.constant(s, symbol, d.live.own(s))
		if list = append(list, way); list[0].cells != 0 { // the formula says more than its value
			way.cost, way.merit = way.cost+2*costFormula, way.merit-2*costFormula
		}
	}
	return list, s
}

func (d *deriver) constant(s *result.Step, symbol string, value unit.Quantity) *derivation {
	return &derivation{symbol: symbol, value: value, step: s, cost: costConstant, merit: -costConstant}
}

// guess is a constant that need not be the right one, unless their formula has it too.
func (d *deriver) guess(s *result.Step, symbol string, value unit.Quantity) *derivation {
	way := d.constant(s, symbol, value)
	if _, round := powerOfTen(value.Value); round || !d.target.writes(value.Value) || d.target.stated() {
		way.loose, way.cost, way.merit = true, costOtherForm, -costOtherForm
	}
	return way
}

// applies is false where their cells lead to another branch than the one that a step stands in.
func (d *deriver) applies(s *result.Step) bool {
	return !slices.ContainsFunc(d.scope.guards[s], func(g result.Guard) bool {
		choices := d.operands(g.Line)
		if choices == nil || choices[0].loose || choices[0].cells == 0 || choices[0].cost > misfitDescribed*float64(len(choices[0].from)) {
			return false
		}
		q, err := g.Formula.Root.Eval(valuesOf(choices[0].from))
		return err == nil && q.Value != 0 != g.Holds
	})
}

// by lists the derivations by one step's formula; a step with none is its constant.
func (d *deriver) by(s *result.Step, symbol string, cost float64) (list []*derivation) {
	if s.Formula == nil || s.Formula.Symbols == nil && s.Value.Value != 0 {
		way := d.constant(s, symbol, s.Value)
		way.cost, way.merit = way.cost+cost, way.merit-cost
		return []*derivation{way}
	}
	for _, way := range d.operands(s.Line) {
		d.effort += 2
		if q, ok := evaluate(s, valuesOf(way.from)); ok {
			way.symbol, way.value, way.step = symbol, unit.Quantity{Value: q.Value, Dim: s.Unit.Dim()}, s
			way.cost, way.merit = way.cost+cost, way.merit-cost
			way.loose = way.loose && feelsDoubt(way)
			list = append(list, way)
		}
	}
	return list
}

// feelsDoubt reports whether a loose operand has any effect: a guessed table value
// has none as the losing side of a min or max.
func feelsDoubt(way *derivation) bool {
	values := valuesOf(way.from)
	for i, operand := range way.from {
		if operand.loose && (operand.cells != 0 || operand.value.Value == 0) {
			return true
		} else if operand.loose {
			values[i].Value *= 1.05
		}
	}
	after, ok := evaluate(way.step, values)
	return !ok || after.Value != way.value.Value
}
