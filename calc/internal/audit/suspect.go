package audit

import (
	"cmp"
	"slices"
)

// maxSuspects bounds the wrong readings of a cell that are examined for a slip.
const maxSuspects = 10

// examine gives the likeliest suspects their full weights, and keeps the best.
func (c *contest) examine() {
	slices.SortStableFunc(c.suspects, func(a, b *reading) int { return cmp.Compare(b.weight+c.refund(b)/2, a.weight+c.refund(a)/2) })
	var seen []*derivation
	for _, r := range c.suspects {
		if (len(seen) == maxSuspects || len(seen) == thriftyScopes && c.isThrifty()) && !c.target.stated() || slices.ContainsFunc(seen, r.way.isLike) || !c.couldWin(r) {
			continue
		}
		if seen = append(seen, r.way); c.target.stated() {
			c.examineStated(r)
		} else {
			c.examineFormula(r)
		}
		if c.wrong == nil || r.weight > c.wrong.weight {
			c.wrong = r
		}
	}
	c.suspects = nil
}

// couldWin spares the examination of a suspect that no slip could make the winner.
func (c *contest) couldWin(r *reading) bool {
	t := c.target
	most := r.weight + weightSlip + weightNumber*float64(min(len(t.literals), 4)) + c.refund(r)
	return t.stated() || most >= leastWrong-2 && (c.rights == nil || most > c.rights[0].weight || c.isFuller(r, c.rights[0]))
}

// refund is what a reading has lost by the cells that their formula does not read,
// beyond the one that a slip costs.
func (c *contest) refund(r *reading) float64 {
	return max(-c.target.gain(r.way.cells&^c.target.read&^c.target.idle)+gainUnread, 0)
}

// leavesResult reports whether a derivation uses a result of theirs that nothing reads.
func (c *contest) leavesResult(r *reading) bool {
	return c.hasIdleResult(r.way.cells)
}

// hasIdleResult reports whether one of some cells is a result that nothing reads, and stands before the target.
func (c *contest) hasIdleResult(cells cellSet) bool {
	return slices.ContainsFunc(c.target.list(cells&c.target.idle), func(e *entry) bool { return !e.stated() && c.grid.compare(e.cell.At, c.target.cell.At) < 0 })
}

// farFetched is what speaks against blaming by a derivation, which may be one slip away by chance.
func (c *contest) farFetched(r *reading) float64 {
	cost := max(r.way.cost-1.5, 0)/2 + gainIdle*float64(max(len(c.target.list(r.way.cells&c.target.idle))-1, 0))
	r.way.walk(func(d *derivation) {
		if d.step == nil && d.cell.entry == nil { // a number of theirs that we took for an input
			cost += 1.5 * costLiteral
		} else if d.term != nil && d.term != r.term && d.term.bears(r.entry) && !r.term.bears(r.entry) { // l for l_eff, in l_eff = l - 2a
			cost += weightSlip
		} else if c.mixesTotal(d) {
			cost += 3 * weightSlip
		}
	})
	if r.isPerMetre() && r.unit.Dim() == pressure {
		cost += costBypass
	}
	return cost
}

// mixesTotal reports whether one operand of a formula is made of three or more of the others, as their mean is.
func (c *contest) mixesTotal(d *derivation) bool {
	return len(d.from) > 3 && slices.ContainsFunc(d.from, func(total *derivation) bool {
		parts := 0
		for _, part := range d.from {
			if total.cell.entry != nil && part.cell.entry != nil && part.value.Dim == total.value.Dim && slices.Contains(c.grid.reads(total.cell.cell), part.cell.cell) {
				parts++
			}
		}
		return parts >= 3
	})
}

func (c *contest) examineFormula(r *reading) {
	if r.way.cells == 0 && c.target.read == 0 && r.way.from == nil { // arithmetic for a value that is theirs to give
		r.weight = 0
		return
	}
	r.weight += c.shared(r) - c.farFetched(r)
	if c.target.read == 0 && (r.way.cells&c.target.idle != 0 || c.amongFormulas(r.entry)) {
		r.weight += gainRead
	}
	if r.slip = c.findSlip(c.target, r); r.slip == nil {
		r.weight += weightNoSlip
		if r.way.loose || r.strangers != nil || r.way.cells&^c.target.read != 0 || !r.isNamedThroughout() || r.term.symbol == utilisation || c.scales(c.target, r) {
			r.weight = min(r.weight, leastWrong-0.5)
		}
		return
	}
	r.weight += weightSlip + c.refund(r) - c.doubt(r)
	// The slip accounts for the cells that ours has no use for; but for one, unless ours has another in its place.
	if r.weight -= weightStranger * float64(len(r.strangers)); r.strangers != nil && r.way.cells&^c.target.read == 0 {
		r.weight += weightStranger
	}
}

// isNamedThroughout reports whether the cell and its operands bear our own symbols.
func (r *reading) isNamedThroughout() bool {
	named := r.term.bears(r.entry)
	r.way.walk(func(d *derivation) {
		named = named && (d.cell.entry == nil || d.term != nil && d.term.bears(d.cell.entry))
	})
	return named
}

// outdoes reports whether a wrong reading beats a right one. It does, whatever their
// weights, where the right one is of a simpler case: it leaves out a result of theirs that nothing else reads.
func (c *contest) outdoes(wrong, right *reading) bool {
	s := wrong.slip
	switch {
	case (s == nil && !wrong.stated() || s != nil && s.kind == lostCount) && right.strangers == nil && right.label <= misfitNamed:
		return false
	case wrong.weight > right.weight+margin, s != nil && (s.kind <= wrongFactor || len(wrong.strangers) < len(right.strangers) || wrong.label < right.label-1) && wrong.weight > right.weight:
		return true
	case s != nil && s.kind == otherCell && wrong.scope.established && !right.scope.established && right.term.names != nil && wrong.term.bears(wrong.entry) &&
		wrong.way.names(s.cell) && wrong.weight > right.weight-1:
		return true // the right one is of a type that the workbook does not otherwise calculate
	case wrong.stated() && wrong.way.cells == 0 && right.way.cells == 0 && wrong.term.bears(wrong.entry) && wrong.scope != right.scope &&
		wrong.followsWord() && !right.followsWord():
		return true // the workbook names the row of the table
	case wrong.stated(): // a typed number is what its label says
		return wrong.label < right.label-misfitNamed || wrong.way.cells == 0 && wrong.term.bears(wrong.entry) && !right.term.bears(right.entry)
	case s == nil || s.within != nil || c.doubt(wrong) > 0:
		return false
	}
	return c.isFuller(wrong, right) && (s.kind == lostBound || wrong.term.symbol != utilisation || c.skipsToPart(wrong))
}

// skipsToPart reports whether their formula reads a part of the resistance that it should.
func (c *contest) skipsToPart(r *reading) bool {
	return r.slip.kind == otherCell && r.slip.cell.side() == capacity && slices.ContainsFunc(r.strangers, func(e *entry) bool { return slices.Contains(c.grid.behind(r.slip.cell.cell), e.cell) })
}

// isFuller reports whether a reading is as good as another, and has a use for a result that the other leaves idle.
func (c *contest) isFuller(r, other *reading) bool {
	return r.label <= min(other.label+0.1, misfitNamed) && r.way.cost < other.way.cost+1 && other.way.cells&c.target.idle == 0 && c.leavesResult(r) &&
		!slices.ContainsFunc(c.target.list(r.way.cells&c.target.idle), func(e *entry) bool { return !r.way.names(e) })
}
