package audit

import (
	"slices"

	"erotan/calc/internal/audit/spread"
	"erotan/calc/lang"
	"erotan/calc/review"
)

// direction is one step down or across.
type direction struct{ down, across int }

var directions = []direction{{1, 0}, {0, 1}}

func (d direction) back() direction   { return direction{-d.down, -d.across} }
func (d direction) turned() direction { return direction{d.across, d.down} }

func (d direction) from(at review.Address) review.Address {
	return review.Address{Worksheet: at.Worksheet, Row: at.Row + d.down, Col: at.Col + d.across}
}

// pattern is the same for a formula and its copies, and nil for any other cell.
func (a *auditor) pattern(c *review.Cell) []string {
	if c == nil || len(c.Reads) == 0 {
		return nil
	}
	if a.patterns[c] == nil {
		a.patterns[c] = a.book.Tree(c).Pattern(c.At)
	}
	return a.patterns[c]
}

// evidence is how many copies of a formula make a pattern.
const evidence = 3

// runLength counts the copies of a pattern that follow a cell, up to evidence.
func (l *linter) runLength(at review.Address, step direction, pattern []string) (count int) {
	for at = step.from(at); count < evidence && pattern != nil && slices.Equal(l.pattern(l.book.Cell(at)), pattern); at = step.from(at) {
		count++
	}
	return count
}

// irregular finds a number or a formula that breaks a run of copied formulas,
// and whose value differs from what the copy would give.
func (l *linter) irregular(c *review.Cell) {
	if c.Kind != review.Number || c.Array || l.right[c.At] || l.judged[c.At] {
		return
	}
	for _, step := range []direction{{1, 0}, {-1, 0}, {0, 1}, {0, -1}} {
		model := l.book.Cell(step.from(c.At))
		if !l.breaks(c, model, step) {
			continue
		}
		copied := l.book.Evaluate(l.book.Tree(model).Copied(model.At, c.At))
		if copied.Obstacle != "" || copied.Kind != review.Number || copied.Empties != nil || !l.differs(c, copied.Value) {
			continue
		}
		kind, what := "pattern", lang.T("A képlet (={1}) eltér a szomszédaitól.", "The formula (={1}) differs from its neighbours'.").With(c.Formula)
		if len(c.Reads) == 0 {
			kind, what = "typed-over", lang.T("A képletek sorában itt beírt szám áll.", "A number is typed here, in a run of formulas.")
		}
		l.say(c.At, review.Warning, kind, lang.Join(" ", what, lang.T(
			"Az érték {1}; a(z) {2} képletével (={3}) itt {4} adódna.", "The value is {1}; the formula of {2} (={3}) would give {4} here.").
			WithText(shown(spread.Stored(c)), lang.Same(model.At.Cell()), lang.Same(model.Formula), shown(copied.Value))))
		return
	}
}

// breaks reports whether c should be a copy of its neighbour.
func (l *linter) breaks(c, model *review.Cell, step direction) bool {
	pattern, own := l.pattern(model), l.pattern(c)
	if pattern == nil || slices.Equal(pattern, own) {
		return false
	}
	side := step.turned()
	if l.runLength(c.At, side, own)+l.runLength(c.At, side.back(), own)+l.runLength(c.At, step.back(), own) > 0 {
		return false // it belongs to a run of its own
	}
	ahead, behind := l.runLength(c.At, step, pattern), l.runLength(c.At, step.back(), pattern)
	if ahead+behind < evidence {
		return false
	}
	if behind > 0 {
		return true
	}
	// At the end of a run a start value or a total is usual. So the formulas
	// beside it must run on, and it must not be part of a running sum.
	for source := range l.book.Sources(model) {
		if source == c || source.At == step.from(model.At) {
			return false
		}
	}
	continues := false
	for _, beside := range []review.Address{side.from(c.At), side.back().from(c.At)} {
		if p := l.pattern(l.book.Cell(beside)); p != nil && l.runLength(beside, step, p) < evidence {
			return false
		} else if p != nil {
			continues = true
		}
	}
	return own == nil && continues || own != nil && alike(own, pattern) && !l.headedApart(c, model, step)
}

// headedApart reports whether two cells of a row each have a heading of their own
// straight above or below, and so are different quantities, as a row of totals may be.
func (l *linter) headedApart(c, model *review.Cell, step direction) bool {
	headed := func(c *review.Cell) bool {
		return slices.ContainsFunc([]direction{{-1, 0}, {1, 0}}, func(d direction) bool {
			next := l.book.Cell(d.from(c.At))
			return next != nil && next.Kind == review.Text && next.Formula == ""
		})
	}
	return step.down == 0 && headed(c) && headed(model) && len(l.pattern(c)) != len(l.pattern(model))
}

// alike reports whether two formulas differ in little: most of the shorter is in the longer.
func alike(a, b []string) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	common := 0
	for _, part := range a {
		if slices.Contains(b, part) {
			common++
		}
	}
	return 3*common >= 2*len(a) && 2*len(a) >= len(b) && len(b) >= 3
}

// sums finds a SUM under a column, or after a row, that leaves out the number at
// either end of it.
func (l *linter) sums(c *review.Cell) {
	l.book.Tree(c).Walk(func(n *spread.Node) {
		if n.Op != spread.Function || n.Name != "SUM" || len(n.Args) != 1 || n.Args[0].Op != spread.Reference {
			return
		}
		a := n.Args[0].Area
		first, last := review.Address{Worksheet: a.Worksheet, Row: a.Top, Col: a.Left}, review.Address{Worksheet: a.Worksheet, Row: a.Bottom, Col: a.Right}
		var step direction
		switch {
		case a.Worksheet != c.At.Worksheet || first == last:
			return
		case a.Left == c.At.Col && a.Right == c.At.Col && a.Bottom < c.At.Row:
			step = direction{1, 0}
		case a.Top == c.At.Row && a.Bottom == c.At.Row && a.Right < c.At.Col:
			step = direction{0, 1}
		default:
			return
		}
		l.leftOut(c, l.book.Cell(last), l.book.Cell(step.from(last)))
		if before := step.back().from(first); step.down == 1 && l.labelled(before) && l.labelled(first) {
			l.leftOut(c, l.book.Cell(first), l.book.Cell(before))
		}
	})
}

// isSibling reports whether a cell is a copy of a term of a sum, or is built like it and has no other use.
func (l *linter) isSibling(c, term *review.Cell) bool {
	own, other := l.pattern(c), l.pattern(term)
	if slices.Equal(own, other) {
		return true
	}
	return len(own) == len(other) && len(c.Reads) > 1 && !l.grid.read[c] && l.measureOf(c).known && l.measureOf(c) == l.measureOf(term) && !slices.Contains(l.grid.behind(c), term)
}

func (l *linter) leftOut(total, end, next *review.Cell) {
	if end == nil || next == nil || next == total || next.Kind != review.Number || next.Number == 0 ||
		!l.isSibling(next, end) || slices.Contains(l.grid.cone(nil, total), next) {
		return
	}
	l.say(total.At, review.Warning, "short-sum", lang.T(
		"Az összeg (={1}) kihagyja a szomszédos {2} cellát, amelynek értéke {3}.", "The sum (={1}) stops short of the next cell, {2}, which holds {3}.").
		WithText(lang.Same(total.Formula), lang.Same(next.At.Cell()), shown(spread.Stored(next))))
}
