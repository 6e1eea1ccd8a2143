// Package inputs reads Markdown and Excel files into the neutral [sheet.Sheet],
// writes one back in either form, and makes starter and example sheets.
package inputs

import (
	"bytes"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"erotan/calc/lang"
	"erotan/calc/sheet"
	"erotan/calc/spec"
	"erotan/inputs/internal/excel"
	"erotan/inputs/internal/markdown"
	"erotan/inputs/internal/outline"
	"erotan/inputs/internal/picture"
)

// ErrNoTable is among the faults of a sound workbook that is not a sheet. Look for it with errors.Is.
var ErrNoTable = excel.ErrNoTable

// Options says what a sheet may read.
type Options struct {
	// AllowOutside lets the sheet name files outside its own folder tree. A URL
	// is never read.
	AllowOutside bool
}

// Read reads a sheet with its images, its logo, its files of cases and the
// office's parameter file.
//
// The faults are all its errors and warnings, in reading order. A sheet is
// returned beside errors where one could be made, so that the errors of the
// calculation can be reported with them; its results must not be used.
func Read(path string, o Options) (*sheet.Sheet, sheet.Faults) {
	data, err := readDisk(path)
	if err != nil {
		return nil, failure(path, err)
	}
	return load(path, sheet.File{Name: filepath.Base(path), Data: data}, diskFolder(filepath.Dir(path), o))
}

// ReadFS is [Read] from a file system, such as one made of [sheet.Sheet.Files].
func ReadFS(fsys fs.FS, name string) (*sheet.Sheet, sheet.Faults) {
	data, err := readFile(fsys, name)
	if err != nil {
		return nil, failure(name, err)
	}
	dir := path.Dir(name)
	inside := func(name string) ([]byte, error) { return readFile(fsys, path.Join(dir, name)) }
	return load(name, sheet.File{Name: path.Base(name), Data: data}, &folder{shown: dir, inside: inside})
}

func failure(file string, err error) sheet.Faults {
	return sheet.Faults{{Pos: sheet.Pos{File: file}, Message: lang.Of(err)}}
}

func load(shown string, file sheet.File, f *folder) (*sheet.Sheet, sheet.Faults) {
	s, faults := parse(shown, file.Data)
	if s == nil {
		return nil, faults.Sorted()
	}
	f.files = []sheet.File{file}
	l := loader{folder: f, faults: faults}
	l.logo(s)
	l.annex(s)
	l.cases(s)
	s.Front = l.images(s.Front)
	for i := range s.Blocks {
		s.Blocks[i].Parts = l.images(s.Blocks[i].Parts)
	}
	s.Files = f.files
	return s, l.faults.Sorted()
}

// parse goes by what a file holds, whatever its name says.
func parse(file string, data []byte) (s *sheet.Sheet, faults sheet.Faults) {
	switch extension := strings.ToLower(filepath.Ext(file)); {
	case excel.IsWorkbook(data), extension == ".xlsx", extension == ".xlsm":
		s, faults = excel.Read(file, data)
	case bytes.HasPrefix(data, []byte("%PDF")), slices.Contains([]string{".csv", ".tsv", ".xls", ".ods", ".fods", ".xml", ".rtf", ".html"}, extension):
		faults.Add(sheet.Pos{File: file}, "", lang.T(
			"az adatlap Excel-munkafüzet (.xlsx) vagy Markdown-fájl (.md) lehet; mentse ezek egyikeként",
			"a sheet is an Excel workbook (.xlsx) or a Markdown file (.md); save it as one of these"))
	default:
		s, faults = markdown.Read(file, data)
	}
	if s != nil && s.Title == "" && s.Front == nil && s.Blocks == nil && !faults.Failed() {
		faults.Add(sheet.Pos{File: file}, "", lang.T("a fájl üres; mintát az „erotan new” ír", "the file is empty; \"erotan new\" writes a model"))
	}
	return s, faults
}

// loader brings in the files that a sheet names.
type loader struct {
	*folder
	faults sheet.Faults
	// caseCells counts towards maxCaseCells.
	caseCells int
}

// images loads the images among parts, and leaves out those that fail.
func (l *loader) images(parts []sheet.Part) []sheet.Part {
	return slices.DeleteFunc(parts, func(p sheet.Part) bool {
		if p.Image == nil || p.Image.Data != nil {
			return false
		}
		file, ok := l.image(p.Image.Name, p.Image.Pos)
		p.Image.Name, p.Image.Data = file.Name, file.Data
		return !ok
	})
}

func (l *loader) image(name string, pos sheet.Pos) (sheet.File, bool) {
	file, err := l.open(name)
	if err == nil {
		err = picture.Check(file.Data)
	}
	if err != nil {
		l.faults.Add(pos, shorten(name), lang.Of(err))
	}
	return file, err == nil
}

// shorten keeps a data: address from filling the screen.
func shorten(name string) string {
	if runes := []rune(name); len(runes) > 120 {
		return string(runes[:120]) + "…"
	}
	return name
}

// logo leaves in the logo's cell the name that it has among the sheet's files.
func (l *loader) logo(s *sheet.Sheet) {
	if cell := outline.ProjectValue(s, "logo"); cell != nil {
		if file, ok := l.image(cell.Text, cell.Pos); ok {
			cell.Text = file.Name
		}
	}
}

func (l *loader) annex(s *sheet.Sheet) {
	cell := outline.ProjectValue(s, "annex")
	if cell == nil || !strings.Contains(cell.Text, ".") {
		return // a word, for calc to judge
	}
	// An empty file stands in for one that fails, so that it is reported once.
	s.Annex = &sheet.Sheet{}
	file, err := l.open(cell.Text)
	if err != nil {
		l.faults.Add(cell.Pos, cell.Text, lang.Of(err))
		return
	}
	cell.Text = file.Name
	office, faults := parse(filepath.Join(l.shown, filepath.FromSlash(file.Name)), file.Data)
	if l.faults = append(l.faults, faults...); office == nil {
		return
	}
	s.Annex = office
	if !slices.ContainsFunc(outline.Parts(office), func(p sheet.Part) bool { return p.Table != nil }) {
		w := spec.Words()
		l.faults.Add(cell.Pos, cell.Text, lang.T("a paraméterfájlban nincs {1} | {2} táblázat", "the parameter file has no {1} | {2} table").WithText(w.Symbol.Name, w.Value.Name))
	}
}
