package member

import (
	"erotan/calc/figure"
	"erotan/calc/internal/declare"
	"erotan/calc/internal/sketch"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/steel/material"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

func analysisInput() declare.Input {
	return declare.Choice(lang.T("számítás", "analysis"), "az erőtani számítás módja", "kind of analysis", declare.Word("rugalmas", "elastic"), declare.Word("képlékeny", "plastic")).Or("plastic")
}

func imperfectionType() *trace.Type {
	optional := func(symbol, unit, hu, en string) declare.Input {
		return declare.Number(symbol, unit, hu, en).Positive().Opt()
	}
	return &trace.Type{Run: imperfections, Type: spec.Type{
		Name:  lang.T("acél-imperfekciók", "steel-imperfections"),
		Title: lang.T("Másodrendű hatások és imperfekciók", "Second-order effects and imperfections"),
		About: lang.T("A másodrendű hatások megítélése és növelő tényezője (MSZ EN 1993-1-1 5.2), valamint a ferdeség, a rúd görbesége és a sajátalak szerinti imperfekció a helyettesítő terhekkel (5.3.2). Mindegyik rész akkor készül el, ha az adatai meg vannak adva.",
			"Whether second-order effects count, and their amplifier (MSZ EN 1993-1-1 5.2); the sway, bow and eigenmode imperfections, with their equivalent loads (5.3.2). Each part is made where its data are given."),
		Inputs: declare.Inputs(analysisInput(),
			optional("α_cr", "", "kritikus teherparaméter", "critical load factor"),
			optional("V_Ed", "kN", "a szint teljes függőleges terhe", "total vertical load on the storey"),
			optional("H_Ed", "kN", "a szint teljes vízszintes terhe", "total horizontal load on the storey"),
			optional("δ_H", "mm", "a szint eltolódása H_Ed hatására, α_cr becsléséhez", "drift of the storey under H_Ed, to estimate α_cr"),
			length("h", "a szerkezet magassága", "height of the structure").Opt(),
			length("h_s", "szintmagasság", "height of the storey").Or("h").By(standard.Geometry, ""),
			declare.Whole("m", "az átlagos oszloperő legalább felét viselő oszlopok száma egy sorban", "columns in a row that carry at least half the mean column load").AtLeast(1).Or("1"),
			declare.Choice(lang.T("görbe", "curve"), "kihajlási görbe", "buckling curve", declare.Words("a0", "a", "b", "c", "d")...).Opt().By(standard.EC3, "table 6.2"),
			length("L", "görbeség: a rúd hossza", "bow: length of the member").Opt(),
			compression("görbeség: a rúd legnagyobb nyomóereje", "bow: greatest compression in the member").Opt(),
			optional("e_0", "mm", "görbeség: az amplitúdó", "bow: its amplitude").
				Advise(", ha nem az 5.1 táblázat szerinti; ívhez az MSZ EN 1993-2 D.8 vagy D.9 táblázatából", ", if not that of table 5.1; for an arch, from MSZ EN 1993-2 table D.8 or D.9"),
			optional("EI", "kNm2", "görbeség: a rúd hajlítási merevsége, annak eldöntéséhez, hogy a görbeséget kötelező-e felvenni", "bow: bending stiffness, to tell whether the bow must be modelled"),
			optional("α_ult,k", "", "sajátalak: a teherszorzó, amelynél a normálerő eléri N_Rk értékét", "eigenmode: load factor at which the axial force reaches N_Rk"),
			optional("N_Rk", "kN", "sajátalak: a kritikus keresztmetszet normálerő-ellenállása", "eigenmode: axial resistance of the critical section"),
			optional("M_Rk", "kNm", "sajátalak: a kritikus keresztmetszet nyomatéki ellenállása", "eigenmode: bending resistance of the critical section"),
			optional("η_cr", "mm", "sajátalak: a számított alak legnagyobb elmozdulása", "eigenmode: greatest displacement of the computed mode"),
			optional("M_η", "kNm", "sajátalak: az ehhez tartozó EI·η″ nyomaték a kritikus keresztmetszetben", "eigenmode: its moment EI·η″ at the critical section"),
		),
		Parameters: []string{"γ_M1"},
		Results: []spec.Result{
			declare.Result("k_II", "a kilengésből származó igénybevételek növelő tényezője", "amplifier of the sway effects"),
			declare.Result("φ", "ferdeség", "sway imperfection"), declare.Result("H_φ", "helyettesítő vízszintes erő", "equivalent horizontal force"),
			declare.Result("q_0", "a görbeséget helyettesítő megoszló teher", "uniform load in place of the bow"),
			declare.Result("η_init", "a sajátalak szerinti imperfekció amplitúdója", "amplitude of the eigenmode imperfection"),
		},
		NotChecked: []lang.Text{lang.T("A blokk terheket és tényezőket ad, teherbírást nem ellenőriz. A növelő tényező akkor érvényes, ha az első kilengő alak a meghatározó.",
			"The block gives loads and factors; it checks no resistance. The amplifier holds where the first sway mode dominates.")},
		Examples: []spec.Example{
			{Title: lang.T("Kilengő keret", "Sway frame"), Values: [][2]string{{"analysis", "elastic"}, {"V_Ed", "1800 kN"}, {"H_Ed", "60 kN"}, {"δ_H", "24 mm"}, {"h", "6 m"}, {"m", "3"},
				{"curve", "b"}, {"L", "6 m"}, {"N_Ed", "700 kN"}, {"EI", "23600 kNm2"}}},
			{Title: lang.T("Pilon sajátalak szerinti imperfekciója", "Eigenmode imperfection of a pylon"), Project: bridge, Values: [][2]string{{"α_cr", "6"}, {"curve", "c"},
				{"α_ult,k", "3"}, {"N_Rk", "30000 kN"}, {"M_Rk", "9000 kNm"}, {"η_cr", "1000 mm"}, {"M_η", "60000 kNm"}}},
		},
	}}
}

func imperfections(c *trace.Calc) {
	if !c.HasAny("α_cr", "δ_H", "V_Ed", "L", "α_ult,k") {
		c.Refuse("V_Ed", lang.T("adja meg legalább egy rész adatait: α_cr, V_Ed, L vagy α_ult,k", "give the data of at least one part: α_cr, V_Ed, L or α_ult,k"))
	}
	if c.HasAny("α_cr", "δ_H") {
		secondOrder(c)
	}
	if c.HasAny("V_Ed") {
		sway(c)
	}
	if c.HasAny("L", "N_Ed", "e_0") {
		bow(c)
	}
	if c.HasAny("α_ult,k", "N_Rk", "M_Rk", "η_cr", "M_η") {
		eigenmode(c)
	}
}

func secondOrder(c *trace.Calc) {
	c.Heading("Másodrendű hatások", "Second-order effects")
	if !c.Has("α_cr") {
		c.Need("α_cr becsléséhez", "to estimate α_cr", "H_Ed", "V_Ed", "h")
		c.Let("α_cr = H_Ed / V_Ed * h_s / δ_H", "a kilengés kritikus teherparamétere", "critical load factor in sway").By(standard.EC3, "5.2.1(4)").Eq("5.2")
		c.NotChecked("Az α_cr becslésének feltétele: lapos tető, és jelentéktelen nyomóerő a gerendákban.", "The conditions of the estimate of α_cr: a shallow roof, and no significant compression in the beams.")
	}
	cite(c, "5.2.1(3)", "5.2.1")
	if c.Branch("α_cr >= "+trace.Pick(c.Word("analysis") == "elastic", "10", "15"), lang.T("elsőrendű számítás elegendő", "first-order analysis will do"), lang.T("a másodrendű hatásokat figyelembe kell venni", "second-order effects must be allowed for")) {
		c.Let("k_II = 1", "növelő tényező", "amplifier")
		return
	}
	cite(c, "5.2.2(5)", "5.2.2")
	if c.Word("analysis") != "elastic" || c.When("α_cr < 3") {
		c.Warn("α_cr", lang.T("Növelő tényező csak rugalmas számításban, α_cr ≥ 3 esetén használható; másodrendű számítás kell.", "An amplifier serves only in an elastic analysis with α_cr ≥ 3; a second-order analysis is needed."))
		return
	}
	c.Let("k_II = 1 / (1 - 1 / α_cr)", "a kilengésből származó igénybevételek növelő tényezője", "amplifier of the sway effects").Eq("5.4")
}

func defineCountFactor(c *trace.Calc) {
	c.Let("α_m = sqrt(0.5 * (1 + 1 / m))", "az elemek számától függő tényező", "factor of the number of members")
}

func sway(c *trace.Calc) {
	c.Heading("Ferdeség", "Sway imperfection")
	cite(c, "5.3.2(3)", "5.3.2.1")
	if material.HungarianBridge(c) {
		c.Let("φ = 1 / 200", "ferdeség", "sway imperfection")
	} else {
		c.Need("a ferdeséghez", "for the sway imperfection", "h")
		c.Let("α_h = min(max(2 / sqrt(h[m]); 2 / 3); 1)", "a magasságtól függő tényező", "factor of the height")
		defineCountFactor(c)
		c.Let("φ = α_h * α_m / 200", "ferdeség", "sway imperfection").Eq("5.5")
	}
	c.Let("H_φ [kN] = φ * V_Ed", "helyettesítő vízszintes erő", "equivalent horizontal force")
	if c.Has("H_Ed") && (!c.Bridge() || c.Hungarian()) {
		cite(c, "5.3.2(4)", "5.3.2.1")
		c.Branch("H_Ed >= 0.15 * V_Ed", lang.T("a ferdeség elhanyagolható", "the sway imperfection may be left out"), lang.T("a ferdeséget figyelembe kell venni", "the sway imperfection must be included"))
	}
	vertical, horizontal := trace.Stated(c.Step("V_Ed")), trace.Stated(c.Step("H_φ"))
	c.Draw(func() figure.Figure {
		var s sketch.Sketch
		s.Line(sketch.Member, sketch.P(0, 0), sketch.P(0, -20), sketch.P(36, -20), sketch.P(36, 0))
		s.Line(curvePen, sketch.P(0, 0), sketch.P(3, -20), sketch.P(39, -20), sketch.P(36, 0))
		support(&s, sketch.P(0, 0))
		support(&s, sketch.P(36, 0))
		s.Arrow(figure.Accent, sketch.P(18, -28), sketch.P(18, -21))
		s.Right(sketch.P(20, -26), vertical)
		s.Arrow(figure.Accent, sketch.P(-9, -20), sketch.P(-1, -20))
		s.Left(sketch.P(-10, -20), horizontal)
		s.Right(sketch.P(3, -10), lang.Same("φ"))
		return s.Figure(lang.T("A ferdeség és a helyettesítő erő", "The sway imperfection and its equivalent force"))
	})
}

// bowRatios are L/e_0 in elastic and in plastic analysis, by EN 1993-1-1 table 5.1.
var bowRatios = map[curve][2]string{"a0": {"350", "300"}, "a": {"300", "250"}, "b": {"250", "200"}, "c": {"200", "150"}, "d": {"150", "100"}}

func bow(c *trace.Calc) {
	c.Need("a rúd görbeségéhez", "for the bow imperfection", "L", "N_Ed", trace.Pick(c.Has("e_0"), "e_0", "curve"))
	c.Heading("A rúd görbesége", "Bow imperfection")
	cite(c, "table 5.1", "5.3.2.2")
	if !c.Has("e_0") {
		ratios := bowRatios[curve(c.Word("curve"))]
		c.Let("e_0 [mm] = L / "+trace.Pick(c.Word("analysis") == "elastic", ratios[0], ratios[1]), "kezdeti görbeség", "bow imperfection")
		c.Let("e_0,LT [mm] = 0.5 * e_0", "oldalirányú görbeség a kifordulás másodrendű számításához, ha a görbe a gyenge tengelyé", "lateral bow for a second-order analysis of lateral-torsional buckling, if the curve is the weak axis's").By(standard.EC3, "5.3.4(3)")
	}
	cite(c, "5.3.2(7)", "5.3.2.2")
	c.Let("q_0 [kN/m] = 8 * N_Ed * e_0 / L^2", "helyettesítő megoszló teher", "equivalent uniform load")
	c.Let("F_0 [kN] = 4 * N_Ed * e_0 / L", "egyensúlyozó erő a rúd két végén", "balancing force at each end")
	if c.Has("EI") {
		cite(c, "5.3.2(6)", "5.3.2.2")
		c.Let("N_lim [kN] = π^2 * EI / (4 * L^2)", "a csuklós végű rúd kritikus erejének negyede", "a quarter of the pin-ended member's critical force")
		c.Branch("N_Ed > N_lim", lang.T("másodrendű hatásokra érzékeny keretben, nyomatékbíró rúdvég esetén a görbeséget fel kell venni a modellben", "in a frame sensitive to second-order effects, with a moment-resisting end, the bow must be modelled"),
			lang.T("a görbeséget a rúd kihajlásvizsgálata fedezi", "the member's buckling check covers the bow"))
	}
	drawBow(c, "q_0", lang.T("A görbeség és a helyettesítő teher", "The bow and its equivalent load"))
}

func eigenmode(c *trace.Calc) {
	c.Need("a sajátalak szerinti imperfekcióhoz", "for the eigenmode imperfection", "α_cr", "α_ult,k", "curve", "N_Rk", "M_Rk", "η_cr", "M_η")
	c.Heading("Sajátalak szerinti imperfekció", "Eigenmode imperfection")
	cite(c, "5.3.2(11)", "5.3.2.3")
	c.Let("λ_η = sqrt(α_ult,k / α_cr)", "a szerkezet viszonyított karcsúsága", "non-dimensional slenderness of the structure").Eq("5.11")
	p := reduce(c.At("η"), curve(c.Word("curve")), "table 6.1", "")
	c.Let("e_0,η [mm] = α_η * max(λ_η - 0.2; 0) * M_Rk / N_Rk * (1 - χ_η * λ_η^2 / γ_M1) / (1 - χ_η * λ_η^2)", "a helyettesítő rúd görbesége", "bow of the equivalent column").Eq("5.10")
	c.Let("η_init [mm] = e_0,η / λ_η^2 * N_Rk / M_η * η_cr", "az imperfekció amplitúdója", "amplitude of the imperfection").Eq("5.9")
	drawCurves(c, []point{p})
}
