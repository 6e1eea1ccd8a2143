// Package excel reads and writes a sheet as an Excel workbook.
//
// Reading has three stages: a worksheet's cells become text (cell.go), its rows
// become tables and lone lines (scan.go), and each line becomes a heading or
// prose (headings.go).
package excel

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"erotan/calc/lang"
	"erotan/calc/sheet"
	"erotan/calc/spec"
	"erotan/inputs/internal/outline"
)

// The limits on a workbook: its unzipped size, and the cells of its worksheets
// up to the last filled one of each row.
const (
	maxUnzippedMB = 200
	maxCells      = 3_000_000
)

// listWorksheet holds the choices of the drop-downs.
const listWorksheet = "erotan-lists"

// ErrNoTable is the fault of a sound workbook that is not a sheet.
var ErrNoTable = lang.T(
	"egyik munkalapon sincs jel | érték fejlécű táblázat; mintát az „erotan new” ír, saját számolótáblát az „erotan check” vizsgál",
	"no worksheet has a table headed symbol | value; \"erotan new\" writes a model, and \"erotan check\" reviews a spreadsheet of your own").Err()

// Read parses a workbook. Its pictures come with their data.
func Read(file string, data []byte) (s *sheet.Sheet, faults sheet.Faults) {
	r := &reader{file: file, parts: map[string]string{}, styles: map[int]*style{}, special: map[sheet.Pos]*cell{}}
	defer func() {
		if cause := recover(); cause != nil { // excelize trusts the indexes in a file
			s, faults = nil, sheet.Faults{{Pos: sheet.Pos{File: file}, Message: damaged(fmt.Errorf("%v", cause))}}
		}
	}()
	if err := r.open(data); err != nil {
		r.faults.Add(sheet.Pos{File: file}, "", lang.Of(err))
		return nil, r.faults
	}
	defer r.book.Close()
	for _, name := range r.book.GetSheetList() {
		if err := r.worksheet(name); err != nil {
			r.faults.Add(sheet.Pos{File: file, Worksheet: name}, "", lang.Of(err))
			return nil, r.faults
		}
	}
	if !r.used {
		r.faults.Add(sheet.Pos{File: file}, "", lang.Of(ErrNoTable))
		return nil, r.faults
	}
	if s = outline.Assemble(file, slices.Concat(r.front, r.blocks), &r.faults); s != nil {
		r.settle(s)
	}
	return s, r.faults
}

type reader struct {
	file string
	book *excelize.File
	// archive has the same workbook, and parts each worksheet's place in it.
	archive archive
	parts   map[string]string
	faults  sheet.Faults
	styles  map[int]*style
	// special holds the numbers and dates, which read differently by their place.
	special map[sheet.Pos]*cell
	// front and blocks are apart, as the project table may be on any worksheet.
	front, blocks []outline.Item
	// used is whether a worksheet has been read; cells and stored count towards maxCells,
	// and extent towards maxExtent.
	used                  bool
	cells, stored, extent int
}

var (
	compoundFile = []byte{0xD0, 0xCF, 0x11, 0xE0}
	zipFile      = []byte("PK\x03\x04")
)

// IsWorkbook reports whether data is in a spreadsheet's container, readable or not.
func IsWorkbook(data []byte) bool {
	return bytes.HasPrefix(data, compoundFile) || bytes.HasPrefix(data, zipFile)
}

// refuseFormat says how to save a spreadsheet that cannot be read.
func refuseFormat(data []byte) error {
	switch {
	case bytes.HasPrefix(data, compoundFile) && bytes.Contains(data, []byte("E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00")):
		return lang.T("a munkafüzet jelszóval védett; mentse jelszó nélkül", "the workbook is protected by a password; save it without one").Err()
	case bytes.HasPrefix(data, compoundFile), bytes.Contains(data[:min(len(data), 128)], []byte("opendocument")), bytes.Contains(data, []byte("xl/workbook.bin")):
		return lang.T(
			"az .xls, .xlsb és .ods formátum nem olvasható; a Mentés másként paranccsal mentse Excel-munkafüzetként (.xlsx)",
			"the .xls, .xlsb and .ods formats cannot be read; use Save As to save it as an Excel workbook (.xlsx)").Err()
	}
	return nil
}

func (r *reader) open(data []byte) (err error) {
	if err := refuseFormat(data); err != nil {
		return err
	}
	if r.archive, err = openArchive(data); err != nil {
		return damaged(err).Err()
	}
	tabs, _, err := r.archive.contents()
	if err != nil {
		return damaged(err).Err()
	}
	for _, t := range tabs {
		r.parts[t.name] = t.part
	}
	const limit = maxUnzippedMB << 20
	if r.book, err = excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true, UnzipSizeLimit: limit, UnzipXMLSizeLimit: limit}); err != nil {
		return damaged(err).Err()
	}
	return nil
}

func damaged(cause error) lang.Text {
	return lang.T(
		"nem olvasható munkafüzet: sérült, nem .xlsx, vagy kicsomagolva nagyobb {1} MB-nál; nyissa meg, és mentse újra .xlsx-ként ({2})",
		"the workbook cannot be read: it is damaged, not .xlsx, or over {1} MB unzipped; open it and save it again as .xlsx ({2})").
		With(strconv.Itoa(maxUnzippedMB), cause.Error())
}

func (r *reader) worksheet(name string) error {
	if visible, _ := r.book.GetSheetVisible(name); name == listWorksheet && !visible {
		return nil
	}
	layout, err := r.survey(name)
	if err != nil {
		return err
	}
	r.dropEmptyCells(name)
	rows, err := r.rawRows(name)
	if err != nil || len(rows) == 0 {
		return err
	}
	pos := sheet.Pos{File: r.file, Worksheet: name}
	if !holdsInput(name, rows) {
		r.skip(pos)
		return nil
	}
	before := len(r.faults)
	if r.extent += layout.extent; r.extent > maxExtent || len(layout.merged) > maxMerged {
		return errExtent
	}
	if rows, err = r.refine(name, rows, layout.merged); err != nil {
		return damaged(err).Err()
	}
	s := scanner{faults: &r.faults, rows: rows, pictures: r.pictures(name), name: name}
	titled := slices.ContainsFunc(r.front, func(i outline.Item) bool { return i.Level == outline.TitleLevel })
	page := page{pieces: s.scan(), pos: pos, first: !r.used, titled: titled, faults: &r.faults}
	front, blocks, ok := page.items()
	if !ok {
		r.faults = r.faults[:before]
		r.skip(pos)
		return nil
	}
	if visible, _ := r.book.GetSheetVisible(name); !visible {
		r.faults.Warn(pos, "", lang.T("ez a munkalap rejtett, de része a számításnak", "this worksheet is hidden, but it is part of the calculation"))
	}
	r.warnOfRemarks(name)
	r.front, r.blocks, r.used = append(r.front, front...), append(r.blocks, blocks...), true
	return nil
}

func (r *reader) skip(pos sheet.Pos) {
	r.faults.Warn(pos, "", lang.T(
		"ezen a munkalapon nincs blokk vagy projekttáblázat, ezért kimarad",
		"this worksheet has no block or project table, so it is left out"))
}

// holdsInput looks for any trace of a sheet on a worksheet.
func holdsInput(name string, rows []row) bool {
	if isProjectTable(name) || spec.Words().Cases.Is(name) {
		return true
	}
	for i, row := range rows {
		text := row.cells[0].Text
		if outline.IsValues(row.texts()) || row.declaresType() || row.lone() && (isProjectTable(text) || spec.Words().Cases.Is(text)) ||
			row.lone() && marked.MatchString(text) || i == 0 && outline.IsTableName(name) && hasInputHeader(row) {
			return true
		}
	}
	return false
}

func hasInputHeader(r row) bool {
	return !slices.ContainsFunc(r.cells, func(c *cell) bool { return !outline.IsKey(outline.HeaderKey(c.Text)) })
}

// settle gives numbers and dates their final text, now that their places are known.
func (r *reader) settle(s *sheet.Sheet) {
	l := outline.Language(s)
	for place := range outline.Cells(s) {
		c := r.special[place.Cell.Pos]
		switch {
		case c == nil || c.Text != place.Cell.Text:
		case c.kind == dateCell && place.Read && !outline.IsProjectKey(place.Key, "date"):
			r.faults.Add(c.Pos, place.Key, lang.T(
				"az Excel dátummá alakította a cellát ({1}); állítsa a formátumát Általánosra vagy Szövegre, és írja be újra",
				"Excel has turned this cell into a date ({1}); set its format to General or Text, and type it again").With(c.Text))
		case c.kind == numberCell && c.Text == "6.1" && outline.IsProjectKey(place.Key, "rule"):
			place.Cell.Text = "6.10"
		case c.kind == numberCell:
			place.Cell.Text = localNumber(c.Text, l)
		case c.kind == truthCell && l == lang.Hungarian:
			place.Cell.Text = map[string]string{"yes": "igen", "no": "nem"}[c.Text]
		}
	}
	outline.CheckNumbers(s, func(c *sheet.Cell) bool { return r.special[c.Pos] != nil }, &r.faults)
}
