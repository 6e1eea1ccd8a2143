package concrete

import (
	"slices"

	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/spec"
)

func punchingType() *trace.Type {
	return &trace.Type{Run: checkPunching, Type: spec.Type{
		Name:  lang.T("vb-átszúródás", "rc-punching"),
		Title: lang.T("Vasbeton lemez átszúródása", "Punching of a reinforced concrete slab"),
		About: lang.T(
			"Állandó vastagságú lemez vagy alaptest átszúródása az MSZ EN 1992-1-1 6.4 szerint: a ferde nyomott beton az oszlop kerületén, a nyírási teherbírás a tőle 2d távolságú vonalon, alaptestnél az ezen belüli legkedvezőtlenebb vonalon. A szélső és a sarokoszlop a lemez szélével egy síkban áll. Az átszúródási vasalás az oszlop körüli koncentrikus sorokból áll.",
			"Punching of a slab or a footing of constant depth, to MSZ EN 1992-1-1 6.4: crushing at the column's face, and shear at the perimeter 2d from it or, in a footing, at the worst perimeter within that. Edge and corner columns are flush with the free edges. Punching reinforcement stands in concentric perimeters around the column."),
		Inputs:     declare.Inputs(slices.Concat([]declare.Input{concreteInput(), rebarInput()}, punchingInputs(), punchingSteelInputs())...),
		Parameters: []string{"γ_c", "γ_s", "α_cc", "C_Rd,c", "ν", "k_1,u", "k_Rd,max", "k_max", "k_out"},
		Results: []spec.Result{
			declare.Result("v_Ed", "fajlagos nyíróerő a kritikus vonalon", "shear stress at the control perimeter"),
			declare.Result("v_Rd,c", "teherbírás átszúródási vasalás nélkül", "resistance without punching reinforcement"),
			declare.Result("v_Rd,cs", "teherbírás átszúródási vasalással", "resistance with punching reinforcement"),
			declare.Result("v_Ed,0", "fajlagos nyíróerő az oszlop kerületén", "shear stress at the column's face"),
			declare.Result("v_Rd,max", "a ferde nyomott beton teherbírása", "resistance of the concrete struts"),
			declare.Result("β", "a külpontosság tényezője", "factor for eccentricity"),
			declare.Result("u_0", "az oszlop figyelembe vett kerülete", "perimeter at the column's face"),
			declare.Result("u_1", "a kritikus átszúródási vonal hossza", "basic control perimeter"),
			declare.Result("u_out,ef", "az a kerület, ahol már nem kell vasalás", "perimeter at which no reinforcement is needed"),
			declare.Result("A_sw,req", "egy sor szükséges vasmennyisége, tervezésnél", "steel required in one perimeter, in design"),
			declare.Result("n_w", "a szárak száma egy sorban", "number of legs in one perimeter"),
			declare.Result("n_r,req", "a szükséges vassorok száma", "number of perimeters of reinforcement needed"),
		},
		NotChecked: []lang.Text{
			lang.T("Az oszloptól 6d távolságon belüli áttörések (6.4.2(3)) és az oszlopfej.", "Openings within 6d of the column (6.4.2(3)), and column heads."),
			lang.T("A hajlítási vasalás teherbírása és lehorgonyzása, az oszlopon átvezetett alsó vasak (9.4.1(3)).", "The resistance and anchorage of the flexural bars, and the bottom bars through the column (9.4.1(3))."),
		},
		Examples: punchingExamples(),
	}}
}

func punchingInputs() []declare.Input {
	size := func(symbol, hu, en string) declare.Input {
		return declare.Number(symbol, "mm", hu, en).Positive().Usually(50, 5000).Opt()
	}
	ratio := func(symbol, axis string) declare.Input {
		return declare.Number(symbol, "", "a húzott vasalás "+axis+" irányú vashányada az oszlop melletti 3d–3d sávval", "ratio of the tension steel along "+axis+", over the column and 3d each side").
			Within(0, 0.08).Usually(0.001, 0.04)
	}
	return []declare.Input{
		declare.Choice(lang.T("helyzet", "position"), "az oszlop helyzete", "position of the column",
			declare.Word("belső", "inner", "közbenső", "internal"), declare.Word("szélső", "edge"), declare.Word("sarok", "corner")),
		size("c_1", "az oszlop mérete a lemezszélre merőlegesen, vagy a külpontosság irányában", "side of the column across the free edge, or along the eccentricity"),
		size("c_2", "az oszlop másik mérete", "other side of the column"),
		size("D", "a kör keresztmetszetű belső oszlop átmérője", "diameter of a round inner column"),
		size("d", "a lemez átlagos hasznos magassága", "mean effective depth of the slab"),
		size("d_y", "hasznos magasság y irányban", "effective depth along y").Advise(", d helyett", ", instead of d"),
		size("d_z", "hasznos magasság z irányban", "effective depth along z").Advise(", d helyett", ", instead of d"),
		ratio("ρ_ly", "y"), ratio("ρ_lz", "z"),
		declare.Number("σ_cp", "MPa", "a két irány átlagos normálfeszültsége (a nyomás pozitív)", "mean of the axial stresses in the two directions (compression positive)").Usually(0.01, 10).Or("0 MPa"),
		declare.Number("V_Ed", "kN", "az átszúródási erő tervezési értéke", "design punching force"),
		declare.Number("M_Ed", "kNm", "a belső oszlopnak átadott nyomaték, c_1 irányú külpontossággal", "moment transferred to an inner column, with the eccentricity along c_1").Opt(),
		declare.Number("β", "", "a külpontosság tényezője", "factor for eccentricity").
			Advise(", a közelítő érték helyett", ", instead of the approximate value").AtLeast(1).Usually(1, 3).Opt().By(standard.EC2, "6.4.3(3)"),
		declare.Number("q_Ed", "kN/m2", "a lemez átellenes oldalán, a kritikus vonalon belül biztosan ható teher", "load sure to act on the opposite face within the control perimeter").Positive().Usually(1, 300).Opt(),
		declare.Number("V_pd", "kN", "a kritikus vonalat keresztező ferde feszítőbetétek kedvező erőkomponense", "favourable component of the inclined tendons that cross the control perimeter").Positive().Opt(),
		declare.Number("B_1", "mm", "az alaptest mérete c_1 irányában", "size of a footing along c_1").Positive().Usually(400, 20000).Opt(),
		declare.Number("B_2", "mm", "az alaptest mérete c_2 irányában", "size of a footing along c_2").Positive().Usually(400, 20000).Opt(),
	}
}

func punchingExamples() []spec.Example {
	return []spec.Example{{
		Title: lang.T("Síklemez födém átszúródása a belső pillérnél", "Punching of a flat slab at an inner column"),
		Values: [][2]string{
			{"concrete", "C30/37"}, {"position", "inner"}, {"c_1", "450 mm"}, {"c_2", "300 mm"}, {"d", "220 mm"}, {"ρ_ly", "0.01"}, {"ρ_lz", "0.009"}, {"V_Ed", "520 kN"},
		},
	}, {
		Title: lang.T("Átszúródási vasalás tervezése a szélső pillérnél", "Design of punching reinforcement at an edge column"),
		Values: [][2]string{
			{"concrete", "C30/37"}, {"position", "edge"}, {"c_1", "400 mm"}, {"c_2", "300 mm"}, {"d", "220 mm"}, {"ρ_ly", "0.01"}, {"ρ_lz", "0.009"}, {"V_Ed", "380 kN"}, {"design", "yes"},
		},
	}, {
		Title: lang.T("Pontalap átszúródása", "Punching of a pad footing"),
		Values: [][2]string{
			{"concrete", "C25/30"}, {"position", "inner"}, {"c_1", "500 mm"}, {"c_2", "400 mm"}, {"d", "540 mm"}, {"ρ_ly", "0.003"}, {"ρ_lz", "0.003"},
			{"V_Ed", "2000 kN"}, {"M_Ed", "120 kNm"}, {"B_1", "3000 mm"}, {"B_2", "2600 mm"},
		},
	}}
}

// punchedSlab is a slab around a column. A perimeter at the distance a from the
// column is its straight sides and the arcs between them.
type punchedSlab struct {
	position       string
	round, footing bool
	// sides is the formula of the length at the column, and turn that of the angle of the arcs.
	sides, turn string
}

func (s punchedSlab) perimeter(a string) string { return s.sides + " + " + s.turn + " * " + a }

// enclosed returns the formula of the area within a perimeter.
func (s punchedSlab) enclosed(a string) string {
	if s.round {
		return "π * (D / 2 + " + a + ")^2"
	}
	arcs := map[string]string{"inner": "π", "edge": "π / 2", "corner": "π / 4"}[s.position]
	return "c_1 * c_2 + (" + s.sides + ") * " + a + " + " + arcs + " * (" + a + ")^2"
}

// plasticModulus returns the formula of W of (6.40), for an inner column.
func (s punchedSlab) plasticModulus(a string) string {
	if s.round {
		return "(D + 2 * " + a + ")^2"
	}
	return "c_1^2 / 2 + c_1 * c_2 + 2 * c_2 * " + a + " + 4 * (" + a + ")^2 + π * c_1 * " + a
}

func readPunchedSlab(c *trace.Calc) punchedSlab {
	s := punchedSlab{position: c.Word("position"), round: c.Has("D"), footing: c.Has("B_1") || c.Has("B_2"), sides: "2 * (c_1 + c_2)", turn: "2 * π"}
	size := []string{"c_1", "c_2", "d"}
	switch {
	case s.round && (c.Has("c_1") || c.Has("c_2") || s.position != "inner"):
		c.Refuse("D", lang.T("kör keresztmetszetű csak belső oszlop lehet, c_1 és c_2 nélkül", "only an inner column can be round, and it has no c_1 and c_2"))
	case s.round:
		s.sides, size = "π * D", []string{"D", "d"}
	case s.position == "edge":
		s.sides, s.turn = "2 * c_1 + c_2", "π"
	case s.position == "corner":
		s.sides, s.turn = "c_1 + c_2", "π / 2"
	}
	if !s.round {
		c.Need("a négyszög oszlophoz (a kör átmérője D)", "for a rectangular column (the diameter of a round one is D)", "c_1", "c_2")
	}
	if !c.Has("d") {
		c.Need("a hasznos magassághoz, ha d nincs megadva", "for the effective depth, unless d is given", "d_y", "d_z")
		c.Let("d [mm] = (d_y + d_z) / 2", "átlagos hasznos magasság", "mean effective depth").By(standard.EC2, "6.4.2(1)").Eq("6.32")
	} else if c.Has("d_y") || c.Has("d_z") {
		c.Refuse("d", lang.T("vagy d értékét adja meg, vagy d_y és d_z értékét", "give either d, or d_y and d_z"))
	}
	if c.Recording() {
		c.Fact(result.Structure, lang.T("Oszlop és lemez", "Column and slab"), lang.Join(", ", c.Wording("position"), c.Stated(size...)))
	}
	return s
}

func checkPunching(c *trace.Calc) {
	concreteValues(c)
	steel := readPunchingSteel(c)
	if steel.given || steel.designed {
		rebarValues(c)
	}
	s := readPunchedSlab(c)
	c.Heading("Az átszúródási vonalak és a külpontosság", "Perimeters and eccentricity")
	face := map[string]string{"inner": s.sides, "edge": "c_2 + min(3 * d; 2 * c_1)", "corner": "min(3 * d; c_1 + c_2)"}[s.position]
	c.Let("u_0 [mm] = "+face, "az oszlop figyelembe vett kerülete", "perimeter at the column's face").By(standard.EC2, "6.4.5(3)")
	c.Let("u_1 [mm] = "+s.perimeter("2 * d"), "az oszloptól 2d távolságú vonal hossza", "perimeter at 2d from the column").By(standard.EC2, "6.4.2")
	s.eccentricity(c)

	c.Heading("A ferde nyomott beton", "Crushing at the column's face")
	c.Clause(standard.EC2, "6.4.5(3)")
	c.Let("v_Ed,0 [MPa] = β * abs(V_Ed) / (u_0 * d)", "fajlagos nyíróerő az oszlop kerületén", "shear stress at the column's face").Eq("6.53")
	c.Let("v_Rd,max [MPa] = k_Rd,max * ν * f_cd", "a ferde nyomott beton teherbírása", "resistance of the concrete struts")
	c.Check("v_Ed,0 <= v_Rd,max", "a ferde nyomott beton teherbírása", "crushing of the concrete").By(standard.EC2, "6.4.3(2)")

	c.Heading("Teherbírás átszúródási vasalás nélkül", "Resistance without punching reinforcement")
	c.Clause(standard.EC2, "6.4.4(1)")
	c.Let("ρ_l = min(sqrt(ρ_ly * ρ_lz); 0.02)", "a húzott vasalás vashányada", "ratio of the tension steel")
	unreinforcedStrengths(c, "6.47")
	if s.footing {
		s.checkFooting(c, steel)
	} else {
		s.checkSlab(c, steel)
	}
	s.draw(c)
}

// eccentricity defines β, unless it is given, and from a moment k_M too.
func (s punchedSlab) eccentricity(c *trace.Calc) {
	const hu, en = "a külpontosság tényezője", "factor for eccentricity"
	c.Clause(standard.EC2, "6.4.3(3)")
	switch {
	case c.Has("M_Ed") && c.Has("β"):
		c.Refuse("β", lang.T("vagy β értékét adja meg, vagy az M_Ed nyomatékot, amelyből számítható", "give either β, or the moment M_Ed that it comes from"))
	case c.Has("M_Ed") && s.position != "inner":
		c.Refuse("M_Ed", lang.T("β csak belső oszlopnál számítható a nyomatékból; itt adja meg β értékét (6.4.3(4), (5))", "β comes from the moment only at an inner column; here give β itself (6.4.3(4), (5))"))
	case c.Has("M_Ed"):
		c.Require("abs(V_Ed) > 0", "V_Ed", "erő nélkül a külpontosság nem értelmezhető", "without a force there is no eccentricity")
		c.Let("k_M = "+s.momentShare(c), "a nyomaték nyírással átadott része", "share of the moment that shear transfers").By(standard.EC2, "table 6.1")
		c.Let("W_1 [m2] = "+s.plasticModulus("2 * d"), "az u_1 vonal képlékeny keresztmetszeti tényezője", "plastic modulus of the perimeter u_1").Eq("6.40")
		c.Let("β = 1 + k_M * abs(M_Ed / V_Ed) * u_1 / W_1", hu, en).Eq("6.39")
		c.NotChecked("A másik tengely körüli nyomaték (6.43).", "A moment about the other axis (6.43).")
	case !c.Has("β"):
		c.Lookup("β", map[string]float64{"inner": 1.15, "edge": 1.4, "corner": 1.5}[s.position], hu, en).By(standard.EC2, "6.4.3(6)").Remark(c.Wording("position"))
		c.NotChecked(
			"A közelítő β feltételei: a merevítést nem az oszlop–lemez keret adja, és a szomszédos támaszközök legfeljebb 25%-kal térnek el.",
			"The conditions of the approximate β: stability does not rely on frame action of slab and columns, and adjacent spans differ by at most 25%.")
	}
}

// momentShare returns the formula of k, interpolated in table 6.1.
func (s punchedSlab) momentShare(c *trace.Calc) string {
	switch {
	case s.round:
		return "0.6"
	case c.When("c_1 < c_2"):
		return "max(0.6 - 0.3 * (1 - c_1 / c_2); 0.45)"
	}
	return "min(0.6 + 0.1 * (c_1 / c_2 - 1); 0.8)"
}

func (s punchedSlab) checkSlab(c *trace.Calc, steel punchingSteel) {
	resistance := "max(v_c; v_min)"
	if c.Has("σ_cp") {
		resistance += " + k_1,u * σ_cp"
		c.Require("σ_cp < f_cd", "σ_cp", "a nyomás egymaga kimeríti a beton szilárdságát", "the compression alone exhausts the strength of the concrete")
		c.Require(resistance+" > 0", "σ_cp", "ekkora húzás mellett a betonnak nincs átszúródási teherbírása", "under so much tension the concrete has no punching resistance")
	}
	c.Let("v_Rd,c [MPa] = "+resistance, "teherbírás átszúródási vasalás nélkül", "resistance without punching reinforcement").Eq("6.47")
	c.Clause(standard.EC2, "6.4.3")
	force := s.slabForce(c)
	c.Let("v_Ed [MPa] = "+force+" / (u_1 * d)", "fajlagos nyíróerő a kritikus vonalon", "shear stress at the control perimeter").By(standard.EC2, "6.4.3(3)").Eq("6.38")
	c.Clause(standard.EC2, "6.4.3(2)")
	needed := (steel.given || steel.designed) && c.Branch("v_Ed > v_Rd,c",
		lang.T("átszúródási vasalás szükséges", "punching reinforcement is needed"), lang.T("átszúródási vasalás nem szükséges", "no punching reinforcement is needed"))
	if !needed {
		checkUnreinforcedPunching(c)
	}
	if needed || steel.given {
		steel.check(c, s, needed)
	}
}

func checkUnreinforcedPunching(c *trace.Calc) {
	c.Check("v_Ed <= v_Rd,c", "átszúródás vasalás nélkül", "punching without reinforcement").By(standard.EC2, "6.4.3(2)")
}

// slabForce returns the formula of the force on u_1, with its eccentricity.
// What relieves the force is central, so it takes nothing off the moment's part.
func (s punchedSlab) slabForce(c *trace.Calc) string {
	relief := ""
	if c.Has("q_Ed") {
		c.Let("A_1 [m2] = "+s.enclosed("2 * d"), "a kritikus vonalon belüli terület", "area within the control perimeter").By(standard.Geometry, "")
		relief = "q_Ed * A_1"
	}
	if c.Has("V_pd") {
		if relief != "" {
			relief += " + "
		}
		relief += "V_pd"
	}
	if relief == "" {
		return "β * abs(V_Ed)"
	}
	c.Let("ΔV_Ed [kN] = "+relief, "az átszúródási erőt csökkentő erők", "forces that relieve the punching force")
	c.Require("ΔV_Ed < abs(V_Ed)", "V_Ed", "a csökkentő erők nem érhetik el az átszúródási erőt", "the relief must be less than the punching force")
	return "(β * abs(V_Ed) - ΔV_Ed)"
}

// unreinforcedStrengths defines k, v_c and v_min from d and ρ_l, for shear and punching alike.
func unreinforcedStrengths(c *trace.Calc, equation string) {
	c.Let("k = min(1 + sqrt(200 mm / d); 2)", "a mérethatás tényezője", "size factor")
	c.Let("v_c [MPa] = C_Rd,c * k * (100 * ρ_l * f_ck[MPa])^(1/3)", "a beton fajlagos nyírási teherbírása", "shear strength of the concrete").Eq(equation)
	c.Let("v_min [MPa] = 0.035 * k^(3/2) * sqrt(f_ck[MPa])", "a fajlagos teherbírás alsó korlátja", "its lower bound").Eq("6.3N")
}
