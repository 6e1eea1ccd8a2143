package audit

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"sync"

	"erotan/calc/internal/bind"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/sheet"
	"erotan/calc/spec"
	"erotan/calc/unit"
)

// guess is the cells of a block of our own. The slots of the table "project"
// are the project table's.
type guess map[slot]string

const projectTable = "project"

var structureSlot = slot{table: projectTable, key: "structure"}

func (g guess) with(at slot, text string) guess {
	changed := maps.Clone(g)
	changed[at] = text
	return changed
}

func (g guess) slots() []slot {
	return slices.SortedFunc(maps.Keys(g), func(a, b slot) int {
		return cmp.Or(strings.Compare(a.table, b.table), a.row-b.row, strings.Compare(a.key, b.key))
	})
}

func guessOf(e spec.Example, t *trace.Type) guess {
	g := guess{}
	for _, p := range e.Project {
		g[slot{table: projectTable, key: p[0]}] = p[1]
	}
	for _, p := range e.Values {
		if in := spec.Find(t.Inputs, p[0]); in != nil {
			p[0] = in.Key.EN
		}
		g[slot{key: p[0]}] = p[1]
	}
	for _, table := range e.Tables {
		for row, cells := range table.Rows[1:] {
			for i, text := range cells {
				if key, unitName, _ := strings.Cut(table.Rows[0][i], " ["); text != "" {
					g[slot{table.Name, row + 1, key}] = strings.TrimSpace(text + " " + strings.TrimSuffix(unitName, "]"))
				}
			}
		}
	}
	return g
}

func (g guess) example() spec.Example {
	var e spec.Example
	for _, at := range g.slots() {
		switch {
		case at.table == projectTable:
			e.Project = append(e.Project, [2]string{at.key, g[at]})
		case at.table == "":
			e.Values = append(e.Values, [2]string{at.key, g[at]})
		default:
			if n := len(e.Tables); n == 0 || e.Tables[n-1].Name != at.table {
				e.Tables = append(e.Tables, spec.ExampleTable{Name: at.table, Rows: [][]string{nil}})
			}
			setCell(&e.Tables[len(e.Tables)-1], at, g[at])
		}
	}
	return e
}

func setCell(t *spec.ExampleTable, at slot, text string) {
	column := slices.Index(t.Rows[0], at.key)
	if column < 0 {
		column, t.Rows[0] = len(t.Rows[0]), append(t.Rows[0], at.key)
	}
	for len(t.Rows) <= at.row {
		t.Rows = append(t.Rows, nil)
	}
	for len(t.Rows[at.row]) <= column {
		t.Rows[at.row] = append(t.Rows[at.row], "")
	}
	t.Rows[at.row][column] = text
}

// pins are values, in the base units, that replace ours as soon as we have
// calculated them. The run then takes the branches that their cells call for.
type pins map[string]float64

// outcome is a run of our own type on a guess.
type outcome struct {
	values map[string]*result.Step
	// ours is what each pinned step came to before.
	ours map[*result.Step]float64
	// tabled marks what was read from a table.
	tabled map[*result.Step]bool
	// guards holds the conditions that were tested just before a step.
	guards map[*result.Step][]result.Guard
	checks []*result.Check
	faults sheet.Faults
	// cost is the steps that it took.
	cost int
}

// The most steps of a run on a workbook's values, and of one on an example. A
// type that searches for bars or a section is cut short by them.
const (
	runSteps   = 1200
	studySteps = 5000
)

// binders holds a bound project table for each of the few that guesses have.
var binders sync.Map

func (x *lexicon) run(g guess, p pins, steps int) *outcome {
	o := &outcome{ours: map[*result.Step]float64{}, tabled: map[*result.Step]bool{}, guards: map[*result.Step][]result.Guard{}}
	e := g.example()
	s, key := e.Sheet(x.t.Name.EN, "X", lang.English), fmt.Sprint(e.Project)
	binder, bound := binders.Load(key)
	if !bound {
		binder, _ = binders.LoadOrStore(key, bind.Alone(s))
	}
	job, faults := binder.(func(*sheet.Block, *trace.Type) (*trace.Job, sheet.Faults))(&s.Blocks[0], x.t)
	if job == nil {
		o.faults = errorsOf(faults)
		return o
	}
	job.MaxSteps = steps
	var tested []result.Guard
	job.Chose = func(g result.Guard) { tested = append(tested, g) }
	job.Watch = func(s *result.Step) {
		if tested != nil && s.Origin != result.National && s.Origin != result.Default {
			o.guards[s], tested = tested, nil
		}
		if v, ok := p[s.Symbol]; ok {
			if near(v, -s.Value.Value, rounded) { // another sign convention
				v = -v
			}
			o.ours[s], s.Value.Value = s.Value.Value, v
		}
	}
	done := job.Tally()
	for _, s := range done.Tabled {
		o.tabled[s] = true
	}
	o.values, o.checks, o.faults, o.cost = done.Run.Values, done.Run.Checks, errorsOf(done.Faults), done.Steps
	return o
}

func errorsOf(faults sheet.Faults) sheet.Faults {
	var errors sheet.Faults
	for _, f := range faults {
		if !f.Warning {
			errors = append(errors, f)
		}
	}
	return errors
}

func (o *outcome) symbols() []string { return slices.Sorted(maps.Keys(o.values)) }

// own returns what we calculated for a step.
func (o *outcome) own(s *result.Step) unit.Quantity {
	if v, pinned := o.ours[s]; pinned {
		return unit.Quantity{Value: v, Dim: s.Value.Dim}
	}
	return s.Value
}

// sources lists the symbols that a step rests on, itself included. It is fixed if
// words and defaults settle it, with no given number.
func (o *outcome) sources(s *result.Step) (symbols []string, fixed bool) {
	seen := map[*result.Step]bool{s: true}
	for queue := []*result.Step{s}; len(queue) > 0; queue = queue[1:] {
		next := queue[0]
		if _, pinned := o.ours[next]; next.Origin == result.Given || next.Origin == result.Solved || pinned && next != s && !near(o.ours[next], next.Value.Value, rounded) {
			return nil, false
		}
		symbols = append(symbols, next.Symbol)
		for _, operand := range next.Operands {
			if !seen[operand] {
				seen[operand], queue = true, append(queue, operand)
			}
		}
	}
	return symbols, true
}

// ownValue is NaN for a symbol that the run has not reached.
func (o *outcome) ownValue(symbol string) float64 {
	if s := o.values[symbol]; s != nil {
		return o.own(s).Value
	}
	return math.NaN()
}

func (o *outcome) isSolved(symbol string) bool {
	return o.values[symbol] != nil && o.values[symbol].Origin == result.Solved
}

// isTabled reports whether words settle a symbol, by a table.
func (o *outcome) isTabled(symbol string) bool {
	if o.values[symbol] == nil {
		return false
	}
	sources, fixed := o.sources(o.values[symbol])
	return fixed && slices.ContainsFunc(sources, func(symbol string) bool { return o.values[symbol] != nil && o.values[symbol].Origin == result.LookedUp })
}

// opaque reports whether a step came from a table or a solver, by rules that leave no operands.
func (o *outcome) opaque(s *result.Step) bool { return o.tabled[s] || s.Origin == result.Solved }

// Relative differences: up to same, two numbers are equal; up to nearly, they
// differ by π as 3.14; up to rounded, by a constant cut short; up to tabulated, a
// typed value may come from a printed table.
const (
	same      = 1e-4
	nearly    = 7e-4
	rounded   = 6e-3
	tabulated = 0.03
)

func near(a, b, tolerance float64) bool {
	return math.Abs(a-b) <= tolerance*math.Max(math.Abs(a), math.Abs(b))+1e-13
}
