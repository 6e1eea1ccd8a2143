package audit

import (
	"math"

	"erotan/calc/internal/audit/spread"
	"erotan/calc/lang"
	"erotan/calc/review"
	"erotan/calc/unit"
)

// measure is the unit of a part of a formula, as one of it in the base units.
// It is unknown wherever a number is written into a product, as that number may
// be a conversion or have a unit of its own.
type measure struct {
	unit.Quantity
	known bool
}

func (m measure) fits(o measure) bool { return m.Dim == o.Dim && near(m.Value, o.Value, 1e-6) }

func (m measure) text() lang.Text {
	for _, u := range usualUnits {
		if u.Dim() == m.Dim && near(u.Size(), m.Value, 1e-6) {
			return u.Text()
		}
	}
	if u := unit.For(m.Dim); !near(u.Size(), m.Value, 1e-6) {
		return u.Show(m.Value)
	}
	return m.Dim.Text()
}

func (l *linter) measureOf(c *review.Cell) measure {
	e := l.grid.entries[c]
	if e == nil || l.said[review.Finding{At: c.At, Kind: "units"}] || !e.hasUnit || e.word || e.unit.Dim() == unit.Must("deg").Dim() {
		return measure{}
	}
	return measure{e.unit.Of(1), true}
}

// units finds terms of different units that are added or compared, and a
// result whose label has another unit than its formula gives.
func (l *linter) units(c *review.Cell) {
	if l.right[c.At] {
		return
	}
	got, want := l.measure(c, l.book.Tree(c)), l.measureOf(c)
	if !got.known && want.known && !l.judged[c.At] {
		l.conversions(c, want)
	} else if got.known && want.known && !got.fits(want) && !l.perMetre(got, want) {
		l.say(c.At, review.Warning, "units", lang.T(
			"A képlet (={1}) a cellák mértékegységeiből {2} egységet ad, a cella felirata viszont {3}.",
			"From the units of its cells the formula (={1}) gives {2}, but the cell is labelled {3}.").WithText(lang.Same(c.Formula), got.text(), want.text()))
	}
}

// perMetre reports whether two units differ only by metres that nobody writes.
func (l *linter) perMetre(got, want measure) bool {
	return near(got.Value, want.Value, 1e-6) && omitsMetres(got.Dim, want.Dim)
}

// omitsMetres recognises a strip one metre wide, and a count on a square metre.
func omitsMetres(got, want unit.Dim) bool {
	return got.Mul(length) == want || got.Div(length) == want || want.Bare() && got.Mul(length).Mul(length).Bare()
}

func (l *linter) measure(c *review.Cell, n *spread.Node) measure {
	if at, single := n.Single(); single {
		return l.measureOf(l.book.Cell(at))
	}
	var parts []measure
	for _, a := range n.Args {
		parts = append(parts, l.measure(c, a))
	}
	switch {
	case n.Op == spread.Literal || n.Op == spread.Opaque || len(parts) == 0:
	case n.Name == "*" && parts[0].known && parts[1].known:
		return measure{unit.Quantity{Value: parts[0].Value * parts[1].Value, Dim: parts[0].Dim.Mul(parts[1].Dim)}, true}
	case n.Name == "/" && parts[0].known && parts[1].known:
		return measure{unit.Quantity{Value: parts[0].Value / parts[1].Value, Dim: parts[0].Dim.Div(parts[1].Dim)}, true}
	case n.Name == "^" && n.Args[1].Op == spread.Literal:
		return parts[0].raised(n.Args[1].Value.Number)
	case n.Name == "SQRT":
		return parts[0].raised(0.5)
	case n.Name == "ABS" || n.Name == "+" || n.Name == "-" || n.Name == "MIN" || n.Name == "MAX":
		return l.common(c, parts)
	case n.Op == spread.Operator && (n.Name[0] == '<' || n.Name[0] == '>'):
		l.common(c, parts)
	}
	return measure{}
}

func (m measure) raised(exponent float64) measure {
	d, ok := m.Dim.Pow(exponent)
	return measure{unit.Quantity{Value: math.Pow(m.Value, exponent), Dim: d}, ok && m.known}
}

func (l *linter) common(c *review.Cell, parts []measure) (first measure) {
	for _, m := range parts {
		switch {
		case !m.known:
		case !first.known:
			first = m
		case !first.fits(m) && !l.perMetre(first, m):
			l.say(c.At, review.Warning, "units", lang.T(
				"A képlet (={1}) eltérő mértékegységeket ad össze vagy hasonlít össze: {2} és {3}.",
				"The formula (={1}) adds or compares different units: {2} and {3}.").WithText(lang.Same(c.Formula), first.text(), m.text()))
			return measure{}
		}
	}
	return first
}
