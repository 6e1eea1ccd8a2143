package concrete

import (
	"slices"

	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
)

// The steps of this file treat a section in service, with linear materials.
// The concrete is gross, the steel is added as points, and stresses are positive
// in tension. Prestress acts as a force on the uncracked section; bonded
// tendons add their stiffness only to the cracked one.

func creepInput() declare.Input {
	return declare.Number("φ_c", "", "a kúszási tényező végértéke, φ(∞,t_0)", "final creep coefficient, φ(∞,t_0)").Keyed("kúszás", "creep").AtLeast(0).Usually(0.3, 6)
}

func effectiveModulusInputs() []declare.Input {
	return []declare.Input{
		aggregateInput(), creepInput().Opt(),
		declare.Number("E_c,eff", "GPa", "a beton hatásos alakváltozási tényezője", "effective modulus of the concrete").
			Advise(", a kúszási tényező helyett", ", instead of the creep coefficient").Positive().Usually(4, 55).Opt(),
	}
}

func loadDurationInput() declare.Input {
	return declare.Choice(lang.T("tartósság", "duration"), "a teher tartóssága", "duration of the load",
		declare.Word("tartós", "long", "ismétlődő", "long-term"), declare.Word("rövid", "short", "rövid idejű", "short-term")).Or("long")
}

// effectiveModulus defines E_c,eff and α_s, after serviceMaterials.
func effectiveModulus(c *trace.Calc) {
	c.Clause(standard.EC2, "7.4.3(5)")
	switch {
	case c.Has("E_c,eff"):
	case c.Has("creep"):
		c.Let("E_c,eff [GPa] = k_E * E_cm / (1 + φ_c)", "a beton hatásos alakváltozási tényezője", "effective modulus of the concrete").Eq("7.20")
	default:
		c.Let("E_c,eff [GPa] = E_cm", "a beton alakváltozási tényezője kúszás nélkül", "modulus of the concrete, without creep")
	}
	c.Let("α_s = E_s / E_c,eff", "a betonacél és a beton merevségének aránya", "modular ratio of the bars")
}

func isUnbonded(l layer) bool { return l.unbonded }

// bondedLayers returns the layers that follow the strain of the concrete.
func bondedLayers(layers []layer) []layer {
	_, bonded := split(layers, isUnbonded)
	return bonded
}

func (l layer) modularRatio() string {
	if l.tendon {
		return "α_p"
	}
	return "α_s"
}

// transformed returns the sum of the layers' areas, each times its modular
// ratio and a further factor that begins with its operator.
func transformed(layers []layer, factor func(layer) string) string {
	tendons, bars := split(layers, isTendon)
	total := ""
	for _, group := range [][]layer{bars, tendons} {
		if group == nil {
			continue
		}
		terms := sum(group, func(l layer) string { return l.of("A") + factor(l) })
		if len(group) > 1 {
			terms = "(" + terms + ")"
		}
		total += " + " + group[0].modularRatio() + " * " + terms
	}
	return total
}

// alone drops the leading plus of a sum that nothing precedes.
func alone(terms string) string { return terms[len(" + "):] }

func noFactor(layer) string { return "" }

// uncracked defines A_I, x_I (from the top face) and I_I.
func (s section) uncracked(c *trace.Calc) {
	c.Clause(standard.Statics, "")
	_, bars := split(s.layers, isTendon)
	c.Let("A_I [mm2] = "+s.byShape("b * h", "b_w * h + (b_eff - b_w) * h_f")+transformed(bars, noFactor),
		"a repedésmentes ideális keresztmetszet területe", "area of the uncracked transformed section")
	c.Let("x_I [mm] = ("+s.byShape("b * h^2 / 2", "b_w * h^2 / 2 + (b_eff - b_w) * h_f^2 / 2")+
		transformed(bars, func(l layer) string { return " * " + l.depth() })+") / A_I", "súlypontja a felső széltől", "its centroid, below the top face")
	c.Let("I_I [cm4] = "+s.web()+" * h * (h^2 / 12 + (h / 2 - x_I)^2)"+s.byShape("", " + (b_eff - b_w) * h_f * (h_f^2 / 12 + (x_I - h_f / 2)^2)")+
		transformed(bars, func(l layer) string { return " * (" + l.depth() + " - x_I)^2" }), "inercianyomatéka", "its second moment of area")
}

// compressedZone is the shape of the concrete between the compressed face and
// the neutral axis: a width, and an extra width (which may be negative) down to a depth.
type compressedZone struct{ width, extra, depth string }

// zoneTo returns the shape for an axis at the given formula.
func (f flexure) zoneTo(c *trace.Calc, axis string) compressedZone {
	switch {
	case f.flanged && !f.hogging && c.When(axis+" > h_f"):
		return compressedZone{"b_w", "(b_eff - b_w)", "h_f"}
	case f.flanged && f.hogging && c.When(axis+" > h - h_f"):
		return compressedZone{"b_eff", "(b_w - b_eff)", "(h - h_f)"}
	}
	return compressedZone{width: f.faceWidth()}
}

// bendingAxis defines x of the cracked section in pure bending.
func (f flexure) bendingAxis(c *trace.Calc) {
	c.Clause(standard.Statics, "")
	bonded := bondedLayers(f.layers)
	c.Let("A_α [mm2] = "+alone(transformed(bonded, noFactor)), "az acélbetétek betonra átszámított területe", "transformed area of the steel")
	c.Let("S_α [cm3] = "+alone(transformed(bonded, func(l layer) string { return " * " + f.y(l) })), "statikai nyomatéka a nyomott szélre", "its first moment about the compressed face")
	root := func(area, moment, width string) string {
		return "(sqrt(" + area + "^2 + 2 * " + width + " * " + moment + ") - " + area + ") / " + width
	}
	axis := root("A_α", "S_α", f.faceWidth())
	if z := f.zoneTo(c, axis); z.extra != "" {
		c.Let("A_β [mm2] = A_α + "+z.extra+" * "+z.depth, "ugyanez a nyomott zóna szélességváltozásával együtt", "the same, with the change in width of the compression zone")
		c.Let("S_β [cm3] = S_α + "+z.extra+" * "+z.depth+"^2 / 2", "statikai nyomatéka a nyomott szélre", "its first moment about the compressed face")
		axis = root("A_β", "S_β", z.width)
	}
	c.Let("x [mm] = "+axis, "a berepedt keresztmetszet semleges tengelye a nyomott széltől", "neutral axis of the cracked section, from the compressed face")
}

// crackedInertia defines I_II about the axis x.
func (f flexure) crackedInertia(c *trace.Calc) {
	z := f.zoneTo(c, "x")
	concrete := z.width + " * x^3 / 3"
	if z.extra != "" {
		concrete += " + " + z.extra + " * (x^3 - (x - " + z.depth + ")^3) / 3"
	}
	c.Let("I_II [cm4] = "+concrete+transformed(bondedLayers(f.layers), func(l layer) string { return " * (" + f.y(l) + " - x)^2" }),
		"a berepedt keresztmetszet inercianyomatéka", "second moment of area of the cracked section").By(standard.Statics, "")
}

// serviceLoad names the forces on a section in service. The prestress, where
// there is any, is P_k at the depth d_P.
type serviceLoad struct {
	moment string
	// axial is empty where no axial force acts. It acts at d_G.
	axial     string
	prestress bool
}

func (l serviceLoad) pureBending() bool { return l.axial == "" && !l.prestress }

// meanPrestress defines α_p, P_m and d_P, and returns the symbol of the scatter of the prestress.
func (s section) meanPrestress(c *trace.Calc) (scatter string) {
	tendons, _ := split(s.layers, isTendon)
	force := func(l layer) string { return l.of("A") + " * σ_pm," + l.index }
	c.Clause(standard.EC2, "5.10.3")
	c.Let("P_m [kN] = "+sum(tendons, force), "a feszítőerő várható értéke", "mean prestressing force")
	c.Require("P_m > 0", "tendons", "a feszítőbetétekben legyen feszítőerő", "the tendons must be stressed")
	c.Let("d_P [mm] = ("+sum(tendons, func(l layer) string { return force(l) + " * " + l.depth() })+") / P_m", "hatásvonala a felső széltől", "its line, below the top face")
	if bondedLayers(tendons) == nil {
		return "Δr_pre"
	}
	c.Let("α_p = E_p / E_c,eff", "a feszítőacél és a beton merevségének aránya", "modular ratio of the tendons").By(standard.Statics, "")
	if c.Word("tensioning") == "pretensioned" {
		return "Δr_pre"
	}
	return "Δr_post"
}

// characteristicPrestress defines P_k, after meanPrestress.
func characteristicPrestress(c *trace.Calc, scatter string, upper bool) {
	c.Clause(standard.EC2, "5.10.9(1)")
	if upper {
		c.Let("P_k [kN] = (1 + "+scatter+") * P_m", "a feszítőerő felső karakterisztikus értéke", "upper characteristic prestress")
	} else {
		c.Let("P_k [kN] = (1 - "+scatter+") * P_m", "a feszítőerő alsó karakterisztikus értéke", "lower characteristic prestress")
	}
}

func tensioningInput() declare.Input {
	return declare.Choice(lang.T("feszítés", "tensioning"), "a feszítés módja", "method of prestressing",
		declare.Word("utófeszített", "post-tensioned"), declare.Word("előfeszített", "pretensioned")).Or("post-tensioned")
}

// fibreStresses defines σ_c,t and σ_c,b of the uncracked section and, unless
// the load is pure bending, the forces N_I and M_I at its centroid.
func fibreStresses(c *trace.Calc, load serviceLoad) {
	c.Clause(standard.Statics, "")
	top, bottom := "-"+load.moment+" * x_I / I_I", load.moment+" * (h - x_I) / I_I"
	if !load.pureBending() {
		force, moment := "", load.moment
		if load.axial != "" {
			force, moment = " + "+load.axial, moment+" + "+load.axial+" * (x_I - d_G)"
		}
		if load.prestress {
			force, moment = force+" + P_k", moment+" - P_k * (d_P - x_I)"
		}
		made := c.Let("N_I [kN] = "+alone(force), "a keresztmetszetre ható teljes normálerő", "whole axial force on the section")
		made.Remark(trace.Axial(made.Step.Number()))
		c.Let("M_I [kNm] = "+moment, "nyomaték az ideális keresztmetszet súlypontjára", "moment about the centroid of the transformed section")
		top, bottom = "-N_I / A_I - M_I * x_I / I_I", "-N_I / A_I + M_I * (h - x_I) / I_I"
	}
	c.Let("σ_c,t [MPa] = "+top, "a felső szélső szál feszültsége repedésmentesen (a húzás pozitív)", "stress of the top fibre, uncracked (tension positive)")
	c.Let("σ_c,b [MPa] = "+bottom, "az alsó szélső szál feszültsége repedésmentesen", "stress of the bottom fibre, uncracked")
}

// stressPlane is the linear stress over a section, in terms of the concrete.
type stressPlane struct {
	flexure
	// at returns the formula of the stress at a distance from the compressed face.
	at func(y string) string
	// cracked is set where the concrete takes no tension, and stretched where
	// none of it is compressed: x is then not defined.
	cracked, stretched bool
}

// uncrackedPlane follows fibreStresses.
func (s section) uncrackedPlane() stressPlane {
	return stressPlane{flexure: flexure{section: s}, at: func(y string) string { return "(σ_c,t + (σ_c,b - σ_c,t) * " + y + " / h)" }}
}

// crackedPlane finds the cracked section. Unless the load is pure bending it follows fibreStresses.
func (s section) crackedPlane(c *trace.Calc, load serviceLoad) stressPlane {
	if bondedLayers(s.layers) == nil {
		c.Refuse("bars", lang.T("a keresztmetszet bereped, ezért tapadásos vasalás kell bele", "the section cracks, so it needs bonded reinforcement"))
	}
	if !load.pureBending() && !c.When("N_I = 0") {
		return s.crackedUnderAxialForce(c)
	}
	moment := load.moment
	if !load.pureBending() {
		moment = "M_I"
	}
	f := flexure{section: s, hogging: c.When(moment + " < 0")}
	if c.When(moment + " = 0") {
		tension, _ := f.halves(c)
		f.hogging = tension == nil
	}
	f.measure(c)
	f.bendingAxis(c)
	f.crackedInertia(c)
	return stressPlane{flexure: f, cracked: true, at: func(y string) string { return "abs(" + moment + ") * (" + y + " - x) / I_II" }}
}

func (s section) crackedUnderAxialForce(c *trace.Calc) stressPlane {
	c.Clause(standard.Statics, "")
	c.Let("d_N [mm] = x_I - M_I / N_I", "az eredő erő hatásvonala a felső széltől", "line of the resultant force, below the top face")
	f, pulled := flexure{section: s, hogging: c.When("σ_c,t > σ_c,b")}, c.When("N_I < 0")
	if pulled {
		bonded := bondedLayers(s.layers)
		c.Let("A_II [mm2] = "+alone(transformed(bonded, noFactor)), "az acélbetétek betonra átszámított területe", "transformed area of the steel")
		c.Let("d_II [mm] = ("+alone(transformed(bonded, func(l layer) string { return " * " + l.depth() }))+") / A_II", "súlypontjuk a felső széltől", "its centroid, below the top face")
		f.hogging = c.When("d_N < d_II")
	}
	f.measure(c)
	if pulled {
		if plane, ok := f.steelAlone(c); ok {
			return plane
		}
	}
	var bending float64
	c.Try(func(t *trace.Calc) { f.bendingAxis(t); bending = t.Num("x") })
	lo, hi := bending, c.Num("h")
	if pulled {
		lo, hi = 0, bending
	}
	c.Solve("x [mm]", lo, hi, func(t *trace.Calc) float64 {
		f.crackedForces(t)
		return t.Num("N_II") - t.Num("N_I")
	}, "a berepedt keresztmetszet semleges tengelye a nyomott széltől, iterációból", "neutral axis of the cracked section, from the compressed face, by iteration")
	f.crackedForces(c)
	return stressPlane{flexure: f, cracked: true, at: func(y string) string { return "M_x * (" + y + " - x) / I_II" }}
}

// fromFace turns a depth below the top into a distance from the compressed face.
func (f flexure) fromFace(depth string) string {
	if f.hogging {
		return "(h - " + depth + ")"
	}
	return depth
}

// crackedForces defines I_II, M_x and the resultant N_II of the stresses, which proves x.
func (f flexure) crackedForces(c *trace.Calc) {
	f.crackedInertia(c)
	z := f.zoneTo(c, "x")
	concrete := z.width + " * x^2 / 2"
	if z.extra != "" {
		concrete += " + " + z.extra + " * " + z.depth + " * (x - " + z.depth + " / 2)"
	}
	c.Let("S_x [cm3] = "+concrete+transformed(bondedLayers(f.layers), func(l layer) string { return " * (x - " + f.y(l) + ")" }),
		"statikai nyomatéka a semleges tengelyre", "its first moment about the neutral axis")
	c.Let("M_x [kNm] = N_I * (x - "+f.fromFace("d_N")+")", "nyomaték a semleges tengelyre", "moment about the neutral axis")
	c.Let("N_II [kN] = M_x * S_x / I_II", "a feszültségek eredője", "resultant of the stresses").Remark(lang.T("egyenlő N_I-vel: egyensúly van", "equal to N_I: equilibrium holds"))
}

// steelAlone returns the plane of a section that is stretched all over, if it is.
func (f flexure) steelAlone(c *trace.Calc) (stressPlane, bool) {
	bonded := bondedLayers(f.layers)
	plane := stressPlane{flexure: f, cracked: true, stretched: true, at: func(string) string { return "(-N_I / A_II)" }}
	if c.When("abs(d_N - d_II) < h / 10^6") {
		return plane, true
	}
	inertia := alone(transformed(bonded, func(l layer) string { return " * (" + l.depth() + " - d_II)^2" }))
	oneDepth := !slices.ContainsFunc(bonded, func(l layer) bool { return !c.When(l.depth() + " = " + bonded[0].depth()) })
	if oneDepth || c.When("abs(d_N - d_II) * "+f.fromFace("d_II")+" * A_II > "+inertia) {
		return plane, false
	}
	c.Let("I_II [cm4] = "+inertia, "az acélbetétek inercianyomatéka; a teljes keresztmetszet húzott", "second moment of the steel; the whole section is stretched")
	plane.at = func(y string) string {
		return "(-N_I * (1 / A_II + abs(d_N - d_II) * (" + y + " - " + f.fromFace("d_II") + ") / I_II))"
	}
	return plane, true
}

// serviceSection reads the outline and the steel, of which there must be some.
func serviceSection(c *trace.Calc) section {
	s := readOutline(c)
	if !c.Has("bars") && !c.Has("tendons") {
		c.Refuse("bars", missingBars)
	}
	c.Heading("Keresztmetszeti adatok", "The section")
	s.readBars(c)
	if c.Has("tendons") {
		s.readTendons(c)
	}
	c.StopIfFaulty()
	s.describe(c)
	return s
}

var missingBars = lang.T(
	"hiányzik ez a táblázat: a hosszvasalás soronként, n, φ és d (vagy A_s és d) oszlopokkal",
	"this table is missing: the longitudinal bars by layer, with the columns n, φ and d (or A_s and d)")

// serviceMaterials defines the values of the concrete and the bars that the steps of this file read.
func serviceMaterials(c *trace.Calc) {
	characteristicValues(c, meanStrengths, modulus)
	name, fyk := readGrade(c)
	c.Material(lang.T("Betonacél "+name, "Reinforcing steel "+name), lang.T("használati állapotban lineárisan rugalmas", "linear elastic in service"), func() {
		c.Lookup("f_yk [MPa]", fyk, "a folyáshatár karakterisztikus értéke", "characteristic yield strength").By(standard.EC2, "3.2.2")
		c.Let("E_s [GPa] = 200 GPa", "rugalmassági modulus", "modulus of elasticity").By(standard.EC2, "3.2.7(4)")
	})
}

// checkDecompression verifies that no face near a bonded tendon is stretched, after fibreStresses.
func (s section) checkDecompression(c *trace.Calc) {
	c.Clause(standard.EC2, "7.3.1(5)")
	tendons, _ := split(bondedLayers(s.layers), isTendon)
	if tendons == nil {
		tendons, _ = split(s.layers, isTendon)
	}
	if tendons == nil || slices.ContainsFunc(tendons, func(l layer) bool { return c.When(l.depth() + " >= h / 2") }) {
		c.Check("σ_c,b <= 0 MPa", "dekompresszió az alsó szélen", "decompression at the bottom face")
	}
	if tendons == nil || slices.ContainsFunc(tendons, func(l layer) bool { return c.When(l.depth() + " <= h / 2") }) {
		c.Check("σ_c,t <= 0 MPa", "dekompresszió a felső szélen", "decompression at the top face")
	}
}
