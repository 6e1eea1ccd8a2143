package view

import (
	"reflect"
	"slices"

	"erotan/calc/formula"
	"erotan/calc/result"
	"erotan/calc/spec"
	"erotan/report/document"
	"erotan/report/internal/typeset"
)

// origins names the origins that a reader is told of.
var origins = map[result.Origin]string{
	result.Inherited: "inherited", result.Passed: "project", result.Default: "default", result.National: "national",
}

// inputs lists what a run starts from. Parameters that have the annex's value
// are only quoted, as their own table describes them.
func (m *maker) inputs(b *result.Block, r *result.Run) (inputs []Input, parameters Text) {
	for _, in := range r.Inputs {
		if in.Origin == result.National {
			parameters = m.quote(parameters, in.Steps[0])
			continue
		}
		input := Input{About: m.sentence(in.Spec.About), Origin: origins[in.Origin], Note: in.Note, Unused: in.Unused}
		if in.From != "" {
			input.From = m.withBlock(nil, in.From)
		}
		if in.Spec.Numeric() && len(in.Steps) > 0 {
			m.numericInput(&input, in)
			if !in.Unused && isParameter(b.Type, in.Spec) {
				input.Origin = "overridden"
			}
		} else {
			input.Value = Text(typeset.Plain(in.Word.In(m.lang)))
			if in.Spec.Kind == spec.Link {
				input.Value = m.withBlock(nil, in.Word.EN)
			}
		}
		inputs = append(inputs, input)
	}
	return inputs, parameters
}

// isParameter tells a national parameter among the inputs. A free type has no others.
func isParameter(t *spec.Type, in *spec.Input) bool {
	return t.Free || slices.Contains(t.Parameters, in.Symbol)
}

func (m *maker) numericInput(input *Input, in *result.Input) {
	first := in.Steps[0]
	input.Symbol, input.Remark, input.Case = inline(typeset.Symbol(first.Symbol)), m.phrase(first.Remark), m.phrase(first.Case)
	if len(in.Steps) > 1 {
		input.Symbol = inline(typeset.Symbol(formula.Index(in.Spec.Symbol, "i")))
	}
	for i, s := range in.Steps {
		if i > 0 {
			input.Value = append(input.Value, document.Span{Text: "; "})
		}
		input.Value = append(input.Value, m.given(s))
	}
}

// given shows a value with the expression or reference that it was given as.
func (m *maker) given(s *result.Step) document.Span {
	if s.Formula == nil {
		return document.Span{Text: m.set.Value(s)}
	}
	span := document.Span{Math: typeset.Chain(m.set.Derivation(s)...)}
	if i := slices.IndexFunc(s.Operands, func(o *result.Step) bool { return o.Block != s.Block }); i >= 0 {
		span.Link = m.anchors[s.Operands[i].Block]
	}
	return span
}

func (m *maker) inputTables(r *result.Run) (tables Content, defaults bool) {
	for _, t := range r.Tables {
		tables = append(tables, m.table(t, true))
		for _, row := range t.Rows {
			defaults = defaults || slices.ContainsFunc(row, isDefault)
		}
	}
	return tables, defaults
}

func isDefault(c result.Cell) bool { return c.Step != nil && c.Step.Origin == result.Default }

// dropRepeats leaves only the inputs that differ from those of the first run.
func (r *Run) dropRepeats(first *Run) {
	r.Inputs, r.Tables = without(r.Inputs, first.Inputs), without(r.Tables, first.Tables)
	r.Defaults = r.Defaults && len(r.Tables) > 0
	if reflect.DeepEqual(r.Parameters, first.Parameters) {
		r.Parameters = nil
	}
}

func without[S ~[]T, T any](list, known S) S {
	return slices.DeleteFunc(list, func(v T) bool {
		return slices.ContainsFunc(known, func(k T) bool { return reflect.DeepEqual(k, v) })
	})
}
