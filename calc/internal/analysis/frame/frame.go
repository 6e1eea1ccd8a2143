// Package frame is the block type that analyses plane frames and trusses, and
// the model that it offers to the design of members.
package frame

import (
	"erotan/calc/internal/basis"
	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

// Type returns the block type.
func Type() *trace.Type {
	return &trace.Type{Run: analyse, Type: spec.Type{
		Name:  lang.T("keret", "frame"),
		Title: lang.T("Síkbeli keret igénybevételei", "Plane frame analysis"),
		About: lang.T(
			"Síkbeli keret vagy rácsos tartó rugalmas számítása elmozdulásmódszerrel, az EN 1990 kombinációiban, a hajlítási és a normálirányú alakváltozással. Az elsőrendű burkolók szuperpozícióval készülnek; másodrendű számításnál minden kombináció külön megoldás, a kilengés és a rúdgörbülés hatásával. Az α_cr az alapkombinációk legkisebb kritikus teherszorzója, 0,1% pontossággal. A rúd alsó oldala a kezdőpontból a végpont felé haladva jobbra esik: M ezt húzza, V = dM/dx, N húzásra pozitív. H és u jobbra, F és w lefelé, R felfelé, a csomóponti nyomaték az óramutató járása szerint pozitív.",
			"Elastic analysis of a plane frame or truss by the displacement method, in the combinations of EN 1990, with bending and axial strain. First-order envelopes are superposed; in second-order analysis every combination is solved on its own, with sway and member bowing. α_cr is the smallest buckling factor of the fundamental combinations, to 0.1%. A member's bottom is on the right when walking from its start to its end: M stretches it, V = dM/dx, and N is positive in tension. H and u are positive to the right, F and w downwards, R upwards, and moments on nodes clockwise."),
		Inputs:     declare.Inputs(append(inputs(), basis.Inputs()...)...),
		Tables:     []spec.Table{nodesTable(), membersTable(), supportsTable(), basis.ActionsTable(), loadsTable(), pointsTable()},
		Parameters: basis.Parameters(),
		Results:    results(),
		NotChecked: []lang.Text{
			lang.T("A blokk igénybevételeket számít, teherbírást és alakváltozási korlátot nem ellenőriz. Az önsúly csak annyiban szerepel, amennyiben a terhek között meg van adva.",
				"The block finds forces; it checks no resistance and no deflection limit. Self-weight counts only as far as it is given among the loads."),
			lang.T("A síkra merőleges kihajlás és a kifordulás; a rudak kezdeti görbesége, amelyet a rúd kihajlásvizsgálata vesz figyelembe.",
				"Buckling out of the plane and lateral-torsional buckling; the initial bow of members, which their buckling checks allow for."),
			lang.T("Nyírási alakváltozás, berepedés, kúszás, képlékenyedés és a kapcsolatok engedékenysége. Minden rúd és támasz húzásra és nyomásra egyaránt dolgozik.",
				"Shear deformation, cracking, creep, yielding and the flexibility of joints. Every member and support works in both tension and compression."),
		},
		Examples: examples(),
		Analysis: true,
	}}
}

func analyse(c *trace.Calc) {
	r := newReport(c, read(c))
	r.describe()
	r.imperfection()
	r.solveParts()
	r.stability()
	if c.Word("analysis") == "second-order" {
		r.solveEachCombination()
	}
	c.Offer(r.Model)
	r.envelopes()
	r.governing()
	r.memberResults()
	r.pointResults()
	r.combinations()
	r.nodeResults()
	r.roughCheck()
}

func inputs() []declare.Input {
	return []declare.Input{
		declare.Choice(lang.T("számítás", "analysis"), "a számítás elmélete", "theory of the analysis",
			declare.Word("elsőrendű", "first-order"), declare.Word("másodrendű", "second-order")).Or("first-order"),
		declare.Choice(lang.T("imperfekció", "imperfection"), "kezdeti ferdeség a teherbírási kombinációkban, mindkét irányban", "sway imperfection in the ultimate combinations, either way",
			declare.Word("nincs", "none", "nem", "no"), declare.Word("ferdeség", "sway", "igen", "yes")).Or("none").By(standard.EC3, "5.3.2(3)"),
		declare.Number("φ_0", "", "a kezdeti ferdeség alapértéke", "basic value of the sway imperfection").Positive().AtMost(0.05).Or("0.005").By(standard.EC3, "5.3.2(3)"),
		declare.Number("h", "m", "a szerkezet magassága a ferdeséghez", "height of the structure for the imperfection").
			Advise("; ha üres, a csomópontokból adódik", "; that of the nodes if empty").Positive().Usually(1, 300).Opt(),
		declare.Whole("m", "az egy sorban álló, az átlagos oszlopteher legalább felét viselő oszlopok száma", "number of columns in a row that carry at least half the mean column load").AtLeast(1).Or("1").By(standard.EC3, "5.3.2(3)"),
	}
}

func name(hu, en string) declare.Input { return declare.Name(lang.T("név", "name"), hu, en) }

func nodesTable() spec.Table {
	return spec.Table{Name: lang.T("csomópontok", "nodes"), About: lang.T("Csomópontok", "Nodes"), Columns: declare.Inputs(
		name("a csomópont neve: betűk és számjegyek", "name of the node: letters and digits"),
		declare.Number("x", "m", "vízszintes koordináta, jobbra pozitív", "horizontal coordinate, to the right").Within(-1e6, 1e6).Usually(0.001, 1000),
		declare.Number("y", "m", "függőleges koordináta, felfelé pozitív", "vertical coordinate, upwards").Within(-1e6, 1e6).Usually(0.001, 1000),
	)}
}

func membersTable() spec.Table {
	return spec.Table{Name: lang.T("rudak", "members"), About: lang.T("Rudak", "Members"), Columns: declare.Inputs(
		name("a rúd neve: betűk és számjegyek", "name of the member: letters and digits"),
		declare.Name(lang.T("kezdet", "from"), "a kezdő csomópont", "node at its start").Alias("kezdőpont"),
		declare.Name(lang.T("vég", "to"), "a végcsomópont", "node at its end").Alias("végpont"),
		declare.Name(lang.T("szelvény", "section"), "acélszelvény neve (IPE 300, HE 200 A)", "name of a steel section (IPE 300, HE 200 A)").
			Advise(", A és I helyett", ", in place of A and I").Opt(),
		declare.Choice(lang.T("tengely", "axis"), "a szelvény melyik tengelye körül hajlik a keret síkjában", "axis about which the section bends in the plane of the frame", declare.Words("y", "z")...).
			Advise("; ha üres, y", "; y if empty").Opt(),
		declare.Number("A", "cm2", "keresztmetszeti terület", "area of the section").Positive().Usually(0.1, 1e6).Opt(),
		declare.Number("I", "cm4", "inercia; két végén csuklós rúdnál elmaradhat", "second moment of area; a bar hinged at both ends needs none").Positive().Usually(0.01, 1e11).Opt(),
		declare.Number("E", "GPa", "rugalmassági modulus", "modulus of elasticity").Positive().Usually(1, 250).Or("210 GPa"),
		declare.Choice(lang.T("csuklók", "hinges"), "a rúd csuklós végei", "hinged ends of the member",
			declare.Word("nincs", "none"), declare.Word("kezdet", "from"), declare.Word("vég", "to"), declare.Word("mindkettő", "both")).Alias("csukló").Or("none"),
		declare.Number("h", "mm", "a keresztmetszet magassága, az egyenlőtlen hőmérséklet-változáshoz", "depth of the section, for a temperature difference").Positive().Usually(10, 1e4).Opt(),
		declare.Number("α_T", "1/K", "hőtágulási együttható", "coefficient of thermal expansion").
			Advise("; ha üres, 12·10⁻⁶/K", "; 12·10⁻⁶/K if empty").Positive().Usually(3e-6, 3e-5).Opt(),
	)}
}

func supportsTable() spec.Table {
	return spec.Table{Name: lang.T("támaszok", "supports"), About: lang.T("Támaszok", "Supports"), Columns: declare.Inputs(
		declare.Name(lang.T("csomópont", "node"), "a megtámasztott csomópont", "node that is supported"),
		declare.Choice(lang.T("típus", "type"), "a támasz fajtája: a görgős x, a görgős-y y irányban mozog, a rugós csak a rugóival tart", "kind of support: a roller slides along x, a roller-y along y, and a spring holds by its springs alone",
			declare.Word("befogott", "fixed", "befogás"), declare.Word("csuklós", "pinned", "csukló"), declare.Word("görgős", "roller", "görgő", "roller-x", "görgős-x"),
			declare.Word("görgős-y", "roller-y"), declare.Word("rugós", "spring", "rugó")),
		declare.Number("k_x", "kN/m", "vízszintes rugóállandó", "horizontal spring stiffness").AtLeast(0).Opt(),
		declare.Number("k_y", "kN/m", "függőleges rugóállandó", "vertical spring stiffness").AtLeast(0).Opt(),
		declare.Number("k_φ", "kNm/rad", "elfordulási rugóállandó", "rotational spring stiffness").AtLeast(0).Opt(),
	)}
}

func loadsTable() spec.Table {
	return spec.Table{Name: lang.T("terhek", "loads"), About: lang.T("Terhek", "Loads"), Columns: declare.Inputs(
		declare.Name(lang.T("hatás", "action"), "a hatás neve a hatások táblázatából", "name of an action of the actions table"),
		declare.Name(lang.T("csomópont", "node"), "a terhelt csomópont", "node that is loaded").Opt(),
		declare.Name(lang.T("rúd", "member"), "a teljes hosszán terhelt rúd", "member that is loaded over its whole length").Opt(),
		declare.Number("F", "kN", "csomóponti erő, lefelé pozitív", "force on the node, downwards").Opt(),
		declare.Number("H", "kN", "csomóponti erő, jobbra pozitív", "force on the node, to the right").Opt(),
		declare.Number("M", "kNm", "csomóponti nyomaték, az óramutató járása szerint pozitív", "moment on the node, clockwise").Opt(),
		declare.Number("q", "kN/m", "megoszló teher a rúd hosszára, lefelé pozitív", "load per metre of the member, downwards").Opt(),
		declare.Flag(lang.T("vetületi", "projected"), "q a vízszintes vetület hosszára értendő", "q is per horizontal metre").Or("no"),
		declare.Number("q_h", "kN/m", "megoszló teher a rúd hosszára, jobbra pozitív", "load per metre of the member, to the right").Opt(),
		declare.Number("q_n", "kN/m", "a rúdra merőleges megoszló teher, az alsó oldal felé pozitív", "load square to the member, towards its bottom").Opt(),
		declare.Number("ΔT", "K", "a rúd egyenletes felmelegedése", "uniform warming of the member").Usually(0.1, 150).Opt(),
		declare.Number("ΔT_M", "K", "ennyivel melegebb a rúd felső oldala az alsónál", "how much warmer the member's top is than its bottom").Usually(0.1, 150).Opt(),
		declare.Number("s_y", "mm", "támaszsüllyedés, lefelé pozitív", "settlement of the support, downwards").Keyed("süllyedés", "settlement").Usually(0.1, 300).Opt(),
		declare.Number("s_x", "mm", "támaszeltolódás, jobbra pozitív", "shift of the support, to the right").Keyed("eltolódás", "shift").Usually(0.1, 300).Opt(),
		declare.Number("θ", "mrad", "támaszelfordulás, az óramutató járása szerint pozitív", "rotation of the support, clockwise").Keyed("elfordulás", "rotation").Usually(0.01, 50).Opt(),
	)}
}

func pointsTable() spec.Table {
	return spec.Table{Name: lang.T("pontok", "points"), About: lang.T("Vizsgált keresztmetszetek", "Named sections"), Optional: true, Columns: declare.Inputs(
		name("a keresztmetszet neve: betűk és számjegyek", "name of the section: letters and digits"),
		declare.Name(lang.T("rúd", "member"), "a rúd, amelyen fekszik", "member that it lies on"),
		declare.Number("x", "m", "távolság a rúd kezdetétől", "distance from the member's start").As("x_K"),
	)}
}

func results() []spec.Result {
	return []spec.Result{
		declare.Result("M_Ed,abs", "a szerkezet legnagyobb nyomatéka az alapkombinációban; ugyanígy V_Ed és N_Ed; a szélső értékeknek ,max, ,min és ,abs alakjuk van", "largest moment of the structure in the fundamental combination; likewise V_Ed and N_Ed; extremes have a ,max, a ,min and an ,abs form"),
		declare.Result("α_cr", "a legkisebb kritikus teherszorzó, ha van kihajlás; ha túl sok a kombináció, csak az alsó korlátja, α_cr,inf", "smallest buckling factor, if anything can buckle; with too many combinations only its lower bound, α_cr,inf"),
		declare.Result("M_BC,max", "nyomaték a BC nevű rúdon vagy pontban; ugyanígy V_BC és N_BC; más kombinációban M_BC,char,max (freq, qp, acc, seis)", "moment over the member, or at the point, named BC; likewise V_BC and N_BC; M_BC,char,max in another combination (freq, qp, acc, seis)"),
		declare.Result("f_BC,char,max", "a BC rúd lehajlása a húrjától mérve; ugyanígy freq és qp", "deflection of member BC from its chord; likewise freq and qp"),
		declare.Result("R_A,max", "az A támasz függőleges ereje; ugyanígy H_A, és a befogási nyomaték, MR_A", "vertical reaction of support A; likewise H_A, and the fixing moment MR_A"),
		declare.Result("u_B,char,max", "a B csomópont vagy pont vízszintes eltolódása; ugyanígy a függőleges w_B", "horizontal displacement of node or point B; likewise the vertical w_B"),
	}
}
