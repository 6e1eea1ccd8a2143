package excel

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"io/fs"
	"path"
	"strings"

	"github.com/xuri/excelize/v2"
)

// archive gives the parts of a workbook as streams, for what excelize would
// hold in memory whole. Reading a part stops at the size that the zip declares.
type archive map[string]*zip.File

func openArchive(data []byte) (archive, error) {
	z, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	a, size := archive{}, uint64(0)
	for _, f := range z.File {
		if size += min(f.UncompressedSize64, 1<<40); size > maxUnzippedMB<<20 {
			return nil, errors.New("too large")
		}
		a[strings.ToLower(strings.ReplaceAll(f.Name, `\`, "/"))] = f
	}
	return a, nil
}

// maxNesting is far more than any part of a workbook needs.
const maxNesting = 100

// walk hands each token of a part to visit.
func (a archive) walk(part string, visit func(xml.Token) error) error {
	f := a[strings.ToLower(part)]
	if f == nil {
		return &fs.PathError{Op: "open", Path: part, Err: fs.ErrNotExist}
	}
	stream, err := f.Open()
	if err != nil {
		return err
	}
	defer stream.Close()
	for tokens, depth := newTokenizer(stream), 0; err == nil; {
		var token xml.Token
		switch token, err = tokens.next(); token.(type) {
		case xml.StartElement:
			depth++
		case xml.EndElement:
			depth--
		}
		if err == io.EOF && depth == 0 {
			return nil
		} else if err == nil && depth > maxNesting {
			err = errors.New("nested too deeply")
		} else if err == nil {
			err = visit(token)
		}
	}
	return err
}

// each hands the elements of one name to visit.
func (a archive) each(part, name string, visit func(xml.StartElement)) error {
	return a.walk(part, func(token xml.Token) error {
		if e, ok := token.(xml.StartElement); ok && e.Name.Local == name {
			visit(e)
		}
		return nil
	})
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// relation leads from a part to another. Its kind is the last word of its type.
type relation struct{ id, kind, part string }

func (a archive) relations(part string) (list []relation) {
	dir, name := path.Split(part)
	_ = a.each(dir+"_rels/"+name+".rels", "Relationship", func(e xml.StartElement) { // a part may have none
		target, rooted := strings.CutPrefix(attribute(e, "Target"), "/")
		if !rooted {
			target = path.Join(dir, target)
		}
		list = append(list, relation{attribute(e, "Id"), path.Base(attribute(e, "Type")), target})
	})
	return list
}

// tab is a worksheet and its part.
type tab struct {
	name, part string
	hidden     bool
}

// top finds a part of the package by its kind.
func (a archive) top(kind, usual string) string {
	for _, r := range a.relations("") {
		if r.kind == kind {
			return r.part
		}
	}
	return usual
}

func (a archive) workbook() string { return a.top("officeDocument", "xl/workbook.xml") }

// contents lists the worksheets, and the workbook's other parts by their kind.
func (a archive) contents() (tabs []tab, parts map[string]string, err error) {
	book := a.workbook()
	parts, worksheets := map[string]string{}, map[string]string{}
	for _, r := range a.relations(book) {
		if parts[r.kind] = r.part; r.kind == "worksheet" {
			worksheets[r.id] = r.part
		}
	}
	err = a.each(book, "sheet", func(e xml.StartElement) {
		if part := worksheets[attribute(e, "id")]; part != "" {
			state := attribute(e, "state")
			tabs = append(tabs, tab{attribute(e, "name"), part, state != "" && state != "visible"})
		}
	})
	return tabs, parts, err
}

// cursor follows the rows and cells of a worksheet, which need not state their places.
type cursor struct{ row, col int }

// move reports whether the element starts a cell.
func (c *cursor) move(e xml.StartElement) (bool, error) {
	var err error
	switch place := attribute(e, "r"); {
	case e.Name.Local == "row" && place == "":
		c.row, c.col = c.row+1, 0
	case e.Name.Local == "row":
		_, c.row, err = excelize.CellNameToCoordinates("A" + place)
		c.col = 0
	case e.Name.Local != "c":
	case place == "":
		c.col++
	default:
		c.col, _, err = excelize.CellNameToCoordinates(place)
	}
	return e.Name.Local == "c", err
}

func mergedArea(e xml.StartElement) (a area) {
	from, to, _ := strings.Cut(attribute(e, "ref"), ":")
	a.left, a.top, _ = excelize.CellNameToCoordinates(from)
	a.right, a.bottom, _ = excelize.CellNameToCoordinates(to)
	return a
}
