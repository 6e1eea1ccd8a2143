package audit

import (
	"math"
	"slices"

	"erotan/calc/review"
)

// judge reads the cells of one member.
type judge struct {
	*auditor
	member *member
	// scopes has the likeliest first, and the general one last.
	scopes []*scope
	// order lists its numbers that no other member has had, each after those that it reads.
	order []*entry
	// unlike holds the best reading of a cell that agrees with none and is not blamed.
	unlike map[*entry]*reading
	// parts holds the cells that are borne out as parts of a later formula.
	parts map[*entry]bool
	// misused lists the cells that are right as one term, but are named and used as another.
	misused []*reading
}

func (a *auditor) newJudge(m *member, scopes []*scope) *judge {
	j := &judge{auditor: a, member: m, scopes: scopes, unlike: map[*entry]*reading{}, parts: map[*entry]bool{}}
	var visit func(c *review.Cell, depth int)
	visit = func(c *review.Cell, depth int) {
		if a.visitedBy[c] != nil || depth > maxCone {
			return
		}
		a.visitedBy[c] = j
		for _, source := range a.grid.reads(c) {
			visit(source, depth+1)
		}
		if e := a.grid.entry(c); !e.word && (e.words != "" || !e.stated()) && !a.isEcho(e) {
			j.order = append(j.order, e)
		}
	}
	for _, e := range m.entries {
		visit(e.cell, 0)
	}
	// What is typed may settle a class or a grade, which the formulas then rest on.
	slices.SortStableFunc(j.order, func(x, y *entry) int { return min(len(x.cell.Reads), 1) - min(len(y.cell.Reads), 1) })
	return j
}

// isEcho reports whether a cell only shows another again, under the same name or none.
func (a *auditor) isEcho(e *entry) bool {
	if e.cell.Formula == "" {
		return false
	}
	at, single := a.book.Tree(e.cell).Single()
	source := a.grid.entries[a.grid.cells[at]]
	return single && source != nil && (e.key() == source.key() || e.names().symbols == nil && e.names().stems == nil)
}

// readAll reads each cell, and then again those that later formulas have shown to be something.
func (j *judge) readAll(like *model) {
	known := map[*entry]int{}
	for _, e := range j.order {
		if like == nil || !like.repeat(j, e) {
			j.read(e)
			if known[e] = len(j.shown[e]); j.isThrifty() {
				known[e] = -1
			}
		}
	}
	familiar := j.isFamiliar()
	for _, e := range j.order {
		if count, tried := known[e]; tried && familiar && j.readings[e] == nil && !j.parts[e] && (len(j.shown[e]) > count || e.typed() && j.amongFormulas(e)) {
			j.read(e)
		}
	}
	for _, as := range j.misused {
		c := &contest{judge: j, target: j.target(as.entry)}
		c.enter(as.scope, as.term, 0, j.deriver(as.scope, c.target, as.scope.started()).ways(as.term.symbol))
		if r := c.winner(); r != nil && !r.right && r.slip != nil && r.slip.within == nil && r.way.cost < 2 {
			j.readings[as.entry] = r
		}
	}
}

// maxWaste is the effort that may be spent in vain, as on a workbook of another
// kind, before only the cells that bear our symbols are read, and by no run.
// It takes at least cellsWasted cells.
const (
	maxWaste    = 240_000
	cellsWasted = 24
)

func (a *auditor) isThrifty() bool { return a.waste > maxWaste }

func (j *judge) read(e *entry) {
	if j.isThrifty() && (e.stated() || e.symbols == nil) {
		return
	}
	before := j.effort
	defer func() {
		if r := j.readings[e]; r != nil && r.isConvincing() && r.telling() && r.label <= misfitDescribed && r.hasUnit {
			j.waste = max(min(j.waste, maxWaste)-maxWaste/8, 0)
		} else if r == nil {
			j.waste += min(j.effort-before, maxWaste/cellsWasted)
		}
	}()
	t := j.target(e)
	c := j.hold(t)
	// A dispute may be of our making: the run has made up what the workbook does not state.
	for tried := map[*scope]bool{}; ; c = j.hold(t) {
		r := c.disputed()
		if r == nil || tried[r.scope] || j.isThrifty() {
			break
		}
		if tried[r.scope] = true; !j.experiment(t, r) {
			break
		}
	}
	j.keep(c)
}

// disputed returns the reading that another run of its type might change.
func (c *contest) disputed() *reading {
	r := c.winner()
	if r != nil && r.right && !(r.stated() && r.way.cells == 0 && r.scope.madeUp()) {
		return nil
	} else if r == nil && c.wrong != nil && c.wrong.label <= misfitDescribed && (c.wrong.weight > leastWrong-3 || c.wrong.stated()) {
		r = c.wrong
	}
	if r == nil || r.scope.samples == nil || r.stated() && r.way.cells == 0 && !r.scope.live.isTabled(r.term.symbol) {
		return nil
	}
	return r
}

func (j *judge) keep(c *contest) {
	e, r := c.target.entry, c.winner()
	delete(j.unlike, e)
	switch {
	case r == nil:
		if c.wrong != nil && c.wrong.label <= misfitNamed && c.wrong.weight > leastWrong-2 && !e.stated() {
			j.unlike[e] = c.wrong
		}
		return
	case r.slip != nil && r.slip.within != nil:
		j.readings[r.slip.within] = r.ofPart()
		r.right, r.slip = true, nil
	}
	if j.readings[e] = r; c.contested {
		r.general = nil
	}
	j.show(e, r.term)
	for _, rival := range c.rights {
		if r.right && rival.weight+rival.scope.prior > r.weight+r.scope.prior-0.15 {
			j.show(e, rival.term) // a label with no axis fits either
		}
	}
	if r.right && !e.stated() {
		r.scope.established = r.scope.established || r.isConvincing()
		j.learn(r)
	}
}

func (j *judge) show(e *entry, t *term) {
	if !slices.Contains(j.shown[e], t) {
		j.shown[e] = append(j.shown[e], t)
	}
}

// convincing is the weight at which a right formula tells what its operands are.
const convincing = 8

// learn notes what a right formula shows of the cells that it reads.
func (j *judge) learn(r *reading) {
	if r.weight < convincing {
		return
	}
	r.way.walk(func(d *derivation) {
		if e := d.cell.entry; d.cell.guessed {
			j.units[e.words] = d.cell.in
		}
		if before := j.readings[d.cell.entry]; before != nil && before.right && before.scope == r.scope && d.term != nil && d.term != before.term &&
			d.term.bears(d.cell.entry) && !before.term.bears(d.cell.entry) && !before.stated() && slices.Contains(j.order, before.entry) {
			j.misused = append(j.misused, &reading{view: d.cell, scope: r.scope, term: d.term})
		}
		if e := d.cell.entry; e != nil && d.term != nil && (d.cost > misfitNamed || e.names().symbols == nil) && d.cost < misfitUnrelated+0.1 && j.readings[e] == nil && j.feels(r.cell, e) {
			j.show(e, d.term)
		}
	})
	for _, e := range r.through {
		if before := j.readings[e]; (before == nil || !before.right && before.weight < r.weight && before.term.symbol != "") && j.feels(r.cell, e) {
			j.parts[e] = true
			delete(j.readings, e)
			delete(j.unlike, e)
		}
	}
}

// feels reports whether a cell changes with an earlier one.
func (j *judge) feels(c *review.Cell, e *entry) bool {
	return !near(j.recalculated(c, e.cell, 1.05*e.number), j.recalculated(c, e.cell, e.number), 1e-9)
}

// recalculated is a cell's number, before any rounding, if another held a number.
func (j *judge) recalculated(c, other *review.Cell, number float64) float64 {
	known := map[*review.Cell]float64{other: number}
	var at point
	at = func(c *review.Cell) float64 {
		v, done := known[c]
		if done {
			return v
		}
		if known[c] = c.Number; !j.grid.entry(c).stated() && slices.Contains(j.grid.behind(c), other) {
			j.effort += 2
			known[c] = j.script(c).at(at)
		}
		return known[c]
	}
	return at(c)
}

// ofPart is the reading of the earlier cell in which a slip lies.
func (r *reading) ofPart() *reading {
	e := r.slip.within
	v := view{entry: e, in: e.unit}
	way := &derivation{symbol: r.way.symbol, value: v.in.Of(math.Copysign(r.slip.right, e.number)), step: r.way.step}
	return &reading{view: v, scope: r.scope, term: &term{unit: e.unit}, way: way, weight: r.weight, slip: r.slip}
}
