package concrete

import (
	"strings"

	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

func bucklingInputs() []declare.Input {
	length := func(symbol, hu, en string) declare.Input {
		return declare.Number(symbol, "m", hu, en).Positive().Usually(0.5, 100)
	}
	return []declare.Input{
		length("l", "az oszlop hossza", "length of the column"),
		declare.Flag(lang.T("merevített", "braced"), "merevített (fix csomópontú) oszlop", "braced column (its ends do not sway)"),
		length("l_0", "kihajlási hossz", "effective length").Opt(),
		length("l_0,y", "kihajlási hossz az y tengely körül (h síkjában)", "effective length about the y axis (in the plane of h)").Opt(),
		length("l_0,z", "kihajlási hossz a z tengely körül (b síkjában)", "effective length about the z axis (in the plane of b)").Opt(),
		declare.Choice(lang.T("megtámasztás", "ends"), "az oszlopvégek megtámasztása", "restraint of the ends",
			declare.Word("csuklós", "pinned"), declare.Word("befogott-csuklós", "fixed-pinned"), declare.Word("befogott", "fixed"), declare.Word("konzol", "cantilever")).
			Advise(", l_0 helyett", ", instead of l_0").
			Opt().By(standard.EC2, "figure 5.7"),
		declare.Number("k_1", "", "az egyik vég befogásának relatív hajlékonysága", "relative flexibility of the restraint at one end").
			Advise(", l_0 helyett", ", instead of l_0").AtLeast(0).Opt(),
		declare.Number("k_2", "", "ugyanez a másik végen", "the same at the other end").AtLeast(0).Opt(),
		declare.Whole("m", "az együtt ferdülő oszlopok száma", "number of columns that lean together").AtLeast(1).Or("1").By(standard.EC2, "5.2(5)"),
		declare.Number("A", "", "a határkarcsúság kúszási tényezője", "creep factor of the limiting slenderness").
			Advise(", a számított helyett", ", instead of the calculated one").Positive().AtMost(1).Opt(),
		declare.Number("B", "", "a határkarcsúság vasalási tényezője", "steel factor of the limiting slenderness").
			Advise(", a számított helyett", ", instead of the calculated one").Within(1, 3).Opt(),
		declare.Number("C", "", "a határkarcsúság nyomatéki tényezője", "moment factor of the limiting slenderness").
			Advise(", a számított helyett", ", instead of the calculated one").Within(0.7, 2.7).Opt(),
	}
}

func jointsTable() spec.Table {
	return spec.Table{
		Name: lang.T("csomópontok", "joints"), Optional: true,
		About: lang.T("Az oszlop végeihez csatlakozó többi rúd, k_1 és k_2 helyett", "The other members that meet the column's ends, instead of k_1 and k_2"),
		Columns: declare.Inputs(
			declare.Choice(lang.T("vég", "end"), "az oszlop melyik vége", "which end of the column", declare.Word("alsó", "bottom"), declare.Word("felső", "top")),
			declare.Choice(lang.T("rúd", "member"), "továbbmenő oszlop, vagy gerenda a túlsó vége szerint", "the next column, or a beam by its far end",
				declare.Word("oszlop", "column"), declare.Word("befogott gerenda", "fixed beam"), declare.Word("csuklós gerenda", "pinned beam")),
			declare.Number("I", "cm4", "a betonkeresztmetszet inercianyomatéka", "second moment of area of the concrete").Positive(),
			declare.Number("L", "m", "a rúd hossza", "length of the member").Positive().Usually(0.5, 100)),
	}
}

// endFactors are l_0 / l of figure 5.7, for a braced and for a swaying column.
var endFactors = map[bool]map[string]string{
	true:  {"pinned": "l", "fixed-pinned": "0.7 * l", "fixed": "0.5 * l"},
	false: {"fixed": "l", "fixed-pinned": "2 * l", "cantilever": "2 * l"},
}

// effectiveLength defines l_0 of a plane, from the one way in which it was given.
func (m columnModel) effectiveLength(c *trace.Calc, p columnPlane) {
	const hu, en = "kihajlási hossz", "effective length"
	l0, ways := p.of("l_0"), 0
	for _, given := range []bool{c.Has(l0) || c.Has("l_0"), c.Has("ends"), c.Has("k_1") || c.Has("k_2"), c.Has("joints")} {
		if given {
			ways++
		}
	}
	c.Clause(standard.EC2, "5.8.3.2(3)")
	switch {
	case ways != 1:
		c.Refuse(l0, lang.T(
			"a kihajlási hosszhoz pontosan egyet adjon meg ezek közül: {1}; megtámasztás; egy síkban k_1 és k_2, vagy a csomópontok táblázata",
			"for the effective length give exactly one of these: {1}; ends; in one plane k_1 and k_2, or the table of joints").With(l0))
	case c.Has(l0):
	case c.Has("l_0"):
		c.Let(l0+" [m] = l_0", hu, en).By(standard.EC2, "5.8.3.2")
	case c.Has("ends"):
		length, stable := endFactors[m.braced][c.Word("ends")]
		if !stable {
			c.Refuse("ends", lang.T("a konzol nem merevített, a két végén csuklós oszlop pedig csak merevítve állékony", "a cantilever is not braced, and a pin-ended column stands only if it is"))
		}
		c.Let(l0+" [m] = "+length, hu, en).By(standard.EC2, "figure 5.7")
	default:
		m.flexibilities(c)
		switch {
		case m.braced:
			c.Let("l_0 [m] = 0.5 * l * sqrt((1 + k_1 / (0.45 + k_1)) * (1 + k_2 / (0.45 + k_2)))", hu, en).Eq("5.15")
		case c.When("k_1 + k_2 = 0"):
			c.Let("l_0 [m] = l", hu, en).Eq("5.16")
		default:
			c.Let("l_0 [m] = l * max(sqrt(1 + 10 * k_1 * k_2 / (k_1 + k_2)); (1 + k_1 / (1 + k_1)) * (1 + k_2 / (1 + k_2)))", hu, en).Eq("5.16")
		}
	}
	if !m.braced && c.When(l0+" < l") || c.When(l0+" < 0.5 * l") {
		c.Warn(l0, lang.T(
			"A kihajlási hossz kisebb, mint tökéletes befogásnál (merevítve 0,5·l, kilengő oszlopnál l).",
			"The effective length is less than with rigid restraints (0.5·l if braced, l if swaying)."))
	}
}

// flexibilities reads k_1 and k_2, or defines them from the table "joints".
func (m columnModel) flexibilities(c *trace.Calc) {
	if !c.Has("joints") {
		c.Need("a kihajlási hosszhoz", "for the effective length", "k_1", "k_2")
		if c.When("min(k_1; k_2) < 0.1") {
			c.Warn("k_1", lang.T("Tökéletes befogás a gyakorlatban nincs: k_1 és k_2 ajánlott legkisebb értéke 0,1.", "No real restraint is rigid: the least value recommended for k_1 and k_2 is 0.1."))
		}
		return
	}
	inertia := "b * h^3 / 12"
	if m.round {
		inertia = "π * D^4 / 64"
	}
	c.Let("I_c [cm4] = "+inertia, "az oszlop inercianyomatéka", "second moment of area of the column").By(standard.Geometry, "")
	for _, end := range [][3]string{{"k_1", "bottom", "alsó"}, {"k_2", "top", "felső"}} {
		columns, beams := []string{"I_c / l"}, []string(nil)
		for _, row := range layerRows(c, "joints") {
			stiffness := row.Symbol("I") + " / " + row.Symbol("L")
			switch {
			case row.Word("end") != end[1]:
			case row.Word("member") == "column":
				columns = append(columns, stiffness)
			case row.Word("member") == "pinned beam":
				beams = append(beams, "0.5 * "+stiffness)
			default:
				beams = append(beams, stiffness)
			}
		}
		if beams == nil {
			c.Refuse("joints", lang.T("a(z) {1} véghez nem csatlakozik gerenda; adja meg inkább k_1 és k_2 értékét", "no beam meets the {1} end; give k_1 and k_2 instead").WithText(lang.T(end[2], end[1])))
		}
		c.Let(end[0]+" = max(("+strings.Join(columns, " + ")+") / ("+strings.Join(beams, " + ")+"); 0.1)",
			"a befogás relatív hajlékonysága, "+end[2]+" vég", "relative flexibility of the restraint, "+end[1]+" end").By(standard.EC2, "5.8.3.2(3)")
	}
	c.Clause(standard.EC2, "5.8.3.2(3)")
}

// firstOrder defines φ_ef and, for each plane, l_0, λ, e_i, e_0 and M_0e.
func (m columnModel) firstOrder(c *trace.Calc) {
	c.Heading("Imperfekció", "Imperfection")
	c.Clause(standard.EC2, "5.2(5)")
	c.Let("α_h = min(max(2 / sqrt(l[m]); 2 / 3); 1)", "a hossz szerinti csökkentő tényező", "reduction for the length")
	c.Let("α_m = sqrt(0.5 * (1 + 1 / m))", "az oszlopszám szerinti csökkentő tényező", "reduction for the number of columns")
	c.Let("θ_i = θ_0,c * α_h * α_m", "kezdeti ferdeség", "initial inclination").Eq("5.1")
	for _, p := range m.planes {
		c.Heading("Karcsúság és elsőrendű hatások"+p.where().HU, "Slenderness and first-order effects"+p.where().EN)
		m.effectiveLength(c, p)
		slenderness := "sqrt(12) * " + p.of("l_0") + " / " + p.depth
		if m.round {
			slenderness = "4 * " + p.of("l_0") + " / D"
		}
		c.Let(p.of("λ")+" = "+slenderness, "karcsúság", "slenderness").By(standard.EC2, "5.8.3.2(1)").Eq("5.14")
		c.Let(p.of("e_i")+" [mm] = θ_i * "+p.of("l_0")+" / 2", "külpontosság az imperfekcióból", "eccentricity from imperfection").By(standard.EC2, "5.2(7)").Eq("5.2")
		c.Let(p.of("e_0")+" [mm] = max("+m.depth(p)+" / 30; 20 mm)", "a legkisebb külpontosság", "least eccentricity").By(standard.EC2, "6.1(4)")
		c.Clause(standard.EC2, "5.8.8.2(2)")
		moment, equation := "abs("+p.moment("02")+")", ""
		if m.ratioCounts(c, p) {
			c.Let(p.of("r_m")+" = "+p.moment("01")+" / "+p.moment("02"), "a végnyomatékok aránya", "ratio of the end moments")
			moment, equation = "max(0.6 + 0.4 * "+p.of("r_m")+"; 0.4) * "+moment, "5.32"
		}
		c.Let(p.moment("0e")+" [kNm] = "+moment, "helyettesítő elsőrendű nyomaték", "equivalent first-order moment").Eq(equation)
	}
	effectiveCreep(c)
}

// ratioCounts reports whether unequal end moments ease the column.
func (m columnModel) ratioCounts(c *trace.Calc, p columnPlane) bool {
	return m.braced && !c.When(p.moment("02")+" = 0")
}

func effectiveCreep(c *trace.Calc) {
	if c.Has("φ_ef") == c.Has("creep") {
		c.Refuse("φ_ef", lang.T("vagy φ_ef értékét adja meg, vagy a kúszási tényezőt (kúszás)", "give either φ_ef or the creep coefficient (creep)"))
	}
	if c.Has("φ_ef") {
		return
	}
	c.Clause(standard.EC2, "5.8.4(2)")
	if !c.Has("M_0Eqp") {
		c.Let("φ_ef = φ_t", "hatékony kúszási tényező, a teljes terhet tartósnak véve", "effective creep ratio, taking all the load as sustained")
		return
	}
	c.Let("M_0Ed [kNm] = M_0e + N_Ed * e_i", "elsőrendű nyomaték az imperfekcióval", "first-order moment with the imperfection")
	c.Let("φ_ef = φ_t * min(abs(M_0Eqp) / M_0Ed; 1)", "hatékony kúszási tényező", "effective creep ratio").Eq("5.19")
}

// secondOrder defines the design moments: M_Ed in one plane, or in each of two
// M_i with the imperfection and M_p without.
func (m columnModel) secondOrder(c *trace.Calc) {
	c.Heading("Másodrendű hatás", "Second-order effect")
	c.Clause(standard.EC2, "5.8.3.1(1)")
	c.Let("n = N_Ed / (A_c * f_cd)", "fajlagos normálerő", "relative axial force")
	c.Let("ω = A_s * f_yd / (A_c * f_cd)", "mechanikai vashányad", "mechanical ratio of the steel")
	if !c.Has("A") {
		c.Let("A = 1 / (1 + 0.2 * φ_ef)", "a kúszás hatása a határkarcsúságra", "effect of creep on the limiting slenderness")
	}
	if !c.Has("B") {
		c.Let("B = sqrt(1 + 2 * ω)", "a vasalás hatása a határkarcsúságra", "effect of the steel on the limiting slenderness")
	}
	if c.Has("C") && !m.braced {
		c.Clause(standard.EC2, "5.8.3.1(1)")
		c.Require("C <= 0.7", "C", "kilengő oszlopra C = 0,7", "an unbraced column has C = 0.7")
	}
	for _, p := range m.planes {
		if m.biaxial() {
			c.Heading("Tervezési nyomaték"+p.where().HU, "Design moment"+p.where().EN)
		}
		deflection := "0 mm"
		if m.slender(c, p) {
			m.curvature(c, p)
			deflection = p.of("κ") + " * " + p.of("l_0") + "^2 / 10"
		}
		c.Let(p.of("e_2")+" [mm] = "+deflection, "másodrendű külpontosság", "second-order eccentricity").By(standard.EC2, "5.8.8.2(3)")
		c.Clause(standard.EC2, "5.8.8.2")
		middle, end := p.moment("0e")+" + N_Ed * ", "abs("+p.moment("02")+")"
		full := " [kNm] = max(" + middle + "(" + p.of("e_i") + " + " + p.of("e_2") + "); " + end + " + N_Ed * " + p.of("e_i") + "; N_Ed * " + p.of("e_0") + ")"
		if !m.biaxial() {
			c.Let("M_Ed"+full, "tervezési nyomaték: az oszlop mentén, a végén, vagy a legkisebb külpontosságból", "design moment: along the column, at its end, or from the least eccentricity")
			continue
		}
		c.Let(p.moment("i")+full, "tervezési nyomaték az imperfekcióval", "design moment with the imperfection")
		c.Let(p.moment("p")+" [kNm] = max("+middle+p.of("e_2")+"; "+end+")", "tervezési nyomaték, ha az imperfekció a másik síkban hat", "design moment with the imperfection in the other plane").By(standard.EC2, "5.8.9(2)")
	}
}

// slender defines λ_lim, and reports whether the plane reaches it.
func (m columnModel) slender(c *trace.Calc, p columnPlane) bool {
	c.Clause(standard.EC2, "5.8.3.1(1)")
	factor := "C"
	if !c.Has("C") {
		value := "0.7"
		if factor = p.of("C"); m.ratioCounts(c, p) {
			value = "1.7 - " + p.of("r_m")
		}
		c.Let(factor+" = "+value, "a nyomatéki ábra hatása a határkarcsúságra", "effect of the moment diagram on the limiting slenderness")
	}
	c.Let(p.of("λ_lim")+" = 20 * A * B * "+factor+" / sqrt(n)", "határkarcsúság", "limiting slenderness").Eq("5.13N")
	return !c.Branch(p.of("λ")+" < "+p.of("λ_lim"),
		lang.T("az oszlop zömök, a másodrendű hatás elhanyagolható", "the column is short, and second-order effects may be ignored"),
		lang.T("az oszlop karcsú", "the column is slender"))
}

// curvature defines κ, the nominal curvature 1/r.
func (m columnModel) curvature(c *trace.Calc, p columnPlane) {
	c.Clause(standard.EC2, "5.8.8.3")
	if !c.Defined("K_r") {
		c.Let("K_r = max(min((1 + ω - n) / (1 + ω - 0.4); 1); 0)", "a normálerő módosító tényezője", "correction for the axial force").Eq("5.36")
	}
	c.Let(p.of("β")+" = 0.35 + f_ck[MPa] / 200 - "+p.of("λ")+" / 150", "segédmennyiség", "auxiliary value")
	c.Let(p.of("K_φ")+" = max(1 + "+p.of("β")+" * φ_ef; 1)", "a kúszás módosító tényezője", "correction for creep").Eq("5.37")
	radius := "(D / 2 - d_1) / sqrt(2)"
	if n := p.along; !m.round {
		radius = "(" + p.depth + " / 2 - d_1) * sqrt(2 / n_s * (" + p.across + " - 2 + " + n + " * (" + n + " + 1) / (3 * (" + n + " - 1))))"
	}
	c.Let(p.of("i_s")+" [mm] = "+radius, "a teljes vasalás inerciasugara", "radius of gyration of all the bars").By(standard.Geometry, "")
	c.Let(p.of("d")+" [mm] = "+m.depth(p)+" / 2 + "+p.of("i_s"), "hasznos magasság", "effective depth").Eq("5.35")
	c.Let(p.of("κ")+" [1/m] = K_r * "+p.of("K_φ")+" * ε_yd / (0.45 * "+p.of("d")+")", "névleges görbület (1/r)", "nominal curvature (1/r)").Eq("5.34")
}
