package audit

import (
	"math"
	"slices"
	"strings"

	"erotan/calc/result"
	"erotan/calc/review"
)

// model is the first member of a table, which the others are read like.
type model struct {
	*judge
	// members counts those that have been read like it.
	members int
	// examples holds right readings that hold for any member of the same words.
	examples map[example]*reading
	// For the member in hand: its words, and the place of each of its entries in the table.
	words  string
	places map[*entry]int
}

// example is a place in a table, for some words and, if the cell is typed, a number.
type example struct {
	place  int
	words  string
	number float64
}

// freshTries is how many members of a table may fail to show what a column is.
const freshTries = 3

// recognise reads a member.
func (a *auditor) recognise(m *member) *judge {
	key := shape(m.entries)
	first := a.models[key]
	var j *judge
	if first == nil {
		j = a.newJudge(m, a.scopes(m.entries))
		first = &model{judge: j, examples: map[example]*reading{}}
		a.models[key] = first
		first.take(m)
	} else {
		first.take(m)
		first.members++
		j = a.newJudge(m, first.scopesFor(m))
	}
	j.readAll(first)
	first.remember(j)
	return j
}

// isOtherThanBeside reports whether a cell of a table is right as another quantity than the same cell of the members beside it.
func (a *auditor) isOtherThanBeside(at review.Address) bool {
	r, others := a.readings[a.grid.entries[a.grid.cells[at]]], 0
	for i := 0; r != nil && i < len(besides); i++ {
		if other := a.readings[a.beside(r.entry, besides[i])]; other != nil && other.term.symbol == r.term.symbol {
			return false
		} else if other != nil {
			others++
		}
	}
	return others > 0
}

var besides = []int{-2, -1, 1, 2}

// beside returns the same cell of a member some steps away in a table, or nil.
func (a *auditor) beside(e *entry, step int) *entry {
	at := e.cell.At
	if e.lane.Col == 0 {
		at.Row += step
	} else {
		at.Col += step
	}
	if other := a.grid.entries[a.grid.cells[at]]; e.lane.Row != 0 && other != nil && other.words == e.words {
		return other
	}
	return nil
}

// shape is the same for the members of one table.
func shape(entries []*entry) string {
	var b strings.Builder
	for _, e := range entries {
		b.WriteString(e.words + "\x00" + e.unit.String() + "\x00")
		if e.word {
			b.WriteString("w")
		}
	}
	return b.String()
}

func (m *model) take(other *member) {
	m.words, m.places = "", map[*entry]int{}
	for i, e := range other.entries {
		// A member's name is no word of its calculation.
		if m.places[e] = i; e.word && e.stated() && (m.members == 0 || m.isRead(i)) {
			m.words += e.cell.Text + "\x00"
		}
	}
}

// isRead reports whether the word at a place may bear on the model's calculation.
func (m *model) isRead(place int) bool {
	e := m.member.entries[place]
	return m.vocabulary.words[e.folded()] || bars.MatchString(e.cell.Text) || slices.ContainsFunc(m.scopes, func(s *scope) bool {
		return slices.ContainsFunc(s.matches, func(match *match) bool { return match.entry == e })
	})
}

func (m *model) scopesFor(other *member) (scopes []*scope) {
	for _, s := range m.scopes {
		f := m.newFit(s.lexicon, make([]*match, len(s.matches)))
		f.lore = s.lore
		for i, match := range s.matches {
			f.matches[i] = new(*match)
			f.matches[i].entry = other.entries[slices.Index(m.member.entries, match.entry)]
		}
		scopes = append(scopes, newScope(f, s.prior))
		scopes[len(scopes)-1].established = s.established
	}
	return scopes
}

func (m *model) exampleOf(e *entry, anyWords bool) example {
	key := example{place: m.places[e]}
	if !anyWords {
		key.words = m.words
	}
	if e.stated() {
		key.number = e.number
	}
	return key
}

// remember keeps the readings of a member that need no search in the next.
func (m *model) remember(j *judge) {
	for _, e := range j.member.entries {
		if r := j.readings[e]; r != nil && r.right && !r.chosen && r.general != nil && j.visitedBy[e.cell] == j && (!e.stated() || r.way.cells == 0) {
			m.examples[m.exampleOf(e, !e.stated() && !r.general.restsOnTable())] = r
		}
	}
}

// isGeneral reports whether a derivation holds whatever the numbers: no branch leads to any of its formulas.
func (s *scope) isGeneral(way *derivation) bool {
	general := !way.loose
	way.walk(func(d *derivation) {
		if t := s.bySymbol[d.symbol]; t != nil && d.from != nil && !slices.Contains(t.habits, d.step) {
			general = general && len(t.forms) <= 1 && s.guards[d.step] == nil && (s.live == nil || s.live.guards[d.step] == nil)
		} else if t != nil && d.step != nil && d.from == nil && s.live != nil {
			general = general && s.live.guards[d.step] == nil || t.parameter || d.value.Value != 1 && d.value.Value != 0 && general
		}
	})
	return general
}

func (d *derivation) restsOnTable() (tabled bool) {
	d.walk(func(d *derivation) {
		tabled = tabled || d.from == nil && d.step != nil && d.step.Origin != result.National && d.step.Origin != result.Default
	})
	return tabled
}

// repeat reads a cell as its place in the table was read before, and reports whether that settles it.
func (m *model) repeat(j *judge, e *entry) bool {
	place, placed := m.places[e]
	if !placed || j == m.judge {
		return false
	}
	for _, anyWords := range []bool{true, false} {
		if r := m.examples[m.exampleOf(e, anyWords)]; r != nil && m.copy(j, r, e) {
			return true
		}
	}
	twin := m.member.entries[place]
	r := j.readings[twin]
	if r == nil || !slices.Contains(m.scopes, r.scope) || r.term.names == nil && r.term.symbol != utilisation {
		alike := r == nil && e.stated() == twin.stated() && (e.stated() || slices.Equal(j.pattern(twin.cell), j.pattern(e.cell)))
		if j.shown[e] = j.shown[twin]; m.members > freshTries && alike {
			j.parts[e] = m.parts[twin]
			return true
		}
		return false
	}
	s, c := j.scopes[slices.Index(m.scopes, r.scope)], &contest{judge: j, target: j.target(e)}
	if c.enterOwn(); r.term.names != nil {
		c.enter(s, r.term, r.label, j.deriver(s, c.target, s.started()).ways(r.term.symbol))
	}
	if own := c.winner(); own == nil || !own.right || own.weight < r.weight-1 && !e.stated() || c.disputed() != nil {
		return false
	}
	j.keep(c)
	j.shown[e] = j.shown[twin]
	return true
}

// copy gives a cell the reading of an example, if that has its value.
func (m *model) copy(j *judge, example *reading, e *entry) bool {
	twins := func(other *entry) *entry {
		if place := slices.Index(example.member.entries, other); place >= 0 {
			return j.member.entries[place]
		}
		return other
	}
	r := *example
	r.entry, r.member, r.general, r.through = e, j.member, nil, nil
	if r.way = example.general.with(twins); r.way == nil {
		return false
	}
	own := e.number
	if !e.stated() && rounds.MatchString(e.cell.Formula) {
		own = j.script(e.cell).at(stored)
	}
	if !e.stated() && !near(math.Abs(r.in.Of(own).Value), math.Abs(r.way.value.Value), max(same, 1.1*example.off())) {
		return false
	}
	at := slices.IndexFunc(j.scopes, func(s *scope) bool { return s.lexicon == example.scope.lexicon })
	r.scope = j.scopes[(at+len(j.scopes))%len(j.scopes)]
	for slot, symbols := range example.scope.inferred {
		if slices.Contains(symbols, r.term.symbol) && r.scope.live == nil {
			r.scope.chosen[slot], r.scope.inferred[slot] = example.scope.chosen[slot], symbols
		}
	}
	for _, part := range example.through {
		j.parts[twins(part)] = j.readings[twins(part)] == nil && j.readings[part] == nil
	}
	j.readings[e], j.shown[e] = &r, j.shown[example.entry]
	return true
}

// off is how far a right reading is from its cell, by their constants cut short.
func (r *reading) off() float64 {
	return min(math.Abs(math.Abs(r.value()/r.general.value.Value)-1), rounded)
}

// with is the derivation on other cells, or nil if it has no value there.
func (d *derivation) with(twins func(*entry) *entry) *derivation {
	if d.cells == 0 {
		return d
	}
	way := *d
	if d.cell.entry != nil {
		way.cell.entry = twins(d.cell.entry)
		if way.value = way.cell.in.Of(way.cell.number); d.term == nil {
			way.value.Value = math.Abs(way.value.Value)
		}
		return &way
	}
	way.from = make([]*derivation, len(d.from))
	for i, operand := range d.from {
		if way.from[i] = operand.with(twins); way.from[i] == nil {
			return nil
		}
	}
	q, ok := evaluate(d.step, valuesOf(way.from))
	if way.value.Value = q.Value; !ok {
		return nil
	}
	return &way
}
