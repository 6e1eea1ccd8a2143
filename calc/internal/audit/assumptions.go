package audit

import (
	"slices"
	"strings"

	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/spec"
)

// assumptions says what was taken for each input that the workbook lacks.
func (c *calculation) assumptions() []lang.Text {
	var list, missing, defaults []lang.Text
	g := c.guess()
	for _, at := range c.chosen.slots() {
		key, value := lang.Same(at.key), lang.Same(c.chosen[at])
		if in := spec.Find(slices.Concat(c.t.Inputs, spec.ProjectKeys()), at.key); in != nil {
			if w, ok := in.Word(value.EN); ok {
				value = w.Name
			}
			key = in.Key
		}
		list = append(list, lang.T("{1}: {2} (a munkafüzet számai ennek felelnek meg)", "{1}: {2} (the workbook's numbers go with this)").WithText(key, value))
	}
	for _, t := range c.terms {
		switch _, standIn := c.standIns[t.slot]; {
		case t.input != nil && standIn && !slices.Contains(missing, t.input.Key):
			missing = append(missing, t.input.Key)
		case t.input != nil && t.slot.table == "" && g[t.slot] == "" && !t.input.Numeric() && t.input.Default != "":
			w, _ := t.input.Word(t.input.Default)
			defaults = append(defaults, lang.Join(": ", t.input.Key, w.Name))
		}
	}
	var cells []lang.Text
	once := func(list *[]lang.Text, text lang.Text) {
		if !slices.Contains(*list, text) {
			*list = append(*list, text)
		}
	}
	for _, r := range c.readings {
		r.way.walk(func(d *derivation) {
			switch e := d.cell; {
			case e.guessed && !e.in.IsZero():
				once(&cells, lang.T("{1} mellett nincs mértékegység; feltételezve: {2}", "{1} has no unit; {2} is assumed").WithText(lang.Same(e.cell.At.String()), e.in.Text()))
			case e.entry != nil && d.cost > misfitDescribed:
				once(&cells, lang.T("{1} ({2}) értelmezése: {3}", "{1} ({2}) is read as {3}").With(e.cell.At.String(), strings.ReplaceAll(e.words, "\n", ", "), d.symbol))
			case d != r.way && d.step != nil && d.from == nil && (d.step.Origin == result.Default || d.step.Origin == result.National || d.loose):
				once(&defaults, lang.Join(" = ", lang.Same(d.symbol), d.step.Unit.Show(d.value.Value)))
			}
		})
	}
	if missing != nil {
		list = append(list, lang.T(
			"nincs a munkafüzetben: {1}; ami ettől függ, az nincs összehasonlítva",
			"not in the workbook: {1}; what depends on it is not compared").WithText(lang.Join(", ", missing...)))
	}
	if defaults != nil {
		list = append(list, lang.T("alapértékkel számolva: {1}", "taken at their defaults: {1}").WithText(lang.Join("; ", defaults...)))
	}
	return append(list, cells...)
}
