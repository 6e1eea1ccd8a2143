package joint

import (
	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/steel/section"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
)

// profileInputs declares an I section: a rolled one by its name, any other by its plates.
func profileInputs() []declare.Input {
	return []declare.Input{
		declare.Name(lang.T("szelvény", "section"), "a hengerelt I szelvény neve", "name of a rolled I section",
			declare.Words("IPE 300", "IPE 400", "HEA 240", "HEB 300")...).
			Advise("; hegesztettnél helyette a méretek", "; for a welded one give its sizes instead").Opt(),
		length("t_f", "az öv vastagsága", "thickness of the flange", 4, 150).Opt(),
		length("t_w", "a gerinc vastagsága", "thickness of the web", 3, 80).Opt(),
		declare.Number("a_c", "mm", "a hegesztett szelvény nyakvarratának gyökmérete", "throat of a welded section's web-to-flange welds").AtLeast(0).Usually(3, 20).Opt(),
	}
}

// defineProfile defines t_f, t_w and the width s of the root fillet or weld. With outline it defines h and b too.
func defineProfile(c *trace.Calc, outline bool) {
	sizes := []string{"t_f", "t_w", "a_c"}
	if outline {
		sizes = append(sizes, "h", "b")
	}
	c.Clause(standard.Geometry, "")
	if !c.Has("section") {
		c.Need("ha a szelvény neve nincs megadva", "unless the section is named", sizes...)
		c.Let("s [mm] = sqrt(2) * a_c", "a nyakvarrat szárhossza", "leg of the web-to-flange weld")
		return
	}
	exclude(c, lang.T("a szelvény nevéből adódik; csak az egyiket adja meg", "follows from the name of the section; give only one of them"), sizes...)
	p, err := section.Parse(c.Word("section"))
	if err != nil {
		c.Refuse("section", lang.Of(err))
	}
	if p.Shape != section.I {
		c.Refuse("section", lang.T("név szerint csak I vagy H szelvény adható meg; másnak a méreteit adja meg", "only an I or H section can be named; give the sizes of any other"))
	}
	if outline {
		c.Lookup("h [mm]", p.H, "a szelvény magassága", "depth of the section").Remark(p.Name())
		c.Lookup("b [mm]", p.B, "az öv szélessége", "width of the flange")
	}
	c.Lookup("t_f [mm]", p.Tf, "az öv vastagsága", "thickness of the flange")
	c.Lookup("t_w [mm]", p.Tw, "a gerinc vastagsága", "thickness of the web")
	c.Lookup("s [mm]", p.R, "lekerekítési sugár", "root radius")
}
