package audit

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"erotan/calc/internal/audit/spread"
	"erotan/calc/lang"
	"erotan/calc/review"
	"erotan/calc/unit"
)

// product is the unit of a term that has numbers written into it, with those numbers.
type product struct {
	measure
	// tens are the exponents of its powers of ten, which are likely conversions.
	tens []int
	// above and below are set where a number that could have a unit of its own multiplies and divides.
	above, below bool
	// coefficient is set where it has any other number, and odd where one could hide a power of ten.
	coefficient, odd bool
}

// shapeFactors are the divisors of statics and geometry, which have no unit.
var shapeFactors = []float64{2, 4, 6, 8, 12, 16, 24, 32, 48, 64, 384}

func (p product) times(o product, power float64) product {
	p.measure = measure{unit.Quantity{Value: p.Value * o.raised(power).Value, Dim: p.Dim.Mul(o.raised(power).Dim)}, p.known && o.raised(power).known}
	for _, exponent := range o.tens {
		p.known = p.known && float64(exponent)*power == math.Trunc(float64(exponent)*power)
		p.tens = append(slices.Clip(p.tens), int(float64(exponent)*power))
	}
	if power < 0 {
		o.above, o.below = o.below, o.above
	}
	p.above, p.below, p.coefficient, p.odd = p.above || o.above, p.below || o.below, p.coefficient || o.coefficient, p.odd || o.odd
	return p
}

var one = product{measure: measure{unit.Quantity{Value: 1}, true}}

func numberProduct(v float64, divides bool) product {
	p := one
	exponent, round := powerOfTen(v)
	switch {
	case round:
		p.tens, p.above = []int{exponent}, 0 < exponent && exponent <= 3
	case divides && slices.Contains(shapeFactors, v), near(v, math.Pi, nearly), near(v, math.Pi*math.Pi, nearly), near(v*v, 3, nearly), near(v*v, 2, nearly):
		p.coefficient = true
	default:
		p.above, p.coefficient, p.odd = v != 1.35 && v != 1.15, true, v < 0.2 || v > 10
	}
	return p
}

// product is that of the formula's first term that has one.
func (l *linter) product(n *spread.Node, divides bool) product {
	if at, single := n.Single(); single {
		return product{measure: l.measureOf(l.book.Cell(at))}
	}
	constant := true
	n.Walk(func(n *spread.Node) { constant = constant && n.Op != spread.Reference && n.Op < spread.External })
	if r := l.book.Evaluate(n); constant && r.Obstacle == "" && r.Kind == review.Number && r.Number > 0 {
		if _, round := powerOfTen(r.Number); round || n.Name != "*" && n.Name != "/" {
			return numberProduct(r.Number, divides)
		}
	}
	switch {
	case n.Name == "*":
		return l.product(n.Args[0], divides).times(l.product(n.Args[1], divides), 1)
	case n.Name == "/":
		return l.product(n.Args[0], divides).times(l.product(n.Args[1], !divides), -1)
	case n.Name == "^" && n.Args[1].Op == spread.Literal && n.Args[1].Value.Number == math.Trunc(n.Args[1].Value.Number):
		return one.times(l.product(n.Args[0], divides), n.Args[1].Value.Number)
	case slices.Contains([]string{"SIN", "COS", "TAN"}, n.Name):
		return one
	case slices.Contains([]string{"+", "-", "ABS", "MIN", "MAX", "SUM"}, n.Name):
		return l.plainest(n.Args, divides)
	case isRounding(n):
		return l.product(n.Args[0], divides)
	}
	return product{}
}

// plainest returns the product of the term with the fewest numbers, among those that read a cell.
func (l *linter) plainest(terms []*spread.Node, divides bool) (best product) {
	least := math.MaxInt
	for _, n := range terms {
		reads := false
		n.Walk(func(n *spread.Node) { reads = reads || n.Op == spread.Reference })
		p := l.product(n, divides)
		count := len(p.tens)
		for _, has := range []bool{p.above, p.below, p.odd} {
			if has {
				count += 2
			}
		}
		if reads && p.known && count < least {
			best, least = p, count
		}
	}
	return best
}

// couldBe reports whether a number that an engineer types could have a dimension.
func couldBe(d unit.Dim) bool {
	force, length := d.Powers()
	plain := unit.Must("N").Dim()
	if force == 0 {
		plain = unit.Dim{}
	}
	metres, _ := unit.Must("m").Dim().Pow(length)
	if d != plain.Mul(metres) { // a density, a speed, a temperature and the like
		return force == 0 || force == 1
	}
	return force == 0 && length > 0 || force == 1 && -3 <= length && length <= 2
}

// conversions finds a formula whose numbers cannot make its cells' units into its own.
func (l *linter) conversions(c *review.Cell, want measure) {
	got := l.product(l.book.Tree(c), false)
	if !got.known || len(c.Reads) == 0 {
		return
	}
	lacking := want.Dim.Div(got.Dim)
	force, _ := lacking.Powers()
	if !lacking.Bare() {
		if !omitsMetres(got.Dim, want.Dim) && !(got.above && couldBe(lacking)) && !(got.below && couldBe(got.Dim.Div(want.Dim))) && !(got.above && got.below && math.Abs(force) < 2) {
			l.say(c.At, review.Warning, "units", lang.T(
				"A képlet (={1}) a cellák mértékegységeiből {2} dimenziót ad, a cella felirata viszont {3}.",
				"From the units of its cells the formula (={1}) gives {2}, but the cell is labelled {3}.").WithText(lang.Same(c.Formula), got.Dim.Text(), want.text()))
		}
		return
	}
	needed, round := powerOfTen(got.Value / want.Value)
	if e := l.grid.entries[c]; round && !got.odd && (got.tens == nil || !strings.HasSuffix(e.unit.String(), "2/m") || want.Dim != length) && !sumsTo(got.tens, needed) && !(got.coefficient && got.tens == nil && (needed == 1 || needed == -1)) {
		l.say(c.At, review.Warning, "units", lang.T(
			"A képlet (={1}) átváltása nem illik a cellák mértékegységeihez: 10{2}-szeres szorzó kellene.",
			"The conversion in the formula (={1}) does not suit the units of its cells, which call for a factor of 10{2}.").With(c.Formula, lang.Superscript(strconv.Itoa(needed))))
	}
}

// sumsTo reports whether some of the exponents, or none, add up to one. The rest may be coefficients.
func sumsTo(exponents []int, sum int) bool {
	return sum == 0 || len(exponents) > 8 || len(exponents) > 0 && (sumsTo(exponents[1:], sum) || sumsTo(exponents[1:], sum-exponents[0]))
}
