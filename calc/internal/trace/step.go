package trace

import (
	"math"
	"strings"
	"sync"
	"sync/atomic"

	"erotan/calc/formula"
	"erotan/calc/internal/standard"
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/spec"
	"erotan/calc/unit"
)

// definition is a parsed "symbol [unit] = expression". Either side may be absent.
type definition struct {
	symbol string
	unit   unit.Unit
	expr   *formula.Expr
}

// Formulas are parsed once. Some hold the engineer's names, so the cache is
// emptied now and then in a process that runs for long.
var (
	parsed      sync.Map
	parsedCount atomic.Int32
)

const maxParsed = 50000

// parse reads a line of the program, so it panics on a bad one.
func parse(head, expression string) *definition {
	key := [2]string{head, expression}
	if d, ok := parsed.Load(key); ok {
		return d.(*definition)
	}
	d := &definition{}
	d.symbol, d.unit = parseHead(head)
	if expression != "" {
		var err error
		if d.expr, err = formula.Parse(expression); err != nil {
			panic(expression + ": " + err.Error())
		}
	}
	if parsedCount.Add(1)%maxParsed == 0 {
		parsed.Clear()
	}
	parsed.Store(key, d)
	return d
}

// parseHead reads "symbol [unit]". That is quicker than the cache, which the
// many names of a large analysis would only flush.
func parseHead(head string) (string, unit.Unit) {
	symbol, unitName, _ := strings.Cut(head, "[")
	return strings.TrimSpace(symbol), unit.Must(strings.TrimSuffix(strings.TrimSpace(unitName), "]"))
}

func (c *Calc) expand(s string) string {
	if c.index == "" {
		return s
	}
	return strings.ReplaceAll(s, "#", c.index)
}

func (c *Calc) about(hu, en string) lang.Text { return lang.T(c.expand(hu), c.expand(en)) }

// Each repeats a term for every index, with # replaced, and joins the terms:
// Each("F_s,#", " + ", "1", "2") is "F_s,1 + F_s,2".
func Each(term, separator string, indexes ...string) string {
	terms := make([]string, len(indexes))
	for i, index := range indexes {
		terms[i] = strings.ReplaceAll(term, "#", index)
	}
	return strings.Join(terms, separator)
}

// Pick chooses between two pieces of a formula, or two of its constants.
func Pick[T string | float64](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}

// Clause sets what the following steps and checks cite.
func (c *Calc) Clause(source *spec.Source, section string) { c.Cite(standard.Cite(source, section)) }

// Cite is Clause for a citation made beforehand.
func (c *Calc) Cite(clause spec.Clause) { c.scope.clause = clause }

// Made is a step that has just been made, to add to.
type Made struct{ Step *result.Step }

// Eq adds the number of the standard's expression.
func (m Made) Eq(number string) Made { m.Step.Clause.Equation = number; return m }

// By cites a clause for this step alone.
func (m Made) By(source *spec.Source, section string) Made {
	m.Step.Clause = standard.Cite(source, section)
	return m
}

// Remark adds a few words after the result.
func (m Made) Remark(text lang.Text) Made { m.Step.Remark = text; return m }

// Case names the combination and place that the value belongs to.
func (m Made) Case(text lang.Text) Made { m.Step.Case = text; return m }

// Let defines a symbol by a formula: "V_Rd,s [kN] = A_sw / s * z * f_ywd * cot_θ".
// The unit is the one to show, and the dimension must agree with it. An
// empirical formula takes numbers out of their units, sqrt(f_ck[MPa]), and its
// bare result is taken in the unit given. A plain number is a constant of the standard.
func (c *Calc) Let(line, hu, en string) Made {
	head, expression, _ := strings.Cut(c.expand(line), "=")
	d := parse(head, expression)
	s := &result.Step{Symbol: d.symbol, About: c.about(hu, en), Clause: c.scope.clause}
	if d.expr.Literal() {
		s.Origin = result.LookedUp
	}
	if err := c.evaluate(s, d.expr, d.unit); err != nil {
		c.cannot(d.symbol, d.expr, err)
	}
	return c.add(s)
}

// Lookup defines a symbol, "f_ck [MPa]", by a number in that unit read from a
// table of the standard.
func (c *Calc) Lookup(head string, number float64, hu, en string) Made {
	symbol, u := parseHead(c.expand(head))
	made := c.plain(symbol, u, u.Of(number).Value, result.LookedUp, hu, en)
	if c.run.job.Watch != nil {
		c.run.out.Tabled = append(c.run.out.Tabled, made.Step)
	}
	return made
}

// Solved defines a symbol, "x [mm]", by a value in the base units (N, m) that Go
// code found by iteration, search or analysis. Follow it with the lines that prove it.
func (c *Calc) Solved(head string, base float64, hu, en string) Made {
	symbol, u := parseHead(c.expand(head))
	return c.plain(symbol, u, base, result.Solved, hu, en)
}

func (c *Calc) plain(symbol string, u unit.Unit, base float64, origin result.Origin, hu, en string) Made {
	if math.IsNaN(base) || math.IsInf(base, 0) {
		c.Refuse(symbol, lang.T("az eredmény nem véges szám; ellenőrizze a bemenő adatokat", "the result is not a finite number; check the inputs"))
	}
	if base == 0 {
		base = 0 // not −0
	}
	return c.add(&result.Step{
		Symbol: symbol, Value: unit.Quantity{Value: base, Dim: u.Dim()}, Unit: u,
		About: c.about(hu, en), Clause: c.scope.clause, Origin: origin,
	})
}

// Alias makes a value known under a second symbol too, with no line in print.
// It lets shared steps read b_w where the sheet gave b.
func (c *Calc) Alias(symbol, existing string) { c.bind(c.expand(symbol), c.step(existing)) }

func (c *Calc) add(s *result.Step) Made {
	if c.run.out.Steps++; c.run.out.Steps == c.run.job.MaxSteps {
		c.run.root.Refuse(c.ID(), lang.T("túl hosszú számítás", "the calculation is too long"))
	}
	s.Block, s.Quiet = c.run.job.ID, c.quiet
	c.bind(s.Symbol, s)
	switch {
	case !c.Recording():
	case c.run.material != nil:
		c.run.material.Steps = append(c.run.material.Steps, s)
	default:
		c.emit(s)
	}
	return Made{s}
}

func (c *Calc) bind(symbol string, s *result.Step) {
	if _, taken := c.scope.steps[symbol]; taken {
		c.Refuse(symbol, lang.T(
			"ez a jel kétszer fordul elő a blokkban; adjon más nevet annak, amiből származik",
			"this symbol arises twice in the block; rename what it comes from"))
	}
	c.scope.steps[symbol] = s
	if watch := c.run.job.Watch; watch != nil && c.scope.outer == nil && symbol == s.Symbol {
		watch(s)
	}
}

var radian = unit.Must("rad")

// evaluate sets the line, value and unit of s. show is the unit asked for, if any.
func (c *Calc) evaluate(s *result.Step, e *formula.Expr, show unit.Unit) error {
	line, q, err := c.line(e)
	if err != nil {
		return err
	}
	if q.Dim.Bare() && !show.Dim().Bare() {
		switch {
		case e.Empirical() || e.Literal() && q.Value == 0:
			line.Formula, q = e.In(show), show.Of(q.Value)
		case show.Dim() == radian.Dim() && strings.HasSuffix(show.String(), "rad") && !e.Unitless():
			line.Formula, q = e.In(radian), radian.Of(q.Value) // a slope is its angle
		}
	}
	if show.IsZero() {
		show = shownIn(q.Dim, line)
	}
	if q.Dim != show.Dim() {
		return mismatch(q.Dim, show)
	}
	s.Value, s.Unit, s.Case = q, show, commonCase(line.Operands)
	if !e.Literal() {
		s.Line = line
	}
	return nil
}

func mismatch(got unit.Dim, want unit.Unit) error {
	if got.Bare() {
		return lang.T("hiányzik a mértékegység; írja az érték után vagy az egység oszlopba, például: {1}",
			"the unit is missing; write it after the value or in the unit column, for example {1}").WithText(want.Text()).Err()
	}
	wanted := want.Text()
	if want.Dim().Bare() {
		wanted = want.Dim().Text()
	}
	return lang.T("az érték {1} jellegű, de itt {2} kell", "the value is of the kind {1}, but {2} is needed here").WithText(got.Text(), wanted).Err()
}

// shownIn picks a unit for a value that has none declared: one that the formula
// or its operands use, else the usual one.
func shownIn(d unit.Dim, line result.Line) unit.Unit {
	if root := line.Formula.Root; root.Op == formula.Number || root.Op == formula.Tag {
		return root.Unit
	}
	if d.Bare() {
		return unit.Unit{}
	}
	for _, s := range line.Operands {
		if s.Unit.Dim() == d {
			return s.Unit
		}
	}
	if u, ok := writtenUnit(line.Formula.Root, d); ok {
		return u
	}
	return unit.For(d)
}

func writtenUnit(n *formula.Node, d unit.Dim) (unit.Unit, bool) {
	if n.Op == formula.Number && n.Unit.Dim() == d {
		return n.Unit, true
	}
	for _, a := range n.Args {
		if u, ok := writtenUnit(a, d); ok {
			return u, true
		}
	}
	return unit.Unit{}, false
}

// commonCase is the case of the operands, unless they belong to different ones.
func commonCase(operands []*result.Step) lang.Text {
	var common lang.Text
	for _, s := range operands {
		switch {
		case s.Case.IsZero():
		case common.IsZero():
			common = s.Case
		case common != s.Case:
			return lang.Text{}
		}
	}
	return common
}

// line finds the operands of e and evaluates it.
func (c *Calc) line(e *formula.Expr) (result.Line, unit.Quantity, error) {
	line := result.Line{Formula: e}
	var buffer [12]unit.Quantity
	values := buffer[:0]
	if len(e.Symbols) > 0 {
		line.Operands = make([]*result.Step, len(e.Symbols))
	}
	for i, symbol := range e.Symbols {
		s, err := c.find(symbol)
		if err != nil {
			return line, unit.Quantity{}, err
		}
		line.Operands[i], values = s, append(values, s.Value)
	}
	q, err := e.Root.Eval(values)
	return line, q, err
}

// cannot refuses a formula of the program that these inputs give no value.
func (c *Calc) cannot(symbol string, e *formula.Expr, err error) {
	if err == errReported {
		c.StopIfFaulty()
	}
	c.Refuse(symbol, lang.T("ezekkel az adatokkal nem számítható ({1}): {2}", "cannot be calculated from these inputs ({1}): {2}").
		WithText(lang.Same(e.String()), lang.Of(err)))
}
