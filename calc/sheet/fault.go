package sheet

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"erotan/calc/lang"
)

// Pos is a place in a text file (Row is the line) or in a workbook.
type Pos struct {
	File      string
	Worksheet string
	Row, Col  int // from 1; 0 if not known
}

// String returns "file:line" or "file:Worksheet!B7".
func (p Pos) String() string {
	switch {
	case p.Worksheet != "":
		column := ""
		for c := max(p.Col, 1); c > 0; c = (c - 1) / 26 {
			column = string(rune('A'+(c-1)%26)) + column
		}
		return p.File + ":" + p.Worksheet + "!" + column + strconv.Itoa(max(p.Row, 1))
	case p.Row > 0:
		return p.File + ":" + strconv.Itoa(p.Row)
	}
	return p.File
}

// Fault is something wrong or doubtful in the input.
type Fault struct {
	Pos Pos
	// Symbol is the key or symbol concerned, if there is one.
	Symbol string
	// Message says what is wrong and what would be right.
	Message lang.Text
	// Warning marks a fault that does not stop the calculation.
	Warning bool
}

// In writes the fault as one line: position, symbol, message.
func (f Fault) In(l lang.Lang) string {
	var kind lang.Text
	if f.Warning {
		kind = lang.T("figyelem", "warning")
	}
	return lang.Join(": ", lang.Same(f.Pos.String()), kind, lang.Same(f.Symbol), f.Message).In(l)
}

// Faults is all that is wrong with a sheet.
type Faults []Fault

// Error lists the faults in English.
func (fs Faults) Error() string {
	lines := make([]string, len(fs))
	for i, f := range fs {
		lines[i] = f.In(lang.English)
	}
	return strings.Join(lines, "\n")
}

// Is lets errors.Is find a sentinel made by [lang.Text.Err] among the faults.
func (fs Faults) Is(target error) bool {
	return slices.ContainsFunc(fs, func(f Fault) bool { return f.Message.Err() == target })
}

// Add records an error.
func (fs *Faults) Add(pos Pos, symbol string, message lang.Text) {
	*fs = append(*fs, Fault{Pos: pos, Symbol: symbol, Message: message})
}

// Warn records a warning.
func (fs *Faults) Warn(pos Pos, symbol string, message lang.Text) {
	*fs = append(*fs, Fault{Pos: pos, Symbol: symbol, Message: message, Warning: true})
}

// Failed reports whether there is an error among the faults.
func (fs Faults) Failed() bool {
	return slices.ContainsFunc(fs, func(f Fault) bool { return !f.Warning })
}

// Sorted returns the faults in reading order, each once.
func (fs Faults) Sorted() Faults {
	var sorted Faults
	seen, order := map[Fault]bool{}, map[Pos]int{}
	page := func(f Fault) Pos { return Pos{File: f.Pos.File, Worksheet: f.Pos.Worksheet} }
	for _, f := range fs {
		if _, ok := order[page(f)]; !ok {
			order[page(f)] = len(order)
		}
		if !seen[f] {
			seen[f], sorted = true, append(sorted, f)
		}
	}
	slices.SortStableFunc(sorted, func(a, b Fault) int {
		return cmp.Or(order[page(a)]-order[page(b)], a.Pos.Row-b.Pos.Row, a.Pos.Col-b.Pos.Col)
	})
	return sorted
}
