package audit

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"erotan/calc/formula"
)

// agreement says whether a reading gives the cell's value, and what that weighs.
// A cell with no unit takes the one in which it agrees.
func (c *contest) agreement(r *reading) (weight float64, agrees bool) {
	t, ours := c.target, math.Abs(r.way.value.Value)
	if !t.hasUnit && (r.guessed || r.term.mayBePerCent() && !t.cell.Percent) {
		if u := nearestUnit(t.number, r.in, ours); r.guessed || u == perCent && near(math.Abs(u.Of(t.number).Value), ours, tabulated) {
			r.in, r.guessed = u, true
		}
	}
	theirs := math.Abs(r.in.Of(t.own).Value)
	exact := near(theirs, ours, same)
	switch {
	case t.stated():
		if r.way.cells != 0 && r.term.bound*(theirs-ours) > 0 && !near(theirs, ours, rounded) { // chosen with something to spare
			r.chosen = true
			return weightEqual, c.amongFormulas(t.entry)
		}
		agrees = r.accepts(t.number, ours) && !r.way.loose
		if weight = weightEqual - 10*math.Abs(theirs-ours)/(ours+1e-300); r.way.cells != 0 && math.Abs(theirs-ours) > r.halfDigit(t.number) {
			weight = weightClose
		}
		return weight, agrees && (r.way.cells == 0 || r.term.bears(t.entry) || c.amongFormulas(t.entry) || !c.hasRival(r))
	case r.term.symbol == utilisation && strings.Contains(t.cell.Formula, "+") && strings.Contains(t.cell.Formula, "^") && near(theirs, ours*ours, same):
		return weightEqualOnce, true // a sum of squares, which we show by its root
	case !near(theirs, ours, rounded) && !r.accepts(t.number, ours):
		return 0, false
	case ours == 0 || r.way.cells == 0:
		return weightClose, true
	case isSteady(theirs/ours, math.Abs(r.in.Of(c.shifted(t.cell)).Value/r.way.at(c.shifted))) && (exact || c.shifted(t.cell) != t.own && t.cutsShort()):
		return weightEqual, true
	case exact && r.way.cells&^t.read != 0:
		return weightChance + 1, true
	case exact:
		return weightEqualOnce, true
	case near(theirs, ours, nearly) || rounds.MatchString(t.cell.Formula):
		return weightClose, true
	}
	return weightChance, true
}

// isSteady reports whether two formulas are one, by their ratios at two points. A
// constant cut short keeps the ratio off 1, but nearly the same.
func isSteady(first, second float64) bool {
	return math.Abs(second-first) < 1e-8+0.03*math.Abs(first-1)
}

func (t *term) mayBePerCent() bool {
	return t.symbol == utilisation || strings.HasPrefix(t.symbol, "ρ")
}

// accepts reports whether a number of the cell is our value, as it is or rounded.
func (r *reading) accepts(number, ours float64) bool {
	theirs := math.Abs(r.in.Of(number).Value)
	if ours = math.Abs(ours); near(theirs, ours, rounded) {
		return true
	} else if !r.stated() || r.cell.Formula != "" && !r.looksUp {
		return false
	}
	return (math.Abs(theirs-ours) < 0.999*r.halfDigit(number) || math.Abs(theirs-ours) <= r.halfDigit(number) && !r.term.only) && near(theirs, ours, 2*tabulated) || r.term.isProperty() && near(theirs, ours, r.term.slack())
}

// halfDigit is half a unit of the last digit of a typed number, in the base units.
func (v view) halfDigit(number float64) float64 {
	_, decimals, _ := strings.Cut(strconv.FormatFloat(math.Abs(number), 'f', -1, 64), ".")
	return v.in.Of(0.5 * math.Pow10(-len(decimals))).Value
}

// isProperty reports whether tables of materials or sections have the term.
func (t *term) isProperty() bool {
	_, base, _ := formula.Split(t.symbol)
	return slices.Contains([]string{"f", "E", "G", "A", "I", "W", "i"}, base)
}

// slack is how far a printed table may be from our value. Section tables differ
// most in the torsion and warping constants, and the editions of EN 1993-1-1 in f_u.
func (t *term) slack() float64 {
	_, base, subscript := formula.Split(t.symbol)
	switch {
	case base == "I" && (subscript == "t" || subscript == "w"), t.symbol == "f_u":
		return 2 * tabulated
	case base == "E" || base == "G" || base == "f" && strings.HasPrefix(subscript, "ct"):
		return tabulated
	}
	return 2 * rounded
}
