package audit

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"erotan/calc/result"
)

func byMerit(a, b *derivation) int { return cmp.Compare(b.merit, a.merit) }

// operands lists the best choices of a derivation for each symbol of a formula.
func (d *deriver) operands(line result.Line) []*derivation {
	options := make([][]*derivation, len(line.Formula.Symbols))
	for i, symbol := range line.Formula.Symbols {
		if line.Operands != nil && (d.scope.bySymbol[line.Operands[i].Symbol] != nil || d.scope.bySymbol[symbol] == nil) {
			options[i] = d.operand(line.Operands[i].Symbol) // the formula may know it by an alias
			if line.Operands[i].Symbol == symbol || d.scope.bySymbol[symbol] == nil {
				symbol = ""
			}
		}
		if symbol != "" {
			options[i] = best(slices.Concat(options[i], d.operand(symbol)))
		}
		if options[i] == nil {
			return nil
		}
	}
	d.effort += len(options)
	return d.combine(options)
}

// partial is a choice for the first few operands.
type partial struct {
	before      *partial
	operand     *derivation
	cells       cellSet
	direct      cellSet
	cost, merit float64
}

func (d *deriver) combine(options [][]*derivation) []*derivation {
	beam := []partial{{}}
	for _, choices := range options {
		longer := make([]partial, 0, min(len(beam)*len(choices), maxTries)+1)
		for i := range beam {
			for _, way := range choices {
				p := partial{&beam[i], way, beam[i].cells | way.cells, beam[i].direct, beam[i].cost + way.cost, 0}
				if way.cell.entry != nil && p.direct&way.cells != 0 {
					p.cost += costTwice
				} else if way.cell.entry != nil {
					p.direct |= way.cells
				}
				p.merit = d.target.gain(p.cells) - p.cost
				at := len(longer)
				for at > 0 && longer[at-1].merit < p.merit {
					at--
				}
				if at < maxTries && (at == 0 || p.merit > longer[0].merit-beamWidth) {
					longer = slices.Insert(longer[:min(len(longer), maxTries-1)], at, p)
				}
			}
		}
		beam = longer
	}
	list := make([]*derivation, len(beam))
	for i := range beam {
		way := &derivation{from: make([]*derivation, len(options)), cells: beam[i].cells, cost: beam[i].cost, merit: beam[i].merit}
		for k, p := len(options)-1, &beam[i]; k >= 0; k, p = k-1, p.before {
			way.from[k], way.loose = p.operand, way.loose || p.operand.loose
		}
		list[i] = way
	}
	return list
}

// best keeps the derivations of most merit, and of those that are alike the first.
func best(all []*derivation) (list []*derivation) {
	slices.SortStableFunc(all, byMerit)
	for _, way := range all {
		// Formulas gain by every cell that they take in, but must not crowd out a cell that is read, or a plain constant.
		plain := way.cell.entry != nil && (way.merit+way.cost > 1 || way.cost <= misfitNamed) || way.from == nil && way.cost <= costConstant+costHabit+0.01 && len(list) < 2*maxWays
		if (len(list) < maxWays || plain) && way.merit > -beamWidth && !slices.ContainsFunc(list, way.isLike) {
			list = append(list, way)
		}
	}
	return list
}

// operand lists what may stand for a symbol: a cell of theirs, a way of ours, or a number in their formula.
func (d *deriver) operand(symbol string) []*derivation {
	list, done := d.known[symbol]
	if done {
		return list
	}
	t := d.scope.bySymbol[symbol]
	var named *derivation
	if t != nil {
		list, named = d.cellsFor(t)
	}
	if d.open[symbol] {
		return best(list)
	}
	var others []*derivation
	if named == nil || named.merit < behindUnknown*gainRead-misfitNamed || !t.bears(named.cell.entry) || d.scope.samples == nil {
		others = slices.Concat(d.ways(symbol), d.literalsFor(t))
	}
	for _, way := range others {
		if way.from != nil {
			way.cost, way.merit = way.cost+costFormula, way.merit-costFormula
		}
		list = append(list, way)
	}
	for _, way := range list {
		if named != nil && (way.cell.entry == nil && named.cost <= misfitNamed || way.cell.entry != nil && way.cost > max(misfitDescribed, named.cost+0.5)) && way.cells&named.cells == 0 && !d.refines(way, named) && !near(way.value.Value, named.value.Value, rounded) {
			bypass := float64(costBypass)
			if named.cells&d.target.idle != 0 {
				bypass *= 2
			} else if way.cell.entry != nil && way.cost > misfitPartly || way.cells == 0 && t.bears(named.cell.entry) && !t.unit.Dim().Bare() {
				bypass *= 1.5
			}
			way.cost, way.merit = way.cost+bypass, way.merit-bypass
		}
	}
	d.known[symbol] = best(list)
	return d.known[symbol]
}

// refines reports whether a cell is worked out from the one that bears a symbol, and is nothing else of ours: a reduced load.
func (d *deriver) refines(way, named *derivation) bool {
	return way.cell.entry != nil && way.cost <= misfitUnrelated && (way.cost <= misfitPartly || d.readings[way.cell.entry] == nil) && slices.Contains(d.grid.behind(way.cell.cell), named.cell.cell)
}

// cellsFor lists the cells that could be a term, and the best of those that bear its symbol.
func (d *deriver) cellsFor(t *term) (list []*derivation, named *derivation) {
	for i, e := range d.target.cells {
		set, cost := cellSet(1)<<i, d.misfit(d.scope, t, e)
		if cost >= impossible || set&d.target.read == 0 && cost > misfitPartly || d.target.stated() && cost > misfitDescribed {
			continue
		}
		v := t.viewOf(e)
		if r := d.readings[e]; r != nil && !e.hasUnit && r.in.Dim() == t.unit.Dim() {
			v = r.view
		}
		if v.isPerMetre() && strings.HasPrefix(d.target.unit.String(), "kN") && !strings.Contains(d.target.unit.String(), "/") {
			cost += costBypass
		}
		way := &derivation{symbol: t.symbol, value: v.in.Of(e.number), cell: v, term: t, cells: set, cost: cost, merit: d.target.gains[i] - cost}
		if list = append(list, way); cost <= misfitDescribed && (named == nil || way.merit > named.merit) {
			named = way
		}
	}
	return list, named
}

// literalsFor lists the numbers of their formula that could be an input of ours.
func (d *deriver) literalsFor(t *term) (list []*derivation) {
	if t == nil || d.target.stated() || t.parameter || !t.numeric() || t.input == nil && t.step && (t.forms != nil || t.habits != nil || t.tabled != nil) {
		return nil
	}
	for _, number := range d.target.literals {
		u := t.unit
		if _, round := powerOfTen(number); round && (u.Dim().Bare() || t.habits != nil) {
			continue
		} else if !u.Dim().Bare() {
			u = nearestUnit(number, u, t.usual)
		}
		q := u.Of(number)
		if t.usual != 0 && math.Abs(math.Log10(math.Abs(q.Value/t.usual))) > 0.7 || t.input != nil && !t.input.Allows(q.In(t.unit)) {
			continue
		}
		list = append(list, &derivation{symbol: t.symbol, value: q, cost: costLiteral, merit: -costLiteral})
	}
	return list
}
