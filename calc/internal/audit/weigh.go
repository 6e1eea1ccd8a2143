package audit

import (
	"cmp"
	"slices"
)

// reading is one account of a cell: it is meant for a term by a derivation, and
// either gives that value or does not. The account with the most weight wins.
//
// The weight is the sum of the evidence: the cell's label, each cell and number
// that their formula and ours share or do not share, and how the values agree.
type reading struct {
	view
	scope  *scope
	term   *term
	way    *derivation
	weight float64
	right  bool
	// chosen marks a typed value that is on the safe side of what is required.
	chosen bool
	// slip is the one change that makes a wrong cell right, if there is one.
	slip *slip
	// strangers and through are as judge.strangers gives them.
	strangers, through []*entry
	// general is a right derivation that holds for other members too, if there is one.
	general *derivation
	member  *member
	// label is the misfit of the cell's label.
	label float64
}

// The weights of evidence, beside the gains and costs of a derivation.
const (
	weightLabel     = 4    // the label is the term's
	perMisfit       = 1.8  // less this for each unit of misfit
	weightEqual     = 5    // the values agree at two points
	weightEqualOnce = 4    // only as the workbook stands
	weightClose     = 2.5  // only there, and within rounding
	weightChance    = 0.5  // only there, and roughly
	weightSlip      = 3    // one change makes them agree
	weightNoSlip    = -1   // no one change does
	weightForced    = -2   // a cell is taken for something that its label denies
	weightStranger  = -1.2 // a cell of their formula that ours has no use for
	weightNumber    = 0.6  // a telling number that both formulas have
	// The least weights at which a cell counts as right, and as wrong.
	leastRight, leastWrong = 5.5, 6
	// margin is by how much a wrong reading must outweigh a right one, if its slip could be another method.
	margin = 0.5
)

// contest holds the readings of one cell.
type contest struct {
	*judge
	target *target
	// rights has the best of each term, and suspects those that disagree and have yet to be examined.
	rights, suspects []*reading
	wrong            *reading
	// contested is set where a result that nothing reads might govern in another member.
	contested bool
	derivers  map[*scope]*deriver
}

func byWeight(a, b *reading) int { return cmp.Compare(b.weight, a.weight) }

// enter adds the readings of the target as a term.
func (c *contest) enter(s *scope, t *term, misfit float64, ways []*derivation) {
	var right, general *reading
	for _, way := range ways {
		r := reading{view: t.viewOf(c.target.entry), scope: s, term: t, way: way, label: misfit, member: c.member}
		r.weight = weightLabel - perMisfit*min(misfit, misfitUnrelated+misfitOther) + way.merit - s.prior
		if way.value.Dim != r.in.Dim() || r.weight < leastRight-weightEqual-4*weightNumber {
			continue
		}
		if bonus, agrees := c.agreement(&r); agrees {
			r.right, r.weight = true, r.weight+bonus+c.shared(&r)
			if !c.target.stated() { // no right formula leaves a cell idle
				r.weight += (gainUnread - gainIdle) * float64(len(c.target.list(way.cells&c.target.idle)))
			}
			if way.isForced() || c.hasPadding(way) || way.isInconsistent() || bonus < weightEqual && slices.ContainsFunc(r.strangers, c.matters) {
				r.weight += weightForced
			}
			if right == nil || r.weight > right.weight {
				right = new(r)
			}
			if (general == nil || r.weight > general.weight) && s.isGeneral(way) {
				general = new(r)
			}
			c.contested = c.contested || c.leavesResult(&r) && way.isBounded()
		} else if (way.value.Value != 0 || way.cells != 0) && !way.isForced() && !way.isInconsistent() && !c.target.opaque && (s.established || !c.isThrifty()) {
			c.suspects = append(c.suspects, new(r))
		}
	}
	if general != nil && general.weight > right.weight-2 {
		right.general = general.way
	}
	if right != nil {
		c.rights = append(c.rights, right)
		slices.SortStableFunc(c.rights, byWeight)
	}
}

// hasPadding reports whether a derivation takes in a cell of another name where it has no effect, as the losing side of a min.
func (c *contest) hasPadding(d *derivation) (padded bool) {
	d.walk(func(operand *derivation) {
		if operand.cell.entry != nil && operand.cost > misfitPartly && !padded && c.target.gain(operand.cells) < gainRead {
			was := operand.value.Value
			operand.value.Value *= 1.01
			padded = near(d.at(stored), d.value.Value, 1e-12)
			operand.value.Value = was
		}
	})
	return padded
}

// matters reports whether the target changes with a cell.
func (c *contest) matters(e *entry) bool { return c.feels(c.target.cell, e) }

// shared weighs the cells and the numbers that their formula has, by whether ours has them too.
func (c *contest) shared(r *reading) float64 {
	r.strangers, r.through = c.strangers(c.target, r.way)
	constants, numbers := r.way.constants(), 0
	for _, v := range c.target.literals {
		if _, round := powerOfTen(v); !round && v != 0 && v != 2 && v != 0.5 && occurs(v, constants) {
			numbers++
		}
	}
	return weightNumber*float64(min(numbers, 4)) + weightStranger*float64(len(r.strangers))
}

// winner returns the reading of most weight, or nil if none has enough.
func (c *contest) winner() *reading {
	c.examine()
	right := c.rights != nil && c.rights[0].weight >= leastRight
	switch {
	case c.wrong != nil && c.wrong.weight >= leastWrong && (c.rights == nil || c.outdoes(c.wrong, c.rights[0])):
		return c.wrong
	case right:
		return c.rights[0]
	}
	return nil
}

// hold enters the readings of a target: first as the terms that its label could
// name, and only if none of those is right, as any that its operands lead to.
func (j *judge) hold(t *target) *contest {
	c := &contest{judge: j, target: t, derivers: map[*scope]*deriver{}}
	c.enterOwn()
	for i, s := range j.scopes {
		if j.isThrifty() && i >= thriftyScopes && !s.established {
			continue
		}
		if c.enterAll(s, 0, func(_ *term, misfit float64) bool {
			return misfit <= misfitDescribed || misfit <= misfitPartly && !t.stated()
		}); c.isClear(s) {
			return c
		}
	}
	if r := c.winner(); t.stated() || j.isThrifty() || r != nil && r.right && r.strangers == nil {
		return c
	}
	denied := 0.0
	if c.wrong != nil && c.wrong.term.bears(t.entry) && c.wrong.weight > leastWrong-1 {
		denied = misfitOther // the label is that of another type's term
	}
	for _, s := range j.scopes {
		c.enterAll(s, denied, func(term *term, misfit float64) bool { return misfit > misfitPartly && j.touches(s, term, t) })
		c.examine()
	}
	return c
}

// thriftyScopes is how many scopes are tried once too much effort has been wasted.
const thriftyScopes = 2

// enterAll enters the target as each wanted term of a scope, with something added to its label's misfit.
func (c *contest) enterAll(s *scope, added float64, wanted func(t *term, misfit float64) bool) {
	for _, t := range s.terms {
		misfit := c.misfit(s, t, c.target.entry)
		if misfit >= impossible || !t.isDerived() || c.isThrifty() && !t.bears(c.target.entry) || !wanted(t, misfit) {
			continue
		}
		if c.derivers[s] == nil && c.isThrifty() && s.live == nil {
			c.derivers[s] = c.deriver(s, c.target, &outcome{})
		} else if c.derivers[s] == nil {
			c.derivers[s] = c.deriver(s, c.target, s.started())
		}
		c.enter(s, t, max(misfit, min(misfit+added, misfitUnrelated+misfitOther)), c.derivers[s].ways(t.symbol))
	}
}

// isClear reports whether a right reading leaves nothing for the scopes after one to say.
func (c *contest) isClear(s *scope) bool {
	r := c.winner()
	return r != nil && r.right && r.label <= misfitNamed && r.strangers == nil && r.way.cost < 3 && r.term.symbol != utilisation &&
		(s.prior > maxPrior/2 || !c.hasIdleResult(c.target.idle))
}

// isDerived is false for an input that is only ever given.
func (t *term) isDerived() bool {
	return t.step || t.forms != nil || t.habits != nil || t.tabled != nil
}

// touches reports whether some formula of a term has an operand that a cell read by the target is named for.
func (j *judge) touches(s *scope, t *term, target *target) bool {
	return slices.ContainsFunc(t.operands, func(operand *term) bool {
		for i, e := range target.cells {
			if target.gains[i] < behindUnknown*gainRead {
				break
			} else if j.misfit(s, operand, e) <= misfitDescribed {
				return true
			}
		}
		return false
	})
}
