package bind

import (
	"slices"
	"strconv"

	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/sheet"
	"erotan/calc/spec"
)

// tables parses the named tables of a block. One given again replaces the inherited.
// It returns the table of cases, if there is one.
func (b *blockBinder) tables(block *Block) (inline *sheet.Table) {
	job, seen := block.Job, map[string]sheet.Pos{}
	cases := spec.Words().Cases
	for _, t := range block.draft.tables {
		at := slices.IndexFunc(job.Type.Tables, func(d spec.Table) bool { return d.Name.Is(t.Name) })
		name := cases.Name.EN
		if at >= 0 {
			name = job.Type.Tables[at].Name.EN
		} else if !cases.Is(t.Name) {
			b.faults.Add(t.Pos, t.Name, unknownTable(job.Type, t.Name))
			continue
		}
		if first, again := seen[name]; again {
			b.faults.Add(t.Pos, t.Name, twice(first))
			continue
		}
		seen[name] = t.Pos
		if at >= 0 {
			job.Tables[name] = b.givenTable(t, &job.Type.Tables[at])
		} else {
			inline = t
		}
	}
	return inline
}

func unknownTable(t *trace.Type, name string) lang.Text {
	var list []lang.Text
	for _, d := range t.Tables {
		list = append(list, d.Name)
	}
	message := lang.T("a(z) {1} típusnak nincs ilyen táblázata; a táblázatai: {2}", "{1} has no such table; its tables are {2}")
	if name == "" {
		message = lang.T("a táblázat fölül hiányzik a neve; a(z) {1} típus táblázatai: {2}", "the table needs its name above it; the tables of {1} are {2}")
	}
	return message.WithText(t.Name, lang.Join(", ", append(list, spec.Words().Cases.Name)...))
}

// splitHeader is spec.SplitHeader with the unit kept in its place.
func splitHeader(h sheet.Cell) (key string, unitCell sheet.Cell) {
	key, unitText := spec.SplitHeader(h.Text)
	return key, sheet.Cell{Text: unitText, Pos: h.Pos}
}

// column is a header cell that has been matched. With no input it is passed over.
type column struct {
	input           *spec.Input
	unit            sheet.Cell
	tensionPositive bool
	// label marks a column of words for the reader.
	label bool
}

// columns matches a header to the keys; unknown words the error for a column
// that is neither one of them nor a note.
func (b *binder) columns(t *sheet.Table, keys []spec.Input, unknown func(string) lang.Text) []column {
	columns := make([]column, len(t.Header))
	for i, h := range t.Header {
		key, unitCell := splitHeader(h)
		in, tension := findKey(keys, key)
		first := slices.IndexFunc(columns, func(c column) bool { return c.input == in })
		switch {
		case in == nil && spec.Words().Note.Is(key):
			columns[i].label = true
		case in == nil && (key != "" || columnFilled(t, i)):
			b.faults.Add(h.Pos, key, unknown(key))
		case in != nil && first >= 0:
			b.faults.Add(h.Pos, key, twice(t.Header[first].Pos))
		default:
			columns[i] = column{input: in, unit: unitCell, tensionPositive: tension}
		}
	}
	return columns
}

// row parses the cells of a row; ok is false if it is empty. Its labels become its note.
func (b *binder) row(cells []sheet.Cell, columns []column) (row trace.GivenRow, ok bool) {
	row = trace.GivenRow{Pos: cells[0].Pos, Cells: map[string]*trace.Given{}}
	for i, c := range columns {
		switch {
		case isBlank(cells[i].Text):
			continue
		case c.label:
			row.Note = lang.Join(", ", lang.Same(row.Note), lang.Same(cells[i].Text)).EN
		case c.input != nil:
			if g := b.given(c.input, cells[i], c.unit); g != nil {
				g.TensionPositive, row.Cells[c.input.Key.EN] = c.tensionPositive, g
			}
		}
		ok = true
	}
	return row, ok
}

func (b *binder) givenTable(t *sheet.Table, declared *spec.Table) *trace.GivenTable {
	if len(t.Rows) > maxRows {
		b.faults.Add(t.Pos, t.Name, lang.T("a táblázatnak legfeljebb {1} sora lehet", "a table may have {1} rows").With(strconv.Itoa(maxRows)))
		return &trace.GivenTable{Pos: t.Pos, Rows: []trace.GivenRow{{Pos: t.Pos}}}
	}
	t = b.splitBars(t, declared.Columns)
	columns := b.columns(t, declared.Columns, func(key string) lang.Text {
		var list []lang.Text
		for _, in := range declared.Columns {
			list = append(list, in.Key)
		}
		return lang.Join("; ", lang.T("ismeretlen oszlop; az oszlopok: {1}", "unknown column; the columns are {1}").WithText(lang.Join(", ", list...)),
			trace.Suggest(key, names(declared.Columns)))
	})
	given := &trace.GivenTable{Pos: t.Pos}
	for _, cells := range t.Rows {
		if row, ok := b.row(cells, columns); ok {
			given.Rows = append(given.Rows, row)
			b.requireCells(cells, columns, declared.Columns, (*spec.Input).Required)
		}
	}
	return given
}

// requireCells refuses a row that leaves a needed column out or empty.
func (b *binder) requireCells(cells []sheet.Cell, columns []column, keys []spec.Input, needed func(*spec.Input) bool) {
	for i := range keys {
		in := &keys[i]
		if !needed(in) {
			continue
		}
		if at := slices.IndexFunc(columns, func(c column) bool { return c.input == in }); at < 0 {
			b.faults.Add(cells[0].Pos, trace.Label(in), missing(in))
		} else if isBlank(cells[at].Text) {
			b.faults.Add(cells[at].Pos, trace.Label(in), missing(in))
		}
	}
}
