package concrete

import (
	"slices"

	"erotan/calc/formula"
	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

func columnType() *trace.Type {
	return &trace.Type{Run: checkColumn, Type: spec.Type{
		Name:  lang.T("vb-oszlop", "rc-column"),
		Title: lang.T("Vasbeton oszlop", "Reinforced concrete column"),
		About: lang.T(
			"Szimmetrikusan vasalt, állandó négyszög vagy kör keresztmetszetű, a két vége között keresztirányban terheletlen elkülönített oszlop. A másodrendű hatás a névleges görbület módszerével (MSZ EN 1992-1-1 5.8.8), a teherbírás téglalap alakú feszültségeloszlással (6.1) adódik. Ferde külpontosságnál az (5.39) feltétel érvényes, az imperfekció a kedvezőtlenebb síkban hat.",
			"An isolated column of constant rectangular or round section, symmetrically reinforced, with no transverse load between its ends. Second-order effects follow from the nominal curvature (MSZ EN 1992-1-1 5.8.8), and the resistance from the rectangular stress block (6.1). Biaxial bending is verified by (5.39), with the imperfection in the worse plane."),
		Inputs:     declare.Inputs(slices.Concat([]declare.Input{concreteInput(), rebarInput()}, columnSectionInputs(), bucklingInputs(), columnLoadInputs())...),
		Tables:     []spec.Table{jointsTable()},
		Parameters: []string{"γ_c", "γ_s", "α_cc", "θ_0,c", "ρ_c,max"},
		Results: []spec.Result{
			declare.Result("M_Ed", "tervezési nyomaték az imperfekcióval és a másodrendű hatással", "design moment, with imperfection and second-order effect"),
			declare.Result("M_Rd", "nyomatéki teherbírás N_Ed mellett", "moment resistance at N_Ed"),
			declare.Result("interaction", "ferde külpontosságnál az (5.39) összeg", "the sum of (5.39), in biaxial bending"),
			declare.Result("A_s,req", "a szükséges vasmennyiség, ha a vasalás nincs megadva", "steel required, where the bars are not given"),
			declare.Result("n_s", "a hosszvasak száma", "number of bars"),
			declare.Result("φ", "a hosszvasak átmérője", "diameter of the bars"),
			declare.Result("λ", "karcsúság", "slenderness"),
			declare.Result("λ_lim", "határkarcsúság", "limiting slenderness"),
			declare.Result("l_0", "kihajlási hossz", "effective length"),
			declare.Result("e_i", "külpontosság az imperfekcióból", "eccentricity from imperfection"),
			declare.Result("e_2", "másodrendű külpontosság", "second-order eccentricity"),
			declare.Result("A_s,min", "a legkisebb vasmennyiség", "least steel"),
		},
		NotChecked: []lang.Text{
			lang.T("Nyírás, tűzállóság, a teljes épület stabilitása.", "Shear, fire resistance, and the stability of the whole structure."),
			lang.T("Betonfedés, toldások, a kengyelek kialakítása.", "Cover, laps, and the detailing of the links."),
		},
		Examples: columnExamples(),
	}}
}

func columnLoadInputs() []declare.Input {
	inputs := []declare.Input{
		declare.Number("N_Ed", "kN", "a nyomóerő tervezési értéke", "design compression").Positive(),
		declare.Number("φ_ef", "", "hatékony kúszási tényező", "effective creep ratio").Within(0, 8).Opt().By(standard.EC2, "5.8.4(2)"),
		declare.Number("creep", "", "a kúszási tényező végértéke", "final creep coefficient").
			Advise(", φ_ef helyett", ", instead of φ_ef").Keyed("kúszás", "creep").As("φ_t").Within(0, 8).Opt(),
		declare.Number("M_0Eqp", "kNm", "kvázi-állandó elsőrendű nyomaték M_0Ed helyén, az imperfekcióval", "quasi-permanent first-order moment at the section of M_0Ed, with imperfection").Opt(),
	}
	for _, p := range []columnPlane{solePlane, planeOfH, planeOfB} {
		where := p.where()
		inputs = append(inputs,
			declare.Number(p.moment("01"), "kNm", "a kisebb végnyomaték"+where.HU+" (azonos előjel azonos oldalt húz)", "smaller end moment"+where.EN+" (the same sign stretches the same side)").Opt(),
			declare.Number(p.moment("02"), "kNm", "a nagyobb végnyomaték"+where.HU+", imperfekció nélkül", "larger end moment"+where.EN+", without imperfection").Opt())
	}
	return inputs
}

func columnExamples() []spec.Example {
	return []spec.Example{{
		Title: lang.T("Merevített épület pillére", "Column of a braced building"),
		Values: [][2]string{
			{"concrete", "C30/37"}, {"b", "350 mm"}, {"h", "350 mm"}, {"φ", "20 mm"}, {"n_y", "3"}, {"n_z", "3"}, {"d_1", "50 mm"},
			{"l", "4.6 m"}, {"braced", "yes"}, {"l_0", "4.6 m"}, {"N_Ed", "1700 kN"}, {"φ_ef", "1.2"}, {"M_01", "30 kNm"}, {"M_02", "70 kNm"},
		},
	}, {
		Title: lang.T("Sarokpillér vasalásának tervezése", "Design of the bars of a corner column"),
		Values: [][2]string{
			{"concrete", "C30/37"}, {"b", "300 mm"}, {"h", "450 mm"}, {"d_1", "50 mm"}, {"l", "3.6 m"}, {"braced", "yes"}, {"l_0,y", "3.1 m"}, {"l_0,z", "3.4 m"},
			{"N_Ed", "1500 kN"}, {"φ_ef", "1.1"}, {"M_y,01", "-60 kNm"}, {"M_y,02", "120 kNm"}, {"M_z,01", "25 kNm"}, {"M_z,02", "50 kNm"},
		},
	}, {
		Title: lang.T("Kör keresztmetszetű konzoloszlop", "Round cantilever column"),
		Values: [][2]string{
			{"concrete", "C35/45"}, {"D", "500 mm"}, {"φ", "20 mm"}, {"n", "8"}, {"d_1", "55 mm"}, {"l", "3.5 m"}, {"braced", "no"}, {"ends", "cantilever"},
			{"N_Ed", "1200 kN"}, {"creep", "2"}, {"M_0Eqp", "70 kNm"}, {"M_01", "0 kNm"}, {"M_02", "130 kNm"},
		},
	}}
}

// columnPlane is a plane of bending. Its axis is the subscript of its symbols,
// and empty where the column is checked in one plane only.
type columnPlane struct {
	axis string
	// depth is the symbol of the side that lies in the plane.
	depth string
	// across and along are the symbols of the bars in a face layer, and of the layers.
	across, along string
}

var (
	solePlane = columnPlane{"", "h", "n_y", "n_z"}
	planeOfH  = columnPlane{"y", "h", "n_y", "n_z"}
	planeOfB  = columnPlane{"z", "b", "n_z", "n_y"}
)

// of returns the plane's own symbol: e_i gives e_i,y.
func (p columnPlane) of(symbol string) string {
	if p.axis == "" {
		return symbol
	}
	return formula.Index(symbol, p.axis)
}

// moment returns the symbol of a moment: Ed gives M_y,Ed.
func (p columnPlane) moment(subscript string) string { return formula.Index(p.of("M"), subscript) }

func (p columnPlane) where() lang.Text {
	switch p.axis {
	case "y":
		return lang.T(" az y tengely körül", " about the y axis")
	case "z":
		return lang.T(" a z tengely körül", " about the z axis")
	}
	return lang.Text{}
}

// columnModel is what does not depend on the bars.
type columnModel struct {
	round, braced bool
	class         strengthClass
	planes        []columnPlane
}

func (m columnModel) biaxial() bool { return len(m.planes) == 2 }

// depth returns the symbol of the size of the section in a plane.
func (m columnModel) depth(p columnPlane) string {
	if m.round {
		return "D"
	}
	return p.depth
}

func checkColumn(c *trace.Calc) {
	// λ is the slenderness here; the stress block's own λ is defined beside the resistance.
	concreteValues(c, blockStrength)
	rebarValues(c)
	m := columnModel{round: c.Has("D"), braced: c.Yes("braced"), class: readClass(c), planes: columnPlanes(c)}
	m.readSection(c)
	m.firstOrder(c)
	bars, given := m.givenBars(c)
	if !given {
		bars = m.designBars(c)
	}
	curves := m.verify(c, bars)
	m.drawInteraction(c, curves)
	m.links(c)
}

func columnPlanes(c *trace.Calc) []columnPlane {
	planes := []columnPlane{solePlane}
	if c.HasAny("M_y,01", "M_y,02", "M_z,01", "M_z,02", "l_0,y", "l_0,z") {
		planes = []columnPlane{planeOfH, planeOfB}
		for _, key := range []string{"M_01", "M_02", "M_0Eqp", "k_1", "k_2", "joints"} {
			if c.Has(key) {
				c.Fault(key, lang.T(
					"csak egy síkban hajlított oszlophoz adható meg; ferde külpontosságnál az adatok: l_0,y, M_y,01, M_y,02 és l_0,z, M_z,01, M_z,02",
					"is for a column bent in one plane only; biaxial bending takes l_0,y, M_y,01, M_y,02 and l_0,z, M_z,01, M_z,02"))
			}
		}
	}
	c.Clause(standard.EC2, "5.8.8.2(2)")
	for _, p := range planes {
		c.Need("akkor is, ha nulla", "even if it is zero", p.moment("01"), p.moment("02"))
		c.Require("abs("+p.moment("01")+") <= abs("+p.moment("02")+")", p.moment("01"),
			"a két végnyomaték közül ez legyen a kisebb abszolút értékű; cserélje fel őket", "this must be the smaller end moment in magnitude; swap the two")
	}
	return planes
}

// verify checks the column with bars whose symbols are defined. It returns the
// interaction curve of each plane, if a report is being made.
func (m columnModel) verify(c *trace.Calc, bars columnBars) []interactionCurve {
	m.checkSteel(c, bars)
	m.secondOrder(c)
	c.Heading("Normálerő", "Axial force")
	c.Clause(standard.EC2, "6.1")
	strength := "η * f_cd"
	if m.round {
		strength = narrowedStrength
	}
	c.Let("N_Rd,0 [kN] = "+strength+" * A_c + A_s * min(E_s * ε_c3; f_yd)", "nyomási teherbírás egyenletes összenyomódásnál", "resistance to uniform compression")
	c.Check("N_Ed < N_Rd,0", "normálerő-teherbírás", "axial resistance")
	carried := c.Branch("N_Ed < N_Rd,0", lang.Text{}, lang.T("ekkora normálerő mellett nincs nyomatéki teherbírás", "there is no moment resistance at this axial force"))
	curves := m.resistances(c, bars, carried)
	switch {
	case !carried:
	case m.biaxial():
		m.checkBiaxial(c)
	default:
		c.Check("M_Ed <= M_Rd", "külpontos nyomás", "compression with bending").By(standard.EC2, "6.1")
	}
	return curves
}

// checkBiaxial tries the imperfection in each plane, and verifies the larger sum.
func (m columnModel) checkBiaxial(c *trace.Calc) {
	c.Heading("Ferde külpontos nyomás", "Biaxial bending")
	c.Clause(standard.EC2, "5.8.9(4)")
	exponent := "2"
	if !m.round {
		c.Let("N_Rd [kN] = A_c * f_cd + A_s * f_yd", "az elméletileg központos nyomási teherbírás", "nominal axial resistance")
		exponent = "max(1 + 0.5 * (N_Ed / N_Rd - 0.1) / 0.6; 1)"
		if c.When("N_Ed > 0.7 * N_Rd") {
			exponent = "1.5 + 0.5 * (N_Ed / N_Rd - 0.7) / 0.3"
		}
	}
	c.Let("a = "+exponent, "az interakció kitevője", "exponent of the interaction")
	c.Let("S_y = (M_y,i / M_y,Rd)^a + (M_z,p / M_z,Rd)^a", "az összeg, ha az imperfekció az y tengely körül hajlít", "the sum with the imperfection bending about y").Eq("5.39")
	c.Let("S_z = (M_y,p / M_y,Rd)^a + (M_z,i / M_z,Rd)^a", "az összeg, ha az imperfekció a z tengely körül hajlít", "the sum with the imperfection bending about z").Eq("5.39")
	sum, y, z := "S_z", "M_y,p", "M_z,i"
	if c.When("S_y >= S_z") {
		sum, y, z = "S_y", "M_y,i", "M_z,p"
	}
	c.Let("M_y,Ed [kNm] = "+y, "a mértékadó nyomaték az y tengely körül", "governing moment about y")
	c.Let("M_z,Ed [kNm] = "+z, "a mértékadó nyomaték a z tengely körül", "governing moment about z")
	c.Alias("interaction", sum)
	c.Check("max(S_y; S_z) <= 1", "ferde külpontos nyomás", "compression with biaxial bending").Eq("5.39")
}

// links gives the limits that the links must keep.
func (m columnModel) links(c *trace.Calc) {
	c.Heading("A kengyelezés szabályai", "Rules for the links")
	least := "b; h"
	if m.round {
		least = "D"
	}
	c.Let("φ_w,min [mm] = max(6 mm; φ / 4)", "a legkisebb kengyelátmérő", "least diameter of the links").By(standard.EC2, "9.5.3(1)")
	c.Let("s_w,max [mm] = min(20 * φ; "+least+"; 400 mm)", "a legnagyobb kengyeltávolság", "greatest spacing of the links").By(standard.EC2, "9.5.3(3)")
	c.Let("s_w,end [mm] = 0.6 * s_w,max", "ugyanez a gerendák és födémek mellett, és a toldásoknál", "the same next to beams and slabs, and at laps").By(standard.EC2, "9.5.3(4)")
}
