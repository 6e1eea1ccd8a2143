package audit

import (
	"math"
	"slices"
	"strings"

	"erotan/calc/formula"
	"erotan/calc/internal/audit/spread"
	"erotan/calc/lang"
)

// repair tries changes of their formula against a reading.
type repair struct {
	*judge
	*script
	target *target
	r      *reading
	// want is our value as a number of the cell, as stored and as shifted.
	want, wantShifted float64
	exponents, bases  []float64
}

func (j *judge) repair(t *target, r *reading) *repair {
	size := r.in.Size()
	return &repair{j, j.script(t.cell), t, r, math.Abs(r.way.value.Value / size), math.Abs(r.way.at(j.shifted) / size), []float64{0.5, 2, 3, 4}, nil}
}

// holds reports whether the script, as it is changed now, is our formula. set puts in the cells of a point.
func (p *repair) holds(set func(point)) bool {
	p.effort++
	got := math.Abs(p.value(p.root))
	if !near(got, p.want, nearly) {
		return false
	} else if near(p.want, p.wantShifted, same) {
		return near(got, p.want, 1e-7)
	}
	p.load(p.shifted)
	set(p.shifted)
	shifted := math.Abs(p.value(p.root))
	p.load(stored)
	return isSteady(got/p.want, shifted/p.wantShifted) || math.IsNaN(shifted/p.wantShifted) && near(got, p.want, 1e-7)
}

// with tries a node as change makes it, from what it was and from a point.
func (p *repair) with(n *spread.Node, change func(was *spread.Node, at point) *spread.Node) bool {
	was, cell := *n, p.cellOf(n)
	set := func(at point) {
		before := was
		if cell != nil {
			before.Value.Number = at(cell)
		}
		*n = *change(&before, at)
	}
	set(stored)
	found := p.holds(set)
	*n = was
	return found
}

func (p *repair) inFormula() *slip {
	var nodes []*spread.Node
	p.root.Walk(func(n *spread.Node) { nodes = append(nodes, n) })
	p.root.Walk(func(n *spread.Node) { // almost any change of a condition leads to its other branch
		if n.Name == "IF" && len(n.Args) > 0 {
			n.Args[0].Walk(func(part *spread.Node) {
				nodes = slices.DeleteFunc(nodes, func(n *spread.Node) bool { return n == part })
			})
		}
	})
	if len(nodes) > maxNodes {
		return nil
	}
	p.notePowers(p.r.way.flatten(stored))
	finders := []func(*spread.Node) *slip{p.wrongOperation, p.wrongCell, p.missingPart, p.otherNumber}
	// A cell of theirs that ours lacks must be the slip: any other change could only hide it.
	if felt := slices.DeleteFunc(slices.Clone(p.r.strangers), func(e *entry) bool { return !p.feels(p.target.cell, e) }); len(felt) > 1 {
		return nil
	} else if len(felt) == 1 {
		finders = []func(*spread.Node) *slip{p.wrongCell, p.strayFactor}
		nodes = slices.DeleteFunc(nodes, func(n *spread.Node) bool { return p.cellOf(n) != felt[0].cell })
	}
	p.load(stored)
	if exponent, tenfold := powerOfTen(p.target.own / p.want); tenfold && exponent != 0 && len(finders) > 2 &&
		isSteady(math.Abs(p.target.own)/p.want/math.Pow10(exponent), math.Abs(p.shifted(p.target.cell))/p.wantShifted/math.Pow10(exponent)) {
		return &slip{name: slipOfUnits(exponent)}
	}
	for _, find := range finders {
		for _, n := range nodes {
			if found := find(n); found != nil {
				return found
			}
		}
	}
	return nil
}

// maxNodes is the size of the largest formula that is searched for a slip.
const maxNodes = 150

var opposites = map[string]string{"+": "-", "-": "+", "*": "/", "/": "*", "MIN": "MAX", "MAX": "MIN", "SIN": "COS", "COS": "SIN", "LOG": "LN", "LOG10": "LN", "LN": "LOG10"}

func (p *repair) wrongOperation(n *spread.Node) *slip {
	if other := opposites[n.Name]; other != "" && n.Op != spread.Literal && (len(n.Args) > 1 || n.Op == spread.Function) {
		if p.with(n, func(was *spread.Node, _ point) *spread.Node { was.Name = other; return was }) {
			found := &slip{name: lang.T("{2} helyett {1} áll", "{1} stands for {2}").With(n.Name, other)}
			if other == "+" || other == "-" {
				found.kind = wrongSign
			}
			return found
		}
	}
	if n.Name == "/" && (p.r.term.symbol != utilisation || p.target.saysUtilisation()) && p.with(n, func(was *spread.Node, _ point) *spread.Node { return operation("/", was.Args[1], was.Args[0]) }) {
		return &slip{name: lang.T("a hányados fordított", "the quotient is upside down")}
	}
	cells, _ := p.cellsIn(p.script, n)
	for _, exponent := range p.exponents {
		// A power of a number is just another number, unless ours has it.
		if v := p.value(n); cells == nil && !near(v, math.Pi, nearly) && !(exponent == 0.5 && v != 4 && occurs(math.Sqrt(v), p.r.way.constants())) && !p.raises(v) {
			continue
		}
		if !p.with(n, func(was *spread.Node, _ point) *spread.Node { return operation("^", was, literal(exponent)) }) {
			continue
		} else if exponent == 0.5 {
			return &slip{name: missingRoot}
		}
		return &slip{name: missingPower}
	}
	if n.Name == "^" && p.with(n, func(was *spread.Node, _ point) *spread.Node { return was.Args[0] }) {
		return &slip{name: lang.T("fölösleges hatványozás", "a power too many")}
	}
	return nil
}

// notePowers notes the exponents and the bases of a formula of ours.
func (p *repair) notePowers(n *formula.Node) {
	if n.Op == formula.Pow || n.Name == "sqrt" {
		base, _ := n.Args[0].Eval(nil)
		p.bases = append(p.bases, base.Value)
	}
	if n.Op == formula.Pow {
		if q, err := n.Args[1].Eval(nil); err == nil && !slices.Contains(p.exponents, q.Value) {
			p.exponents = append(p.exponents, q.Value)
		}
	}
	for _, arg := range n.Args {
		p.notePowers(arg)
	}
}

func (p *repair) raises(v float64) bool {
	_, round := powerOfTen(v)
	return round && v != 1 || slices.ContainsFunc(p.bases, func(base float64) bool { return near(base, v, same) })
}

func (p *repair) wrongCell(n *spread.Node) *slip {
	wrong := p.cellOf(n)
	if wrong == nil {
		return nil
	}
	if p.with(n, func(*spread.Node, point) *spread.Node { return literal(0) }) {
		return nil // it is a term that ours lacks, and any small cell would pass for the right one
	}
	for _, e := range p.candidates() {
		theirs := p.grid.entry(wrong)
		refined := slices.Contains(p.grid.behind(wrong), e.cell) && !p.r.way.names(e)
		alike := !e.hasUnit || !theirs.hasUnit || e.unit.Dim() == theirs.unit.Dim() || p.r.way.names(e) && p.r.term.bears(p.target.entry)
		if e != theirs && !refined && alike && p.with(n, func(_ *spread.Node, at point) *spread.Node { return literal(at(e.cell)) }) {
			return &slip{name: wrongOperand(theirs.name(), e.name()), kind: otherCell, cell: e}
		}
	}
	return nil
}

// strayFactor finds a combination factor where none belongs. Any other may be a count or a refinement.
func (p *repair) strayFactor(n *spread.Node) *slip {
	e := p.grid.entry(p.cellOf(n))
	if strings.HasPrefix(e.key(), "ψ") && p.r.scope.samples == nil && p.with(n, func(*spread.Node, point) *spread.Node { return literal(1) }) {
		return &slip{name: lang.T("{1} nem ide való", "{1} does not belong here").With(e.name()), kind: extraFactor}
	}
	return nil
}

// candidates lists the cells that their formula might rightly read: those of the
// derivation, and the results that are made of them alone.
func (p *repair) candidates() []*entry {
	used := p.target.list(p.r.way.cells)
	list := slices.Clone(used)
	for _, e := range p.target.list(p.target.idle &^ p.r.way.cells) {
		if slices.ContainsFunc(used, func(u *entry) bool { return slices.Contains(p.grid.behind(e.cell), u.cell) }) {
			list = append(list, e)
		}
	}
	return list
}

func (p *repair) missingPart(n *spread.Node) *slip {
	for _, sign := range []string{"*", "/", "+", "-"} {
		for _, e := range p.candidates() {
			if (sign == "*" || sign == "/" || p.target.setOf(e)&p.target.read == 0) && p.with(n, func(was *spread.Node, at point) *spread.Node { return operation(sign, was, literal(at(e.cell))) }) {
				found := &slip{name: missingFactor(e.name()), kind: lostFactor, cell: e}
				if sign == "+" || sign == "-" {
					found.kind = lostTerm
				} else if strings.HasPrefix(e.key(), "γ") && e.unit.IsZero() {
					found.kind = wrongFactor
				}
				return found
			}
		}
	}
	for _, e := range p.candidates() { // its power has stayed behind, on the factor before it
		for _, sign := range []string{"*", "/"} {
			if n.Name == "^" && p.with(n, func(was *spread.Node, at point) *spread.Node {
				return operation(sign, was.Args[0], operation("^", literal(at(e.cell)), was.Args[1]))
			}) {
				return &slip{name: missingFactor(e.name())}
			}
		}
	}
	if p.r.way.loose {
		return nil
	}
	for _, v := range p.r.way.constants() {
		for _, sign := range []string{"*", "/"} {
			if v != 1 && p.with(n, func(was *spread.Node, _ point) *spread.Node { return operation(sign, was, literal(v)) }) {
				found := &slip{name: lang.T("hiányzik egy {1} értékű tényező", "a factor of {1} is missing").WithText(lang.Exact(lang.Round(v, 4))), kind: wrongNumber}
				if sign == "*" && (v == 2 || v == 3 || v == 4) || sign == "/" && v == 0.5 {
					found.kind = lostCount
				}
				return found
			}
		}
	}
	return nil
}

// off is how far a number of the cell is from ours, for solving.
func (p *repair) off(got float64) float64 { return math.Log(math.Abs(got) / p.want) }

func (p *repair) otherNumber(n *spread.Node) *slip {
	was := n.Value.Number
	if n.Op != spread.Literal || p.cellOf(n) != nil || was == 0 {
		return nil
	}
	for _, exponent := range []int{1, -1, 2, -2, 3, -3} {
		if _, round := powerOfTen(was); round && p.with(n, func(*spread.Node, point) *spread.Node { return literal(was / math.Pow10(exponent)) }) {
			return &slip{name: slipOfUnits(exponent)}
		}
	}
	right, found := solve(func(x float64) float64 {
		n.Value.Number = x
		return p.off(p.value(p.root))
	}, was)
	n.Value.Number = was
	if !found {
		return nil
	}
	exponent, tenfold := powerOfTen(was / right)
	ours := occurs(right, p.r.way.constants()) && !near(right, 1, nearly)
	switch {
	case !tenfold && !ours && near(p.want, p.wantShifted, same):
	case !p.with(n, func(*spread.Node, point) *spread.Node { return literal(right) }):
	case tenfold:
		return &slip{name: slipOfUnits(exponent)}
	case p.r.way.loose || p.r.term.symbol == utilisation && !ours:
	case ours || near(right, lang.Round(right, 4), 1e-4) && was != math.Trunc(was) && !occurs(was, p.r.way.constants()):
		return &slip{name: lang.T("{2} helyett {1} áll", "{1} stands for {2}").WithText(lang.Exact(was), lang.Exact(lang.Round(right, 4))), kind: wrongNumber}
	}
	return nil
}

// scales reports whether their formula is ours with one more factor, as a count of parts is.
func (j *judge) scales(t *target, r *reading) bool {
	p := j.repair(t, r)
	p.load(stored)
	return slices.ContainsFunc(p.literals, func(n *spread.Node) bool {
		return n.Value.Number != 1 && p.with(n, func(*spread.Node, point) *spread.Node { return literal(1) })
	})
}
