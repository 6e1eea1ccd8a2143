package audit

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"erotan/calc/internal/audit/spread"
	"erotan/calc/review"
)

// point gives every cell a number. Two formulas that agree at two points are the same formula.
type point func(*review.Cell) float64

func stored(c *review.Cell) float64 { return c.Number }

// script is a private copy of a formula of theirs, without its rounding, that can
// be evaluated at any point and changed for a trial.
type script struct {
	book   *spread.Book
	root   *spread.Node
	leaves []leaf
	// literals are the numbers written into it, but for exponents.
	literals []*spread.Node
}

type leaf struct {
	node *spread.Node
	cell *review.Cell
}

func (a *auditor) script(c *review.Cell) *script {
	s := a.scripts[c]
	if s == nil {
		s = &script{book: a.book}
		s.root, a.scripts[c] = s.copy(a.book.Tree(c), false), s
	}
	return s
}

func isRounding(n *spread.Node) bool {
	name, _, _ := strings.Cut(n.Name, ".")
	return n.Op == spread.Function && n.Args != nil && slices.Contains([]string{"ROUND", "ROUNDUP", "ROUNDDOWN", "MROUND", "CEILING", "FLOOR", "TRUNC", "INT"}, name)
}

func literal(v float64) *spread.Node {
	return &spread.Node{Op: spread.Literal, Value: spread.Value{Kind: review.Number, Number: v}}
}

func operation(sign string, args ...*spread.Node) *spread.Node {
	return &spread.Node{Op: spread.Operator, Name: sign, Args: args}
}

func (s *script) leaf(c *review.Cell) *spread.Node {
	s.leaves = append(s.leaves, leaf{literal(c.Number), c})
	return s.leaves[len(s.leaves)-1].node
}

func (s *script) copy(n *spread.Node, exponent bool) *spread.Node {
	if at, single := n.Single(); single && s.book.Cell(at) != nil && s.book.Cell(at).Kind == review.Number {
		return s.leaf(s.book.Cell(at))
	} else if isRounding(n) {
		return s.copy(n.Args[0], exponent)
	}
	twin := *n
	twin.Args = nil
	for i, arg := range n.Args {
		if a := arg.Area; arg.Op == spread.Reference && isSmall(a) && slices.Contains([]string{"SUM", "MIN", "MAX", "AVERAGE", "PRODUCT"}, n.Name) {
			for c := range s.book.Within(a) {
				if c.Kind == review.Number {
					twin.Args = append(twin.Args, s.leaf(c))
				}
			}
			continue
		}
		twin.Args = append(twin.Args, s.copy(arg, exponent || i == 1 && (n.Name == "^" || n.Name == "POWER")))
	}
	if n.Op == spread.Literal && n.Value.Kind == review.Number && !exponent {
		s.literals = append(s.literals, &twin)
	}
	return &twin
}

func (s *script) load(p point) {
	for _, l := range s.leaves {
		l.node.Value.Number = p(l.cell)
	}
}

// value evaluates a part of the script as it is loaded. It is NaN if there is no number.
func (s *script) value(n *spread.Node) float64 {
	if r := s.book.Evaluate(n); r.Obstacle == "" && r.Kind == review.Number {
		return r.Number
	}
	return math.NaN()
}

func (s *script) at(p point) float64 {
	s.load(p)
	return s.value(s.root)
}

// cellOf returns the cell that a node stands for, or nil.
func (s *script) cellOf(n *spread.Node) *review.Cell {
	if i := slices.IndexFunc(s.leaves, func(l leaf) bool { return l.node == n }); i >= 0 {
		return s.leaves[i].cell
	}
	return nil
}

// shifted is the second point: each typed measure is moved by a few per cent,
// and the formulas follow. Pure numbers stay, as we may have them as constants.
func (a *auditor) shifted(c *review.Cell) float64 {
	v, done := a.shifts[c]
	if done {
		return v
	}
	v = c.Number
	a.shifts[c] = v // in case of a loop
	if e := a.grid.entry(c); !e.stated() {
		if moved := a.script(c).at(a.shifted); !math.IsNaN(moved) {
			v = moved
		}
	} else if !e.unit.Dim().Bare() || !e.hasUnit && math.Abs(v) > 5 {
		v *= 1.007 + 0.0031*float64((7*c.At.Row+3*c.At.Col)%11)
	}
	a.shifts[c] = v
	return v
}

// solve finds where f is zero, by secants from x.
func solve(f func(float64) float64, x float64) (float64, bool) {
	for _, logarithmic := range []bool{true, false} {
		at := func(u float64) float64 {
			if logarithmic {
				return x * math.Exp(u)
			}
			return x + u*math.Max(math.Abs(x), 0.1)
		}
		u0, u1 := 0.0, 0.01
		f0 := f(at(u0))
		for range 16 {
			f1 := f(at(u1))
			if math.Abs(f1) < 1e-10 {
				return at(u1), true
			} else if math.IsNaN(f1-f0) || f1 == f0 {
				break
			}
			u0, u1, f0 = u1, u1-f1*(u1-u0)/(f1-f0), f1
		}
	}
	return 0, false
}

var rounds = regexp.MustCompile(`(?i)ROUND|CEILING|FLOOR|TRUNC|INT\(`)
