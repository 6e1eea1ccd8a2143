package audit

import (
	"maps"
	"math"
	"slices"
	"strings"

	"erotan/calc/formula"
	"erotan/calc/result"
)

// examineStated weighs a typed number that is not ours. Most are the engineer's to
// give: only a wrong table value and a number in the place of a formula are blamed.
func (c *contest) examineStated(r *reading) {
	if (!r.way.loose || r.term.parameter && r.way.cells == 0) && r.label <= misfitDescribed && (r.way.cells == 0 && c.isTableValue(r) || r.way.cells != 0 && c.isTypedOver(r)) {
		r.weight = max(r.weight+weightSlip, leastWrong+r.weight/100)
	} else {
		r.weight = min(r.weight, leastWrong) - 1
	}
}

// isNear reports whether a typed number may be meant for ours. One that is nowhere
// near it is another quantity of the same symbol.
func (r *reading) isNear() bool {
	ratio := math.Abs(r.value() / r.way.value.Value)
	_, tenfold := powerOfTen(ratio)
	return tenfold && (r.way.cells == 0 || r.isNamedThroughout() || r.cell.Formula != "") || 0.5 < ratio && ratio < 2
}

// isTableValue reports whether a constant of ours leaves the engineer no choice.
func (c *contest) isTableValue(r *reading) bool {
	s, t := r.scope, r.term
	if t.names == nil {
		return r.isNear() // the area of the bars that stand beside it
	}
	ran := s.live.values[t.symbol]
	_, letter, _ := formula.Split(t.symbol)
	switch {
	case r.label > misfitDescribed || r.label > misfitNamed && t.key == nil || c.hasRival(r):
		return false
	case r.isKeyed():
		return true
	case t.only && r.way.step != ran && r.way.from == nil && r.isNear():
		return !slices.ContainsFunc(t.habits, func(s *result.Step) bool {
			return math.Abs(s.Value.Value-r.value()) < math.Abs(r.way.value.Value-r.value()) // ours is the nearest of the table
		})
	case t.parameter:
		return r.isNear() && (ran == nil || r.way.value.Value == s.live.ownValue(t.symbol))
	case (letter == "E" || letter == "G") && t.unit.Dim() == pressure && r.way.value.Value > 5e10 || letter == "γ" && t.unit.IsZero() && t.bears(r.entry):
		return r.isNear() // the moduli of steel, and the partial factors of a topic
	case (r.isNear() || r.isOtherEntry()) && (r.way.from == nil || len(t.habits) <= 1) && s.restsOnWord(r.way):
		return true
	}
	return ran != nil && r.way.step == ran && !s.varies[t.symbol] && t.input == nil && t.bears(r.entry) && r.way.value.Value != 1 && s.prior < maxPrior/2 && r.isNear() && s.live.isTabled(t.symbol)
}

// isOtherEntry reports whether a typed number is that of another row of our table, or of the other axis.
func (r *reading) isOtherEntry() bool {
	is := func(s *result.Step) bool { return s != nil && near(s.Value.Value, r.value(), tabulated) }
	return r.term.bears(r.entry) && strings.Contains(r.term.symbol, "_") && (r.term.only && slices.ContainsFunc(r.term.habits, is) ||
		slices.ContainsFunc(r.scope.terms, func(t *term) bool {
			return t.axis != r.term.axis && t.isTwinOf(r.term) && is(r.scope.live.values[t.symbol])
		}))
}

func (r *reading) isKeyed() bool {
	return slices.Contains(slices.Collect(maps.Values(r.term.byWord)), r.way.step)
}

// restsOnWord reports whether all the constants of a derivation are the run's, and a stated word settles one.
func (s *scope) restsOnWord(way *derivation) bool {
	ours, follows := true, false
	way.walk(func(d *derivation) {
		if d.from == nil {
			ours = ours && d.step != nil && d.step == s.live.values[d.symbol] && (d.step.Origin != result.Default || d == way && s.bySymbol[d.symbol].isStrength())
			follows = follows || ours && s.followsWord(d.symbol)
		}
	})
	return ours && (follows || s.followsWord(way.symbol))
}

// isStrength recognises an input that overrides a material's tabled strength.
func (t *term) isStrength() bool {
	return t.tabled != nil && strings.HasPrefix(t.symbol, "f_") || t.key != nil && t.symbol[0] == 'f'
}

// isLoad recognises a load, which may be taken above its tabled value.
func (t *term) isLoad() bool {
	return strings.HasPrefix(strings.ToLower(t.symbol), "q_") || t.symbol == "s_k"
}

// bears reports whether a label is the term's own symbol, and not one that it also goes by.
func (t *term) bears(e *entry) bool {
	return e.symbols != nil && slices.Contains(t.names, e.names().symbols[0])
}

// hasRival reports whether a label fits as well something that is just given, or
// another cell has been calculated as the term.
func (c *contest) hasRival(r *reading) bool {
	for _, s := range []*scope{r.scope, c.scopes[0]} {
		if s != r.scope && r.way.cells != 0 && c.amongFormulas(r.entry) {
			continue // the main type's input is often another's result
		}
		for _, t := range s.terms {
			given := t.input != nil && t.tabled == nil && t.slot.table == "" || !t.isDerived()
			other := t.symbol != r.term.symbol && !r.term.bears(r.entry) || s != r.scope && !r.scope.established && t.input != nil && t.bears(r.entry)
			if given && other && c.misfit(s, t, r.entry) <= max(r.label, misfitNamed) {
				return true
			}
		}
	}
	return slices.ContainsFunc(c.member.entries, func(e *entry) bool {
		return e != r.entry && !e.word && !e.stated() && c.target.setOf(e)&r.way.cells == 0 && !c.isEcho(e) && r.term.names != nil && c.misfit(r.scope, r.term, e) <= r.label+0.1 &&
			(r.way.cells == 0 || near(math.Abs(r.term.viewOf(e).value()), math.Abs(r.way.value.Value), tabulated))
	})
}

// isInput reports whether a label is the symbol of an input, of its own type or of the main one.
func (c *contest) isInput(r *reading) bool {
	return r.term.input != nil || slices.ContainsFunc(c.scopes[0].terms, func(t *term) bool { return t.input != nil && t.bears(r.entry) && t.takes(r.entry) })
}

// isTypedOver reports whether a number stands where a formula of ours should. The
// signs are its place among formulas, and the cells that it leaves with no use.
func (c *contest) isTypedOver(r *reading) bool {
	t, way := r.term, r.way
	idle := len(c.target.list(way.cells & c.target.idle))
	after, before := c.neighbours(r.entry)
	calculated := t.input == nil && t.bears(r.entry) && way.step == r.scope.started().values[t.symbol] && strings.Contains(t.symbol, "_")
	switch {
	case way.step.Formula.Root.Op == formula.Symbol && way.from[0].cell.entry != nil: // equal in our case, which need not be theirs
		return false
	case !after && c.isInput(r) && !(slices.Contains(t.habits, way.step) && r.scope == c.scopes[0]), !after && (r.scope.started().isSolved(t.symbol) || c.scopes[0].started().isSolved(t.symbol)):
		return false
	case r.side() == capacity && (r.label > misfitNamed || !after && !c.leavesResult(r)), !after && way.dearestCell() > misfitNamed:
		return false
	case t.bound != 0:
		return after && before && r.isNear() && way.cost < 1.5 && c.leavesResult(r)
	case c.hasRival(r) && (idle < 2 || c.leavesResult(r) || !before):
		return false
	case len(c.grid.read) == 0: // a workbook of values alone
		return t.input == nil && r.label <= misfitNamed && r.isNear() && way.cost < 2
	case after && before && way.cost < 2.5:
		return c.leavesResult(r) || r.isNear() && (idle > 0 || t.input == nil && (t.bears(r.entry) || r.label <= misfitNamed && r.scope.samples != nil || c.isOddInTable(r.entry))) || r.cell.Formula != "" && (idle > 0 || r.label <= misfitNamed)
	case before && (idle > 0 || r.cell.Formula != "") && r.label <= misfitNamed, idle > 1 && t.bears(r.entry), c.leavesResult(r) && t.bears(r.entry):
		return (r.isNear() || r.cell.Formula != "") && way.cost < 2
	}
	return calculated && way.cost < 3 && r.isNear() && r.scope.prior < maxPrior/2 ||
		before && t.bears(r.entry) && r.isNear() && (t.input == nil || slices.Contains(t.habits, way.step)) &&
			!slices.ContainsFunc(way.from, func(d *derivation) bool { return d.from != nil || d.cost > misfitNamed })
}

// neighbours reports whether a cell stands after a formula, and before one, in its
// list or its row. The end of a list counts as one if the other side is.
func (j *judge) neighbours(e *entry) (after, before bool) {
	at := slices.Index(j.member.entries, e)
	next := func(step int) (found, calculated bool) {
		for i := at + step; at >= 0 && 0 <= i && i < len(j.member.entries); i += step {
			other := j.member.entries[i]
			a, b := other.cell.At, e.cell.At
			if inRow := e.lane.Col == 0 && e.lane.Row != 0; a.Worksheet == b.Worksheet && (inRow && a.Row == b.Row || !inRow && a.Col == b.Col) {
				return true, other.cell.Formula != "" && !other.looksUp
			}
		}
		return false, false
	}
	if j.isOddInTable(e) {
		return true, true
	}
	first, after := next(-1)
	last, before := next(1)
	return after || !first && before, before || !last && after
}

// isOddInTable reports whether the members beside a cell's own all have formulas in its place.
func (j *judge) isOddInTable(e *entry) bool {
	formulas := 0
	for _, step := range besides {
		if other := j.beside(e, step); other != nil && other.stated() {
			return false
		} else if other != nil {
			formulas++
		}
	}
	return formulas > 0
}

func (j *judge) amongFormulas(e *entry) bool {
	after, before := j.neighbours(e)
	return after && before
}
