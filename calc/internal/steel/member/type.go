// Package member holds the stability of steel members: the type steel-member, and
// those for buckling lengths, arches, chords on U-frames, built-up members,
// imperfections and bracing.
package member

import (
	"slices"

	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/steel/cross"
	"erotan/calc/internal/steel/material"
	"erotan/calc/internal/steel/section"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

// Types returns the block types.
func Types() []*trace.Type {
	return []*trace.Type{memberType(), lengthType(), builtUpType(), chordType(), archType(), imperfectionType(), bracingType(), restraintType()}
}

func length(symbol, hu, en string) declare.Input {
	return declare.Number(symbol, "m", hu, en).Positive().Usually(0.1, 300)
}

func force(symbol, unit, hu, en string) declare.Input {
	return declare.Number(symbol, unit, hu, en).Or("0 " + unit)
}

func factor(symbol, hu, en string) declare.Input { return declare.Number(symbol, "", hu, en) }

var unequalFlanges = []string{"b_f,top", "t_f,top", "b_f,bot", "t_f,bot"}

// without drops the inputs of those symbols.
func without(inputs []declare.Input, symbols ...string) []declare.Input {
	return slices.DeleteFunc(inputs, func(in declare.Input) bool { return slices.Contains(symbols, in.Symbol) })
}

// cite cites EN 1993-1-1, beside a section of the Hungarian bridge specification.
func cite(c *trace.Calc, clause, national string) { material.Cite(c, standard.EC3, clause, national) }

func forceInputs() []declare.Input {
	return []declare.Input{
		force("N_Ed", "kN", "normálerő (a nyomás pozitív)", "axial force (compression positive)"),
		force("M_y,Ed", "kNm", "a legnagyobb nyomaték az y tengely körül (a pozitív a felső övet nyomja)", "greatest moment about y (a positive one compresses the top flange)"),
		force("M_z,Ed", "kNm", "a legnagyobb nyomaték a z tengely körül", "greatest moment about z"),
		force("V_z,Ed", "kN", "nyíróerő a keresztmetszet vizsgálatához", "shear force, for the check of the cross-section"),
		declare.Link(lang.T("igénybevételek", "forces"), "a gerenda, hídgerenda vagy keret blokk, amelyből az igénybevételek származnak", "the beam, bridge-girder or frame block that gives the forces").Opt(),
		declare.Name(lang.T("rúd", "member"), "a keret vizsgált rúdja", "the frame's member to check").Opt(),
		declare.Whole("i_span", "a gerenda vizsgált mezője", "the beam's span to check").
			Advise("; ha nincs megadva, mindegyik", "; all of them if absent").Keyed("mező", "span").AtLeast(1).Opt(),
	}
}

func restraintInputs() []declare.Input {
	unbraced := length("L_LT", "az elcsavarodás elleni megtámasztások távolsága; „nincs”, ha a rúd nem tud elcsavarodni", "distance between restraints against twisting; \"none\" if the member cannot twist").Opt()
	unbraced.Words = []spec.Word{declare.Word("nincs", "none")}
	return []declare.Input{
		length("L_cr,y", "kihajlási hossz az y tengely körül (szögacélnál az u főtengely körül)", "buckling length about y (for an angle, about the major axis u)").Opt(),
		length("L_cr,z", "kihajlási hossz a z tengely körül (szögacélnál a v főtengely körül)", "buckling length about z (for an angle, about the minor axis v)").Opt(),
		length("L_cr,T", "az elcsavarodó kihajlás hossza", "length for torsional buckling").Opt(),
		unbraced,
		declare.List("x_LT", "m", "a közbenső megtámasztások helye a gerenda vagy a rúd elejétől", "places of the inner restraints from the start of the beam or member").
			Advise("; átvett igénybevételeknél, L_LT helyett", "; with linked forces, in place of L_LT").
			Keyed("megtámasztások", "restraints").Positive().Opt(),
		declare.Choice(lang.T("rácsrúd", "truss"), "hídon a rúd szerepe, a legnagyobb karcsúsághoz", "on a bridge, the bar's role, for its greatest slenderness",
			declare.Word("hálózati", "main"), declare.Word("merevítő", "bracing", "szélrács")).Opt().By(standard.SteelBridges, "11.2.2"),
	}
}

func bendingInputs() []declare.Input {
	uniform := func(symbol, hu, en string) declare.Input {
		return factor(symbol, "helyettesítő állandó nyomatéki tényező "+hu, "equivalent uniform moment factor "+en).Within(0.4, 1).Or("1").By(standard.EC3, "table B.3")
	}
	return []declare.Input{
		declare.Choice(lang.T("módszer", "method"), "a kifordulásvizsgálat módszere", "method for lateral-torsional buckling",
			declare.Word("általános", "general"), declare.Word("hengerelt", "rolled"), declare.Word("övmerevség", "flange")).Or("general").By(standard.EC3, "6.3.2"),
		declare.Choice(lang.T("nyomatéki_ábra", "diagram"), "az M_y ábra alakja a megtámasztások között, a C és k_c tényezőkhöz", "shape of M_y between the restraints, for the factors C and k_c",
			declare.Word("lineáris", "linear"), declare.Word("megoszló-teher", "uniform-load"), declare.Word("koncentrált-erő", "point-load")).Opt(),
		factor("ψ_y", "a végnyomatékok aránya az y tengely körül; C_my, C_mLT és k_c ebből adódik", "ratio of the end moments about y; it sets C_my, C_mLT and k_c").Within(-1, 1).Opt(),
		factor("ψ_z", "a végnyomatékok aránya a z tengely körül; C_mz ebből adódik", "ratio of the end moments about z; it sets C_mz").Within(-1, 1).Opt(),
		factor("C_1", "a nyomatéki ábra tényezője", "factor of the moment diagram").Positive().AtMost(10).Usually(0.9, 3.5).Or("1"),
		factor("C_2", "a teher támadáspontjának tényezője", "factor of the load's height").Within(0, 5).Or("0"),
		factor("C_3", "az aszimmetria tényezője", "factor of monosymmetry").Within(-5, 5).Or("1"),
		declare.Number("z_g", "mm", "a lefelé ható teher támadáspontja a nyírási középpont felett", "height of a downward load above the shear centre").Usually(5, 5000).Or("0 mm"),
		declare.Choice(lang.T("teher_helye", "load_level"), "z_g helyett: hol hat a teher; alapesetben átvett gerendán a felső, keretrúdon a kedvezőtlenebb övön (a keretrúd alsó öve az elejétől a vége felé nézve jobbra van)", "in place of z_g: where the load acts; unless given, on a linked beam's top flange, or on the worse flange of a frame's member (whose bottom is on the right, looking from its start to its end)",
			declare.Word("felső-öv", "top"), declare.Word("nyírási-középpont", "centre"), declare.Word("alsó-öv", "bottom")).Opt(),
		factor("k_z", "a végek befogási tényezője az oldalirányú hajlításra", "end fixity in lateral bending").Within(0.5, 2).Or("1"),
		factor("k_w", "a végek befogási tényezője az öblösödésre", "end fixity in warping").Within(0.5, 2).Or("1"),
		declare.Number("M_cr", "kNm", "kritikus nyomaték, ha külön számításból ismert", "critical moment, if known from another analysis").Positive().Opt(),
		factor("k_c", "a nyomatéki ábra korrekciós tényezője", "correction factor of the moment diagram").Within(0.6, 1).Or("1").By(standard.EC3, "table 6.6"),
		uniform("C_my", "az y tengelyre", "about y"), uniform("C_mz", "a z tengelyre", "about z"), uniform("C_mLT", "a kifordulásra", "for lateral-torsional buckling"),
		factor("C_my,0", "az MSZ EN 1993-1-1 A.2 táblázatának tényezője; megadva a síkbeli vizsgálat az MSZ EN 1993-2 6.3.3 egyszerűsített képletével készül", "factor of MSZ EN 1993-1-1 table A.2; if given, the in-plane check is the simplified one of MSZ EN 1993-2 6.3.3").Within(0.1, 1.5).Opt(),
		factor("α_cr,op", "általános módszer: a síkra merőleges stabilitásvesztés kritikus teherparamétere", "general method: critical load factor for out-of-plane buckling").Positive().Opt().By(standard.EC3, "6.3.4"),
		declare.Choice(lang.Same("χ_op"), "általános módszer: a két csökkentő tényező közül a kisebbik, vagy a súlyozott értékük", "general method: the lesser of the two reduction factors, or their weighted value",
			declare.Word("kisebbik", "lesser"), declare.Word("súlyozott", "weighted")).Keyed("csökkentés", "reduction").Or("lesser").By(standard.EC3, "6.3.4(4)"),
	}
}

func memberType() *trace.Type {
	sections := cross.Inputs()
	sections[0].About = lang.T("a szelvény neve, vagy méret nélkül a sorozaté (IPE): ekkor a legkönnyebb megfelelő", "name of the section, or of a series without a size (IPE) for the lightest that passes")
	return &trace.Type{Run: run, Type: spec.Type{
		Name:  lang.T("acél-rúd", "steel-member"),
		Title: lang.T("Acél rúd stabilitási vizsgálata", "Stability of a steel member"),
		About: lang.T(
			"Állandó keresztmetszetű rúd kihajlása, kifordulása és ezek kölcsönhatása az MSZ EN 1993-1-1 6.3 és a B melléklet szerint, a keresztmetszet szilárdsági vizsgálatával együtt. A kritikus erők és a kritikus nyomaték a teljes keresztmetszetre vonatkoznak. A kis N_Ed/N_cr és M_Ed/M_cr arányra adott felmentéseket a számítás nem használja ki.",
			"Flexural and lateral-torsional buckling of a uniform member, and their interaction, to MSZ EN 1993-1-1 6.3 and annex B, with the resistance of its cross-section. The critical forces and moment are those of the gross section. The waivers for small N_Ed/N_cr and M_Ed/M_cr are not used."),
		Inputs:     declare.Inputs(slices.Concat(sections, forceInputs(), restraintInputs(), bendingInputs(), []declare.Input{webApartInput(), cross.RoleInput()})...),
		Parameters: []string{"γ_M0", "γ_M1", "η", "λ_LT,0", "β_LT", "λ_c0", "k_fl"},
		Results: []spec.Result{
			declare.Result("class", "keresztmetszeti osztály az adott igénybevételekre", "class under the given forces"),
			declare.Result("N_b,Rd", "kihajlási ellenállás", "buckling resistance"),
			declare.Result("M_b,Rd", "kifordulási ellenállás", "resistance to lateral-torsional buckling"),
			declare.Result("η_y", "a kölcsönhatási képlet bal oldala az y tengelyre", "left side of the interaction formula about y"),
			declare.Result("η_z", "a kölcsönhatási képlet bal oldala a z tengelyre", "left side of the interaction formula about z"),
		},
		NotChecked: []lang.Text{
			lang.T("A megtámasztások merevsége és teherbírása, a kapcsolatok és a lyukgyengítés.", "Stiffness and strength of the restraints, the joints, and holes."),
			lang.T("A csavarás, a gerinc beroppanása, a nyírási horpadás és a hajlítás kölcsönhatása, a lehajlás és a fáradás.", "Torsion, crippling of the web, the interaction of shear buckling with bending, deflection, and fatigue."),
		},
		Examples: memberExamples(),
	}}
}

func run(c *trace.Calc) {
	verify, overloaded := verifyGiven, func(*trace.Calc, cross.Section) bool { return false }
	if c.Has("forces") {
		k := readLinked(c)
		verify, overloaded = k.verify, k.overloaded
	}
	if series := section.Series(c.Word("section")); series != nil {
		// Of the profiles that plainly fail, only the last two are worth a full trial.
		for len(series) > 3 && overloaded(c, cross.Of(series[0])) && overloaded(c, cross.Of(series[2])) {
			series = series[1:]
		}
		verify(c, lightest(c, series, verify))
		return
	}
	verify(c, cross.Read(c))
}

// defineSection prints the section and its steel.
func defineSection(c *trace.Calc, s cross.Section) material.Grade {
	return s.Define(c, material.Modulus|material.ShearModulus)
}

// classified classes the section under those of the forces that act, and finds its effective parts.
func classified(c *trace.Calc, s cross.Section, forces ...string) *cross.State {
	st := s.Classify(c, cross.ReadLoading(c, forces...))
	st.Effective(c)
	return st
}

// verifyGiven checks the member under the forces of the block itself.
func verifyGiven(c *trace.Calc, s cross.Section) {
	grade := defineSection(c, s)
	forces := []string{"N_Ed", "M_y,Ed", "M_z,Ed"}
	if c.Has("V_z,Ed") {
		forces = append(forces, "V_z,Ed")
	}
	m := &member{State: classified(c, s, forces...), grade: grade}
	m.Draw(c)
	verifySection(c, m.State)
	m.stability(c)
	s.LeastSizes(c)
	slendernessLimit(c, s, m.Compression, m.Tension)
}

// member is a member under one set of forces.
type member struct {
	*cross.State
	grade material.Grade
	// shape is the moment diagram where a linked model gives one, else nil.
	shape *segment
	// eitherWayUp is set for a frame's member, whose top depends on the order of its nodes.
	eitherWayUp bool
	// twists is set once lateral-torsional buckling has been found possible.
	twists bool
	// weak is the symbol of the resistance to buckling out of the plane.
	weak string
	// points are the reductions found so far, for the chart.
	points []point
}

// stability checks all the ways in which the member can buckle.
func (m *member) stability(c *trace.Calc) {
	if m.Shape == section.Angle && (m.MomentY || m.MomentZ) {
		c.Refuse("section", lang.T("hajlított szögacél stabilitására az MSZ EN 1993-1-1 6.3 nem ad módszert", "MSZ EN 1993-1-1 6.3 has no method for the stability of an angle in bending"))
	}
	if c.Has("α_cr,op") {
		m.generalMethod(c)
	} else {
		m.needLengths(c)
		m.flexural(c)
		m.lateral(c)
		m.interaction(c)
	}
	drawCurves(c, m.points)
}

func (m *member) needLengths(c *trace.Calc) {
	if m.Compression || c.Has("L_cr,y") != c.Has("L_cr,z") && !m.MomentY && !m.MomentZ {
		c.Need("a kihajlásvizsgálathoz", "to check flexural buckling", "L_cr,y", "L_cr,z")
	}
	if !m.bentY() || c.Has("restraints") || c.Has("M_cr") || m.stableShape() {
		return
	}
	if m.onlyShifted() && m.shape == nil && !c.Has("L_LT") {
		cite(c, "6.3.2.2(2)", "6.3.2.2")
		c.Let("L_LT [m] = max(L_cr,y; L_cr,z"+trace.Pick(c.Has("L_cr,T"), "; L_cr,T", "")+")", "kifordulási hossz a súlypont eltolódásából származó nyomatékhoz, a biztonság javára", "length for the moment of the shifted centroid, on the safe side")
		return
	}
	c.Need("a kifordulásvizsgálathoz (ha a rúd nem tud elcsavarodni, az értéke: nincs)", "to check lateral-torsional buckling (write none if the member cannot twist)", "L_LT")
}

// onlyShifted reports whether the shifted centroid's uniform moment is the only one about y.
func (m *member) onlyShifted() bool { return m.shifted() && !m.MomentY }

// bentY reports whether a moment acts about y, be it only that of a shifted centroid.
func (m *member) bentY() bool { return m.MomentY || m.shifted() && m.Shape != section.Angle }

// shifted reports whether the compression acts off the effective centroid.
func (m *member) shifted() bool {
	return m.Compression && m.Class == 4 && (!m.Symmetric() || m.Shape == section.Angle)
}

// area is the symbol of the area that resists compression.
func (m *member) area() string {
	return trace.Pick(!m.Compression && m.ClassN == 4, "A_eff", m.Area())
}

// modulus is the symbol of the modulus about "y" or "z". Without that moment it is that of bending alone, if less.
func (m *member) modulus(axis string) string {
	st := *m.State
	if axis == "y" && !m.MomentY {
		st.Class = max(st.Class, st.ClassY)
	}
	return st.Modulus(axis)
}
