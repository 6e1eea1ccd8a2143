package member

import (
	"math"
	"slices"

	"erotan/calc/figure"
	"erotan/calc/internal/declare"
	"erotan/calc/internal/sketch"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/steel/cross"
	"erotan/calc/internal/steel/material"
	"erotan/calc/internal/steel/section"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

func inertia(symbol, hu, en string) declare.Input {
	return declare.Number(symbol, "cm4", hu, en).Positive().Opt()
}

func chordType() *trace.Type {
	return &trace.Type{Run: checkChord, Type: spec.Type{
		Name:  lang.T("acél-nyomott-öv", "steel-chord"),
		Title: lang.T("U-keretekkel megtámasztott nyomott öv", "Compression chord on U-frames"),
		About: lang.T("Rácsos tartó nyomott övének, vagy főtartó nyomott övlemezének és a nyomott gerinc harmadának oldalirányú kihajlása rugalmas ágyazású rúdként, az MSZ EN 1993-2 6.3.4.2 szerint. A kritikus erő legfeljebb a keretek közötti Euler-erő; a vizsgálat a legnagyobb igénybevételre készül.",
			"Lateral buckling of a truss chord, or of a girder's compression flange with a third of the compressed web, as a bar on an elastic bed, to MSZ EN 1993-2 6.3.4.2. The critical force is at most the Euler force between frames; the check is made for the greatest force."),
		Inputs: declare.Inputs(slices.Concat(cross.Inputs(), []declare.Input{
			compression("rácsos tartó: az öv legnagyobb nyomóereje; az öv a z tengelye körül hajlik ki", "truss: greatest compression in the chord, which buckles about its axis z").Opt(),
			declare.Number("M_y,Ed", "kNm", "főtartó: a legnagyobb nyomaték (a pozitív a felső övet nyomja)", "girder: greatest moment (a positive one compresses the top flange)").Opt(),
			length("L", "a merev oldalirányú támaszok távolsága", "distance between rigid lateral supports"),
			length("l", "a keretek távolsága", "spacing of the frames"),
			declare.Number("C_d", "kN/m", "egy keret merevsége", "stiffness of one frame").
				Advise(", ha nem a méreteiből számítandó", ", unless it follows from its dimensions").Positive().Opt(),
			length("h_v", "a keretoszlop szabad hossza az öv súlypontjáig", "free length of the post, to the chord's centroid").Opt(),
			length("h_q", "az öv és a kereszttartó súlypontjának távolsága", "distance between the centroids of chord and cross-girder").Opt(),
			length("b_q", "a főtartók távolsága", "distance between the main girders").Opt(),
			inertia("I_post", "a keretoszlop inercianyomatéka", "second moment of the post"), inertia("I_q", "a kereszttartó inercianyomatéka", "second moment of the cross-girder"),
			factor("ψ_M", "folytatólagos főtartó alsó öve: a szakasz végnyomatékainak M_2/M_1 aránya", "bottom flange of a continuous girder: ratio M_2/M_1 of the segment's end moments").Within(-5, 1).Opt(),
			factor("μ", "ugyanott a nyíróerők V_2/V_1 aránya", "ratio V_2/V_1 of the shear forces there").Within(0, 1).Opt(),
		})...),
		Parameters: []string{"γ_M1"},
		Results: []spec.Result{
			declare.Result("N_cr", "az öv kritikus ereje", "critical force of the chord"),
			declare.Result("N_b,Rd", "az öv kihajlási ellenállása", "buckling resistance of the chord"),
			declare.Result("F_Ed", "egy keretre ható oldalirányú erő", "lateral force on one frame"),
		},
		NotChecked: []lang.Text{lang.T("A keretek és kapcsolataik teherbírása az F_Ed erőre, a kapcsolatok engedékenysége, a végkeretek merevsége, valamint az öv kihajlása a tartó síkjában.",
			"Resistance of the frames and their joints to F_Ed, flexibility of the joints, stiffness of the end frames, and buckling of the chord in the girder's plane.")},
		Examples: []spec.Example{
			{Title: lang.T("Nyitott rácsos híd felső öve", "Top chord of a half-through truss"), Project: bridge, Values: [][2]string{
				{"section", "HEB 300"}, {"steel", "S355J2"}, {"N_Ed", "2200 kN"}, {"L", "32 m"}, {"l", "4 m"},
				{"h_v", "2.4 m"}, {"h_q", "2.8 m"}, {"b_q", "7 m"}, {"I_post", "11000 cm4"}, {"I_q", "90000 cm4"}}},
			{Title: lang.T("Folytatólagos főtartó alsó öve", "Bottom flange of a continuous girder"), Project: bridge, Values: [][2]string{
				{"section", "welded-I"}, {"steel", "S355J2"}, {"h_w", "1800 mm"}, {"t_w", "14 mm"}, {"b_f,top", "500 mm"}, {"t_f,top", "30 mm"}, {"b_f,bot", "600 mm"}, {"t_f,bot", "40 mm"},
				{"M_y,Ed", "-6500 kNm"}, {"L", "30 m"}, {"l", "5 m"}, {"C_d", "4000 kN/m"}, {"ψ_M", "0"}, {"μ", "0.3"}}},
		},
	}}
}

func citeChord(c *trace.Calc) { material.Cite(c, standard.EC3Bridges, "6.3.4.2", "6.3.3.1") }

func checkChord(c *trace.Calc) {
	if c.Has("N_Ed") == c.Has("M_y,Ed") {
		c.Refuse("N_Ed", lang.T("rácsos tartó övéhez N_Ed, főtartóhoz M_y,Ed kell; pontosan az egyiket adja meg", "a truss chord needs N_Ed and a girder M_y,Ed; give just one of them"))
	}
	s := cross.Read(c)
	area, stiffness, load, table := "A_ch", "I_ch", "N_ch,Ed", "table 6.4"
	var k curve
	if c.Has("N_Ed") {
		var st *cross.State
		st, _, k = compressed(c, s)
		requireCentric(c, s)
		area, stiffness, load, table = st.Area(), "I_z", "N_Ed", "table 6.2"
	} else {
		k = girderFlange(c, s)
	}
	c.Heading("Az öv kihajlása", "Buckling of the chord")
	frameStiffness(c)
	criticalOnSprings(c, stiffness)
	c.Let("λ_LT = sqrt("+area+" * f_y / N_cr)", "viszonyított karcsúság", "non-dimensional slenderness")
	reduce(c.At("LT"), k, table, "")
	c.Let("N_b,Rd [kN] = χ_LT * "+area+" * f_y / γ_M1", "az öv kihajlási ellenállása", "buckling resistance of the chord")
	c.Check(load+" <= N_b,Rd", "az öv oldalirányú kihajlása", "lateral buckling of the chord")
	c.Let("l_k [m] = π * sqrt(E * "+stiffness+" / N_cr)", "az öv kihajlási hossza", "buckling length of the chord")
	if stiff := c.When("l_k <= 1.2 * l"); stiff || c.When(load+" < N_cr") {
		c.Let("F_Ed [kN] = "+trace.Pick(stiff, load+" / 100", "l / l_k * "+load+" / 80 / (1 - "+load+" / N_cr)"), "egy keretre ható oldalirányú erő", "lateral force on one frame")
	}
	drawChord(c)
}

// girderFlange defines the area, stiffness and force of the equivalent chord, and returns its curve.
func girderFlange(c *trace.Calc, s cross.Section) curve {
	if s.Shape != section.I {
		c.Refuse("section", lang.T("a főtartó I-szelvényű legyen", "the girder must be an I section"))
	}
	defineSection(c, s)
	st := classified(c, s, "M_y,Ed")
	st.Draw(c)
	c.Heading("A helyettesítő nyomott öv", "The equivalent chord")
	st.EffectiveFlange(c)
	citeChord(c)
	compressedWeb(c, st)
	flange, _ := s.Flanges(st.Hogging)
	c.Let("A_ch [cm2] = A_f,eff + A_w,c / 3", "a helyettesítő öv területe", "area of the equivalent chord")
	c.Let("I_ch [cm4] = "+flange.T+" * "+flange.B+"^3 / 12", "az övlemez oldalirányú inercianyomatéka", "lateral second moment of the flange")
	c.Let("N_ch,Ed [kN] = abs(M_y,Ed) / "+trace.Pick(st.Class == 4, "W_eff,y", "W_el,y")+" * A_ch", "az öv nyomóereje a legnagyobb rugalmas feszültségből", "force in the chord, at the greatest elastic stress")
	return lateralCurve(c, s, st.Hogging, false)
}

func frameStiffness(c *trace.Calc) {
	if c.Has("C_d") {
		return
	}
	c.Need("a keret merevségéhez, ha C_d nincs megadva", "for the frame's stiffness, unless C_d is given", "h_v", "h_q", "b_q", "I_post", "I_q")
	material.Cite(c, standard.EC3Bridges, "D.2.4", "6.3.3.2")
	c.Require("h_v <= h_q", "h_v", "az oszlop szabad hossza nem lehet nagyobb h_q értékénél", "the post's free length cannot exceed h_q")
	c.Let("C_d [kN/m] = E / (h_v^3 / (3 * I_post) + h_q^2 * b_q / (2 * I_q))", "az U-keret merevsége", "stiffness of the U-frame")
}

// criticalOnSprings defines N_cr of a chord with that second moment.
func criticalOnSprings(c *trace.Calc, stiffness string) {
	citeChord(c)
	c.Require("l <= L", "l", "a keretek távolsága nem lehet nagyobb a merev támaszokénál", "the frames cannot be farther apart than the rigid supports")
	c.Let("N_E [kN] = π^2 * E * "+stiffness+" / L^2", "Euler-erő a merev támaszok között", "Euler force between the rigid supports")
	c.Let("N_E,l [kN] = π^2 * E * "+stiffness+" / l^2", "Euler-erő két keret között", "Euler force between two frames")
	c.Let("γ = C_d * L^4 / (l * E * "+stiffness+")", "az ágyazás viszonyított merevsége", "relative stiffness of the bed")
	multiple := "max(2 * sqrt(γ) / π^2; 1)"
	if c.Has("ψ_M") || c.Has("μ") {
		c.Need("a változó nyomóerőhöz", "for a varying force", "M_y,Ed", "ψ_M", "μ")
		c.Require("M_y,Ed < 0", "ψ_M", "a változó nyomóerő képlete folytatólagos tartó alsó övére (negatív nyomatékra) érvényes", "the formula for a varying force holds for the bottom flange of a continuous girder (a negative moment)")
		c.Let("Φ = 2 * (1 - max(ψ_M; 0)) / (1 + μ)", "a nyomatéki ábra jellemzője", "measure of the moment diagram")
		multiple = "1 + 0.44 * (1 + μ) * Φ^1.5 + min((3 + 2 * Φ) * γ / (350 - 50 * μ); (0.195 + (0.05 + μ / 100) * Φ) * sqrt(γ))"
	}
	c.Let("m = "+multiple, "az Euler-erő szorzója", "multiple of the Euler force")
	c.Let("N_cr [kN] = min(m * N_E; N_E,l)", "az öv kritikus ereje", "critical force of the chord")
	c.Branch("C_d > 4 * N_E,l / l", lang.T("a keretek merev támasznak tekinthetők", "the frames count as rigid supports"), lang.T("a keretek rugalmas támaszok", "the frames are elastic supports"))
}

func drawChord(c *trace.Calc) {
	whole, spacing, wave, spring := c.Step("L"), c.Step("l"), c.Step("l_k"), c.Step("C_d")
	c.Draw(func() figure.Figure {
		var s sketch.Sketch
		waves := min(max(math.Round(whole.Number()/wave.Number()), 1), 12)
		bowed(&s, func(x float64) float64 { return 0.35 * halfWave(waves*x) }, trace.Stated(whole))
		step := max(span*spacing.Number()/whole.Number(), 3)
		for x := step; x < span-0.1; x += step {
			s.Line(sketch.Thin, sketch.P(x, 0), sketch.P(x, 1), sketch.P(x-1, 1.6), sketch.P(x+1, 2.6), sketch.P(x-1, 3.6), sketch.P(x, 4.2), sketch.P(x, 5), sketch.P(x-1.2, 5), sketch.P(x+1.2, 5))
		}
		support(&s, sketch.P(0, 0))
		support(&s, sketch.P(span, 0))
		s.Above(sketch.P(span/2, -5), lang.Join("; ", trace.Stated(spacing), trace.Stated(spring), trace.Stated(wave)))
		return s.Figure(lang.T("Az öv felülnézete a keretek rugóival", "Plan of the chord, with the frames as springs"))
	})
}
