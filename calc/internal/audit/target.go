package audit

import (
	"math"
	"math/bits"
	"slices"

	"erotan/calc/lang"
	"erotan/calc/review"
)

// cellSet holds cells by their places in target.cells.
type cellSet uint64

const maxCells = 64

// target is a cell that is being read, with the cells that could explain it.
type target struct {
	*entry
	cells []*entry
	// gains says what it is worth to a derivation to use each of them.
	gains []float64
	// read holds those that its formula rests on, and idle those that no formula does.
	read, idle cellSet
	// literals are the numbers written into its formula.
	literals []float64
	// own is its number before any rounding.
	own float64
	// opaque marks a formula that we cannot evaluate, and so never blame.
	opaque bool
}

// What a derivation gains by using a cell.
const (
	gainRead   = 1.5  // the formula reads it
	gainIdle   = 0.3  // no formula reads it, as after a slip
	gainUnread = -1.2 // only other formulas read it
	// The cells behind a known result count for this much of it together, and those behind an unknown one for this much each.
	behindKnown, behindUnknown = 0.8, 0.9
)

func (j *judge) target(e *entry) *target {
	t := &target{entry: e, own: e.number}
	if e.cell.Formula != "" && !looksUp(e.cell) {
		s := j.script(e.cell)
		v := s.at(stored)
		if t.opaque = math.IsNaN(v); rounds.MatchString(e.cell.Formula) && !t.opaque {
			t.own = v
		}
		for _, n := range s.literals {
			t.literals = append(t.literals, n.Value.Number)
		}
	}
	if !e.stated() {
		j.addSources(t, e, gainRead)
	}
	for i := 0; i < len(t.cells); i++ {
		if source := t.cells[i]; j.readings[source] == nil && !source.stated() && (source.side() == 0 || e.utilisationMerit() == 0) {
			j.addSources(t, source, behindUnknown*t.gains[i])
		} else if !source.stated() {
			j.addSources(t, source, behindKnown*t.gains[i]/float64(max(len(j.grid.reads(source.cell)), 2)))
		}
	}
	t.read = 1<<len(t.cells) - 1
	for _, other := range j.member.entries {
		if other == e || other.word || len(t.cells) == maxCells || slices.Contains(t.cells, other) || slices.Contains(j.grid.behind(other.cell), e.cell) {
			continue
		}
		gain := gainUnread
		if !j.grid.read[other.cell] && len(j.grid.read) > 0 {
			gain, t.idle = gainIdle, t.idle|1<<len(t.cells)
		}
		if e.stated() {
			gain = max(3*gain, 0)
		}
		t.cells, t.gains = append(t.cells, other), append(t.gains, gain)
	}
	return t
}

func (j *judge) addSources(t *target, of *entry, gain float64) {
	for _, c := range j.grid.reads(of.cell) {
		if e := j.grid.entry(c); c.Kind == review.Number && e != t.entry && len(t.cells) < 3*maxCells/4 && !slices.Contains(t.cells, e) {
			t.cells, t.gains = append(t.cells, e), append(t.gains, gain)
		}
	}
}

func (t *target) gain(set cellSet) (sum float64) {
	for ; set != 0; set &= set - 1 {
		sum += t.gains[bits.TrailingZeros64(uint64(set))]
	}
	return sum
}

func (t *target) list(set cellSet) (list []*entry) {
	for ; set != 0; set &= set - 1 {
		list = append(list, t.cells[bits.TrailingZeros64(uint64(set))])
	}
	return list
}

// setOf is empty for a cell that cannot explain the target.
func (t *target) setOf(e *entry) cellSet {
	if i := slices.Index(t.cells, e); i >= 0 {
		return 1 << i
	}
	return 0
}

// cutsShort reports whether the formula has a number that may be a rounded one of ours.
func (t *target) cutsShort() bool {
	return rounds.MatchString(t.cell.Formula) || slices.ContainsFunc(t.literals, func(v float64) bool { return lang.Round(v, 1) != v }) ||
		slices.ContainsFunc(t.list(t.read), func(e *entry) bool { return e.unit.Dim().Bare() && e.stated() || rounds.MatchString(e.cell.Formula) })
}

// writes reports whether a value stands in the formula as a number, in whatever unit.
func (t *target) writes(v float64) bool { return occurs(v, t.literals) }

// occurs reports whether a number is in a list, in whatever unit.
func occurs(v float64, list []float64) bool {
	return slices.ContainsFunc(list, func(p float64) bool {
		e, _ := powerOfTen(v / p)
		return near(math.Abs(v), math.Abs(p)*math.Pow10(e), same)
	})
}

// equals reports whether a cell has a value, given in the base units or as the bare number of an empirical formula.
func (e *entry) equals(v float64) bool {
	return near(math.Abs(v), math.Abs(e.number), same) || near(math.Abs(v), math.Abs(e.unit.Of(e.number).Value), same) || !e.hasUnit && occurs(e.number, []float64{v})
}

// strangers lists the cells that their formula rests on and a derivation has no
// use for, and the results of theirs that it passes through on the way to its own cells.
func (j *judge) strangers(t *target, way *derivation) (strangers, through []*entry) {
	used, constants := t.list(way.cells), way.constants()
	var visit func(of *entry)
	visit = func(of *entry) {
		for _, c := range j.grid.reads(of.cell) {
			e := j.grid.entry(c)
			switch {
			case c.Kind != review.Number || e == t.entry || slices.Contains(used, e) || slices.Contains(strangers, e) || slices.Contains(through, e):
			case !e.stated() && slices.ContainsFunc(used, func(u *entry) bool { return slices.Contains(j.grid.behind(c), u.cell) }):
				count, passed := len(strangers), len(through)
				through = append(through, e)
				if visit(e); len(strangers) > count && j.readings[e] != nil { // a known result that is more than a part of ours
					strangers, through = append(strangers[:count], e), through[:passed]
				}
			case c.Number != 0 && c.Number != 1 && !slices.ContainsFunc(constants, e.equals):
				strangers = append(strangers, e)
			}
		}
	}
	if !t.stated() {
		visit(t.entry)
	}
	return strangers, through
}
