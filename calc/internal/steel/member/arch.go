package member

import (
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

func compression(hu, en string) declare.Input { return declare.Number("N_Ed", "kN", hu, en).Positive() }

// compressed defines a section under compression alone, draws it, and returns its curves.
func compressed(c *trace.Calc, s cross.Section) (st *cross.State, y, z curve) {
	grade := defineSection(c, s)
	st = s.Classify(c, cross.Loading{Compression: true, Separately: true})
	st.Effective(c)
	st.Draw(c)
	y, z = flexuralCurves(c, s, grade)
	return st, y, z
}

// requireCentric refuses a section that would twist or bend under a central force.
func requireCentric(c *trace.Calc, s cross.Section) {
	if s.Shape == section.Angle || s.Shape == section.Channel || !s.Symmetric() && (!s.Closed() || c.When("class_N = 4")) {
		c.Refuse("section", lang.T("ez a vizsgálat kétszeresen szimmetrikus szelvényre, vagy legfeljebb 3. osztályú szekrényre érvényes; másikhoz az acél-rúd blokk használható, a kihajlási hossz megadásával",
			"this check holds for a doubly symmetric section, or a box up to class 3; for another use steel-member, with its buckling length"))
	}
}

func archType() *trace.Type {
	chart := func(symbol, hu, en string) declare.Input {
		return factor(symbol, hu, en).Positive().By(standard.EC3Bridges, "D.3")
	}
	arch := [][2]string{{"section", "CHS 610x20 hot"}, {"steel", "S355J2H"}, {"N_Ed", "2000 kN"}, {"L", "36 m"}, {"f", "7 m"}, {"ν", "1.05"}, {"K", "17"}}
	return &trace.Type{Run: checkArch, Type: spec.Type{
		Name:  lang.T("acél-ív", "steel-arch"),
		Title: lang.T("Acél ív kihajlása", "Buckling of a steel arch"),
		About: lang.T("Állandó keresztmetszetű ív kihajlása a síkjában (az y tengely körül) és arra merőlegesen, valamint az átpattanás feltétele az MSZ EN 1993-2 D.3 szerint. A grafikonokból és táblázatokból leolvasott tényezőket a tervező adja meg.",
			"Buckling of a uniform arch in its plane (about y) and out of it, and the condition against snap-through, to MSZ EN 1993-2 D.3. The factors of its charts and tables are given by the designer."),
		Inputs: declare.Inputs(slices.Concat(cross.Inputs(), []declare.Input{
			compression("nyomóerő a támaszoknál", "compression at the supports"),
			length("L", "támaszköz", "span"), length("f", "nyílmagasság", "rise"),
			length("s", "az ívhossz fele", "half the length of the arch").
				Advise("; ha nincs megadva, a köríves tengelyé", "; if absent, that of a circular axis").Opt(),
			chart("ν", "befogási tényező a síkban, az MSZ EN 1993-2 D.4 táblázatából vagy D.4 ábrájáról", "length factor in the plane, from MSZ EN 1993-2 table D.4 or figure D.4"),
			chart("K", "az átpattanás tényezője, az MSZ EN 1993-2 D.5 táblázatából", "factor of snap-through, from MSZ EN 1993-2 table D.5"),
			declare.Choice(lang.T("oldalirányban", "lateral"), "az ív a síkjára merőlegesen: szabadon álló, sugárirányban terhelt szabadon álló körív, vagy szélráccsal és kapuzattal merevített", "out of its plane the arch is free-standing, a free-standing circle under radial load, or braced with end portals",
				declare.Word("szabad", "free"), declare.Word("körív", "circular"), declare.Word("kapuzat", "portal")),
			chart("ν_1", "szabadon álló ív tényezője, az MSZ EN 1993-2 D.6 táblázatából", "factor of a free-standing arch, from MSZ EN 1993-2 table D.6").Opt(),
			chart("ν_2", "a teherátadás tényezője, az MSZ EN 1993-2 D.7 táblázatából", "factor of the load's transfer, from MSZ EN 1993-2 table D.7").Opt(),
			chart("ν_p", "a kapuzat befogási tényezője, az MSZ EN 1993-2 D.1 táblázatából, h_r = h_H/sin α_k mellett", "length factor of the portal, from MSZ EN 1993-2 table D.1, with h_r = h_H/sin α_k").Opt(),
			length("h_p", "a kapuzat magassága az ív mentén", "height of the portal, along the arch").Opt(),
		})...),
		Parameters: []string{"γ_M1"},
		Results: []spec.Result{
			declare.Result("L_cr,y", "kihajlási hossz a síkban", "buckling length in the plane"),
			declare.Result("L_cr,z", "kihajlási hossz a síkra merőlegesen", "buckling length out of the plane"),
			declare.Result("N_b,Rd", "kihajlási ellenállás", "buckling resistance"),
		},
		NotChecked: []lang.Text{lang.T("A hajlítás: a nyomatékokkal együtt az acél-rúd blokk vizsgálja, az itt kapott kihajlási hosszakkal. A függesztők, a vonórúd és a szélrács.",
			"Bending: steel-member checks it with the buckling lengths found here. The hangers, the tie and the bracing.")},
		Examples: []spec.Example{
			{Title: lang.T("Szabadon álló ív", "Free-standing arch"), Values: append(slices.Clone(arch), [][2]string{{"lateral", "free"}, {"ν_1", "0.65"}, {"ν_2", "0.65"}}...)},
			{Title: lang.T("Ív kapuzattal", "Arch with portals"), Values: append(slices.Clone(arch), [][2]string{{"s", "19.6 m"}, {"lateral", "portal"}, {"ν_p", "1.3"}, {"h_p", "8 m"}}...)},
		},
	}}
}

func checkArch(c *trace.Calc) {
	st, y, z := compressed(c, cross.Read(c))
	requireCentric(c, st.Section)
	c.Heading("Az ív kihajlási hosszai", "Buckling lengths of the arch")
	material.Cite(c, standard.EC3Bridges, "D.3", "6.3.1.6.3")
	c.Require("f / L > 0.1", "f", "a befogási tényezők csak 0,1-nél nagyobb f/L arányra érvényesek", "the length factors hold only for f/L above 0.1")
	lateral := c.Word("lateral")
	if !c.Has("s") || lateral == "circular" {
		c.Let("R [m] = L^2 / (8 * f) + f / 2", "a körív sugara", "radius of the circle").By(standard.Geometry, "")
		c.Let("α [rad] = 4 * atan(2 * f / L)", "középponti szög", "central angle").By(standard.Geometry, "")
	}
	if c.Has("s") {
		c.Require("s >= sqrt(L^2 / 4 + f^2)", "s", "a fél ív nem lehet rövidebb a húrjánál", "half the arch cannot be shorter than its chord")
	} else {
		c.Let("s [m] = R * α[rad] / 2", "az ívhossz fele", "half the length of the arch").By(standard.Geometry, "")
	}
	c.Let("L_cr,y [m] = ν * s", "kihajlási hossz a síkban", "buckling length in the plane")
	c.Let("L_cr,z [m] = "+lateralLength(c, lateral), "kihajlási hossz a síkra merőlegesen", "buckling length out of the plane")
	c.Check("L * sqrt(A / (12 * I_y)) >= K", "átpattanás", "snap-through")
	drawArch(c)
	buckleAbout(c, st.Section, st.Area(), "y", y)
	buckleAbout(c, st.Section, st.Area(), "z", z)
	c.Let("N_b,Rd [kN] = min(N_b,y,Rd; N_b,z,Rd)", "a mértékadó kihajlási ellenállás", "governing buckling resistance")
	cite(c, "6.3.1.1(1)", "6.3.1.1")
	c.Check("N_Ed <= N_b,Rd", "az ív kihajlása", "buckling of the arch").Eq("6.46")
}

// lateralLength returns the formula of the buckling length out of the plane.
func lateralLength(c *trace.Calc, lateral string) string {
	switch lateral {
	case "free":
		c.Need("a szabadon álló ívhez", "for a free-standing arch", "ν_1", "ν_2")
		return "ν_1 * ν_2 * L"
	case "portal":
		c.Need("a kapuzathoz", "for the portal", "ν_p", "h_p")
		return "ν_p * h_p"
	}
	c.Require("f < L / 2", "f", "a körív legyen kisebb a félkörnél", "the arc must be less than a half circle")
	c.Let("K_t = E * I_z / (G * I_t)", "a hajlítási és a csavarási merevség aránya", "ratio of bending to torsional stiffness")
	return "π * R * α[rad] * sqrt(π^2 + α[rad]^2 * K_t) / (π^2 - α[rad]^2)"
}

func drawArch(c *trace.Calc) {
	width, height := c.Step("L"), c.Step("f")
	c.Draw(func() figure.Figure {
		var s sketch.Sketch
		top := min(span*height.Number()/width.Number(), span)
		axis := func(x float64) float64 { return 4 * top * x * (1 - x) }
		s.Line(sketch.Member, plot(axis)...)
		s.Line(curvePen, plot(func(x float64) float64 { return axis(x) + 3*halfWave(2*x) })...)
		support(&s, sketch.P(0, 0))
		support(&s, sketch.P(span, 0))
		s.Across(0, span, 9, trace.Stated(width))
		s.Down(-top, 0, -6, trace.Stated(height))
		return s.Figure(lang.T("Az ív vázlata a síkbeli kihajlási alakkal", "Sketch of the arch, with its buckled shape in the plane"))
	})
}
