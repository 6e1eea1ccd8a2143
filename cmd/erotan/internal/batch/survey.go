package batch

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"

	"erotan/calc/sheet"
	"erotan/calc/spec"
	"erotan/cmd/erotan/internal/build"
	"erotan/inputs"
)

// Kind is what a file is to a build.
type Kind uint8

// The kinds of file.
const (
	// Other is no Markdown file or workbook, or is a lock file or a README.
	Other Kind = iota
	// Product is a summary or a review copy that this program wrote.
	Product
	// Companion is a file that a sheet names.
	Companion
	// Foreign is a sound document that shows no sign of being a sheet.
	Foreign
	// Doubtful may be a broken sheet: it cannot be read, or has values but no type.
	Doubtful
	// Sheet has a block with a type.
	Sheet
)

// File is a file with its kind.
type File struct {
	Name  string
	Kind  Kind
	names []string
}

// Survey sorts the named files of a folder by what they hold.
func Survey(folder fs.FS, names []string) []File {
	list, named := make([]File, len(names)), map[string]bool{}
	for i, f := range Map(names, func(name string) File {
		f := File{Name: name, Kind: Doubtful}
		_ = build.Guarded(func() error { f.examine(folder); return nil }) // its build reports a panic
		return f
	}) {
		list[i] = f
		for _, name := range f.names {
			named[name] = true
		}
	}
	for i, f := range list {
		if named[f.Name] && f.Kind != Sheet {
			list[i].Kind = Companion
		}
	}
	return list
}

// IsWorkbook reports whether a name is that of an Excel workbook.
func IsWorkbook(name string) bool { return hasExtension(name, ".xlsx", ".xlsm") }

func hasExtension(name string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(path.Ext(name)))
}

var (
	// typeRow finds the type of a table that is too broken to be read as one.
	typeRow = regexp.MustCompile(`(?im)^\s*\|?\s*(type|t[ií]pus)\s*\|`)
	// fingerprint is among the properties of a summary, whatever it is renamed to.
	fingerprint = regexp.MustCompile(`erotan [^<]*</dc:creator>(?s:.*)<dc:identifier>[0-9a-f]{12}<|<dc:identifier>[0-9a-f]{12}<(?s:.*)erotan [^<]*</dc:creator>`)
)

// markedCopy is in the name of a review copy. The sheet that a review writes is a real one.
const markedCopy = "-erotan-marked"

func (f *File) examine(folder fs.FS) {
	base := strings.ToLower(path.Base(f.Name))
	if strings.HasPrefix(base, "~$") || !IsWorkbook(base) && !hasExtension(base, ".md", ".markdown") {
		f.Kind = Other
		return
	}
	if IsWorkbook(base) && (strings.Contains(base, markedCopy) || isSummary(folder, f.Name)) {
		f.Kind = Product
		return
	}
	s, faults := inputs.ReadFS(folder, f.Name)
	if s != nil {
		f.Kind = kindOf(s, faults)
		for _, named := range s.Files[1:] {
			f.names = append(f.names, path.Join(path.Dir(f.Name), named.Name))
		}
	} else if errors.Is(faults, inputs.ErrNoTable) {
		f.Kind = Foreign
	}
	if f.Kind != Sheet && base == "readme.md" {
		f.Kind = Other
	}
}

func kindOf(s *sheet.Sheet, faults sheet.Faults) Kind {
	kind, words := Foreign, spec.Words()
	has := func(row []sheet.Cell, w spec.Word) bool {
		return slices.ContainsFunc(row, func(c sheet.Cell) bool { return w.Is(c.Text) })
	}
	for _, b := range s.Blocks {
		for _, part := range b.Parts {
			t := part.Table
			if t == nil {
				continue
			}
			if slices.ContainsFunc(t.Rows, func(row []sheet.Cell) bool { return has(row, words.Type) }) {
				return Sheet
			}
			if has(t.Header, words.Symbol) && has(t.Header, words.Value) {
				kind = Doubtful
			}
		}
	}
	file := s.Files[0]
	if len(file.Data) == 0 || IsWorkbook(file.Name) && faults.Failed() || (faults.Failed() || s.Blocks == nil) && typeRow.Match(file.Data) {
		return Doubtful
	}
	return kind
}

func isSummary(folder fs.FS, name string) bool {
	const maxWorkbook, maxProperties = 200 << 20, 1 << 16
	if info, err := fs.Stat(folder, name); err != nil || !info.Mode().IsRegular() || info.Size() > maxWorkbook {
		return false
	}
	data, _ := fs.ReadFile(folder, name) // what cannot be read is no archive
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return false
	}
	part, err := archive.Open("docProps/core.xml")
	if err != nil {
		return false
	}
	defer part.Close()
	properties, _ := io.ReadAll(io.LimitReader(part, maxProperties))
	return fingerprint.Match(properties)
}
