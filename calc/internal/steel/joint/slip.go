package joint

import (
	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/steel/material"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
)

func slipInputs() []declare.Input {
	return []declare.Input{
		declare.Number("μ", "", "súrlódási tényező (A, B, C, D felület: 0,5; 0,4; 0,3; 0,2)", "slip factor (surfaces A, B, C, D: 0.5, 0.4, 0.3, 0.2)").Positive().AtMost(1).Usually(0.2, 0.5).Opt().By(standard.EC3Joints, "table 3.7"),
		declare.Number("k_s", "", "a furat tényezője megcsúszásnál", "factor for the hole in slip").
			Advise(", ha nem a furat típusa szerinti", ", if not that of its form").Within(0.63, 1).Opt().By(standard.EC3Joints, "table 3.6"),
		declare.Number("f_b,resin", "MPa", "injektált csavar: a kitöltőanyag palástnyomási szilárdsága", "injection bolt: bearing strength of the resin").Positive().Usually(50, 300).Opt(),
		length("t_1", "injektált csavar: a középső lemez vastagsága", "injection bolt: thickness of the middle plate", 3, 150).Opt(),
		length("t_2", "injektált csavar: egy heveder vastagsága", "injection bolt: thickness of one cover plate", 3, 100).Opt(),
	}
}

// slip verifies categories B and C, and the resin of injection bolts.
func (g *group) slip(c *trace.Calc) {
	if g.rivet {
		return
	}
	friction, service := g.category == "B" || g.category == "C", g.category == "B"
	if g.injected {
		g.resin(c, service)
	}
	if friction {
		c.Heading("Megcsúszás", "Slip")
	}
	cite(c, "3.9.1", "7.1.4.1.3")
	c.PrintedIf(g.preloaded()).Let("F_p,C [kN] = 0.7 * f_ub * A_s", "feszítőerő", "preload").Eq("3.7")
	if friction {
		g.slipResistance(c, service)
	}
	if g.preloaded() && g.pulled && material.HungarianBridge(c) {
		citeBridge(c, "7.1.4.1.6")
		c.Check(g.pull+" <= 0.6 * F_p,C", "a feszített csavar húzóerejének korlátja", "limit on the tension in a preloaded bolt")
	}
}

func (g *group) slipResistance(c *trace.Calc, service bool) {
	c.Need("B és C kategóriához", "for categories B and C", "μ")
	g.slipHoleFactor(c)
	shear, pull, pulled, state := g.shear, g.pull, g.pulled, ""
	if service {
		c.Need("B kategóriához", "for category B", "F_v,Ed,ser")
		shear, state = "abs(F_v,Ed,ser)", ",ser"
		if c.Has("F_t,Ed,ser") {
			pull, pulled = "abs(F_t,Ed,ser)", true
		}
	}
	clamp := "F_p,C"
	if pulled {
		cite(c, "3.9.2", "7.1.4.1.6")
		clamp = "max(F_p,C - " + trace.Pick(material.HungarianBridge(c), "", "0.8 * ") + pull + "; 0 kN)"
	}
	c.Let("F_s,Rd"+state+" [kN] = k_s * n_s * μ * "+clamp+" / γ_M3"+state, "egy csavar megcsúszási ellenállása", "slip resistance of one bolt")
	if g.injected {
		cite(c, "3.6.2.2", "7.1.4.4")
	}
	c.Check(shear+" <= F_s,Rd"+state+trace.Pick(g.injected, " + F_b,Rd,resin", ""),
		trace.Pick(service, "megcsúszás használhatósági határállapotban", "megcsúszás teherbírási határállapotban"), trace.Pick(service, "slip in service", "slip at the ultimate limit state"))
}

func (g *group) slipHoleFactor(c *trace.Calc) {
	switch {
	case !c.Has("k_s"):
		c.Lookup("k_s", g.hole.slip, "a furat típusának tényezője", "factor for the form of the hole").By(standard.EC3Joints, "table 3.6")
	case c.Has("hole"):
		c.Refuse("k_s", lang.T("a furat típusából adódik; csak az egyiket adja meg", "follows from the form of the hole; give only one of them"))
	case c.When("k_s < 1"):
		c.Warn("k_s", lang.T("k_s < 1 túlméretes vagy oválfuratot jelent, amely a palástnyomási ellenállást is csökkenti; ehhez k_s helyett a furat típusát adja meg.",
			"k_s < 1 means an oversize or slotted hole, which lowers the bearing resistance too; to count that, give the form of the hole instead of k_s."))
	}
}

// resin defines F_b,Rd,resin, and verifies it where friction does not help.
func (g *group) resin(c *trace.Calc, service bool) {
	c.Heading("Az injektált kitöltőanyag", "The injected resin")
	c.Need("injektált csavarhoz", "for an injection bolt", "t_1", "t_2")
	cite(c, "3.6.2.2", "7.1.4.4")
	c.Require("n_s = 2", "n_s", "a kitöltőanyag képlete kétszer nyírt kapcsolatra érvényes", "the formula for the resin holds for a double lap joint")
	thick := c.When("t_1 >= 2 * t_2")
	c.Let("β = "+trace.Pick(thick, "1", "min(1.66 - 0.33 * t_1 / t_2; 1.33)"), "a lemezvastagságok arányának tényezője", "factor for the ratio of the plate thicknesses")
	c.Let("t_b,resin [mm] = min("+trace.Pick(thick, "2 * t_2", "t_1")+"; 1.5 * d)", "a kitöltőanyag hatékony vastagsága", "effective bearing thickness of the resin")
	c.Lookup("k_t", trace.Pick(service, 1, 1.2), "a határállapot tényezője", "factor for the limit state")
	c.Let("m [mm] = max(d_0 - d - "+g.size.clearance()+"; 0 mm)", "a furat többlete a normál furathoz képest", "excess of the hole over a normal one")
	c.Let("k_s,resin = max(1 - 0.1 * m[mm]; 0)", "a furatméret tényezője", "factor for the size of the hole")
	c.Let("F_b,Rd,resin [kN] = k_t * k_s,resin * d * t_b,resin * β * f_b,resin / γ_M4", "a kitöltőanyag palástnyomási ellenállása", "bearing resistance of the resin").Eq("3.4")
	if g.category == "A" {
		c.Check(g.shear+" <= F_b,Rd,resin", "a kitöltőanyag palástnyomása", "bearing of the resin")
	}
}
