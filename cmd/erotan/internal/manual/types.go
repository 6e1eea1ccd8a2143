package manual

import (
	"strings"

	"erotan/calc/lang"
	"erotan/calc/spec"
)

// other swaps the languages, to show a name's twin.
func other(t lang.Text) lang.Text { return lang.T(t.EN, t.HU) }

var (
	otherLanguage = lang.T("angolul", "in Hungarian")
	description   = lang.T("leírás", "description")
	symbol        = lang.T("jel", "symbol")
)

// Index lists the types.
func Index(types []*spec.Type) Page {
	table := [][]lang.Text{{lang.T("típus", "type"), otherLanguage, description}}
	for _, t := range types {
		table = append(table, []lang.Text{t.Name, other(t.Name), t.Title})
	}
	return Page{Title: lang.T("Blokktípusok", "Block types"), Sections: []Section{
		{Table: table, Link: lang.Same("types/{1}.md")},
		{Paragraphs: []lang.Text{lang.T(
			"Egy típus adatai: `erotan types TÍPUS`. Kitölthető adatlap: `erotan new TÍPUS -o adatlap.xlsx`.",
			"`erotan types TYPE` shows the inputs of one. `erotan new TYPE -o sheet.xlsx` writes a sheet to fill in.")}},
	}}
}

// Type describes one type.
func Type(t *spec.Type) Page {
	p := Page{Title: lang.T("{1} ({2}): {3}", "{1} ({2}): {3}").WithText(t.Name, other(t.Name), t.Title)}
	add := func(s Section, present bool) {
		if present {
			p.Sections = append(p.Sections, s)
		}
	}
	add(Section{Paragraphs: []lang.Text{t.About}}, true)
	add(Section{Heading: lang.T("Adatok", "Inputs"), Table: inputTable(t.Inputs)}, len(t.Inputs) > 0)
	for _, table := range t.Tables {
		heading := lang.T("Táblázat: {1} ({2})", "Table {1} ({2})").WithText(table.Name, other(table.Name))
		if table.Optional {
			heading = lang.Join(", ", heading, optional)
		}
		add(Section{Heading: heading, Paragraphs: []lang.Text{table.About}, Table: inputTable(table.Columns)}, true)
	}
	results := [][]lang.Text{{symbol, description}}
	for _, r := range t.Results {
		results = append(results, []lang.Text{lang.Same(r.Symbol), r.About})
	}
	add(Section{Heading: lang.T("Fő eredmények", "Main results"), Table: results}, len(t.Results) > 0)
	add(Section{
		Heading:    lang.T("A blokkban felülírható nemzeti paraméterek", "National parameters that a block can override"),
		Paragraphs: []lang.Text{lang.Same("`" + strings.Join(t.Parameters, "`, `") + "`")},
	}, len(t.Parameters) > 0)
	add(Section{Heading: lang.T("Nem vizsgálja", "Not checked"), List: t.NotChecked}, len(t.NotChecked) > 0)
	return p
}

var optional = lang.T("elhagyható", "optional")

func inputTable(inputs []spec.Input) [][]lang.Text {
	table := [][]lang.Text{{lang.T("kulcs", "key"), lang.T("egység", "unit"), lang.T("alapérték", "default"), description}}
	for i := range inputs {
		in := &inputs[i]
		var twin, list lang.Text
		if in.IsWord() {
			twin = lang.Join(" ", otherLanguage, other(in.Key))
		}
		if in.Kind == spec.List {
			list = lang.T("pontosvesszővel elválasztott lista", "a list, separated by semicolons")
		}
		unit := in.Unit.Text()
		if in.AnyUnit {
			unit = lang.T("bármi", "any")
		}
		table = append(table, []lang.Text{in.Key, unit, defaultOf(in), lang.Join("; ", in.Help(), list, in.Range(), choices(in), twin)})
	}
	return table
}

func choices(in *spec.Input) lang.Text {
	var names []lang.Text
	for _, w := range in.Words {
		name := w.Name
		if name.HU != name.EN {
			name.EN += " (" + name.HU + ")"
		}
		names = append(names, name)
	}
	return lang.Join(", ", names...)
}

func defaultOf(in *spec.Input) lang.Text {
	if w, ok := in.Word(in.Default); ok {
		return w.Name
	}
	switch {
	case in.Required():
		return lang.T("kötelező", "required")
	case in.Default == "":
		return optional
	}
	return lang.Same(in.Default)
}
