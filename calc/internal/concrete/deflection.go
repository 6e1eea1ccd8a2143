package concrete

import (
	"slices"

	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

func deflectionType() *trace.Type {
	bars := barsTable()
	bars.Columns = append(bars.Columns, declare.Inputs(
		declare.Number("x_a", "m", "a sor kezdete a gerenda mentén", "start of the layer along the beam").
			Advise("; ha üres, a bal vég", "; the left end if empty").Keyed("kezdet", "from").AtLeast(0).Opt(),
		declare.Number("x_b", "m", "a sor vége", "end of the layer").
			Advise("; ha üres, a jobb vég", "; the right end if empty").Keyed("vég", "to").Positive().Opt())...)
	return &trace.Type{Run: memberDeflection, Type: spec.Type{
		Name:  lang.T("vb-lehajlás", "rc-deflection"),
		Title: lang.T("Vasbeton tartó lehajlása", "Deflection of a reinforced concrete member"),
		About: lang.T(
			"Lehajlás az MSZ EN 1992-1-1 7.4.3 szerint, a repedésmentes és a berepedt állapot közötti interpolációval, kúszással és zsugorodással. Kéttámaszú tartón a ζ tényező a mezőközép nyomatékából adódik. Gerenda blokkhoz kapcsolva a görbület keresztmetszetenként adódik a kvázi-állandó kombináció legkedvezőtlenebb teherállásából, a lehajlás pedig ennek numerikus integrálja; a korlát konzolon is a saját hosszából számítódik.",
			"Deflection to MSZ EN 1992-1-1 7.4.3, by interpolation between the uncracked and the cracked state, with creep and shrinkage. On a simple span ζ comes from the moment at midspan. Linked to a beam block, the curvature is found section by section under the worst quasi-permanent arrangement, and integrated numerically; the limit of an overhang comes from its own length."),
		Inputs: declare.Inputs(slices.Concat(
			[]declare.Input{concreteInput(), rebarInput()}, sectionInputs(),
			[]declare.Input{
				declare.Number("L", "m", "a kéttámaszú tartó támaszköze", "span of the simply supported member").Positive().Usually(0.5, 60).Opt(),
				declare.Number("q", "kN/m", "egyenletesen megoszló teher az önsúllyal együtt", "uniform load, self-weight included").Opt(),
				declare.Number("F", "kN", "koncentrált erő a mező közepén", "force at midspan").Or("0 kN"),
				beamLinkInput().Opt(), loadDurationInput(),
			},
			effectiveModulusInputs(), []declare.Input{shrinkageStrainInput().Or("0"), deflectionLimitInput()})...),
		Tables:     []spec.Table{bars},
		Parameters: []string{"k_E", "γ_c", "γ_s", "α_cc"},
		Results: []spec.Result{
			declare.Result("w", "lehajlás; gerendán a mértékadó mezőben", "deflection; on a beam, in the governing span"),
			declare.Result("w_max", "a megengedett lehajlás", "allowed deflection"),
			declare.Result("E_c,eff", "a beton hatásos alakváltozási tényezője", "effective modulus of the concrete"),
			declare.Result("I_I", "a repedésmentes keresztmetszet inercianyomatéka", "second moment of the uncracked section"),
			declare.Result("I_II", "a berepedt keresztmetszet inercianyomatéka", "second moment of the cracked section"),
			declare.Result("M_cr", "repesztőnyomaték", "cracking moment"),
			declare.Result("ζ", "a berepedt állapot részaránya", "share of the cracked state"),
		},
		NotChecked: []lang.Text{deflectionNotChecked},
		Examples:   deflectionExamples(),
	}}
}

var deflectionNotChecked = lang.T(
	"A csatlakozó szerkezetek beépítése utáni lehajlásnövekmény (7.4.1(5)), az építés közbeni túlterhelés okozta berepedés, a túlemelés és a rezgés.",
	"The deflection after adjoining parts are built (7.4.1(5)), cracking from overload during construction, precamber and vibration.")

func beamLinkInput() declare.Input {
	return declare.Link(lang.T("gerenda", "beam"), "az igénybevételeket adó gerenda blokk azonosítója", "ID of the beam block that gives the forces")
}

func shrinkageStrainInput() declare.Input {
	return declare.Number("ε_cs", "", "a zsugorodás végértéke (a rövidülés pozitív)", "final shrinkage strain (shortening positive)").Within(0, 0.005).Usually(0.00005, 0.0012)
}

func deflectionLimitInput() declare.Input {
	return declare.Number("n_L", "", "a megengedett lehajlás a támaszköz ennyied része", "the allowed deflection is the span over this").Keyed("korlát", "limit").
		Positive().Usually(100, 2000).Or("250").By(standard.EC2, "7.4.1(4)")
}

func memberDeflection(c *trace.Calc) {
	serviceMaterials(c)
	s := serviceSection(c)
	effectiveModulus(c)
	short := c.Word("duration") == "short"
	if !short && !c.Has("creep") && !c.Has("E_c,eff") {
		c.Warn("creep", lang.T("A teher tartós, de nincs megadva kúszási tényező: a lehajlás a valóságban jóval nagyobb lesz.",
			"The load is long-term, but no creep coefficient is given: the real deflection will be much larger."))
	}
	if c.Bridge() && !c.Has("limit") {
		warnOfBridgeLimit(c)
	}
	durationFactor(c, short)
	if c.Has("beam") {
		linkedDeflection(c, s)
		return
	}
	c.Need("a kéttámaszú tartóhoz, ha nincs gerenda blokk megadva", "for a simple span, unless a beam block is named", "L", "q")
	for _, row := range c.Rows("bars") {
		if row.Has("from") || row.Has("to") {
			row.Fault("from", lang.T("a vasak kezdete és vége csak gerenda blokkal együtt adható meg", "the start and end of bars can be given only with a beam block"))
		}
	}
	c.StopIfFaulty()
	simpleSpanDeflection(c, s)
}

func warnOfBridgeLimit(c *trace.Calc) {
	c.Warn("limit", lang.T("Hídon a lehajlás szokásos korlátja a támaszköz 1/500-a; itt 1/250 érvényes.", "The usual limit for a bridge is 1/500 of the span; 1/250 applies here."))
}

// durationFactor defines β of (7.19).
func durationFactor(c *trace.Calc, short bool) {
	c.Clause(standard.EC2, "7.4.3(3)")
	if short {
		c.Let("β = 1", "egyszeri, rövid idejű teher tényezője", "factor for a single short-term load")
	} else {
		c.Let("β = 0.5", "tartós vagy ismétlődő teher tényezője", "factor for a sustained or repeated load")
	}
}

// bothStates defines I_I, I_II, M_cr and, where the concrete shrinks, the
// curvatures κ_cs,I and κ_cs,II, positive in sagging. It reports whether it does.
func (f flexure) bothStates(c *trace.Calc) (shrinks bool) {
	f.uncracked(c)
	fibre, sign := "(h - x_I)", ""
	if f.hogging {
		fibre, sign = "x_I", "-"
	}
	c.Let("M_cr [kNm] = f_ctm * I_I / "+fibre, "repesztőnyomaték", "cracking moment").By(standard.EC2, "7.4.3(4)")
	f.measure(c)
	f.bendingAxis(c)
	f.crackedInertia(c)
	if c.When("ε_cs = 0") {
		return false
	}
	c.Clause(standard.EC2, "7.4.3(6)")
	c.Let("S_I [cm3] = "+sum(f.layers, func(l layer) string { return l.of("A") + " * (" + l.depth() + " - x_I)" }), "a vasalás statikai nyomatéka a repedésmentes súlypontra", "first moment of the steel about the uncracked centroid")
	c.Let("S_II [cm3] = "+sum(f.layers, func(l layer) string { return l.of("A") + " * (" + f.y(l) + " - x)" }), "ugyanez a berepedt keresztmetszetben", "the same in the cracked section")
	c.Let("κ_cs,I [1/km] = ε_cs * α_s * S_I / I_I", "görbület a zsugorodásból repedésmentesen", "curvature from shrinkage, uncracked").Eq("7.21")
	c.Let("κ_cs,II [1/km] = "+sign+"ε_cs * α_s * S_II / I_II", "görbület a zsugorodásból berepedten", "curvature from shrinkage, cracked").Eq("7.21")
	return true
}

// crackedShare defines ζ from M, M_cr and β.
func crackedShare(c *trace.Calc) {
	c.Clause(standard.EC2, "7.4.3(3)")
	share := "0"
	if c.Branch("abs(M) > M_cr", lang.T("a keresztmetszet bereped", "the section cracks"), lang.T("a keresztmetszet repedésmentes marad", "the section stays uncracked")) {
		share = "1 - β * (M_cr / M)^2"
	}
	c.Let("ζ = "+share, "a berepedt állapot részaránya", "share of the cracked state").Eq("7.19")
}

func simpleSpanDeflection(c *trace.Calc, s section) {
	c.Clause(standard.Statics, "")
	moment, load := "q * L^2 / 8", "5 * q * L^4 / 384"
	if c.Has("F") && !c.When("F = 0") {
		c.Require("q * F >= 0", "F", "q és F egy irányba hasson; máskor gerenda blokk kell", "q and F must act the same way; otherwise use a beam block")
		moment, load = moment+" + F * L / 4", "("+load+" + F * L^3 / 48)"
	}
	c.Let("M [kNm] = "+moment, "nyomaték a mező közepén", "moment at midspan")
	f := flexure{section: s, hogging: c.When("M < 0")}
	c.Heading("Merevség a két feszültségi állapotban", "Stiffness in the two states")
	shrinks := f.bothStates(c)
	c.Heading("Lehajlás", "Deflection")
	crackedShare(c)
	for _, state := range [][3]string{{"I", "repedésmentes", "uncracked"}, {"II", "berepedt", "cracked"}} {
		line := "w_# [mm] = " + load + " / (E_c,eff * I_#)"
		if shrinks {
			line += " + κ_cs,# * L^2 / 8"
		}
		c.At(state[0]).Let(line, "a végig "+state[1]+" tartó lehajlása", "deflection of the wholly "+state[2]+" member").By(standard.Statics, "")
	}
	c.Let("w [mm] = ζ * w_II + (1 - ζ) * w_I", "lehajlás", "deflection").Eq("7.18")
	drawSimpleDeflection(c, s)
	checkDeflection(c)
}

// checkDeflection verifies w over the span L.
func checkDeflection(c *trace.Calc) {
	c.Clause(standard.EC2, "7.4.1(4)")
	c.Let("w_max [mm] = L / n_L", "a megengedett lehajlás", "allowed deflection")
	c.Check("abs(w) <= w_max", "lehajlás", "deflection")
}
