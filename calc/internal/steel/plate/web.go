package plate

import (
	"slices"
	"strconv"

	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/steel/cross"
	"erotan/calc/internal/steel/material"
	"erotan/calc/internal/steel/section"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

func strengthInputs() []declare.Input {
	strength := func(symbol, hu, en string) declare.Input {
		return declare.Number(symbol, "MPa", hu, en).Positive().AtMost(700).Usually(175, 700).Or("f_y").By(standard.EC3, "3.2.1")
	}
	return []declare.Input{
		strength("f_yw", "a gerinc folyáshatára", "yield strength of the web"),
		strength("f_yf", "az övek folyáshatára", "yield strength of the flanges"),
	}
}

func webInputs() []spec.Input {
	return declare.Inputs(slices.Concat(cross.IInputs(), strengthInputs(), []declare.Input{
		length("a", "a merev keresztbordák távolsága", "spacing of the rigid transverse stiffeners").
			Advise(" (ha nincs megadva, borda csak a támaszoknál van)", " (if absent, they stand at the supports only)").Opt(),
		endPostInput(),
		declare.Number("V_Ed", "kN", "nyíróerő", "shear force").Opt(),
		declare.Number("M_Ed", "kNm", "egyidejű nyomaték (a pozitív a felső övet nyomja)", "coexistent moment (a positive one compresses the top flange)").Or("0 kNm"),
		declare.Number("N_Ed", "kN", "egyidejű normálerő (a nyomás pozitív)", "coexistent axial force (compression positive)").Or("0 kN"),
		declare.Number("F_Ed", "kN", "az övön átadódó keresztirányú erő", "transverse force applied through a flange").Opt(),
		declare.Choice(lang.T("erőbevezetés", "load_type"), "a: a gerinc nyírással viseli; b: a másik övre adódik át; c: merevítetlen tartóvég közelében hat",
			"a: resisted by shear in the web; b: passed on to the other flange; c: near an unstiffened end", declare.Words("a", "b", "c")...).Opt().By(standard.EC3Plates, "figure 6.1"),
		declare.Choice(lang.T("terhelt_öv", "loaded_flange"), "az az öv, amelyen az F_Ed hat", "the flange on which F_Ed acts", declare.Word("felső", "top"), declare.Word("alsó", "bottom")).Or("top"),
		declare.Number("s_s", "mm", "a merev felfekvés hossza", "length of stiff bearing").AtLeast(0).Usually(5, 5000).Opt(),
		declare.Number("c", "mm", "a felfekvés távolsága a tartóvégtől", "distance from the bearing to the end of the girder").AtLeast(0).Or("0 mm"),
		declare.Choice(lang.T("méretezés", "design"), "mit használ ki a tartó méretezése", "what the design of the girder relies on",
			declare.Word("rugalmas", "elastic"), declare.Word("képlékeny", "plastic"), declare.Word("képlékeny-csukló", "plastic-hinge")).Or("elastic").By(standard.EC3Plates, "8(1)"),
		declare.Number("r_f", "m", "a homorú oldalon fekvő nyomott öv görbületi sugara", "radius of a compression flange on the concave side").Positive().Usually(1, 5000).Opt(),
		cross.RoleInput(),
	})...)
}

func webType() *trace.Type {
	return &trace.Type{Run: runWeb, Type: spec.Type{
		Name:  lang.T("acél-gerinc", "steel-web"),
		Title: lang.T("Acéltartó gerincének horpadása", "Buckling of a steel girder's web"),
		About: lang.T(
			"Az I-tartó gerincének nyírási horpadása, beroppanása, ezek kölcsönhatása a hajlítással, és az öv okozta gerinchorpadás az MSZ EN 1993-1-5 5–8. fejezete szerint. A normálfeszültségek kihasználtsága a biztonság javára rugalmas alapon, a kisebbik folyáshatárral, a hosszbordák nélkül, húzásra is a hatékony területtel számított.",
			"Shear buckling and patch loading of an I girder's web, their interaction with bending, and flange-induced buckling, to MSZ EN 1993-1-5 sections 5 to 8. On the safe side, the utilisation by direct stress is elastic, at the lesser yield strength, without the longitudinal stiffeners, and with the effective area in tension too."),
		Inputs:     webInputs(),
		Tables:     []spec.Table{webStiffenerTable()},
		Parameters: []string{"γ_M0", "γ_M1", "η"},
		Results: []spec.Result{
			declare.Result("V_b,Rd", "nyírási horpadási ellenállás", "shear buckling resistance"),
			declare.Result("F_Rd", "beroppanási ellenállás", "resistance to the transverse force"),
			declare.Result("η_1", "kihasználtság normálfeszültségekre", "utilisation by direct stress"),
			declare.Result("η_2", "kihasználtság keresztirányú erőre", "utilisation by the transverse force"),
			declare.Result("η_3", "kihasználtság nyírásra", "utilisation by shear"),
		},
		NotChecked: []lang.Text{
			lang.T("A keresztbordák és a véglehorgonyzás merevsége és teherbírása; a számítás a támaszoknál bordát feltételez.", "Stiffness and strength of the transverse stiffeners and end posts; stiffeners are assumed at the supports."),
			lang.T("A tartó kifordulása (az övek oldalirányban megtámasztottak), a nyírási torzulás, a gerinc nyílásai, a varratok, a fáradás és a gerinclélegzés.",
				"Lateral-torsional buckling (the flanges are held laterally), shear lag, openings in the web, the welds, fatigue and web breathing."),
		},
		Examples: webExamples(),
	}}
}

func webExamples() []spec.Example {
	return []spec.Example{
		{Title: lang.T("Hegesztett tartó gerincmezője", "Web panel of a welded girder"), Values: [][2]string{
			{"section", "welded-I"}, {"steel", "S355"}, {"h_w", "1200 mm"}, {"t_w", "10 mm"}, {"b_f", "350 mm"}, {"t_f", "20 mm"},
			{"a", "2400 mm"}, {"end_post", "rigid"}, {"V_Ed", "1050 kN"}, {"M_Ed", "3100 kNm"}}},
		{Title: lang.T("Hengerelt gerenda merevítetlen vége", "Unstiffened end of a rolled beam"), Values: [][2]string{
			{"section", "IPE 400"}, {"steel", "S235"}, {"F_Ed", "160 kN"}, {"load_type", "c"}, {"loaded_flange", "bottom"}, {"s_s", "100 mm"}, {"c", "20 mm"}}},
		{Title: lang.T("Hosszbordás hídgerinc betolás közben", "Stiffened bridge web during launching"), Project: [][2]string{{"structure", "bridge"}}, Values: [][2]string{
			{"section", "welded-I"}, {"steel", "S355J2"}, {"h_w", "2400 mm"}, {"t_w", "14 mm"}, {"b_f,top", "600 mm"}, {"t_f,top", "30 mm"}, {"b_f,bot", "750 mm"}, {"t_f,bot", "40 mm"},
			{"a_w", "5 mm"}, {"a", "4000 mm"}, {"end_post", "rigid"}, {"V_Ed", "1200 kN"}, {"M_Ed", "-9000 kNm"}, {"F_Ed", "1700 kN"}, {"load_type", "a"},
			{"loaded_flange", "bottom"}, {"s_s", "900 mm"}, {"r_f", "150 m"}, {"role", "main-girder"}},
			Tables: []spec.ExampleTable{{Name: "stiffeners", Rows: [][]string{{"z_sl [mm]", "t_sl [mm]", "h_sl [mm]", "I_sl [cm4]"}, {"1100", "200", "", "3500"}, {"1900", "18", "180", ""}}}}},
	}
}

// web is the check of a web in progress.
type web struct {
	*cross.State
	// epsilon is the symbol of the web's ε, and weakest the formula of the lesser yield strength.
	epsilon, weakest string
	// stiffeners are the longitudinal ones, from the top.
	stiffeners []trace.Row
}

func runWeb(c *trace.Calc) {
	s := cross.Read(c)
	if c.Has("F_Ed") {
		c.Need("az F_Ed erőhöz", "with F_Ed", "load_type", "s_s")
	}
	if s.Shape != section.I {
		c.Refuse("section", lang.T("csak hengerelt vagy hegesztett I-szelvény gerince vizsgálható", "only the web of a rolled or welded I section can be checked"))
	}
	further := material.Modulus
	if c.Has("f_yf") {
		further |= material.Hybrid
	}
	grade := s.Define(c, further)
	w := &web{epsilon: "ε", weakest: "f_y"}
	if c.Has("f_yw") || c.Has("f_yf") {
		w.ownStrengths(c, grade)
	}
	w.State = s.Classify(c, cross.Loading{Compression: !c.When("N_Ed = 0"), MomentY: true, Hogging: c.When("M_Ed < 0"), Separately: true})
	w.Effective(c)
	w.Draw(c)
	w.directStress(c)
	w.readStiffeners(c)
	w.drawElevation(c)
	if c.Has("V_Ed") {
		w.shear(c)
	}
	if c.Has("F_Ed") {
		w.patch(c)
	}
	w.flangeInduced(c)
	s.LeastSizes(c)
}

func (w *web) ownStrengths(c *trace.Calc, grade material.Grade) {
	cite(c, "4.3(6)", "")
	c.Require("f_yf <= 2 * f_yw", trace.Pick(c.Has("f_yf"), "f_yf", "f_yw"), "hibrid tartóban az öv folyáshatára legfeljebb kétszerese a gerincének", "in a hybrid girder the flange may be at most twice as strong as the web")
	if c.When("f_yw > " + strconv.Itoa(grade.Nominal) + " MPa") {
		c.Warn("f_yw", lang.T("nagyobb az {1} névleges folyáshatáránál; az acél minősége a gerincé legyen", "is above the nominal strength of {1}; the steel grade should be that of the web").With(grade.Name))
	}
	cite(c, "5.1(2)", "6.5.1.1")
	c.Let("ε_w = sqrt(235 MPa / f_yw)", "a gerinc folyáshatárától függő tényező", "factor of the web's yield strength")
	w.epsilon, w.weakest = "ε_w", "min(f_yw; f_yf)"
}

func (w *web) directStress(c *trace.Calc) {
	loaded := w.Compression || !c.When("M_Ed = 0")
	if c = c.PrintedIf(loaded); loaded {
		c.Heading("Normálfeszültségek", "Direct stresses")
	}
	axial, moment := "", "abs(M_Ed)"
	if w.Compression {
		axial = "abs(N_Ed) / (" + w.weakest + " * A_eff / γ_M0) + "
		moment = trace.Pick(w.Symmetric(), moment, "(abs(M_Ed) + abs(N_Ed) * e_N)")
	}
	cite(c, "4.6(1)", "6.2.3.6")
	modulus := trace.Pick(w.Class == 4, "W_eff,y", "W_el,y")
	c.Let("η_1 = "+axial+moment+" / ("+w.weakest+" * "+modulus+" / γ_M0)", "kihasználtság normálfeszültségekre", "utilisation by direct stress").Eq("4.14")
	if loaded {
		c.Check("η_1 <= 1", "hajlítás és normálerő", "bending and axial force").Eq("4.14")
	}
}

var flangeInducedFactors = map[string]float64{"elastic": 0.55, "plastic": 0.4, "plastic-hinge": 0.3}

func (w *web) flangeInduced(c *trace.Calc) {
	c.Heading("Az öv okozta gerinchorpadás", "Flange-induced buckling")
	if !c.Has("V_Ed") {
		w.EffectiveFlange(c)
	}
	cite(c, "8(1)", "6.5.5")
	c.Lookup("k", flangeInducedFactors[c.Word("design")], "a méretezés módjától függő tényező", "factor of the kind of design").Remark(c.Wording("design"))
	limit, equation := "k * E / f_yf * sqrt(h_w * t_w / A_f,eff)", "8.1"
	if c.Has("r_f") {
		cite(c, "8(2)", "6.5.5")
		limit, equation = limit+" / sqrt(1 + h_w * E / (3 * r_f * f_yf))", "8.2"
	}
	c.Let("β_w,max = "+limit, "a gerinc megengedett karcsúsága", "greatest slenderness of the web").Eq(equation)
	c.Check("h_w / t_w <= β_w,max", "az öv okozta gerinchorpadás", "flange-induced buckling").Eq(equation)
}
