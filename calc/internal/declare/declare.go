// Package declare builds the declarations of a block type's inputs:
//
//	declare.Number("z", "mm", "belső kar", "lever arm").Positive().Or("0.9 * d")
package declare

import (
	"erotan/calc/internal/standard"
	"erotan/calc/lang"
	"erotan/calc/spec"
	"erotan/calc/unit"
)

// Input is a declaration in the making. It is required until Or or Opt says otherwise.
type Input spec.Input

// Inputs finishes declarations.
func Inputs(inputs ...Input) []spec.Input {
	list := make([]spec.Input, len(inputs))
	for i, in := range inputs {
		list[i] = spec.Input(in)
	}
	return list
}

// Number declares a quantity. The unit "*" allows any dimension.
func Number(symbol, unitName, hu, en string) Input {
	in := Input{Key: lang.Same(symbol), Symbol: symbol, About: lang.T(hu, en), AnyUnit: unitName == "*"}
	if !in.AnyUnit {
		in.Unit = unit.Must(unitName)
	}
	return in
}

// Whole declares a count.
func Whole(symbol, hu, en string) Input {
	in := Number(symbol, "", hu, en)
	in.Kind = spec.Whole
	return in
}

// List declares a list, whose items are symbol_1, symbol_2 and so on.
func List(symbol, unitName, hu, en string) Input {
	in := Number(symbol, unitName, hu, en)
	in.Kind = spec.List
	return in
}

// Choice declares one of some words. The key is lang.T("Hungarian", "English").
func Choice(key lang.Text, hu, en string, words ...spec.Word) Input {
	return Input{Key: key, Kind: spec.Choice, About: lang.T(hu, en), Words: words}
}

// Flag declares a choice of yes or no.
func Flag(key lang.Text, hu, en string) Input {
	return Choice(key, hu, en, Word("igen", "yes", "true", "igaz", "i", "y"), Word("nem", "no", "false", "hamis", "n"))
}

// Name declares free text: a label, or a designation that the type reads itself.
// The words, if any, are offered in starter sheets.
func Name(key lang.Text, hu, en string, words ...spec.Word) Input {
	return Input{Key: key, Kind: spec.Name, About: lang.T(hu, en), Words: words}
}

// Link declares the ID of another block; see trace.Linked.
func Link(key lang.Text, hu, en string) Input {
	return Input{Key: key, Kind: spec.Link, About: lang.T(hu, en)}
}

// Word declares a choice, with other accepted spellings.
func Word(hu, en string, also ...string) spec.Word {
	return spec.Word{Name: lang.T(hu, en), Also: also}
}

// Words declares choices that are the same in both languages.
func Words(names ...string) []spec.Word {
	words := make([]spec.Word, len(names))
	for i, n := range names {
		words[i] = Word(n, n)
	}
	return words
}

// Result declares a main result.
func Result(symbol, hu, en string) spec.Result {
	return spec.Result{Symbol: symbol, About: lang.T(hu, en)}
}

// Keyed gives a numeric input a word for its key; formulas keep using its symbol.
func (in Input) Keyed(hu, en string) Input { in.Key = lang.T(hu, en); return in }

// As sets the symbol in formulas where it must differ from the key, as when two
// tables both have a column d.
func (in Input) As(symbol string) Input { in.Symbol = symbol; return in }

// Alias adds accepted names.
func (in Input) Alias(names ...string) Input { in.Also = names; return in }

// Advise adds how to fill the input in, which a report leaves out. It continues
// the description, so it starts with its own punctuation: ", instead of d".
func (in Input) Advise(hu, en string) Input { in.Advice = lang.T(hu, en); return in }

// Or sets the default: an expression with its units, or an English word. It
// must be the safe value or the standard's own.
func (in Input) Or(value string) Input { in.Default = value; return in }

// Opt makes the input optional, with no default.
func (in Input) Opt() Input { in.Optional = true; return in }

// Positive refuses zero and less.
func (in Input) Positive() Input { return in.Above(0) }

// Above sets an open lower bound, in the input's unit.
func (in Input) Above(v float64) Input { in.Min = &spec.Bound{Value: v, Open: true}; return in }

// Below sets an open upper bound.
func (in Input) Below(v float64) Input { in.Max = &spec.Bound{Value: v, Open: true}; return in }

// AtLeast sets a closed lower bound.
func (in Input) AtLeast(v float64) Input { in.Min = &spec.Bound{Value: v}; return in }

// AtMost sets a closed upper bound.
func (in Input) AtMost(v float64) Input { in.Max = &spec.Bound{Value: v}; return in }

// Within sets both closed bounds.
func (in Input) Within(lo, hi float64) Input { return in.AtLeast(lo).AtMost(hi) }

// Usually sets the range outside which a value other than 0 draws a warning.
func (in Input) Usually(lo, hi float64) Input { in.Plausible = [2]float64{lo, hi}; return in }

// By cites the clause of the bounds, the choices or the default.
func (in Input) By(source *spec.Source, section string) Input {
	in.Clause = standard.Cite(source, section)
	return in
}
