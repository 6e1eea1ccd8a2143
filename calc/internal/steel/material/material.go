// Package material is what every steel type starts from: the input "steel" with
// its strengths and constants, and the citing of a clause beside the Hungarian
// bridge specification.
//
// The partial factors γ_M0, γ_M1, γ_M2 and the factor η are national
// parameters: a type names those that it reads in its Parameters.
package material

import (
	"strconv"

	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

// Types returns the block types.
func Types() []*trace.Type { return []*trace.Type{steelType()} }

// HungarianBridge reports whether the rules of e-UT 07.01.13 apply.
func HungarianBridge(c *trace.Calc) bool { return c.Hungarian() && c.Bridge() }

// Clause returns a Eurocode clause. On a Hungarian bridge the section national
// of e-UT 07.01.13 stands beside it, unless that is empty.
func Clause(c *trace.Calc, source *spec.Source, section, national string) spec.Clause {
	clause := standard.Cite(source, section)
	if national != "" && HungarianBridge(c) {
		clause.Also = new(standard.Cite(standard.SteelBridges, national))
	}
	return clause
}

// Cite makes the following steps cite that Clause.
func Cite(c *trace.Calc, source *spec.Source, section, national string) {
	c.Cite(Clause(c, source, section, national))
}

// Input declares "steel".
func Input() declare.Input {
	return declare.Name(lang.T("acél", "steel"), "az acél minősége", "steel grade",
		declare.Words("S235", "S275", "S355", "S420", "S460", "S690")...).Alias("acélminőség")
}

// YieldInput declares f_y, for a type that asks Define for Yield.
func YieldInput() declare.Input {
	return declare.Number("f_y", "MPa", "folyáshatár", "yield strength").
		Advise(", ha nem a táblázat szerinti", ", if not that of the table").Positive().AtMost(700).Usually(175, 700).Opt()
}

// UltimateInput declares f_u, for a type that asks Define for Ultimate.
func UltimateInput() declare.Input {
	return declare.Number("f_u", "MPa", "szakítószilárdság", "ultimate strength").
		Advise(", ha nem a táblázat szerinti", ", if not that of the table").Positive().AtMost(950).Usually(290, 950).Opt()
}

// Read returns the grade of the input "steel", and prints nothing.
func Read(c *trace.Calc) Grade {
	g, err := Parse(c.Word("steel"))
	if err != nil {
		c.Refuse("steel", lang.Of(err))
	}
	return g
}

// Values says what Define is to define; join them with |.
type Values uint8

// The values of a steel.
const (
	Yield        Values = 1 << iota // f_y, unless it is given
	Ultimate                        // f_u, unless it is given
	Epsilon                         // ε; it needs Yield
	Modulus                         // E
	ShearModulus                    // G
	// HotFinished defines nothing: it says that a hollow section is not cold-formed.
	HotFinished
	// Hybrid says that the input f_yf is given: ε is then the flanges', and with f_yw too no f_y is needed.
	Hybrid
)

// Define defines the values of the input "steel" in the scope of c. thickness is
// a formula for the thickest plate: "max(t_f; t_w)". If it is empty the thinnest
// range of the table is taken, and the report says so.
func Define(c *trace.Calc, thickness string, values Values) Grade {
	g := Read(c)
	if values&Hybrid != 0 && c.Has("f_yw") {
		values &^= Yield
	}
	yield, ultimate := values&Yield != 0 && !c.Has("f_y"), values&Ultimate != 0 && !c.Has("f_u")
	name := lang.T("Szerkezeti acél {1}", "Structural steel {1}").With(g.Name)
	bands := g.bands(values&HotFinished != 0)
	var b band
	if yield || ultimate {
		missing := "f_u"
		if yield {
			missing = "f_y"
		}
		i := bandOf(c, bands, thickness, missing)
		b, name = bands[i], lang.Join(", ", name, lang.Same(thicknessRange(bands, i)))
	}
	c.Material(name, lang.T("lineárisan rugalmas – tökéletesen képlékeny", "linearly elastic, perfectly plastic"), func() {
		Cite(c, standard.EC3, "table 3.1", "4.2.1")
		if g.HighStrength() {
			Cite(c, standard.EC3HighStrength, "2.1", "4.2.1")
		}
		if yield {
			c.Lookup("f_y [MPa]", b.fy, "folyáshatár", "yield strength")
		}
		if ultimate {
			c.Lookup("f_u [MPa]", b.fu, "szakítószilárdság", "ultimate strength")
		}
		constants(c, values)
	})
	reviewGiven(c, g, bands[0], values)
	return g
}

func constants(c *trace.Calc, values Values) {
	if values&Epsilon != 0 {
		strength := "f_y"
		if values&Hybrid != 0 {
			strength = "f_yf"
		}
		c.Let("ε = sqrt(235 MPa / "+strength+")", "a folyáshatártól függő tényező", "factor of the yield strength").By(standard.EC3, "table 5.2")
	}
	Cite(c, standard.EC3, "3.2.6(1)", "4.2.6")
	if values&Modulus != 0 {
		c.Let("E [GPa] = 210 GPa", "rugalmassági modulus", "modulus of elasticity")
	}
	if values&ShearModulus != 0 {
		c.Let("G [GPa] = 81 GPa", "nyírási rugalmassági modulus", "shear modulus")
	}
}

func millimetres(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) + " mm" }

// bandOf finds the range of a thickness. Beyond the table the key missing must be given.
func bandOf(c *trace.Calc, bands []band, thickness, missing string) int {
	if thickness == "" {
		limit := millimetres(bands[0].upTo)
		c.NotChecked("Az acél szilárdsága legfeljebb "+limit+" vastag lemezre érvényes.", "The strength of the steel holds for plates up to "+limit+" thick.")
		return 0
	}
	for i, b := range bands {
		if c.When(thickness + " <= " + millimetres(b.upTo)) {
			return i
		}
	}
	c.Refuse(missing, lang.T(
		"a szabvány táblázata erre az acélra csak {1} vastagságig ad szilárdságot; adja meg a termékszabvány szerinti értéket",
		"the standard's table gives this steel's strength only up to a thickness of {1}; give the value of the product standard").With(millimetres(bands[len(bands)-1].upTo)))
	return 0
}

func thicknessRange(bands []band, i int) string {
	text := "t ≤ " + millimetres(bands[i].upTo)
	if i > 0 {
		text = millimetres(bands[i-1].upTo) + " < " + text
	}
	return text
}

// reviewGiven doubts a given strength above the grade's own.
func reviewGiven(c *trace.Calc, g Grade, thinnest band, values Values) {
	doubt := lang.T("nagyobb, mint ami az {1} acéltól várható; a számítás a megadott értékkel készült",
		"is above what {1} can be expected to have; the calculation uses the value given").With(g.Name)
	if values&Yield != 0 && c.Has("f_y") && c.When("f_y > "+strconv.Itoa(g.Nominal)+" MPa") {
		c.Warn("f_y", doubt)
	}
	// Editions of table 3.1 differ by up to 40 MPa within one strength class.
	if values&Ultimate != 0 && c.Has("f_u") && c.When("f_u > "+strconv.Itoa(int(thinnest.fu)+40)+" MPa") {
		c.Warn("f_u", doubt)
	}
	if both := Yield | Ultimate; values&both == both && (c.Has("f_y") || c.Has("f_u")) {
		key := "f_y"
		if c.Has("f_u") {
			key = "f_u"
		}
		c.Clause(standard.EC3, "3.2.2")
		c.Require("f_u > f_y", key, "a szakítószilárdság legyen nagyobb a folyáshatárnál", "the ultimate strength must exceed the yield strength")
	}
}

// ShearFactor makes η ready for use. It is the national parameter up to S460,
// and above that 1, unless the block sets it. It may be called more than once.
func ShearFactor(c *trace.Calc) {
	if Read(c).HighStrength() && !c.Has("η") && !c.Defined("η") {
		c.Let("η = 1", "a nyírt gerinc felkeményedésének tényezője S460 felett", "factor for strain hardening of a web in shear, above S460").
			Step.Clause = Clause(c, standard.EC3Plates, "5.1(2)", "6.5.1.1")
	}
}
