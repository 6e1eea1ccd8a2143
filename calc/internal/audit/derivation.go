package audit

import (
	"math"
	"slices"

	"erotan/calc/formula"
	"erotan/calc/result"
	"erotan/calc/unit"
)

// derivation is one way to a value: a cell of theirs, a constant of ours, or a
// formula of ours with a derivation for each operand.
type derivation struct {
	symbol string
	value  unit.Quantity
	step   *result.Step
	from   []*derivation
	// cell is set where the value is a cell's, and term to what it is read as.
	cell view
	term *term
	// cells are all the cells that it rests on.
	cells cellSet
	// cost is what speaks against it, and merit what its cells gain less that.
	cost, merit float64
	// loose marks one that rests on a guessed value. It can bear a cell out, but hardly blame it.
	loose bool
}

func valuesOf(list []*derivation) []unit.Quantity {
	values := make([]unit.Quantity, len(list))
	for i, d := range list {
		values[i] = d.value
	}
	return values
}

func (d *derivation) walk(visit func(*derivation)) {
	visit(d)
	for _, operand := range d.from {
		operand.walk(visit)
	}
}

// isLike reports whether two derivations come to one value from the same cells.
func (d *derivation) isLike(other *derivation) bool {
	return other.cells == d.cells && near(other.value.Value, d.value.Value, 1e-9)
}

// at evaluates the derivation at another point. It is NaN where it has no value.
func (d *derivation) at(p point) float64 {
	if d.cell.entry != nil && d.cell.cell.Number != 0 {
		return d.value.Value * p(d.cell.cell) / d.cell.cell.Number
	} else if d.cells == 0 || d.from == nil {
		return d.value.Value
	}
	if q, ok := evaluate(d.step, d.operandsAt(p)); ok {
		return q.Value
	}
	return math.NaN()
}

func (d *derivation) operandsAt(p point) []unit.Quantity {
	values := valuesOf(d.from)
	for i, operand := range d.from {
		values[i].Value = operand.at(p)
	}
	return values
}

func evaluate(s *result.Step, operands []unit.Quantity) (unit.Quantity, bool) {
	q, err := s.Formula.Root.Eval(operands)
	if err == nil && q.Dim.Bare() && !s.Unit.Dim().Bare() && s.Formula.Empirical() {
		q = s.Unit.Of(q.Value)
	}
	return q, err == nil && (q.Dim == s.Unit.Dim() || q.Value == 0)
}

// constants lists the numbers of a derivation that are no cell's.
func (d *derivation) constants() (list []float64) {
	var visit func(n *formula.Node)
	visit = func(n *formula.Node) {
		if n.Op == formula.Number && n.Value != 0 {
			list = append(list, n.Value)
		} else if n.Name == "sqrt" && n.Args[0].Op == formula.Number {
			list = append(list, math.Sqrt(n.Args[0].Value))
		}
		for _, arg := range n.Args {
			visit(arg)
		}
	}
	d.walk(func(d *derivation) {
		if d.cells == 0 && d.value.Value != 0 {
			list = append(list, d.value.Value)
		}
		if d.step != nil && d.step.Formula != nil {
			visit(d.step.Formula.Root)
		}
	})
	return list
}

// dearestCell is the greatest misfit among a derivation's cells.
func (d *derivation) dearestCell() (cost float64) {
	d.walk(func(d *derivation) {
		if d.cell.entry != nil {
			cost = max(cost, d.cost)
		}
	})
	return cost
}

// isBounded reports whether a derivation is the least or the greatest of some cells.
func (d *derivation) isBounded() (bounded bool) {
	d.walk(func(d *derivation) {
		bounded = bounded || d.from != nil && (d.step.Formula.Root.Name == "min" || d.step.Formula.Root.Name == "max") && len(d.from) > 1
	})
	return bounded
}

// isForced reports whether a derivation takes a cell for something that its label denies.
func (d *derivation) isForced() (forced bool) {
	d.walk(func(d *derivation) { forced = forced || d.cell.entry != nil && d.cost > misfitUnrelated+0.05 })
	return forced
}

// isInconsistent reports whether a derivation gives a symbol two values, or a pure number two symbols.
func (d *derivation) isInconsistent() (found bool) {
	var seen []*derivation
	d.walk(func(d *derivation) {
		found = found || slices.ContainsFunc(seen, func(other *derivation) bool {
			twice := d.cell.entry != nil && d.cell.entry == other.cell.entry && d.value.Dim.Bare() && d.value.Value != 1
			return other.symbol == d.symbol && !near(other.value.Value, d.value.Value, rounded) || other.symbol != d.symbol && twice && !d.term.isTwinOf(other.term)
		})
		seen = append(seen, d)
	})
	return found
}

// costOf is the misfit of a cell in a derivation.
func (d *derivation) costOf(e *entry) (cost float64) {
	d.walk(func(d *derivation) {
		if e != nil && d.cell.entry == e {
			cost = d.cost
		}
	})
	return cost
}

// names reports whether a derivation takes a cell for the symbol that it bears.
func (d *derivation) names(e *entry) (named bool) {
	d.walk(func(d *derivation) { named = named || d.cell.entry == e && (d.term == nil || d.term.bears(e)) })
	return named
}
