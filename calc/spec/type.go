// Package spec declares what a sheet may hold: the block types with their
// inputs, the project keys and the national parameters. Validation, help,
// starter sheets and the reference manual are all made from these declarations.
package spec

import (
	"erotan/calc/lang"
	"erotan/calc/unit"
)

// Type is a kind of block.
type Type struct {
	// Name is the word after "type": vb-nyírás, rc-shear.
	Name  lang.Text
	Title lang.Text
	// About says in a few sentences what is calculated, and by which method.
	About   lang.Text
	Inputs  []Input
	Tables  []Table
	Results []Result
	// Parameters are the symbols of the national parameters that it may read.
	// A block can override each of them.
	Parameters []string
	// NotChecked is what the type leaves to the engineer. The report prints it.
	NotChecked []lang.Text
	// Examples are working blocks. The first is the starter sheet; between
	// them they give every input a chance to matter, which a test checks.
	Examples []Example
	// Analysis marks a type whose axial forces are positive in tension.
	Analysis bool
	// BridgeOnly marks a type that needs "structure: bridge".
	BridgeOnly bool
	// Free marks a type whose rows are the engineer's own symbols.
	Free bool
}

// Kind is the form of an input's value.
type Kind uint8

// The forms of value.
const (
	Number Kind = iota // a number or an expression
	Whole              // a whole number
	List               // numbers separated by semicolons
	Choice             // one of Words
	Name               // the engineer's own word, or a designation that the type reads
	Link               // the ID of another block
)

// Input is one key of a block, or one column of its table.
type Input struct {
	// Key is a symbol, the same in both languages, or a word in each.
	Key lang.Text
	// Also lists other accepted names.
	Also []string
	// About says what the input is.
	About lang.Text
	// Advice continues About with how to fill the input in: ", instead of d".
	// It is for whoever writes a sheet, and no part of a report.
	Advice lang.Text
	Kind   Kind
	// Unit gives the dimension, and the unit that the value is shown in.
	Unit unit.Unit
	// AnyUnit lets the value have any dimension.
	AnyUnit bool
	// Symbol names the value in formulas. List items and table cells add their
	// number to it: l_1, l_2.
	Symbol string
	// Default is an expression or an English word. An input that has none is
	// required, unless it is Optional.
	Default  string
	Optional bool
	// Min and Max bound the value, in Unit.
	Min, Max *Bound
	// Clause is where the bounds or the choices come from.
	Clause Clause
	// Words are the choices; for a Name they are only suggestions, and for a
	// Number they may stand in its place.
	Words []Word
	// Plausible is the range, in Unit, outside which a value draws a warning.
	// The zero range draws none.
	Plausible [2]float64
}

// Required reports whether the input must be given.
func (in *Input) Required() bool { return in.Default == "" && !in.Optional }

// Numeric reports whether the value is made of quantities.
func (in *Input) Numeric() bool { return in.Kind <= List }

// Bound is one end of a range.
type Bound struct {
	Value float64
	// Open excludes the value itself.
	Open bool
}

// Word is one choice of an input.
type Word struct {
	Name lang.Text
	Also []string
}

// Table is a named table of a block.
type Table struct {
	Name     lang.Text
	About    lang.Text
	Columns  []Input
	Optional bool
}

// Result is a main result, for the manual and for tables of cases.
type Result struct {
	Symbol string
	About  lang.Text
}

// Example is a working block, under English keys and words.
type Example struct {
	Title lang.Text
	// Project holds the project keys that it needs, such as structure.
	Project [][2]string
	// Values are keys and values: {"b", "300 mm"}.
	Values [][2]string
	Tables []ExampleTable
	// Needs are the blocks that its values refer to.
	Needs []ExampleBlock
}

// ExampleTable is a table of an example. Its first row is the header.
type ExampleTable struct {
	Name string
	Rows [][]string
}

// ExampleBlock is a block that an example refers to by its ID.
type ExampleBlock struct {
	ID, Type string
	Example  Example
}

// Parameter is a nationally determined parameter.
type Parameter struct {
	Input
	// Settings are its values. The last that applies holds.
	Settings []Setting
}

// Setting is the value of a parameter in one annex.
type Setting struct {
	Annex string // HU or EN
	// When is a choice of the project table that it is limited to, such as
	// "bridge" or "RC3"; empty, it applies to all.
	When   string
	Clause Clause
	// Value is an expression in the parameter's unit.
	Value string
	// Source says where the value came from.
	Source lang.Text
}
