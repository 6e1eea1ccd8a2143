package audit

import (
	"math"
	"strconv"
	"strings"

	"erotan/calc/unit"
)

func (t *term) numeric() bool { return t.input == nil || t.input.Numeric() }

// takes reports whether an entry's unit could be the term's.
func (t *term) takes(e *entry) bool {
	_, ok := t.unitOf(e)
	return !e.word && (ok || !e.hasUnit)
}

// unitOf returns the labelled unit of an entry as one of the term. A strip one
// metre wide may have its forces and its steel per metre.
func (t *term) unitOf(e *entry) (unit.Unit, bool) {
	switch {
	case !e.hasUnit:
		return unit.Unit{}, false
	case e.unit.Dim() == t.unit.Dim() || t.input != nil && t.input.AnyUnit:
		return e.unit, true
	case e.unit.IsZero():
		return t.unit, t.unit.String() == "deg" || t.unit.String() == "day"
	}
	whole, ok := perMetre[e.unit.String()]
	return whole, ok && whole.Dim() == t.unit.Dim()
}

var perMetre = func() map[string]unit.Unit {
	all := map[string]unit.Unit{unit.Must("kN/m2").String(): unit.Must("kN/m")}
	for name := range strings.FieldsSeq("kN kNm kNcm mm2 cm2 cm3 mm3 cm4 mm4") {
		all[unit.Must(name+"/m").String()] = unit.Must(name)
	}
	return all
}()

// view is an entry's number in a unit; guessed says that no label gave that unit.
type view struct {
	*entry
	in      unit.Unit
	guessed bool
}

// isPerMetre reports whether a load is taken for that of a strip one metre wide.
func (v view) isPerMetre() bool {
	return v.hasUnit && v.in.Dim() != v.unit.Dim() && strings.HasPrefix(v.unit.String(), "kN")
}

// value is in the base units.
func (v view) value() float64 { return v.in.Of(v.number).Value }

// viewOf takes the label's unit, or else the one that gives a usual size.
func (t *term) viewOf(e *entry) view {
	if u, ok := t.unitOf(e); ok {
		return view{entry: e, in: u}
	} else if t.unit.Dim().Bare() {
		return view{entry: e}
	}
	return view{e, nearestUnit(e.number, t.unit, t.usual), true}
}

var usualUnits = func() []unit.Unit {
	var list []unit.Unit
	for name := range strings.FieldsSeq("mm cm m mm2 cm2 m2 mm3 cm3 m3 mm4 cm4 m4 mm6 cm6 kN N kNm kNcm Nmm MPa GPa kN/cm2 kN/m2 N/m2 kN/m mm2/m cm2/m % ‰") {
		list = append(list, unit.Must(name))
	}
	return list
}()

// nearestUnit returns the unit in which number comes nearest to a value in the
// base units. It leans towards the usual one.
func nearestUnit(number float64, usual unit.Unit, value float64) unit.Unit {
	if number == 0 || value == 0 {
		return usual
	}
	off := func(u unit.Unit) float64 { return math.Abs(math.Log10(math.Abs(u.Of(number).Value / value))) }
	best, least := usual, off(usual)-0.25
	for _, u := range usualUnits {
		if u.Dim() == usual.Dim() && off(u) < least {
			best, least = u, off(u)
		}
	}
	return best
}

// text is the cell as a value of our own sheet.
func (m view) text() string {
	if m.word {
		return m.cell.Text
	}
	return strings.TrimSpace(strconv.FormatFloat(m.number, 'g', 12, 64) + " " + m.in.String())
}
