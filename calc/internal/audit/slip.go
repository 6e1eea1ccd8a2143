package audit

import (
	"slices"
	"strings"

	"erotan/calc/internal/audit/spread"
	"erotan/calc/lang"
)

// slip is one small mistake that accounts for the whole of a deviation.
type slip struct {
	name lang.Text
	// within is set where it lies in an earlier cell that is no step of ours, and right is then that cell's number.
	within *entry
	right  float64
	kind   slipKind
	// cell is the one that it leaves out, or puts another for.
	cell *entry
}

type slipKind uint8

// The kinds of slip. A right formula of another method or case may look like any but the first three.
const (
	garbled slipKind = iota // an operator, a power, a power of ten
	wrongSign
	wrongFactor // a partial factor or a buckling curve
	wrongNumber
	lostBound // a cap or a floor
	lostFactor
	lostCount // a factor of 2, 3 or 4
	lostTerm
	otherCell
	extraFactor
)

// doubt is how much less a slip weighs because a right formula may look the same.
func (c *contest) doubt(r *reading) (doubt float64) {
	s, t := r.slip, c.target
	if s.within == nil && s.kind != otherCell && s.kind != extraFactor && s.kind != lostBound && r.strangers != nil && strings.Contains(t.cell.Formula, "IF(") {
		return weightSlip // it chooses by a cell that we know nothing of
	} else if s.within == nil && s.kind == wrongSign && (r.label > misfitDescribed || r.scope.t.Analysis) && r.way.cost > 0.8 {
		return weightSlip + 1 // a force may act either way
	} else if s.within != nil || s.kind <= wrongSign || s.kind == wrongFactor && (r.label <= misfitPartly || r.way.cost < 0.6) {
		return 0
	}
	if r.label > misfitPartly {
		return weightSlip + 2 // with no name of ours, it may be a part of our formula
	} else if r.label > misfitNamed {
		doubt = 1
	}
	idle := r.way.cells&t.idle != 0 && (s.cell == nil || t.setOf(s.cell)&t.idle != 0)
	switch cost := r.way.costOf(s.cell); {
	case s.kind == lostBound && !r.term.bears(r.entry) && c.isBoundedLater(t.entry), s.kind == lostTerm && !(idle && c.leavesResult(r)) && !r.isLength(), s.kind == lostCount:
		return weightSlip + 2
	case s.kind == otherCell && cost > misfitNamed && !idle:
		return weightSlip + 2
	case s.kind == otherCell && !idle && !r.way.names(s.cell), s.kind == extraFactor:
		return doubt + 0.7
	case s.kind == otherCell && r.term.bears(r.entry) && r.way.names(s.cell):
		return -0.7
	case s.kind == wrongNumber:
		return doubt + 0.3
	}
	return doubt
}

// isLength reports whether a cell is a dimension of the section by its own symbol, which has each of its terms in every case.
func (r *reading) isLength() bool {
	return r.in.Dim() == length && r.term.bears(r.entry) && r.scope.samples != nil && r.slip.cell != nil && r.way.costOf(r.slip.cell) <= misfitNamed && r.slip.cell.typed()
}

// isBoundedLater reports whether a cell is an argument of a MIN or MAX, where its cap may be.
func (j *judge) isBoundedLater(e *entry) (bounded bool) {
	for _, other := range j.member.entries {
		if other.stated() || !slices.Contains(j.grid.reads(other.cell), e.cell) || other.utilisationMerit() > 0 || other.word || other.unit.Dim() != e.unit.Dim() {
			continue
		}
		s := j.script(other.cell)
		s.root.Walk(func(n *spread.Node) {
			bounded = bounded || (n.Name == "MIN" || n.Name == "MAX") && slices.ContainsFunc(n.Args, func(arg *spread.Node) bool { return s.cellOf(arg) == e.cell }) && e.side() != capacity
		})
	}
	return bounded
}

// isFactor recognises a known result that is a pure number, which may stand for any constant of ours.
func (j *judge) isFactor(e *entry) bool { return j.readings[e] != nil && e.unit.Dim().Bare() }

// findSlip looks for the mistake in an earlier cell, in our formula and in theirs.
func (j *judge) findSlip(t *target, r *reading) *slip {
	if r.way.cells == 0 && t.read != 0 || len(r.strangers) > 2 {
		return nil
	}
	p := j.repair(t, r)
	named := likelyCause(r.way, j.shifted, [2]float64{r.in.Of(t.own).Value, r.in.Of(j.shifted(t.cell)).Value})
	found := p.within()
	if found == nil {
		found = p.inFormula()
	}
	switch {
	case found != nil && found.within == nil && found.kind > wrongSign && j.scales(t, r) && (named == nil || named.kind != wrongFactor):
		return nil
	case found == nil && named != nil && r.strangers == nil && !slices.ContainsFunc(r.through, j.isFactor) && (named.kind == lostBound || !r.way.loose):
		return named
	case found != nil && named != nil && (found.kind > wrongSign && (named.kind != lostTerm || found.kind == lostTerm) || found.within != nil):
		found.name, found.kind = named.name, named.kind
	}
	return found
}
