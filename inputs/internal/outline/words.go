package outline

import (
	"maps"
	"slices"
	"strings"
	"sync"

	"erotan/calc"
	"erotan/calc/lang"
	"erotan/calc/sheet"
	"erotan/calc/spec"
)

// words is a set of folded words.
type words map[string]bool

func (set words) add(all ...spec.Word) words {
	for _, w := range all {
		for _, name := range append([]string{w.Name.HU, w.Name.EN}, w.Also...) {
			set[lang.Fold(name)] = true
		}
	}
	return set
}

// has passes over numbers at once, as it is asked of every cell.
func (set words) has(text string) bool { return text != "" && text[0] >= 'A' && set[lang.Fold(text)] }

func (set words) heads(c sheet.Cell) bool { return set.has(c.Text) }

var (
	keyHeaders   = words{}.add(spec.Words().Symbol, spec.Words().Key)
	valueHeaders = words{}.add(spec.Words().Value)
	typeKeys     = words{}.add(spec.Words().Type, spec.Words().Like)
)

// ValueColumns finds the keys and the values in the header of a table of values.
func ValueColumns(header []sheet.Cell) (key, value int, ok bool) {
	if value = slices.IndexFunc(header, valueHeaders.heads); value < 0 {
		return -1, -1, false
	}
	key = slices.IndexFunc(header, keyHeaders.heads)
	return key, value, key >= 0
}

// IsValues reports whether a row is the header of a table of values.
func IsValues(header []sheet.Cell) bool {
	_, _, ok := ValueColumns(header)
	return ok
}

// Value returns the first filled value whose key fits, or nil.
func Value(parts []sheet.Part, fits func(key string) bool) *sheet.Cell {
	for _, part := range parts {
		if part.Table == nil {
			continue
		}
		key, value, ok := ValueColumns(part.Table.Header)
		for _, row := range part.Table.Rows {
			if ok && strings.Trim(row[value].Text, "-–—") != "" && fits(row[key].Text) {
				return &row[value]
			}
		}
	}
	return nil
}

// IsProjectKey reports whether a written key is the project key of this English name.
func IsProjectKey(written, key string) bool {
	in := spec.Find(projectKeys, written)
	return in != nil && in.Key.EN == key
}

var projectKeys = slices.Concat(spec.ProjectKeys(), spec.PassingKeys())

// ProjectValue returns the cell that gives a project key, or nil.
func ProjectValue(s *sheet.Sheet, key string) *sheet.Cell {
	return Value(s.Front, func(written string) bool { return IsProjectKey(written, key) })
}

// IsTypeKey reports whether a key makes its block a calculated one.
func IsTypeKey(key string) bool { return typeKeys.has(key) }

// Calculated reports whether the parts are those of a calculated block.
func Calculated(parts ...sheet.Part) bool { return Value(parts, IsTypeKey) != nil }

// vocabulary is the names that the block types declare.
type vocabulary struct{ types, tables, keys, parameters words }

var declared = sync.OnceValue(func() vocabulary {
	v := vocabulary{words{}, words{}.add(spec.Words().Cases), words{}.add(spec.Words().Type, spec.Words().Like, spec.Words().Check), words{}}
	maps.Copy(v.keys, caseKeys)
	inputs := slices.Clone(projectKeys)
	for _, t := range calc.Types() {
		v.types.add(spec.Word{Name: t.Name})
		inputs = append(inputs, t.Inputs...)
		for _, table := range t.Tables {
			v.tables.add(spec.Word{Name: table.Name})
			inputs = append(inputs, table.Columns...)
		}
	}
	for _, p := range calc.Parameters() {
		v.parameters.add(spec.Word{Name: p.Key, Also: p.Also}, spec.Word{Name: lang.Same(spec.Loose(p.Key.EN))})
	}
	for _, in := range inputs {
		v.keys.add(spec.Word{Name: in.Key, Also: in.Also})
	}
	return v
})

// IsTypeName reports whether there is a block type of this name.
func IsTypeName(text string) bool { return declared().types.has(text) }

// IsTableName reports whether some block type has a table of this name.
func IsTableName(text string) bool { return declared().tables.has(strings.TrimSuffix(text, ":")) }

// IsParameter reports whether text looks like a national parameter.
func IsParameter(text string) bool {
	return declared().parameters.has(text) || declared().parameters.has(spec.Loose(text))
}

// IsKey reports whether text looks like a key or a column of the project or of some type.
func IsKey(text string) bool { return declared().keys.has(text) || IsParameter(text) }

// HeaderKey returns the "d" of "d [mm]".
func HeaderKey(header string) string {
	key, _ := spec.SplitHeader(header)
	return key
}

// Language returns the language of a sheet's first table of values.
func Language(s *sheet.Sheet) lang.Lang {
	for _, part := range Parts(s) {
		if part.Table == nil {
			continue
		}
		if _, value, ok := ValueColumns(part.Table.Header); ok {
			if lang.Same(spec.Words().Value.Name.EN).Is(part.Table.Header[value].Text) {
				return lang.English
			}
			break
		}
	}
	return lang.Hungarian
}

// Parts returns all the parts of a sheet in order.
func Parts(s *sheet.Sheet) []sheet.Part {
	parts := slices.Clone(s.Front)
	for _, b := range s.Blocks {
		parts = append(parts, b.Parts...)
	}
	return parts
}
