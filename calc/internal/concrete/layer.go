package concrete

import (
	"slices"
	"strconv"
	"strings"

	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

// layer is a row of bars or of bonded tendons. Bars number 2 have the symbols
// A_s,2 and d_2, from the top face; tendons have A_p,2, d_p,2 and σ_pm,2.
type layer struct {
	index  string
	tendon bool
	// unbonded marks tendons that do not follow the strain of the concrete.
	unbonded bool
	// counted marks bars that also have n_2 and φ_2.
	counted bool
	// spaced marks counted bars whose n_2 comes from their spacing s_2.
	spaced bool
}

// of returns the layer's symbol of a quantity: F gives F_s,2 or F_p,2.
func (l layer) of(quantity string) string {
	if l.tendon {
		return quantity + "_p," + l.index
	}
	return quantity + "_s," + l.index
}

// depth returns the symbol of the distance from the top face.
func (l layer) depth() string {
	if l.tendon {
		return l.of("d")
	}
	return "d_" + l.index
}

// plasticForce returns the formula of the force at the design strength.
func (l layer) plasticForce() string {
	if l.unbonded {
		return l.of("A") + " * min(σ_pm," + l.index + " + Δσ_p,ULS; f_pd)"
	}
	if l.tendon {
		return l.of("A") + " * f_pd"
	}
	return l.of("A") + " * f_yd"
}

func (l layer) name() lang.Text {
	if l.tendon {
		return lang.T(l.index+". feszítőbetétsor", "tendon layer "+l.index)
	}
	return lang.T(l.index+". vassor", "bar layer "+l.index)
}

// let defines a step whose description begins with the layer's name.
func (l layer) let(c *trace.Calc, line, hu, en string) trace.Made {
	name := l.name()
	return c.Let(line, name.HU+": "+hu, name.EN+": "+en)
}

// label is how a drawing calls the layer: 4Ø20, or its area.
func (l layer) label(c *trace.Calc) lang.Text {
	if l.spaced {
		return lang.T("Ø{1}/{2}", "Ø{1}/{2}").WithText(c.Step("φ_"+l.index).Digits(), c.Step("s_"+l.index).Digits())
	}
	if l.counted {
		return lang.Join("Ø", c.Step("n_"+l.index).Digits(), c.Step("φ_"+l.index).Digits())
	}
	return c.Stated(l.of("A"))
}

// sum joins a term of each layer with plus signs.
func sum(layers []layer, term func(layer) string) string {
	terms := make([]string, len(layers))
	for i, l := range layers {
		terms[i] = term(l)
	}
	return strings.Join(terms, " + ")
}

func totalArea(layers []layer) string { return sum(layers, func(l layer) string { return l.of("A") }) }

// split returns the layers that pass a test, and the others.
func split(layers []layer, test func(layer) bool) (yes, no []layer) {
	for _, l := range layers {
		if test(l) {
			yes = append(yes, l)
		} else {
			no = append(no, l)
		}
	}
	return yes, no
}

func isTendon(l layer) bool { return l.tendon }

func (s section) prestressed() bool { return slices.ContainsFunc(s.layers, isTendon) }

func layerDepthInput() declare.Input {
	return declare.Number("d", "mm", "a sor tengelye a felső széltől", "axis of the layer below the top face").Positive().Usually(10, 5000)
}

func barsTable() spec.Table {
	return spec.Table{
		Name: lang.T("vasak", "bars"), Optional: true,
		About: lang.T("Hosszvasalás, soronként (d a felső széltől)", "Longitudinal bars, by layer (d from the top face)"),
		Columns: declare.Inputs(
			declare.Number("n", "", "a vasak száma (lemezsávban tört is lehet)", "number of bars (in a slab strip it may be a fraction)").Positive().Opt().Alias("db"),
			declare.Number("φ", "mm", "a vasak átmérője", "diameter of the bars").Positive().Usually(4, 50).Opt(),
			declare.Number("s", "mm", "a vasak osztásköze lemezsávban", "spacing of the bars in a slab strip").
				Advise(", n helyett", ", instead of n").Positive().Usually(40, 500).Opt(),
			declare.Number("A_s", "mm2", "a sor keresztmetszeti területe", "area of the layer").
				Advise(", n és φ helyett", ", instead of n and φ").Positive().Usually(20, 200000).Opt(),
			layerDepthInput()),
	}
}

func tendonsTable() spec.Table {
	return spec.Table{
		Name: lang.T("feszítőbetétek", "tendons"), Optional: true,
		About: lang.T("Feszítőbetétek, soronként (d a felső széltől)", "Tendons, by layer (d from the top face)"),
		Columns: declare.Inputs(
			declare.Number("A_p", "mm2", "a sor keresztmetszeti területe", "area of the layer").Positive().Usually(10, 200000),
			layerDepthInput().As("d_p"),
			declare.Number("σ_pm", "MPa", "hatásos feszítési feszültség az összes veszteség után", "prestress after all losses").AtLeast(0).Usually(300, 1600),
			declare.Flag(lang.T("tapadásos", "bonded"), "a sor tapad a betonhoz", "the layer is bonded to the concrete").Or("yes")),
	}
}

// maxLayers keeps the sums over the layers within the length of a formula.
const maxLayers = 100

func layerRows(c *trace.Calc, table string) []trace.Row {
	rows := c.Rows(table)
	if len(rows) > maxLayers {
		c.Refuse(table, lang.T("legfeljebb {1} sor adható meg; vonja össze az azonos magasságúakat", "at most {1} layers can be given; merge those at the same depth").With(strconv.Itoa(maxLayers)))
	}
	c.Clause(standard.Geometry, "")
	return rows
}

const outsideHU, outsideEN = "a sor kilóg a keresztmetszetből", "the layer lies outside the section"

// readBars adds the table "bars" to the section. It records errors and goes on.
func (s *section) readBars(c *trace.Calc) {
	for _, row := range layerRows(c, "bars") {
		l := layer{index: row.Index, counted: !row.Has("A_s")}
		switch {
		case row.Has("s") && (row.Has("n") || s.flanged):
			row.Fault("s", lang.T("az osztásköz n helyett, négyszög keresztmetszetben adható meg", "a spacing stands instead of n, in a rectangular section"))
		case (row.Has("n") || row.Has("s")) != l.counted || row.Has("φ") != l.counted:
			row.Fault("A_s", lang.T("egy sorban vagy A_s álljon, vagy φ és mellette n vagy s", "a layer has either A_s, or φ with n or s"))
		case l.counted:
			if l.spaced = row.Has("s"); l.spaced {
				spacedCount(c, l)
			}
			row.Require("φ_# / 2 < d_# < h - φ_# / 2", "d", outsideHU, outsideEN)
			s.fitAcross(row)
			barArea(c, l)
		default:
			row.Require("d_# < h", "d", outsideHU, outsideEN)
		}
		s.layers = append(s.layers, l)
	}
}

// spacedCount defines the number of bars of a spaced layer.
func spacedCount(c *trace.Calc, l layer) {
	l.let(c.At(l.index), "n_# = b / s_#", "a vasak száma a sávban", "number of bars in the strip").By(standard.Geometry, "")
}

// barArea defines the area of a counted layer.
func barArea(c *trace.Calc, l layer) {
	l.let(c.At(l.index), "A_s,# [mm2] = n_# * φ_#^2 * π / 4", "keresztmetszeti terület", "area").By(standard.Geometry, "")
}

// fitAcross refuses bars that are wider than the concrete, and warns of those
// that lack the clear distance of 8.2(2) even with no cover: they may be bundled.
func (s section) fitAcross(row trace.Row) {
	c, width := row.Calc(), s.web()
	if s.flanged && c.When("d_# < h_f") {
		width = s.top()
	}
	fits := "n_# * φ_# < " + width
	row.Require(fits, "n", "a vasak nem férnek el egy sorban", "the bars do not fit in one layer")
	if c.When(fits) && c.When("n_# * φ_# + (n_# - 1) * max(φ_#; 20 mm) > "+width) {
		c.Warn(row.Symbol("n"), lang.T(
			"A(z) {1}. vassorban nincs meg a vasak közötti legkisebb távolság (MSZ EN 1992-1-1 8.2(2)); több sor vagy vasköteg szükséges.",
			"The bars of layer {1} lack the least clear distance (MSZ EN 1992-1-1 8.2(2)); they need more layers, or bundling.").With(row.Index))
	}
}

// readTendons adds the table "tendons" to the section. It records errors and goes on.
func (s *section) readTendons(c *trace.Calc) {
	for _, row := range layerRows(c, "tendons") {
		row.Require("d_p,# < h", "d", outsideHU, outsideEN)
		if c.Has("f_p0,1k") {
			row.Require("σ_pm,# <= f_p0,1k", "σ_pm", "a feszítési feszültség nem érhet a folyáshatár fölé", "the prestress cannot exceed the proof stress")
		}
		s.layers = append(s.layers, layer{index: row.Index, tendon: true, unbonded: row.Word("bonded") == "no"})
	}
}
