package trace

import (
	"erotan/calc/formula"
	"erotan/calc/lang"
	"erotan/calc/result"
)

// Step returns the step of a symbol, for a table cell or a drawing. It leaves
// no guard, so its value must not steer the calculation: use Num or When for that.
func (c *Calc) Step(symbol string) *result.Step {
	s := c.step(symbol)
	c.run.peeked(s)
	return s
}

func (c *Calc) step(symbol string) *result.Step {
	symbol = c.expand(symbol)
	s, err := c.find(symbol)
	if err == errReported {
		c.StopIfFaulty()
	}
	if err != nil {
		c.Refuse(symbol, lang.Of(err))
	}
	return s
}

// Defined reports whether a symbol has been given or calculated so far.
func (c *Calc) Defined(symbol string) bool {
	symbol = c.expand(symbol)
	for sc := c.scope; sc != nil; sc = sc.outer {
		if sc.steps[symbol] != nil {
			return true
		}
	}
	return false
}

// Num returns a value in the base units (N, m, s, K, rad) for Go code to solve
// or look up with. The workbook asks for a rebuild once that value changes, so
// prefer When wherever a comparison is all that is needed.
func (c *Calc) Num(symbol string) float64 {
	s := c.Step(symbol)
	if c.scope.trial == nil {
		c.run.freeze(s)
	}
	return s.Value.Value
}

// Nums is Num for the items of a list. It is empty if the list was not given.
func (c *Calc) Nums(key string) []float64 {
	var values []float64
	for _, s := range c.Steps(key) {
		c.run.freeze(s)
		values = append(values, s.Value.Value)
	}
	return values
}

func (r *run) freeze(s *result.Step) {
	if (r.record || r.taping) && !r.frozen[s] {
		r.frozen[s] = true
		r.out.Run.Guards = append(r.out.Run.Guards, result.Guard{Frozen: s})
	}
}

func (c *Calc) guard(line result.Line, holds bool) {
	if c.Recording() || c.run.taping && c.scope.trial == nil {
		c.run.out.Run.Guards = append(c.run.out.Run.Guards, result.Guard{Line: line, Holds: holds})
	}
}

func (c *Calc) condition(condition string) (result.Line, bool) {
	e := parse("", c.expand(condition)).expr
	if !e.Root.IsCondition() {
		panic("not a comparison: " + condition)
	}
	line, q, err := c.line(e)
	if err != nil {
		c.cannot(c.ID(), e, err)
	}
	return line, q.Value != 0
}

func (c *Calc) choose(condition string) (result.Line, bool) {
	line, holds := c.condition(condition)
	if c.guard(line, holds); c.run.job.Chose != nil && c.scope.outer == nil {
		c.run.job.Chose(result.Guard{Line: line, Holds: holds})
	}
	return line, holds
}

// When evaluates a comparison to choose a branch, and prints nothing.
func (c *Calc) When(condition string) bool {
	_, holds := c.choose(condition)
	return holds
}

// Branch is When with the comparison printed, followed by what it means: yes if
// it holds and no if not. An empty text prints nothing for that outcome.
func (c *Calc) Branch(condition string, yes, no lang.Text) bool {
	line, holds := c.choose(condition)
	if !holds {
		yes = no
	}
	if !yes.IsZero() {
		c.emit(&result.Branch{Line: line, Holds: holds, Text: c.about(yes.HU, yes.EN), Clause: c.scope.clause})
	}
	return holds
}

// Require refuses the block unless a condition of the method's validity holds.
// The error stands at the cell of key, and shows the values and the current clause.
func (c *Calc) Require(condition, key, hu, en string) {
	line, holds := c.condition(condition)
	if !holds {
		c.Refuse(c.expand(key), c.unmet(line, hu, en))
	}
	c.guard(line, true)
}

func (c *Calc) unmet(line result.Line, hu, en string) lang.Text {
	parts := []lang.Text{lang.T("feltétel: {1}", "needed: {1}").With(line.Formula.String())}
	for i, s := range line.Operands {
		parts = append(parts, lang.Join(" = ", lang.Same(line.Formula.Symbols[i]), s.Text()))
	}
	if clause := c.scope.clause; !clause.IsZero() && clause.Section != "" {
		parts = append(parts, clause.Text())
	}
	return lang.T("{1} ({2})", "{1} ({2})").WithText(c.about(hu, en), lang.Join("; ", parts...))
}

// keep guards a condition on one step, written for the symbol x.
func (r *run) keep(condition string, s *result.Step) {
	if r.record {
		r.root.guard(result.Line{Formula: parse("", condition).expr, Operands: []*result.Step{s}}, true)
	}
}

// sides returns the demand and the limit of a comparison.
func sides(n *formula.Node) (demand, limit int) {
	if n.Op == formula.Greater || n.Op == formula.GreaterEq {
		return 1, 0
	}
	return 0, 1
}
