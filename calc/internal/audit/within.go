package audit

import (
	"math"
	"slices"

	"erotan/calc/formula"
)

// within looks for the fault in the cells that their formula reads and we lack. One
// is to blame if it is no part of our formula, and some part in its place makes the cell right.
func (p *repair) within() *slip {
	var all []float64
	for _, e := range slices.Backward(slices.Concat(p.r.strangers, p.r.through)) {
		idle := p.r.way.cells&p.target.idle != 0
		if known := p.readings[e]; known != nil || e.stated() && !p.amongFormulas(e) || !slices.Contains(p.r.through, e) && !idle || p.readsStranger(e) || !e.stated() && math.IsNaN(p.judge.script(e.cell).at(stored)) {
			continue
		}
		if all == nil {
			all = parts(p.r.way.flatten(stored))
		}
		in := e.unit
		isPart := func(number float64) bool {
			return slices.ContainsFunc(all, func(v float64) bool {
				exponent, _ := powerOfTen(number / v)
				return near(v*math.Pow10(exponent), math.Abs(number), 1e-6) && (!e.hasUnit || near(v, math.Abs(in.Of(number).Value), 1e-6))
			})
		}
		if isPart(e.number) {
			continue
		}
		right, found := solve(func(x float64) float64 { return p.off(p.recalculated(p.target.cell, e.cell, x)) }, e.number)
		if found && right != 1 && isPart(right) && !p.isTyped(in.Of(right).Value, e) {
			return &slip{within: e, right: right}
		}
	}
	return nil
}

// readsStranger reports whether a part takes in a cell of theirs beside all of ours that it could have: it allows for more.
func (p *repair) readsStranger(e *entry) bool {
	return p.r.way.cells&^p.target.read == 0 && slices.ContainsFunc(p.r.strangers, func(other *entry) bool { return slices.Contains(p.grid.reads(e.cell), other.cell) })
}

// isTyped reports whether a value is that of a typed cell of the derivation. A formula
// of theirs in its place tries our formula at another point, as at another age.
func (p *repair) isTyped(value float64, e *entry) (found bool) {
	p.r.way.walk(func(d *derivation) {
		found = found || d.cell.entry != nil && d.cell.stated() && !e.stated() && near(d.value.Value, value, same)
	})
	return found
}

// parts lists the values within a tree: each node's, and each product of some
// of a product's factors. An engineer may give any of them a cell.
func parts(n *formula.Node) (list []float64) {
	if q, err := n.Eval(nil); err == nil && q.Value != 0 {
		list = append(list, math.Abs(q.Value))
	}
	if n.Op == formula.Mul || n.Op == formula.Div {
		products := []float64{1}
		for _, factor := range factors(n, 1) {
			for _, p := range products[:min(len(products), 256)] {
				if factor != 1 {
					products = append(products, p*factor)
				}
			}
		}
		for _, p := range products[1:] {
			list = append(list, p, 1/p)
		}
	}
	for _, a := range n.Args {
		list = append(list, parts(a)...)
	}
	slices.Sort(list)
	return slices.Compact(list)
}

func factors(n *formula.Node, power float64) []float64 {
	switch n.Op {
	case formula.Mul:
		return append(factors(n.Args[0], power), factors(n.Args[1], power)...)
	case formula.Div:
		return append(factors(n.Args[0], power), factors(n.Args[1], -power)...)
	}
	q, _ := n.Eval(nil)
	return []float64{math.Pow(math.Abs(q.Value), power)}
}
