package audit

import (
	"cmp"
	"slices"

	"erotan/calc/review"
)

// grid finds cells and entries by their addresses.
type grid struct {
	book    *review.Workbook
	cells   map[review.Address]*review.Cell
	entries map[*review.Cell]*entry
	order   map[string]int
	sources map[*review.Cell][]*review.Cell
	cones   map[*review.Cell][]*review.Cell
	// read marks the cells that some entry is calculated from.
	read map[*review.Cell]bool
}

func newGrid(book *review.Workbook, entries []*entry) *grid {
	g := &grid{book, map[review.Address]*review.Cell{}, map[*review.Cell]*entry{}, map[string]int{}, map[*review.Cell][]*review.Cell{}, map[*review.Cell][]*review.Cell{}, map[*review.Cell]bool{}}
	for i, w := range book.Worksheets {
		g.order[w.Name] = i
		for _, row := range w.Rows {
			for _, c := range row {
				g.cells[c.At] = c
			}
		}
	}
	for _, e := range entries {
		g.entries[e.cell] = e
	}
	for _, e := range entries {
		for _, c := range g.cone(func(c *review.Cell) bool { return g.entries[c] != nil }, e.cell) {
			g.read[c] = true
		}
	}
	return g
}

// entry returns a cell's entry, which has no label if the cell has none.
func (g *grid) entry(c *review.Cell) *entry {
	if g.entries[c] == nil {
		g.entries[c] = &entry{cell: c, number: c.Number, word: c.Kind != review.Number, looksUp: looksUp(c)}
	}
	return g.entries[c]
}

// idle reports whether a value is only stated, in a workbook that has formulas.
func (g *grid) idle(e *entry) bool { return len(g.read) > 0 && e.typed() && !g.read[e.cell] }

func (g *grid) compare(a, b review.Address) int {
	return cmp.Or(g.order[a.Worksheet]-g.order[b.Worksheet], a.Row-b.Row, a.Col-b.Col)
}

// A larger range is a table to look up in, not part of a member, and no member
// has more cells than maxCone.
const (
	maxRange = 12
	maxCone  = 400
)

func isSmall(a review.Area) bool { return (a.Bottom-a.Top+1)*(a.Right-a.Left+1) <= maxRange }

// reads returns the cells that a formula refers to.
func (g *grid) reads(c *review.Cell) []*review.Cell {
	list, done := g.sources[c]
	if done {
		return list
	}
	for _, a := range c.Reads {
		if !isSmall(a) || (a.Top != a.Bottom || a.Left != a.Right) && looksUp(c) {
			continue
		}
		for row := a.Top; row <= a.Bottom; row++ {
			for col := a.Left; col <= a.Right; col++ {
				if source := g.cells[review.Address{Worksheet: a.Worksheet, Row: row, Col: col}]; source != nil {
					list = append(list, source)
				}
			}
		}
	}
	g.sources[c] = list
	return list
}

// cone returns the cells that the given ones depend on, the nearest first. It
// does not look behind a cell that stop accepts.
func (g *grid) cone(stop func(*review.Cell) bool, from ...*review.Cell) []*review.Cell {
	list, seen := slices.Clone(from), map[*review.Cell]bool{}
	for _, c := range from {
		seen[c] = true
	}
	for i := 0; i < len(list) && len(list) < len(from)+maxCone; i++ {
		if i >= len(from) && stop != nil && stop(list[i]) {
			continue
		}
		for _, source := range g.reads(list[i]) {
			if !seen[source] {
				seen[source], list = true, append(list, source)
			}
		}
	}
	return list[len(from):]
}

// behind is the whole cone of one cell.
func (g *grid) behind(c *review.Cell) []*review.Cell {
	list, done := g.cones[c]
	if !done {
		list = g.cone(nil, c)
		g.cones[c] = list
	}
	return list
}

// member is the entries of one calculation.
type member struct {
	entries []*entry
	byKey   map[string]*entry
	has     map[*entry]bool
	at      review.Address
}

// add takes an entry in, unless the member has its quantity already.
func (m *member) add(e *entry) {
	key := e.key()
	if key == "" || e.symbols == nil && !e.typed() { // many results are just "design value"
		key = e.cell.At.String()
	}
	if m.byKey[key] == nil {
		m.byKey[key] = e
		m.keep(e)
	}
}

// keep takes an entry in, whatever its name.
func (m *member) keep(e *entry) {
	if m.has == nil {
		m.has = map[*entry]bool{}
	}
	if !m.has[e] {
		m.has[e], m.entries = true, append(m.entries, e)
	}
}

func (m *member) clashes(other *member) bool {
	for key, e := range other.byKey {
		if own := m.byKey[key]; own != nil && !m.has[e] && !other.has[own] {
			return true
		}
	}
	return false
}

func (m *member) shares(other *member) bool {
	return slices.ContainsFunc(other.entries, func(e *entry) bool { return m.has[e] })
}

// members sorts the entries into calculations. A row or column of a table of
// members is one. Elsewhere each final result with all that it rests on is, and
// neighbours join as long as no quantity comes twice.
func (g *grid) members(entries []*entry) []*member {
	var seeds [][]*entry
	var idle []*entry
	lanes := map[review.Address]int{}
	valuesOnly := len(g.read) == 0
	for _, e := range entries {
		at, seen := lanes[e.lane]
		switch {
		case seen:
			seeds[at] = append(seeds[at], e)
		case e.lane != review.Address{}:
			lanes[e.lane], seeds = len(seeds), append(seeds, []*entry{e})
		case g.read[e.cell]:
		case !e.typed() || valuesOnly:
			seeds = append(seeds, []*entry{e})
		default:
			idle = append(idle, e)
		}
	}
	var members []*member
	for _, seed := range seeds {
		members = join(members, g.grow(seed))
	}
	for _, m := range members {
		g.fill(m, idle)
		slices.SortFunc(m.entries, func(a, b *entry) int { return g.compare(a.cell.At, b.cell.At) })
	}
	return members
}

func (g *grid) grow(seed []*entry) *member {
	m := &member{byKey: map[string]*entry{}, at: seed[0].cell.At}
	var cells []*review.Cell
	for _, e := range seed {
		m.add(e)
		m.keep(e)
		cells = append(cells, e.cell)
	}
	for _, c := range g.cone(nil, cells...) {
		if e := g.entries[c]; e != nil {
			// A symbol may have two meanings in one calculation, but another lane is another member.
			if m.add(e); e.lane == (review.Address{}) {
				m.keep(e)
			}
		}
	}
	return m
}

// join adds a member to one of the last few, or else to the list.
func join(members []*member, m *member) []*member {
	recent := members[max(len(members)-6, 0):]
	for _, sharing := range []bool{true, false} {
		for i, other := range slices.Backward(recent) {
			near := i == len(recent)-1 && other.at.Worksheet == m.at.Worksheet
			if (sharing && other.shares(m) || !sharing && near) && !other.clashes(m) {
				for _, e := range m.entries {
					other.add(e)
					other.keep(e)
				}
				return members
			}
		}
	}
	return append(members, m)
}

// fill adds the nearest of the values that no formula reads, such as a class or
// a depth that is only stated, from the worksheets that the member stands on.
func (g *grid) fill(m *member, idle []*entry) {
	distance := map[*entry]int{}
	var near []*entry
	for _, e := range idle[:min(len(idle), 2000)] {
		least := -1
		for _, own := range m.entries {
			if a, b := own.cell.At, e.cell.At; a.Worksheet == b.Worksheet {
				d := max(a.Row-b.Row, b.Row-a.Row) + max(a.Col-b.Col, b.Col-a.Col)
				if least < 0 || d < least {
					least = d
				}
			}
		}
		if least >= 0 && (least <= 12 || e.word) {
			distance[e], near = least, append(near, e)
		}
	}
	slices.SortStableFunc(near, func(a, b *entry) int { return distance[a] - distance[b] })
	for _, e := range near {
		m.add(e)
	}
}
