package audit

import (
	"regexp"
	"slices"
	"strings"

	"erotan/calc/formula"
	"erotan/calc/lang"
	"erotan/calc/review"
	"erotan/calc/unit"
)

// entry is a value of the workbook with all that its labels say of it.
type entry struct {
	label
	cell *review.Cell
	// word marks a value that is text: a class, a section's name, a verdict.
	word, looksUp bool
	number        float64
	// lane joins the entries of one member in a table of members: a row, or a
	// column. It is the zero address in a list.
	lane   review.Address
	naming *naming
}

// key tells whether two entries are the same quantity of different members.
func (e *entry) key() string { return e.names().key }

// typed reports whether the value was written in, not calculated from other cells.
func (e *entry) typed() bool { return len(e.cell.Reads) == 0 }

// stated reports whether the value is a bare number or comes from a table of theirs.
func (e *entry) stated() bool {
	return e.looksUp || e.typed() && !strings.ContainsAny(e.cell.Formula, "*/^+(")
}

var lookUps = regexp.MustCompile(`(?i)LOOKUP\(|INDEX\(|FORECAST`)

func looksUp(c *review.Cell) bool { return len(c.Formula) > 8 && lookUps.MatchString(c.Formula) }

// name is the entry's symbol, or else its address.
func (e *entry) name() string {
	if e.symbols == nil {
		return e.cell.At.Cell()
	}
	return strings.TrimSpace(e.symbols[0])
}

func (e *entry) absorb(l label) {
	if l.strength > e.strength {
		e.symbols, e.strength = slices.Concat(l.symbols, e.symbols), l.strength
	} else {
		e.symbols = slices.Concat(e.symbols, l.symbols)
	}
	if l.hasUnit && !e.hasUnit && (l.strength == 0 || !l.either) {
		e.unit, e.hasUnit = l.unit, true
	}
	if l.words != "" {
		e.words = strings.TrimPrefix(e.words+"\n"+l.words, "\n")
	}
}

// newEntry returns nil for a cell that holds no number. Text such as "300 mm"
// is a number with its unit.
func newEntry(c *review.Cell) *entry {
	e := &entry{cell: c, number: c.Number, looksUp: looksUp(c)}
	switch {
	case c.Kind == review.Number:
		if u, ok := unitOnly(c.Unit); ok || c.Percent {
			e.unit, e.hasUnit = u, true
			if c.Percent {
				e.unit = unit.Unit{}
			}
		}
	case c.Kind == review.Text && c.Text != "" && len(c.Text) < 24 && strings.ContainsAny(c.Text[:1], "-0123456789") && !strings.HasSuffix(c.Text, "."):
		x, err := formula.Parse(c.Text)
		if err != nil || !x.Literal() {
			return nil
		}
		e.number, e.unit, e.hasUnit = x.Root.Value, x.Root.Unit, !x.Root.Unit.IsZero()
	default:
		return nil
	}
	return e
}

// heading is the texts that stand over a column.
type heading struct {
	texts []string
	// last is the row of the latest text or value, and closed is set once a value stands below.
	last   int
	closed bool
}

// scanner finds the entries of a worksheet, row by row.
type scanner struct {
	*vocabulary
	above map[int]*heading
	// blocks holds, for each column of a table with a member a column, the lane
	// that it belongs to and the last row seen.
	blocks  map[int]*[2]int
	cells   map[review.Address]*review.Cell
	entries []*entry
}

func (v *vocabulary) scan(book *review.Workbook) []*entry {
	var all []*entry
	tables := lookUpTables(book)
	for _, w := range book.Worksheets {
		s := scanner{vocabulary: v, above: map[int]*heading{}, blocks: map[int]*[2]int{}, cells: map[review.Address]*review.Cell{}}
		for _, row := range w.Rows {
			for _, c := range row {
				s.cells[c.At] = c
			}
		}
		s.dropTables(tables[w.Name])
		for _, row := range w.Rows {
			s.row(row)
		}
		all = append(all, s.entries...)
	}
	named := map[review.Address]string{}
	for _, n := range book.Names {
		if a := n.Area; a.Top == a.Bottom && a.Left == a.Right {
			named[review.Address{Worksheet: a.Worksheet, Row: a.Top, Col: a.Left}] = strings.Trim(n.Name, "_")
		}
	}
	for _, e := range all {
		if name, ok := named[e.cell.At]; ok {
			l := v.label(name)
			if l.hasUnit = false; l.symbols == nil {
				l.symbols, l.words = []string{name}, name
			}
			l.strength = max(l.strength, shaped)
			if e.strength == known {
				l.strength = shaped
			}
			e.absorb(l)
		}
	}
	namings := map[string]*naming{} // a table has the same labels in each row
	for _, e := range all {
		if namings[e.words] == nil {
			namings[e.words] = e.prepare()
		}
		e.naming = namings[e.words]
	}
	return slices.DeleteFunc(all, func(e *entry) bool { return e.words == "" && !e.word })
}

// lookUpTables lists, by worksheet, the ranges that formulas look values up in.
func lookUpTables(book *review.Workbook) map[string]map[review.Area]bool {
	tables := map[string]map[review.Area]bool{}
	for _, w := range book.Worksheets {
		tables[w.Name] = map[review.Area]bool{}
	}
	for _, w := range book.Worksheets {
		for _, row := range w.Rows {
			for _, c := range row {
				for _, a := range c.Reads {
					if a.Bottom > a.Top+1 && tables[a.Worksheet] != nil && !tables[a.Worksheet][a] && looksUp(c) {
						tables[a.Worksheet][a] = true
					}
				}
			}
		}
	}
	return tables
}

// dropTables forgets the typed rows of look-up tables, whose classes and values are not the calculation's.
func (s *scanner) dropTables(tables map[review.Area]bool) {
	var starts []review.Address
	for at := range s.cells {
		for a := range tables {
			if at.Col == a.Left && a.Top <= at.Row && at.Row <= a.Bottom {
				starts = append(starts, at)
			}
		}
	}
	var dropped []review.Address
	for _, start := range starts {
		var row []review.Address
		for _, step := range []int{-1, 1} {
			for at := start; s.cells[at] != nil; at.Col += step {
				row = append(row, at)
			}
		}
		if !slices.ContainsFunc(row, func(at review.Address) bool { return s.cells[at].Formula != "" }) {
			dropped = append(dropped, row...)
		}
	}
	for _, at := range dropped {
		delete(s.cells, at)
	}
}

func (s *scanner) isNumber(at review.Address) bool {
	return s.cells[at] != nil && s.cells[at].Kind == review.Number
}

func (s *scanner) row(cells []*review.Cell) {
	cells = slices.DeleteFunc(slices.Clone(cells), func(c *review.Cell) bool {
		return s.cells[c.At] == nil || c.Kind == review.Text && strings.Trim(c.Text, "=:≈ ") == ""
	})
	values := make([]*entry, len(cells))
	for i, c := range cells {
		values[i] = newEntry(c)
	}
	headed := s.isHeaded(cells, values)
	taken := make([]bool, len(cells))
	if headed {
		s.readHeaded(cells, values)
	} else {
		s.readList(cells, values, taken)
	}
	for i, c := range cells {
		for col := c.At.Col; col <= c.At.Col+min(c.Across, 50); col++ {
			if s.remember(col, c, headed || values[i] != nil); taken[i] { // a list's label heads nothing
				delete(s.above, col)
			}
		}
	}
}

// maxHeading is the most rows of a heading.
const maxHeading = 4

func (s *scanner) remember(col int, c *review.Cell, isValue bool) {
	h := s.above[col]
	if h == nil || c.At.Row-h.last > 3 || h.closed && !isValue {
		h = &heading{}
		s.above[col] = h
	}
	if h.last, h.closed = c.At.Row, isValue; !isValue && c.Kind == review.Text {
		h.texts = append(h.texts[max(len(h.texts)-maxHeading+1, 0):], c.Text)
	}
}

// headingOf reads the texts over a cell. Of two that could be either, the lower is the unit.
func (s *scanner) headingOf(c *review.Cell, into *entry) {
	h := s.above[c.At.Col]
	if h == nil || c.At.Row-h.last > 3 {
		return
	}
	for i, text := range slices.Backward(h.texts) {
		l := s.label(text)
		if l.hasUnit && alsoSymbol(text) && !into.hasUnit && slices.ContainsFunc(h.texts[:i], func(t string) bool { return s.label(t).strength >= shaped }) {
			l = label{unit: l.unit, hasUnit: true}
		}
		into.absorb(l)
	}
}

// isHeaded reports whether the labels of a row's values stand over them rather
// than beside them.
func (s *scanner) isHeaded(cells []*review.Cell, values []*entry) bool {
	var count, over, worded, named, beside int
	seen := map[string]bool{}
	for i, c := range cells {
		if values[i] == nil {
			if l := s.label(c.Text); c.Kind == review.Text && c.Formula == "" && (l.strength == known || l.hasUnit || strings.HasSuffix(c.Text, "=")) {
				beside++
			}
			continue
		}
		count++
		var e entry
		if s.headingOf(c, &e); e.words != "" && !seen[e.words] {
			seen[e.words] = true
			named++
			if e.strength == known || e.hasUnit && e.strength > 0 {
				over++
			}
			if !e.hasUnit && s.words[lang.Fold(e.words)] {
				worded++
			}
		}
	}
	if beside >= 2 { // the row above may be one of choices: II, IV
		over -= worded
	}
	return over >= 2 && over > beside || beside == 0 && (over == 1 && len(cells) == count || named >= 3 && 2*count > len(cells))
}

func (s *scanner) readHeaded(cells []*review.Cell, values []*entry) {
	for i, c := range cells {
		e := values[i]
		if e == nil && c.Kind != review.Text {
			continue
		} else if e == nil {
			e = &entry{cell: c, word: true}
		}
		e.lane = review.Address{Worksheet: c.At.Worksheet, Row: c.At.Row}
		s.headingOf(c, e)
		if below := s.cells[review.Address{Worksheet: c.At.Worksheet, Row: c.At.Row + 1, Col: c.At.Col}]; below != nil && !e.word && !e.hasUnit && strings.HasPrefix(below.Text, "[") {
			if e.unit, e.hasUnit = unitOnly(below.Text); e.hasUnit {
				delete(s.cells, below.At) // it heads nothing
			}
		}
		s.entries = append(s.entries, e)
	}
}
