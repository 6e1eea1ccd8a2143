package audit

import (
	"slices"
	"strings"

	"erotan/calc/lang"
	"erotan/calc/review"
)

// listRow is a row whose labels stand beside its values, in any order, with
// perhaps several blocks next to one another.
type listRow struct {
	*scanner
	cells  []*review.Cell
	values []*entry
	// taken marks the labels that a value further left has claimed.
	taken []bool
}

func (s *scanner) readList(cells []*review.Cell, values []*entry, taken []bool) {
	r := listRow{s, cells, values, taken}
	r.findWords()
	for first := 0; first < len(cells); first++ {
		if values[first] == nil {
			continue
		}
		last := first
		for last+1 < len(cells) && values[last+1] != nil && values[last+1].word == values[first].word && r.gap(last, last+1) == 0 {
			last++
		}
		labels := r.claim(first, last)
		for _, e := range values[first : last+1] {
			for _, l := range labels {
				e.absorb(l)
			}
			if last > first {
				e.lane = s.columnLane(e.cell.At)
			}
			s.entries = append(s.entries, e)
		}
		first = last
	}
}

// columnLane returns the lane of a cell in a table with one member a column.
func (s *scanner) columnLane(at review.Address) review.Address {
	b := s.blocks[at.Col]
	if b == nil || at.Row-b[1] > 3 {
		b = &[2]int{at.Row}
		s.blocks[at.Col] = b
	}
	b[1] = at.Row
	return review.Address{Worksheet: at.Worksheet, Row: b[0], Col: at.Col}
}

// findWords marks the texts that are values: designations, verdicts, and what
// follows the name of a choice.
func (r *listRow) findWords() {
	heading := len(r.cells) > 4 && !slices.ContainsFunc(r.values, func(e *entry) bool { return e != nil })
	keyed := slices.ContainsFunc(r.cells, func(c *review.Cell) bool { return r.label(c.Text).choices != nil })
	for i, c := range r.cells {
		if r.values[i] != nil || c.Kind != review.Text {
			continue
		}
		l := r.label(c.Text)
		chosen := i > 0 && !heading && l.strength < known && !l.hasUnit && r.values[i-1] == nil && r.isWordKey(r.label(r.cells[i-1].Text).words) && !r.isWordKey(l.words) &&
			!(i+1 < len(r.cells) && r.values[i+1] != nil && r.gap(i, i+1) == 0 && l.strength > 0)
		if verdict := len(c.Reads) > 0 && strings.ContainsAny(c.Formula, "<>") && strings.Contains(c.Formula, "IF("); chosen || r.isChoice(i) || (!heading || keyed) && r.standsAsValue(i) || r.isDesignation(c.Text) || verdict {
			r.values[i] = &entry{cell: c, word: true}
		}
	}
}

// standsAsValue reports whether a word that some type knows stands in a list's column of numbers.
func (r *listRow) standsAsValue(i int) bool {
	c := r.cells[i]
	if !r.words[lang.Fold(c.Text)] || len(r.cells) < 2 {
		return false
	}
	for _, step := range []int{1, -1, 2} {
		at := c.At
		if at.Row += step; r.isNumber(at) {
			return !slices.ContainsFunc(r.cells, func(other *review.Cell) bool {
				at.Col = other.At.Col
				return r.isNumber(at) && other.Kind == review.Text && !r.words[lang.Fold(other.Text)] // a heading
			})
		}
	}
	return false
}

// isChoice reports whether a text is a word of a choice that the row names.
func (r *listRow) isChoice(i int) bool {
	word := lang.Fold(r.cells[i].Text)
	if r.label(r.cells[i].Text).hasUnit || i+1 < len(r.cells) && r.values[i+1] != nil && !r.values[i+1].word {
		return false
	}
	return slices.ContainsFunc(r.cells[max(i-8, 0):min(i+4, len(r.cells))], func(c *review.Cell) bool {
		return c != r.cells[i] && r.label(c.Text).choices[word]
	})
}

// gap counts the empty columns between two cells of the row, not counting one
// that is hidden behind a merged cell.
func (r *listRow) gap(left, right int) int {
	return max(r.cells[right].At.Col-r.cells[left].At.Col-r.cells[left].Across-(right-left), 0)
}

// near lists the free labels on either side of a run of values, with a cost that
// rises with distance and is a little higher on the right.
func (r *listRow) near(first, last int) (places []int, cost map[int]float64) {
	cost = map[int]float64{}
	free := func(i int) bool { return r.values[i] == nil && !r.taken[i] && r.cells[i].Kind == review.Text }
	for i := first - 1; i >= max(first-4, 0) && free(i); i-- {
		places, cost[i] = append(places, i), 0.5*float64(first-i)+0.3*float64(min(r.gap(i, first), 2))
	}
	for i := last + 1; i <= min(last+4, len(r.cells)-1) && free(i); i++ {
		places, cost[i] = append(places, i), 0.5*float64(i-last)+0.7+float64(min(r.gap(last, i), 2))
	}
	return places, cost
}

// claim picks the symbol, the unit and the description of a run of values.
func (r *listRow) claim(first, last int) []label {
	places, cost := r.near(first, last)
	var labels []label
	pick := func(merit func(i int, l label) float64) (int, bool) {
		best, most := -1, 0.0
		for _, i := range places {
			if m := merit(i, r.label(r.cells[i].Text)); !r.taken[i] && m > 0 && (best < 0 || m-cost[i] > most) {
				best, most = i, m-cost[i]
			}
		}
		if best >= 0 {
			r.taken[best] = true
		}
		return best, best >= 0
	}
	// A label that stands before the next value is that one's, if this has any other.
	ours := func(i int) bool { return i < first || first == 0 || places[0] > first || !r.leadsValue(i) }
	if i, ok := pick(func(i int, l label) float64 {
		merit := float64(l.strength)
		if l.strength > 0 && strings.ContainsAny(l.words, "/·") { // perhaps the formula, written out after the symbol
			merit = max(merit-1.6, 0.1)
		}
		if r.values[first].word && r.isWordKey(l.words) {
			merit = known + 1
		} else if l.hasUnit && alsoSymbol(r.cells[i].Text) {
			merit -= 0.9
			symbol := func(k int) bool { return k != i && r.label(r.cells[k].Text).either }
			if r.cells[i].Text == "m" && slices.ContainsFunc(places, symbol) && !slices.ContainsFunc(places, func(k int) bool { return r.label(r.cells[k].Text).words == "" }) {
				return 0 // t in metres, and not m in tonnes
			} else if (i == last+1 || r.cells[i].Text == "m") && !slices.ContainsFunc(places, func(k int) bool { return k != i && r.label(r.cells[k].Text).hasUnit }) {
				return 0 // the value has no other unit
			}
		}
		if !ours(i) {
			return 0
		}
		return merit
	}); ok {
		labels = append(labels, r.label(r.cells[i].Text))
	}
	if labels == nil || !labels[0].hasUnit || labels[0].either {
		if i, ok := pick(func(i int, l label) float64 {
			if _, only := unitOnly(r.cells[i].Text); !only || cost[i] > 2.3 {
				return 0
			} else if i == last+1 {
				return 2
			}
			return 1
		}); ok {
			labels = append(labels, label{unit: r.label(r.cells[i].Text).unit, hasUnit: true})
		}
	}
	if i, ok := pick(func(i int, l label) float64 {
		if l.words == "" || l.strength >= shaped && len(l.symbols[0]) == len(l.words) || i > last && r.gap(last, i) > 0 && labels != nil {
			return 0
		} else if i < first && r.gap(i, i+1) > 0 {
			return 1
		}
		return 2
	}); ok {
		labels = append(labels, r.label(r.cells[i].Text))
	}
	return labels
}

// leadsValue reports whether a value follows the label, with at most a unit between.
func (r *listRow) leadsValue(i int) bool {
	for k := i + 1; k < len(r.cells) && r.gap(k-1, k) == 0; k++ {
		if r.values[k] != nil {
			return true
		}
		if _, only := unitOnly(r.cells[k].Text); !only {
			break
		}
	}
	return false
}
