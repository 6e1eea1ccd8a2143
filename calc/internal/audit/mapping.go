package audit

import (
	"slices"
	"strconv"

	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/review"
	"erotan/calc/sheet"
	"erotan/calc/spec"
)

func blockID(i int) string { return "C" + strconv.Itoa(i+1) }

func cells(texts ...string) []sheet.Cell {
	row := make([]sheet.Cell, len(texts))
	for i, text := range texts {
		row[i].Text = text
	}
	return row
}

// ownSheet writes what was recognised as blocks of our own. A stand-in is left
// empty: building then asks for it, and never gives a verdict from a made-up value.
func (a *auditor) ownSheet() *sheet.Sheet {
	if a.found == nil {
		return nil
	}
	s := &sheet.Sheet{}
	for i, c := range a.found {
		g := c.guess()
		for at := range c.standIns {
			g[at] = ""
		}
		e := g.example()
		e.Title = lang.Same(a.out.Calculations[i].At.String())
		own := e.Sheet(c.t.Name.EN, blockID(i), lang.English)
		if s.Blocks = append(s.Blocks, own.Blocks...); s.Front == nil {
			s.Front = own.Front
		}
		values := own.Blocks[0].Parts[0].Table
		for _, r := range c.readings {
			if r.scope.lexicon == c.lexicon && !r.right && r.isChoice() {
				values.Rows = append(values.Rows, cells(r.term.symbol, r.text()))
			}
		}
	}
	return s
}

// mapping writes each calculation as a block whose values are the addresses of
// their cells, or what was assumed.
func (a *auditor) mapping() *sheet.Sheet {
	s := &sheet.Sheet{}
	for i, c := range a.found {
		t := &sheet.Table{Header: cells("symbol", "value", "unit"), Rows: [][]sheet.Cell{cells("type", c.t.Name.EN, "")}}
		for _, m := range c.matches {
			if m.sure || c.fed[m] {
				t.Rows = append(t.Rows, cells(m.mappedAs(), m.cell.At.String(), m.in.String()))
			}
		}
		for _, at := range c.chosen.slots() {
			t.Rows = append(t.Rows, cells(at.key, c.chosen[at], ""))
		}
		for _, at := range c.standIns.slots() {
			if at.table == "" {
				t.Rows = append(t.Rows, cells(at.key, "", ""))
			}
		}
		s.Blocks = append(s.Blocks, sheet.Block{ID: blockID(i), Title: a.out.Calculations[i].At.String(), Parts: []sheet.Part{{Table: t}}})
	}
	if a.found == nil { // the labelled cells, for the engineer to name
		t := &sheet.Table{Header: cells("symbol", "value", "unit"), Rows: [][]sheet.Cell{cells("type", "", "")}}
		for _, e := range a.entries[:min(len(a.entries), maxCone)] {
			if e.symbols != nil {
				t.Rows = append(t.Rows, cells(e.symbols[0], e.cell.At.String(), e.unit.String()))
			}
		}
		s.Blocks = []sheet.Block{{ID: blockID(0), Parts: []sheet.Part{{Table: t}}}}
	}
	return s
}

func (m *match) mappedAs() string {
	if m.feeds != nil && m.feeds.slot.table == "" {
		return m.feeds.slot.key
	}
	return m.term().symbol
}

// mapped compares the calculations that a mapping names.
func (a *auditor) mapped(s *sheet.Sheet) (faults sheet.Faults) {
	for _, b := range s.Blocks {
		var rows [][]sheet.Cell
		for _, part := range b.Parts {
			if part.Table != nil && len(part.Table.Header) >= 2 {
				rows = append(rows, part.Table.Rows...)
			}
		}
		at := slices.IndexFunc(rows, func(row []sheet.Cell) bool { return spec.Words().Type.Is(row[0].Text) })
		named := slices.IndexFunc(a.types, func(t *trace.Type) bool { return at >= 0 && t.Name.Is(rows[at][1].Text) })
		if named < 0 {
			faults.Add(b.Pos, "type (típus)", lang.T("hiányzik vagy ismeretlen; a típusokat az „erotan types” sorolja fel", "missing or unknown; \"erotan types\" lists the types"))
			continue
		}
		a.mappedBlock(lexiconOf(a.types[named]), slices.Delete(rows, at, at+1), &faults)
	}
	return faults
}

func (a *auditor) mappedBlock(x *lexicon, rows [][]sheet.Cell, faults *sheet.Faults) {
	m, given := &member{byKey: map[string]*entry{}}, guess{}
	origin := map[*entry]sheet.Cell{}
	for _, row := range rows {
		key, value, unitName := row[0], row[1], append(row[:len(row):len(row)], sheet.Cell{})[2].Text
		at, isCell := review.ParseAddress(value.Text)
		switch in := spec.Find(x.t.Inputs, key.Text); {
		case value.Text == "":
		case isCell && a.grid.cells[at] == nil:
			faults.Add(value.Pos, key.Text, lang.T("{1} üres, vagy nincs ilyen munkalap", "{1} is empty, or there is no such worksheet").With(value.Text))
		case isCell:
			e := a.mappedEntry(a.grid.cells[at], key.Text, unitName)
			a.grid.entries[e.cell] = e
			m.add(e)
			origin[e] = key
		case in != nil:
			given[slot{key: in.Key.EN}] = value.Text + " " + unitName
		case spec.Find(spec.ProjectKeys(), key.Text) != nil:
			given[slot{table: projectTable, key: spec.Find(spec.ProjectKeys(), key.Text).Key.EN}] = value.Text
		case slices.Contains(x.t.Parameters, key.Text):
			given[slot{key: key.Text}] = value.Text + " " + unitName
		default:
			faults.Add(key.Pos, key.Text, lang.T("nem bemenő adat; eredményhez cellacím kell: Munka1!C14", "is not an input; a result needs a cell address, as in Sheet1!C14"))
		}
	}
	f := a.newFit(x, slices.DeleteFunc(x.match(m.entries, ""), func(m *match) bool { return !m.sure }))
	for _, e := range m.entries {
		if !slices.ContainsFunc(f.matches, func(m *match) bool { return m.entry == e }) {
			faults.Add(origin[e].Pos, origin[e].Text, lang.T(
				"a(z) {1} típusnak nincs ilyen jelű és mértékegységű mennyisége", "{1} has no quantity of this symbol and unit").WithText(x.t.Name))
		}
	}
	for at, text := range given {
		f.chosen[at] = text
	}
	if !faults.Failed() {
		a.addVerdicts(m)
		j := a.newJudge(m, []*scope{newScope(f, 0), a.generalScope()})
		j.readAll(nil)
		j.report()
	}
}

func (a *auditor) mappedEntry(c *review.Cell, symbol, unitName string) *entry {
	e := newEntry(c)
	if e == nil {
		e = &entry{cell: c, word: true}
	}
	e.symbols, e.words = []string{symbol}, symbol
	if u, ok := unitOnly(unitName); ok {
		e.unit, e.hasUnit = u, true
	}
	return e
}

// addVerdicts adds the calculated cells that read the mapped ones, as they may
// be utilisations or verdicts.
func (a *auditor) addVerdicts(m *member) {
	mapped := func(c *review.Cell) bool {
		return slices.ContainsFunc(m.entries, func(e *entry) bool { return e.cell == c })
	}
	for _, e := range a.entries {
		if !e.typed() && !mapped(e.cell) && slices.ContainsFunc(a.grid.reads(e.cell), mapped) {
			m.entries = append(m.entries, e)
		}
	}
}
