package audit

import (
	"regexp"
	"slices"
	"strings"

	"erotan/calc/formula"
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/unit"
)

// enterOwn adds the readings that need no type: a label that is itself a formula,
// and a utilisation as the checks that the names of the cells suggest.
func (c *contest) enterOwn() {
	t, s := c.target, c.scopes[len(c.scopes)-1]
	if way := c.asLabelled(); way != nil {
		c.enter(s, &term{symbol: t.name(), unit: t.unit}, 0, []*derivation{way})
	}
	if ways := c.asBars(); ways != nil {
		c.enter(s, &term{symbol: t.name(), unit: t.unit}, 0, ways)
	}
	if ways := c.asGoverning(); ways != nil {
		c.enter(s, &term{symbol: t.name(), unit: t.unit}, misfitNamed, ways)
	}
	if t.utilisationMerit() == 0 {
		return
	}
	var direct []*entry
	for i, e := range t.cells {
		if t.read&(1<<i) != 0 && t.gains[i] >= behindUnknown*gainRead {
			direct = append(direct, e)
		}
	}
	read := pairs(direct)
	if divided := c.divided(direct); len(divided) > 1 {
		read = divided
	}
	for _, d := range direct { // a limit may have another letter than what it limits
		for _, limit := range direct {
			paired := slices.ContainsFunc(read, func(p pair) bool { return p[0] == d || p[1] == limit })
			if !paired && d.side() == 0 && limit.side() == capacity && d.unit.Dim() == limit.unit.Dim() && !d.unit.Dim().Bare() {
				read = append(read, pair{d, limit})
			}
		}
	}
	how := "max"
	if strings.Contains(t.cell.Formula, "+") {
		how = "sum"
	}
	ways := []*derivation{c.rated(read, "max"), c.rated(read, "sum")}
	for _, p := range pairs(t.cells) {
		has := func(e *entry) bool { return slices.Contains(direct, e) }
		if len(ways) < 2*maxPairs && (has(p[0]) || has(p[1]) || (t.setOf(p[0])|t.setOf(p[1]))&t.idle != 0) {
			ways = append(ways, c.rated([]pair{p}, "max"))
			if read != nil && !slices.Contains(read, p) && (!has(p[0]) || !has(p[1])) && c.joins(p, has(p[0])) {
				way := c.rated(append(slices.Clip(read), p), how)
				if ways = append(ways, way); way != nil && way.cells&^t.read&^t.idle != 0 {
					way.cost, way.merit = costBypass, way.merit-costBypass
				}
			}
		}
	}
	ways = slices.DeleteFunc(ways, func(way *derivation) bool { return way == nil })
	c.enter(s, &term{symbol: utilisation}, min(bySymbol-t.utilisationMerit(), 3)*misfitNamed, ways)
}

// asLabelled derives a cell whose symbol is a quotient, a product or a difference of others.
func (c *contest) asLabelled() *derivation {
	if c.target.names().symbols == nil {
		return nil
	}
	for _, sign := range []string{"/", "·", "-"} {
		left, right, found := strings.Cut(c.target.names().symbols[0], sign)
		if !found {
			continue
		}
		var operands []*entry
		for _, symbol := range []string{left, right} {
			at := slices.IndexFunc(c.target.cells, func(e *entry) bool { return slices.Contains(e.names().symbols, loose(symbol)) })
			if at < 0 {
				at = slices.IndexFunc(c.target.cells, func(e *entry) bool { return strings.EqualFold(strings.TrimSuffix(e.key(), "eff"), loose(symbol)) })
			}
			if at >= 0 {
				operands = append(operands, c.target.cells[at])
			}
		}
		if w := (wording{}); len(operands) == 2 && operands[0].hasUnit == operands[1].hasUnit {
			return w.derive(c.target, w.name(operands[0])+" "+strings.Replace(sign, "·", "*", 1)+" "+w.name(operands[1]), c.target.unit)
		}
	}
	return nil
}

// asGoverning derives a design effect that is chosen among several results as the greatest of them.
func (c *contest) asGoverning() []*derivation {
	t := c.target
	if t.stated() || t.side() != demand || !t.hasUnit || t.unit.Dim().Bare() || strings.Contains(t.key(), "min") || !slices.Contains([]string{"MIN", "MAX"}, c.script(t.cell).root.Name) {
		return nil
	}
	w := wording{}
	var names []string
	for _, n := range c.script(t.cell).root.Args {
		source := c.script(t.cell).cellOf(n)
		if source == nil || source.Number < 0 || len(source.Reads) == 0 || c.grid.entry(source).side() > 0 {
			return nil
		}
		names = append(names, w.name(c.grid.entry(source)))
	}
	if way := w.derive(t, "max("+strings.Join(names, "; ")+")", t.unit); way != nil {
		return []*derivation{way}
	}
	return nil
}

var bars = regexp.MustCompile(`^(\d{1,2})? ?(?:db )?[×x]? ?[ØøφΦϕ∅⌀] ?(\d{1,2})(?:/(\d{2,3}))?$`)

// asBars derives a typed area from the bars that are named just before it: 4Ø20, or Ø12/150.
func (c *contest) asBars() (ways []*derivation) {
	at := slices.Index(c.member.entries, c.target.entry)
	if at < 1 || !c.target.stated() || !c.target.hasUnit {
		return nil
	}
	m := bars.FindStringSubmatch(c.member.entries[at-1].cell.Text)
	if m == nil {
		return nil
	}
	counts := []string{m[1]}
	if m[3] != "" {
		counts = []string{"1 / (" + m[3] + " mm)", "1 / (" + m[3] + " cm)", "1000 / " + m[3], "100 / " + m[3]}
	} else if m[1] == "" { // the legs of a link
		counts = []string{"2", "1", "3", "4"}
	}
	for _, count := range counts {
		if way := (wording{}).derive(c.target, count+" * ("+m[2]+" mm)^2 * π / 4", c.target.unit); way != nil {
			way.step.Origin, ways = result.LookedUp, append(ways, way)
		}
	}
	return ways
}

// wording holds the cells of a formula that we write in their symbols.
type wording map[string]*entry

func (w wording) name(e *entry) string {
	name := e.name()
	if x, err := formula.Parse(name); err != nil || x.Root.Op != formula.Symbol || w[name] != nil && w[name] != e {
		name = e.cell.At.Cell()
	}
	w[name] = e
	return name
}

func (w wording) derive(t *target, text string, in unit.Unit) *derivation {
	x, err := formula.Parse(text)
	if err != nil {
		return nil
	}
	way := &derivation{symbol: t.name(), step: &result.Step{Symbol: t.name(), Line: result.Line{Formula: x}, Unit: in, About: lang.Text{}}}
	for _, symbol := range x.Symbols {
		e := w[symbol]
		if e == nil {
			return nil
		}
		v := view{e, e.unit, !e.hasUnit}
		way.from = append(way.from, &derivation{symbol: symbol, value: v.in.Of(max(e.number, -e.number)), cell: v, cells: t.setOf(e)})
		way.cells |= t.setOf(e)
	}
	q, ok := evaluate(way.step, valuesOf(way.from))
	if way.value, way.merit = q, t.gain(way.cells); !ok {
		return nil
	}
	return way
}
