package concrete

import (
	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
)

func punchingSteelInputs() []declare.Input {
	return []declare.Input{
		declare.Flag(lang.T("tervezés", "design"), "a program tervezze meg az átszúródási vasalást, ha szükséges", "design the punching reinforcement, if it is needed").Or("no"),
		declare.Number("A_sw", "mm2", "az átszúródási vasalás területe egy sorban", "area of one perimeter of punching reinforcement").Positive().Usually(100, 30000).Opt(),
		declare.Whole("n_w", "a szárak száma egy sorban", "number of legs in one perimeter").
			Advise(", A_sw helyett", ", instead of A_sw").AtLeast(2).Usually(2, 100).Opt(),
		declare.Number("φ_w", "mm", "a szárak átmérője", "diameter of the legs").
			Advise("; tervezésnél alapesetben 10 mm", "; in design, 10 mm unless given").Positive().Usually(6, 32).Opt(),
		declare.Number("s_r", "mm", "a sorok sugárirányú távolsága", "radial spacing of the perimeters").Positive().Usually(40, 1500).Opt(),
		declare.Number("s_0", "mm", "az első sor távolsága az oszloptól", "distance of the first perimeter from the column").Positive().Or("0.5 * d").By(standard.EC2, "9.4.3(4)"),
		declare.Whole("n_r", "a sorok száma", "number of perimeters").AtLeast(1).Usually(1, 30).Opt(),
		declare.Number("α", "deg", "a vasak hajlása a lemez síkjához", "angle of the reinforcement to the plane of the slab").Within(30, 90).Or("90 deg").By(standard.EC2, "9.4.3(4)"),
		declare.Flag(lang.T("felhajlított", "bent"), "a vasalás egyetlen sor felhajlított vas", "the reinforcement is a single line of bent-down bars").Or("no"),
	}
}

// punchingSteel says what is known of the punching reinforcement.
type punchingSteel struct{ given, designed, bent bool }

func readPunchingSteel(c *trace.Calc) punchingSteel {
	yes := func(key string) bool { return c.Has(key) && c.Yes(key) }
	w := punchingSteel{designed: yes("design"), bent: yes("bent")}
	w.given = !w.designed && (w.bent || c.HasAny("A_sw", "n_w", "φ_w", "s_r", "n_r"))
	switch {
	case w.designed && (w.bent || c.HasAny("A_sw", "n_w", "n_r")):
		c.Refuse("design", lang.T("tervezésnél A_sw, n_w és n_r eredmény, és a vasalás nem felhajlított; φ_w, s_r, s_0 és α megadható", "in design A_sw, n_w and n_r are results, and the bars are not bent; φ_w, s_r, s_0 and α may be given"))
	case !w.given:
		return w
	case c.Has("A_sw") == c.Has("n_w") || c.Has("n_w") != c.Has("φ_w"):
		c.Refuse("A_sw", lang.T("az átszúródási vasaláshoz vagy A_sw kell, vagy n_w és φ_w együtt", "punching reinforcement needs either A_sw, or both n_w and φ_w"))
	case w.bent:
		c.Need("a felhajlított vasakhoz", "for bent-down bars", "α")
	case w.given:
		c.Need("az átszúródási vasaláshoz", "for the punching reinforcement", "s_r")
	}
	return w
}

// check verifies given or designed reinforcement. Where the concrete is enough,
// its resistance is only shown.
func (w punchingSteel) check(c *trace.Calc, s punchedSlab, needed bool) {
	c.Heading("Átszúródási vasalás", "Punching reinforcement")
	c.Clause(standard.EC2, "6.4.5(1)")
	c.Let("f_ywd,ef [MPa] = min(250 + 0.25 * d[mm]; f_yd[MPa])", "a vasalás hatékony szilárdsága", "effective strength of the reinforcement")
	if w.designed && !c.Has("s_r") {
		c.Let("s_r [mm] = max(floor(0.75 * d / (10 mm)); 1) * 10 mm", "a sorok választott távolsága", "spacing chosen for the perimeters").By(standard.EC2, "9.4.3(1)")
	}
	w.extent(c, s)
	counted := w.designed || c.Has("n_w")
	if counted {
		w.legs(c, s)
	}
	c.Clause(standard.EC2, "6.4.5(1)")
	rows := "(d / s_r)"
	if w.bent {
		rows = "0.67"
	}
	c.Let("v_Rd,cs [MPa] = min(0.75 * v_Rd,c + 1.5 * "+rows+" * A_sw * f_ywd,ef * sin(α) / (u_1 * d); k_max * v_Rd,c)",
		"teherbírás átszúródási vasalással", "resistance with punching reinforcement").Eq("6.52")
	if !needed {
		return
	}
	c.Branch("v_Ed > k_max * v_Rd,c", lang.T(
		"több átszúródási vas nem segít: vastagabb lemez, nagyobb oszlop vagy több hajlítási vas kell",
		"more punching steel does not help: a thicker slab, a larger column or more flexural steel is needed"), lang.Text{})
	c.Check("v_Ed <= v_Rd,cs", "átszúródás vasalással", "punching with reinforcement")
	w.detailing(c, counted)
}

// extent defines how far the reinforcement must reach, and n_r in design.
func (w punchingSteel) extent(c *trace.Calc, s punchedSlab) {
	c.Clause(standard.EC2, "6.4.5(4)")
	c.Let("u_out,ef [mm] = β * abs(V_Ed) / (v_Rd,c * d)", "az a kerület, ahol már nem kell vasalás", "perimeter at which no reinforcement is needed").Eq("6.54")
	c.Let("a_out [mm] = max(u_out,ef - ("+s.sides+"); 0) / ("+s.turn+")", "ennek távolsága az oszloptól", "its distance from the column").By(standard.Geometry, "")
	c.Let("a_req [mm] = max(a_out - k_out * d; 0)", "a külső vassor szükséges távolsága az oszloptól", "distance from the column that the reinforcement must reach")
	if w.bent {
		return
	}
	c.Let("n_r,req = max(ceil((a_req - s_0) / s_r) + 1; 2)", "a szükséges sorok száma", "number of perimeters needed").By(standard.EC2, "9.4.3(1)")
	count := "n_r,req"
	if c.Has("n_r") {
		count = "n_r"
	} else if w.designed {
		c.Alias("n_r", count)
	}
	c.Let("a_r [mm] = s_0 + ("+count+" - 1) * s_r", "a külső vassor távolsága az oszloptól", "distance of the outer perimeter from the column").By(standard.Geometry, "")
}

// legs defines A_sw from the legs, which in design it chooses first.
func (w punchingSteel) legs(c *trace.Calc, s punchedSlab) {
	if !c.Has("φ_w") {
		c.Let("φ_w [mm] = 10 mm", "a szárak választott átmérője", "diameter chosen for the legs").By(standard.EC2, "9.4.3")
	}
	c.Let("A_φ [mm2] = φ_w^2 * π / 4", "egy szár területe", "area of one leg").By(standard.Geometry, "")
	if !w.bent {
		c.Clause(standard.EC2, "9.4.3(1)")
		c.Let("a_in [mm] = min(a_r; s_0 + max(floor((2 * d - s_0) / s_r); 0) * s_r)", "az utolsó sor a kritikus vonalon belül", "the last perimeter within the control perimeter")
		c.Let("u_in [mm] = "+s.perimeter("a_in"), "ennek hossza", "its length").By(standard.Geometry, "")
		c.Let("u_r [mm] = "+s.perimeter("a_r"), "a külső sor hossza", "length of the outer perimeter").By(standard.Geometry, "")
		c.Let("n_w,s = max(u_in / (1.5 * d); u_r / (2 * d))", "a szárak legkisebb száma az érintőirányú távolságból", "least number of legs, from their tangential spacing")
		c.Let("n_w,ρ = 0.08 * sqrt(f_ck[MPa]) / f_yk[MPa] * s_r * u_r / (A_φ * (1.5 * sin(α) + cos(α)))",
			"a szárak legkisebb száma a legkisebb vashányadból", "least number of legs, from the least ratio of steel").By(standard.EC2, "9.4.3(2)").Eq("9.11")
	}
	if w.designed {
		c.Clause(standard.EC2, "6.4.5(1)")
		c.Let("A_sw,req [mm2] = (v_Ed - 0.75 * v_Rd,c) * u_1 * s_r / (1.5 * f_ywd,ef * sin(α))", "egy sor szükséges vasmennyisége", "steel required in one perimeter").Eq("6.52")
		designedForOneCase(c)
		c.Let("n_w = 2 * ceil(max(A_sw,req / A_φ; n_w,s; n_w,ρ) / 2)", "a szárak választott (páros) száma egy sorban", "(even) number of legs chosen for each perimeter")
	}
	c.Let("A_sw [mm2] = n_w * A_φ", "egy sor vasmennyisége", "steel in one perimeter").By(standard.Geometry, "")
}

func (w punchingSteel) detailing(c *trace.Calc, counted bool) {
	c.NotChecked("Az átszúródási vasalás lehorgonyzása, és a vasalt lemez legalább 200 mm-es vastagsága (9.3.2(1)).", "The anchorage of the punching reinforcement, and the least depth of 200 mm of a slab that has it (9.3.2(1)).")
	if w.bent {
		c.NotChecked("A felhajlított vasak helyzete (9.4.3(3), (4)), és hogy elérik-e az a_req távolságot.", "The position of the bent-down bars (9.4.3(3), (4)), and that they reach the distance a_req.")
		return
	}
	c.Clause(standard.EC2, "9.4.3(1)")
	c.Check("s_r <= 0.75 * d", "az átszúródási vassorok távolsága", "spacing of the perimeters")
	if c.Has("s_0") {
		c.Check("s_0 <= 0.5 * d", "az első vassor távolsága", "distance of the first perimeter").By(standard.EC2, "9.4.3(4)")
		c.Check("s_0 >= 0.3 * d", "az első vassor legkisebb távolsága", "least distance of the first perimeter").By(standard.EC2, "figure 9.10")
	}
	if counted {
		c.Check("n_w >= max(n_w,s; n_w,ρ)", "a szárak száma egy sorban", "number of legs in a perimeter").By(standard.EC2, "9.4.3")
	} else {
		c.NotChecked("A szárak érintőirányú távolsága és legkisebb területe (9.4.3).", "The tangential spacing and the least area of the legs (9.4.3).")
	}
	if c.Has("n_r") {
		c.Check("n_r >= n_r,req", "az átszúródási vasalás kiterjedése", "extent of the punching reinforcement").By(standard.EC2, "6.4.5(4)")
	} else if !w.designed {
		c.NotChecked("A vasalás kiterjedése: legalább n_r,req sort kell beépíteni.", "The extent of the reinforcement: at least n_r,req perimeters must be built.")
	}
}
