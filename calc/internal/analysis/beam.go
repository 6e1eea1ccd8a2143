package analysis

import (
	"erotan/calc/internal/basis"
	"erotan/calc/internal/declare"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

func beamType() *trace.Type {
	return &trace.Type{Run: analyseBeam, Type: spec.Type{
		Name:  lang.T("gerenda", "beam"),
		Title: lang.T("Gerenda igénybevételei", "Beam analysis"),
		About: lang.T(
			"Kéttámaszú, konzolos, folytatólagos vagy csuklós (Gerber-) tartó nyomatéka, nyíróereje, lehajlása és támaszerői az EN 1990 kombinációiban, rugalmas, elsőrendű számítással. A részleges terhek és a mozgó tengelycsoportok a pontos hatásábrák szerint a legkedvezőtlenebb helyre kerülnek. Az x a bal végtől mérendő; a támaszok sorszáma 1-től indul, a szabad vég nem támasz. A teher és a lehajlás lefelé, a támaszerő felfelé pozitív. Az önsúlyt teherként kell megadni.",
			"Moments, shear forces, deflections and reactions of a simple, overhanging, continuous or hinged beam in the combinations of EN 1990, by first-order elastic analysis. Patterned loads and moving axle groups are placed at their worst on exact influence lines. x runs from the left end; supports are numbered from 1, and a free end is not one. Loads and deflections are positive downwards, reactions upwards. Self-weight must be given as a load."),
		Inputs:     declare.Inputs(append(layoutInputs(), basis.Inputs()...)...),
		Tables:     []spec.Table{basis.ActionsTable(), loadsTable("q"), axlesTable(), pointsTable()},
		Parameters: basis.Parameters(),
		Results:    beamResults(),
		NotChecked: []lang.Text{
			lang.T("A blokk igénybevételeket számít, teherbírást és lehajlási korlátot nem ellenőriz. Az önsúly csak annyiban szerepel, amennyiben a terhek között meg van adva.",
				"The block finds forces; it checks no resistance and no deflection limit. Self-weight counts only as far as it is given among the loads."),
			lang.T("A lehajlás a megadott EI merevséggel számított rugalmas érték: nyírási alakváltozás, berepedés és kúszás nélkül. A támaszok merevek, nyomatékátrendezés nincs.",
				"Deflections are elastic, with the EI given: no shear deformation, cracking or creep. Supports are rigid, and moments are not redistributed."),
			lang.T("A helyzeti állékonyság (EQU), a rezgés és a mozgó terhek dinamikus többlete.",
				"Static equilibrium (EQU), vibration, and the dynamic increase of moving loads."),
		},
		Examples: beamExamples(),
		Analysis: true,
	}}
}

func analyseBeam(c *trace.Calc) {
	beam := readBeam(c)
	c.Offer(beam)
	r := beamReport{c, beam.survey()}
	r.model()
	r.envelopes()
	r.governing()
	r.summary()
	r.spanResults()
	r.pointResults()
	r.reactions()
	r.roughCheck()
}

// beamReport defines and prints the results of a beam.
type beamReport struct {
	c *trace.Calc
	*survey
}

func layoutInputs() []declare.Input {
	end := func(key lang.Text, hu, en string) declare.Input {
		return declare.Choice(key, hu, en, declare.Word("csuklós", "pinned", "csukló", "görgős", "roller"),
			declare.Word("befogott", "fixed", "befogás"), declare.Word("szabad", "free", "konzol")).Or("pinned")
	}
	return []declare.Input{
		spansInput("támaszközök és konzolhosszak, balról jobbra", "spans and overhangs, from left to right"),
		end(lang.T("bal", "left"), "a bal vég megtámasztása", "support of the left end"),
		end(lang.T("jobb", "right"), "a jobb vég megtámasztása", "support of the right end"),
		declare.List("EI", "kNm2", "hajlítási merevség: egy érték, vagy mezőnként egy", "bending stiffness: one value, or one a span").Positive().Usually(1, 1e10),
		hingesInput(),
	}
}

func spansInput(hu, en string) declare.Input {
	return declare.List("l", "m", hu, en).Keyed("támaszközök", "spans").Alias("támaszköz", "fesztávok", "fesztáv", "span").Within(0.01, 1000).Usually(0.2, 200)
}

func hingesInput() declare.Input {
	return declare.List("x_h", "m", "a belső csuklók helye", "places of the hinges").Keyed("csuklók", "hinges").Opt()
}

func actionColumn() declare.Input {
	return declare.Name(lang.T("hatás", "action"), "a hatás neve a hatások táblázatából", "name of an action of the actions table")
}

// loadsTable takes the symbol of its uniform loads.
func loadsTable(uniform string) spec.Table {
	return spec.Table{Name: lang.T("terhek", "loads"), About: lang.T("Terhek", "Loads"), Optional: true, Columns: declare.Inputs(
		actionColumn(),
		declare.Number("q", "kN/m", "egyenletesen megoszló teher, lefelé pozitív", "uniform load, positive downwards").As(uniform).Opt(),
		declare.Number("x_a", "m", "a megoszló teher kezdete", "start of the uniform load").
			Advise("; ha üres, a bal vég", "; the left end if empty").Keyed("kezdet", "from").Alias("tól", "ettől").Opt(),
		declare.Number("x_b", "m", "a megoszló teher vége", "end of the uniform load").
			Advise("; ha üres, a jobb vég", "; the right end if empty").Keyed("vég", "to").Alias("ig", "eddig").Opt(),
		declare.Number("F", "kN", "koncentrált erő, lefelé pozitív", "force, positive downwards").Opt(),
		declare.Number("x", "m", "az erő helye", "place of the force").As("x_F").Opt(),
		declare.Whole("n_s", "a süllyedő támasz sorszáma", "number of the support that settles").Keyed("támasz", "support").AtLeast(1).Opt(),
		declare.Number("s", "mm", "támaszsüllyedés, lefelé pozitív", "settlement, positive downwards").Keyed("süllyedés", "settlement").Usually(0.1, 300).Opt(),
	)}
}

func axlesTable() spec.Table {
	return spec.Table{Name: lang.T("tengelyek", "axles"), About: lang.T("Mozgó tengelycsoportok", "Moving axle groups"), Optional: true, Columns: declare.Inputs(
		actionColumn(),
		declare.Number("F", "kN", "tengelyteher, lefelé pozitív", "axle load, positive downwards").As("P"),
		declare.Number("e", "m", "távolság a hatás első tengelyétől", "distance from the action's first axle").Keyed("távolság", "offset").Within(0, 1000),
	)}
}

func pointsTable() spec.Table {
	return spec.Table{Name: lang.T("pontok", "points"), About: lang.T("Vizsgált keresztmetszetek", "Named sections"), Optional: true, Columns: declare.Inputs(
		declare.Name(lang.T("név", "name"), "a keresztmetszet neve: betűk és számjegyek", "name of the section: letters and digits"),
		declare.Number("x", "m", "a keresztmetszet helye", "place of the section"),
		declare.Choice(lang.T("oldal", "side"), "az ott álló támasz vagy erő melyik oldalán van",
			"its side of a support or force there",
			declare.Word("bal", "left"), declare.Word("jobb", "right")).
			Advise("; ha üres, a jobbon, a jobb végen a balon", "; if empty the right, but the left at the right end").Opt(),
	)}
}

func beamResults() []spec.Result {
	return []spec.Result{
		declare.Result("M_Ed,max", "a legnagyobb nyomaték az alapkombinációban; a szélső értékeknek ,max, ,min és ,abs alakjuk van", "largest moment in the fundamental combination; extremes have a ,max, a ,min and an ,abs form"),
		declare.Result("M_Ed,min", "a legkisebb (legnagyobb negatív) nyomaték", "smallest (most hogging) moment"),
		declare.Result("V_Ed,abs", "a nyíróerő legnagyobb abszolút értéke", "largest magnitude of the shear force"),
		declare.Result("V_Ed,Mmax", "az M_Ed,max nyomatékkal egyidejű nyíróerő; ugyanígy V_Ed,Mmin, M_Ed,Vmax, M_Ed,Vmin", "shear force coincident with M_Ed,max; likewise V_Ed,Mmin, M_Ed,Vmax, M_Ed,Vmin"),
		declare.Result("M_qp,max", "nyomaték a kvázi-állandó kombinációban; ugyanígy char és freq, ilyen hatás esetén acc és seis; nyíróerőre is", "moment in the quasi-permanent combination; likewise char and freq and, with such an action, acc and seis; for the shear force too"),
		declare.Result("w_char,max", "lehajlás a karakterisztikus kombinációban; ugyanígy w_freq és w_qp", "deflection in the characteristic combination; likewise w_freq and w_qp"),
		declare.Result("M_Ed,span1,max", "szélső érték az 1. mezőben, a végeit is beleértve; ugyanígy V_Ed, w_char és w_qp", "extreme within span 1, its ends included; likewise V_Ed, w_char and w_qp"),
		declare.Result("R_1,max", "az 1. támasz ereje az alapkombinációban; más kombinációban R_1,char,max; a G hatásból R_1,k,G,max", "reaction of support 1 in the fundamental combination; R_1,char,max in another; R_1,k,G,max from action G"),
		declare.Result("M_K,max", "nyomaték a K nevű pontban; ugyanígy V_K, M_K,qp, w_K,char és az egyidejű V_K,Mmax", "moment at the point named K; likewise V_K, M_K,qp, w_K,char and the coincident V_K,Mmax"),
	}
}
