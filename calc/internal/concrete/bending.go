package concrete

import (
	"slices"

	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

func bendingType() *trace.Type {
	return &trace.Type{Run: bending, Type: spec.Type{
		Name:  lang.T("vb-hajlítás", "rc-bending"),
		Title: lang.T("Vasbeton keresztmetszet hajlítása", "Reinforced concrete section in bending"),
		About: lang.T(
			"Négyszög vagy T keresztmetszet nyomatéki teherbírása az MSZ EN 1992-1-1 6.1 szerint, normálerővel, tapadásos és tapadásmentes feszítéssel is, valamint a legkisebb és a legnagyobb vasmennyiség. Ha a vasalás nincs megadva, a szükséges vasmennyiség és egy kivitelezhető vasalás igazolása. A beton feszültségeloszlása téglalap alakú, minden acélsor a saját nyúlásával dolgozik. N_Ed a betonkeresztmetszet súlypontjában hat; a feszítőerő a teherbírás része, ezért M_Ed és N_Ed nem tartalmazza az elsődleges hatását.",
			"Moment resistance of a rectangular or T section to MSZ EN 1992-1-1 6.1, with axial force and bonded or unbonded tendons too, and the least and greatest reinforcement. Where no steel is given, the area required is found and a buildable choice is verified. The concrete has a rectangular stress block, and each layer of steel works at its own strain. N_Ed acts at the centroid of the concrete; the tendon force is part of the resistance, so M_Ed and N_Ed exclude the primary effect of prestress."),
		Inputs: declare.Inputs(slices.Concat(
			[]declare.Input{concreteInput(), rebarInput()},
			sectionInputs(),
			[]declare.Input{
				declare.Number("M_Ed", "kNm", "a nyomaték tervezési értéke (pozitív, ha alul húz)", "design moment (positive if it stretches the bottom)").Opt(),
				declare.Number("m_Ed", "kNm/m", "lemez fajlagos nyomatéka", "moment of a slab per metre").
					Advise(" M_Ed helyett; a sáv 1 m széles, ha b nincs megadva", ", instead of M_Ed; the strip is 1 m wide unless b is given").Opt(),
				axialInput(),
			},
			tendonSteelInputs(), []declare.Input{
				declare.Number("Δσ_p,ULS", "MPa", "a tapadásmentes betétek feszültségnövekménye a tartó alakváltozásából", "increase of the stress of unbonded tendons as the member deforms").
					Within(0, 100).Or("0 MPa").By(standard.EC2, "5.10.8(2)"),
				declare.Number("b_t", "mm", "a húzott zóna átlagos szélessége a legkisebb vasaláshoz", "mean width of the tension zone for the least reinforcement").
					Advise(", ha nem a gerincé", ", if not that of the web").
					Positive().Usually(40, 20000).Opt().By(standard.EC2, "9.2.1.1(1)"),
				designCoverInput().Opt(),
			}, barChoiceInputs())...),
		Tables:     []spec.Table{barsTable(), tendonsTable()},
		Parameters: []string{"γ_c", "γ_s", "α_cc", "ρ_s,max"},
		Results: []spec.Result{
			declare.Result("M_Rd", "nyomatéki teherbírás M_Ed irányában, N_Ed mellett", "moment resistance in the sense of M_Ed, at N_Ed"),
			declare.Result("x", "a semleges tengely a nyomott széltől", "neutral axis, from the compressed face"),
			declare.Result("σ_s", "a nyomott széltől legtávolabbi vassor feszültsége", "stress of the bars farthest from the compressed face"),
			declare.Result("σ_p", "a nyomott széltől legtávolabbi feszítőbetétsor feszültsége", "stress of the tendons farthest from the compressed face"),
			declare.Result("m_Rd", "lemez fajlagos nyomatéki teherbírása", "moment resistance of a slab per metre"),
			declare.Result("A_s,req", "tervezéskor a szükséges húzott vasalás; a nyomott A_s2,req", "in design, the tension steel required; the compression steel is A_s2,req"),
			declare.Result("A_s,min", "a legkisebb húzott vasmennyiség", "least tension steel"),
			declare.Result("A_s,max", "a legnagyobb húzott vagy nyomott vasmennyiség", "greatest tension or compression steel"),
		},
		NotChecked: []lang.Text{
			lang.T("Nyírás, csavarás és kifordulás.", "Shear, torsion and lateral instability."),
			lang.T("Használhatósági határállapotok: feszültségek, repedéstágasság, lehajlás.", "Serviceability: stresses, crack width, deflection."),
			lang.T("Betonfedés, vastávolságok, lehorgonyzás és toldás.", "Cover, bar spacing, anchorage and laps."),
			lang.T("A nyomatékátrendezéshez szükséges elfordulási képesség (5.5, 5.6).", "The rotation capacity that redistribution of moments needs (5.5, 5.6)."),
		},
		Examples: bendingExamples(),
	}}
}

func bending(c *trace.Calc) {
	concreteValues(c, meanStrengths, stressBlock)
	rebarValues(c)
	if c.Has("tendons") {
		tendonValues(c)
	}
	slab := readStrip(c)
	s := readOutline(c)
	axial := c.Has("N_Ed") && !c.When("N_Ed = 0")
	if c.Has("bars") || c.Has("tendons") {
		c.Heading("Keresztmetszeti adatok", "The section")
		s.readBars(c)
		s.readTendons(c)
		c.StopIfFaulty()
		checkBending(c, s, axial)
	} else {
		s = designBending(c, s, axial, slab)
	}
	s.describe(c)
	if slab {
		checkStrip(c, s)
	}
}

// checkBending verifies a section for M_Ed and, if axial, N_Ed.
func checkBending(c *trace.Calc, s section, axial bool) {
	f := flexure{section: s, hogging: hogs(c, s), axial: axial}
	f.measure(c)
	if !c.Defined("A_c") {
		s.grossArea(c)
	}
	if (axial || s.flanged && f.hogging) && !c.Defined("d_G") {
		s.centroid(c)
	}
	if carriesAxialForce(c, f) {
		c.Heading("Nyomatéki teherbírás", "Moment resistance")
		f.resistance(c)
		outermostStresses(c, f)
		drawFlexure(c, f)
		checkMoment(c, f)
		checkLeastMoment(c, f)
	}
	c.Heading("A vasmennyiség korlátai", "Limits of the reinforcement")
	tension, compression := f.halves(c)
	checkLeastSteel(c, f, bondedLayers(tension))
	if slices.ContainsFunc(s.layers, isUnbonded) && c.Defined("M_Rd") {
		checkAgainstCracking(c, f)
	}
	checkGreatestSteel(c, tension, compression)
}

// hogs reports whether the top face is the stretched one. With no moment it is
// the bottom, unless all the steel lies in the top half.
func hogs(c *trace.Calc, s section) bool {
	if c.When("M_Ed = 0") {
		tension, _ := flexure{section: s}.halves(c)
		return tension == nil
	}
	c.Clause(standard.Statics, "")
	if c.Branch("M_Ed > 0", lang.T("az alsó szél húzott, a felső nyomott", "the bottom face is stretched and the top compressed"), lang.Text{}) {
		return false
	}
	return c.Branch("M_Ed < 0", lang.T("a felső szél húzott, az alsó nyomott", "the top face is stretched and the bottom compressed"), lang.Text{})
}

// carriesAxialForce checks that some strain plane balances N_Ed and the prestress.
func carriesAxialForce(c *trace.Calc, f flexure) bool {
	if !f.axial && (!f.prestressed() || c.When(f.squashLoad()+" > 0")) {
		return true
	}
	c.Heading("Normálerő", "Axial force")
	c.Clause(standard.EC2, "6.1")
	condition := "N_Ed < N_Rd"
	if c.When("N_Ed < 0") {
		condition = "abs(N_Ed) < N_Rd"
		c.Let("N_Rd [kN] = "+f.tensileLoad(), "húzási teherbírás", "resistance to tension")
	} else {
		c.Let("N_Rd [kN] = "+f.squashLoad(), "nyomási teherbírás egyenletes összenyomódásnál", "resistance to uniform compression")
		c.NotChecked("Kihajlás, imperfekció és másodrendű hatások: ezeket M_Ed értékének tartalmaznia kell (5.2, 5.8).", "Buckling, imperfections and second-order effects: M_Ed must include them (5.2, 5.8).")
	}
	c.Check(condition, "normálerő-teherbírás", "axial resistance")
	return c.Branch(condition, lang.Text{}, lang.T("ekkora normálerő mellett nincs nyomatéki teherbírás", "there is no moment resistance at this axial force"))
}

// outermostStresses names σ_s and σ_p, and says if the section is over-reinforced.
func outermostStresses(c *trace.Calc, f flexure) {
	outermost := func(layers []layer) layer {
		far := layers[0]
		for _, l := range layers[1:] {
			if c.When(f.y(l) + " > " + f.y(far)) {
				far = l
			}
		}
		return far
	}
	tendons, bars := split(f.layers, isTendon)
	if tendons != nil {
		c.Alias("σ_p", outermost(tendons).of("σ"))
	}
	if bars == nil {
		return
	}
	far := outermost(bars)
	c.Alias("σ_s", far.of("σ"))
	if !f.axial && c.When(f.y(far)+" > h / 2") && c.When("σ_s < f_yd") {
		c.Warn("bars", lang.T(
			"A keresztmetszet túlvasalt: a húzott vasalás nem folyik meg, a tönkremenetel rideg. Nagyobb keresztmetszet vagy nyomott vasalás ajánlott.",
			"The section is over-reinforced: the tension steel does not yield, and failure is brittle. A larger section or compression steel is advisable."))
	}
}

func checkMoment(c *trace.Calc, f flexure) {
	c.Clause(standard.EC2, "6.1")
	c.Branch("M_Rd < 0", lang.T(
		"a keresztmetszet ezt a normálerőt csak ellenkező irányú nyomatékkal együtt viseli",
		"the section carries this axial force only together with a moment of the other sense"), lang.Text{})
	c.Check("abs(M_Ed) <= M_Rd", "nyomatéki teherbírás", "moment resistance")
	if f.axial && c.When("abs(M_Ed) < N_Ed * max(h / 30; 20 mm)") {
		c.Clause(standard.EC2, "6.1(4)")
		c.Let("e_0 [mm] = max(h / 30; 20 mm)", "a nyomóerő legkisebb külpontossága", "least eccentricity of the compression")
		c.Check("N_Ed * e_0 <= M_Rd", "teherbírás a legkisebb külpontossággal", "resistance at the least eccentricity")
	}
}

// checkLeastMoment covers the other branch of the interaction diagram. Under
// axial force or prestress an asymmetric section may have a negative resistance
// in the other sense, and then it fails under too small a moment as well.
func checkLeastMoment(c *trace.Calc, f flexure) {
	reverse := func(c *trace.Calc) {
		f.reversed().measure(c)
		f.reversed().resistance(c)
	}
	title := lang.T("Teherbírás az ellenkező irányban", "Resistance in the other sense")
	if f.axial && c.When("M_Ed = 0") && c.When("N_Ed > 0") {
		// With no moment to give it a sense, the least eccentricity may lie on either side.
		c.Part("rev", title, reverse)
		c.Clause(standard.EC2, "6.1(4)")
		c.Check("N_Ed * e_0 <= M_Rd,rev", "teherbírás az ellenkező irányú legkisebb külpontossággal", "resistance at the least eccentricity in the other sense")
		return
	}
	if !f.prestressed() && (!f.axial || lightlyCompressed(c, f)) {
		return
	}
	needed := true // a refused trial is refused again in print
	c.Try(func(t *trace.Calc) {
		reverse(t)
		needed = t.When("M_Rd < 0")
	})
	if !needed {
		return
	}
	c.Part("rev", title, reverse)
	c.Clause(standard.EC2, "6.1")
	c.Let("M_min [kNm] = -M_Rd,rev", "az egyensúlyhoz szükséges legkisebb nyomaték M_Ed irányában", "least moment in the sense of M_Ed that equilibrium needs")
	c.Check("abs(M_Ed) >= M_min", "a szükséges legkisebb nyomaték", "least moment needed")
}

// lightlyCompressed reports whether the neutral axis stays short of the centroid
// in either sense, whatever the bars carry. Both resistances are then positive,
// which spares the search that would freeze the workbook's inputs.
func lightlyCompressed(c *trace.Calc, f flexure) bool {
	return c.When("0 <= N_Ed <= η * f_cd * " + f.web() + " * λ * min(d_G; h - d_G) - (" + f.tensileLoad() + ")")
}

func checkLeastSteel(c *trace.Calc, f flexure, tension []layer) {
	c.Clause(standard.EC2, "9.2.1.1(1)")
	area, depth := totalArea(tension), "h"
	switch {
	case tension == nil:
		area = "0 mm2"
		c.Note(lang.T(
			"A keresztmetszet húzott felében nincs acélbetét; d helyén a teljes magasság áll.",
			"There is no steel in the tension half of the section; the whole depth stands for d."))
	case len(tension) == 1:
		depth = f.y(tension[0])
	default:
		depth = "(" + sum(tension, func(l layer) string { return l.of("A") + " * " + f.y(l) }) + ") / A_s"
	}
	steel := c.Let("A_s [mm2] = "+area, "a húzott vasalás területe", "area of the tension steel")
	if slices.ContainsFunc(tension, isTendon) {
		steel.Remark(lang.T("a tapadásos feszítőbetétekkel együtt", "bonded tendons included"))
	}
	c.Let("d [mm] = "+depth, "hasznos magasság", "effective depth")
	width := f.web()
	if c.Defined("b_t") {
		c.Require("b_t >= "+width, "b_t", "a húzott zóna nem lehet keskenyebb a gerincnél", "the tension zone cannot be narrower than the web")
		width = "b_t"
	}
	const least = "max(0.26 * f_ctm / f_yk; 0.0013) * "
	c.Let("A_s,min [mm2] = "+least+width+" * d", "a legkisebb húzott vasmennyiség", "least tension steel").Eq("9.1N")
	c.Check("A_s >= A_s,min", "legkisebb vasmennyiség", "minimum reinforcement")
	if f.flanged && f.hogging && width != "b_t" {
		c.Let("b_t,m [mm] = "+meanTensionWidth, "a húzott zóna átlagos szélessége repedés előtt, a fejlemezzel együtt", "mean width of the tension zone before cracking, flange included")
		c.Let("A_s,min,f [mm2] = "+least+"b_t,m * d", "a legkisebb húzott vasmennyiség a húzott fejlemezzel", "least tension steel with the flange in tension").Eq("9.1N")
		c.Check("A_s >= A_s,min,f", "legkisebb vasmennyiség húzott fejlemeznél", "minimum reinforcement with the flange in tension")
	}
}

// meanTensionWidth is that of a hogging T before it cracks.
const meanTensionWidth = "b_w + (b_eff - b_w) * min(h_f / d_G; 1)"

// checkAgainstCracking keeps a member with unbonded tendons from failing as it cracks.
func checkAgainstCracking(c *trace.Calc, f flexure) {
	c.Clause(standard.EC2, "9.2.1.1(4)")
	if !c.Defined("d_G") {
		f.centroid(c)
	}
	c.Let("I_c [cm4] = "+f.byShape("b * h^3 / 12", "(b_w * h^3 + (b_eff - b_w) * h_f^3) / 3 - A_c * d_G^2"), "a betonkeresztmetszet inercianyomatéka", "second moment of the concrete section").By(standard.Geometry, "")
	tendons, _ := split(f.layers, isTendon)
	centroid := f.fromFace("d_G")
	force := func(l layer) string { return l.of("A") + " * σ_pm," + l.index }
	axial := sum(tendons, force)
	if f.axial {
		axial += " + N_Ed"
	}
	c.Let("M_cr [kNm] = (f_ctm + ("+axial+") / A_c) * I_c / (h - "+centroid+") + "+
		sum(tendons, func(l layer) string { return force(l) + " * (" + f.y(l) + " - " + centroid + ")" }), "repesztőnyomaték", "cracking moment")
	c.Check("1.15 * M_cr <= M_Rd", "ridegtörés tapadásmentes feszítésnél", "brittle failure with unbonded tendons")
}

func checkGreatestSteel(c *trace.Calc, tension, compression []layer) {
	_, stretched := split(tension, isTendon)
	_, compressed := split(compression, isTendon)
	var area string
	switch {
	case stretched == nil && compressed == nil:
		return
	case stretched == nil || compressed == nil:
		area = totalArea(slices.Concat(stretched, compressed))
	default:
		area = "max(" + totalArea(stretched) + "; " + totalArea(compressed) + ")"
	}
	c.Clause(standard.EC2, "9.2.1.1(3)")
	c.Let("A_s,max [mm2] = ρ_s,max * A_c", "a legnagyobb húzott vagy nyomott vasmennyiség", "greatest tension or compression steel")
	c.Check(area+" <= A_s,max", "legnagyobb vasmennyiség", "maximum reinforcement")
}
