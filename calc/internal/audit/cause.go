package audit

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"erotan/calc/formula"
	"erotan/calc/lang"
)

// flatten writes a derivation as one tree of bare numbers in the base units. A
// number keeps its symbol as its name.
func (d *derivation) flatten(p point) *formula.Node {
	if d.from == nil {
		return number(d.symbol, d.at(p))
	}
	var walk func(n *formula.Node) *formula.Node
	walk = func(n *formula.Node) *formula.Node {
		switch {
		case n.Op == formula.Symbol:
			return d.from[n.Slot].flatten(p)
		case n.Op == formula.Strip:
			return &formula.Node{Op: formula.Div, Args: []*formula.Node{walk(n.Args[0]), number("", n.Unit.Size())}}
		case n.Op == formula.Tag:
			return &formula.Node{Op: formula.Mul, Args: []*formula.Node{walk(n.Args[0]), number("", n.Unit.Size())}}
		case n.Args == nil, n.Op == formula.Call && !slices.Contains([]string{"min", "max", "sqrt", "abs", "ln", "if"}, n.Name):
			q, _ := n.Eval(d.operandsAt(p))
			return number("", q.Value)
		}
		flat := &formula.Node{Op: n.Op, Name: n.Name}
		for _, a := range n.Args {
			flat.Args = append(flat.Args, walk(a))
		}
		return flat
	}
	root := walk(d.step.Formula.Root)
	if q, err := d.step.Formula.Root.Eval(valuesOf(d.from)); err == nil && !near(q.Value, d.value.Value, same) { // an empirical formula
		return &formula.Node{Op: formula.Mul, Args: []*formula.Node{root, number("", d.step.Unit.Size())}}
	}
	return root
}

func number(name string, v float64) *formula.Node {
	return &formula.Node{Op: formula.Number, Name: name, Value: v}
}

func powerOfTen(ratio float64) (exponent int, ok bool) {
	e := math.Round(math.Log10(math.Abs(ratio)))
	if math.IsInf(e, 0) || math.IsNaN(e) {
		return 0, false
	}
	return int(e), near(math.Abs(ratio), math.Pow(10, e), 1e-3)
}

// change is a slip made on our formula: what a node turns into.
type change struct {
	into *formula.Node
	slip
}

var (
	missingTerm  = lang.T("hiányzik egy tag", "a term is missing")
	missingRoot  = lang.T("hiányzik a gyökvonás", "the root is missing")
	missingPower = lang.T("hiányzik a hatványozás", "the power is missing")
)

func slipOfUnits(exponent int) lang.Text {
	return lang.T("10{1}-szeres mértékegység-tévesztés", "a slip of units, by 10{1}").With(lang.Superscript(strconv.Itoa(exponent)))
}

func missingFactor(symbol string) lang.Text {
	if strings.HasPrefix(symbol, "γ") {
		return lang.T("hiányzik a(z) {1} parciális tényező", "the partial factor {1} is missing").With(symbol)
	}
	return lang.T("kimaradt: {1}", "{1} is left out").With(symbol)
}

func wrongOperand(theirs, ours string) lang.Text {
	if strings.NewReplacer("y", "z", "z", "y").Replace(ours) == theirs {
		return lang.T("másik tengely: {2} helyett {1}", "the wrong axis: {1} for {2}").With(theirs, ours)
	}
	return lang.T("{2} helyett {1} szerepel", "{1} stands for {2}").With(theirs, ours)
}

// likelyCause returns the one slip in our formula that gives their values at two points, if any does.
func likelyCause(d *derivation, other point, theirs [2]float64) *slip {
	roots := [2]*formula.Node{d.flatten(stored), d.flatten(other)}
	gives := func() bool {
		for i, root := range roots {
			if q, err := root.Eval(nil); err != nil || !near(math.Abs(q.Value), math.Abs(theirs[i]), 1e-6) {
				return false
			}
		}
		return true
	}
	for _, changes := range []func(*formula.Node) []change{omissions, wrongFactors} {
		if found := tryChanges(roots, changes, gives); found != nil {
			return found
		}
	}
	return nil
}

// tryChanges makes each change at each node in turn, in two trees of one shape.
func tryChanges(nodes [2]*formula.Node, changes func(*formula.Node) []change, gives func() bool) *slip {
	was := [2]formula.Node{*nodes[0], *nodes[1]}
	first, second := changes(&was[0]), changes(&was[1])
	for i := range min(len(first), len(second)) {
		*nodes[0], *nodes[1] = *first[i].into, *second[i].into
		found := gives()
		if *nodes[0], *nodes[1] = was[0], was[1]; found {
			return &first[i].slip
		}
	}
	for i := range min(len(was[0].Args), len(was[1].Args)) {
		if found := tryChanges([2]*formula.Node{was[0].Args[i], was[1].Args[i]}, changes, gives); found != nil {
			return found
		}
	}
	return nil
}

func omissions(n *formula.Node) (list []change) {
	switch {
	case n.Op == formula.Call && (n.Name == "min" || n.Name == "max"):
		name := lang.T("hiányzik a felső korlát (min)", "the cap (min) is missing")
		if n.Name == "max" {
			name = lang.T("hiányzik az alsó korlát (max)", "the floor (max) is missing")
		}
		for _, a := range n.Args {
			list = append(list, change{a, slip{name: name, kind: lostBound}})
		}
	case n.Op == formula.Call && n.Name == "sqrt":
		return []change{{n.Args[0], slip{name: missingRoot}}}
	case n.Op == formula.Pow:
		return []change{{n.Args[0], slip{name: missingPower}}}
	case n.Op == formula.Add || n.Op == formula.Sub:
		kind := lostTerm
		if term := n.Args[1]; term.Op == formula.Number && term.Name == "" { // a constant is no matter of the case
			kind = wrongNumber
		}
		return []change{
			{&formula.Node{Op: formula.Add + formula.Sub - n.Op, Args: n.Args}, slip{name: lang.T("előjelhiba", "a wrong sign"), kind: wrongSign}},
			{n.Args[0], slip{name: missingTerm, kind: kind}},
		}
	case n.Op == formula.Number && strings.HasPrefix(n.Name, "γ"):
		return []change{{number("", 1), slip{name: missingFactor(n.Name), kind: wrongFactor}}}
	}
	return list
}

var (
	partialFactors      = []float64{1, 1.1, 1.15, 1.2, 1.25, 1.35, 1.5}
	imperfectionFactors = []float64{0.13, 0.21, 0.34, 0.49, 0.76} // EN 1993-1-1 table 6.1
)

func wrongFactors(n *formula.Node) (list []change) {
	instead := func(name lang.Text, values []float64) {
		for _, v := range values {
			list = append(list, change{number("", v), slip{name: name.WithText(lang.Exact(v), lang.Exact(n.Value)), kind: wrongFactor}})
		}
	}
	switch {
	case n.Op != formula.Number:
	case strings.HasPrefix(n.Name, "γ") || n.Name == "" && (n.Value == 1.35 || n.Value == 1.5):
		instead(lang.T("másik parciális tényező: {2} helyett {1}", "the wrong partial factor: {1} for {2}"), partialFactors)
	case strings.HasPrefix(n.Name, "α") && slices.Contains(imperfectionFactors, n.Value):
		instead(lang.T("másik kihajlási görbe: α = {2} helyett {1}", "the wrong buckling curve: α = {1} for {2}"), imperfectionFactors)
	case n.Name != "" && 0.01 < n.Value && n.Value < 100:
		list = append(list, change{number("", 1), slip{name: missingFactor(n.Name), kind: lostFactor}})
	}
	return list
}
