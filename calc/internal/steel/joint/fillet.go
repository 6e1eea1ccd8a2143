package joint

import (
	"cmp"
	"slices"

	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/steel/material"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

func filletType() *trace.Type {
	stress := func(symbol, hu, en string) declare.Input { return declare.Number(symbol, "MPa", hu, en).Opt() }
	return &trace.Type{Run: fillet, Type: spec.Type{
		Name:  lang.T("sarokvarrat", "fillet-weld"),
		Title: lang.T("Sarokvarrat", "Fillet weld"),
		About: lang.T(
			"Egyforma, párhuzamos sarokvarratok ellenállása az MSZ EN 1993-1-8 4.5.3 általános vagy egyszerűsített eljárásával. Az erők egyenletesen, a nyomaték rugalmasan oszlik meg a varratok hossza mentén; a keresztirányú erő a varrat egyik szárával párhuzamos. A vizsgálat a legjobban terhelt varratvégre vonatkozik.",
			"Resistance of equal, parallel fillet welds by the directional or the simplified method of MSZ EN 1993-1-8 4.5.3. Forces spread evenly along the runs, and a moment elastically; the force across is parallel to one leg of the weld. The most loaded end of a run is verified."),
		Inputs: declare.Inputs(slices.Concat([]declare.Input{
			material.Input(), material.UltimateInput(), throatInput("a", "a varrat gyökmérete", "throat thickness"),
			length("l_eff", "egy varrat hasznos hossza", "effective length of one run", 30, 50000).Opt(),
			declare.Whole("n", "az egyforma, párhuzamos varratok száma", "number of equal parallel runs").AtLeast(1).Usually(1, 8).Or("1"),
			methodInput(),
		}, weldForceInputs(), []declare.Input{
			stress("σ_perp", "a középsíkra merőleges normálfeszültség", "normal stress on the throat").Advise(", az erők helyett", ", instead of the forces"),
			stress("τ_perp", "a varrat tengelyére merőleges nyírófeszültség", "shear stress across the weld").
				Advise(", az erők helyett", ", instead of the forces"),
			stress("τ_par", "a varrat tengelyével párhuzamos nyírófeszültség", "shear stress along the weld").
				Advise(", az erők helyett", ", instead of the forces"),
			length("e", "egyoldali varrat: F_perp,Ed hatásvonalának távolsága a varrat középsíkjának közepétől", "one-sided weld: distance of the line of F_perp,Ed from the middle of the throat", 0.5, 100).Opt().By(standard.EC3Joints, "4.12"),
			length("L_j", "az átlapolás hossza az erő irányában", "length of the lap along the force", 30, 20000).Opt(),
			declare.Flag(lang.T("borda", "stiffener"), "keresztirányú merevítőborda varrata", "weld of a transverse stiffener").Or("no"),
			fillerInput(), trafficInput(),
		}, filletDetailInputs(), coldZoneInputs())...),
		Parameters: []string{"γ_M2"},
		Results: []spec.Result{
			declare.Result("β_w", "korrelációs tényező", "correlation factor"),
			declare.Result("β_Lw", "a hosszú varrat csökkentő tényezője", "reduction for a long weld"),
			declare.Result("σ_eq", "összehasonlító feszültség", "equivalent stress"),
			declare.Result("σ_eq,Rd", "az összehasonlító feszültség határa", "limit of the equivalent stress"),
			declare.Result("σ_perp,Rd", "a normálfeszültség határa", "limit of the normal stress"),
			declare.Result("f_vw,d", "a varrat nyírószilárdsága", "shear strength of the weld"),
			declare.Result("F_w,Ed", "egy varrat legnagyobb fajlagos ereje", "peak force per length of one run"),
			declare.Result("F_w,Rd", "egy varrat fajlagos ellenállása", "resistance per length of one run"),
			declare.Result("η_w", "a varrat kihasználtsága", "utilisation of the weld"),
		},
		NotChecked: []lang.Text{weldNotChecked},
		Examples: []spec.Example{
			example("Konzollemez kétoldali sarokvarrata", "Double fillet weld of a bracket plate", false,
				"steel=S235 | a=5 mm | l_eff=240 mm | n=2 | F_par,Ed=150 kN | F_perp,Ed=60 kN | M_Ed=15 kNm"),
			example("Rátett övlemez oldalvarratai hídon", "Side welds of a cover plate on a bridge", true,
				"steel=S355 | a=6 mm | l_eff=1000 mm | n=2 | L_j=1000 mm | method=simplified | F_par,Ed=2100 kN | t_1=20 mm | t_2=30 mm | position=lap | b_1=400 mm | b_2=460 mm | zone=compression"),
		},
	}}
}

var weldNotChecked = lang.T("A varrat fáradása, a kapcsolt elemek ellenállása és a réteges tépődés.", "Fatigue of the weld, the resistance of the parts joined, and lamellar tearing.")

func throatInput(symbol, hu, en string) declare.Input {
	return declare.Number(symbol, "mm", hu, en).AtLeast(3).Usually(3, 30).By(standard.EC3Joints, "4.5.2")
}

func methodInput() declare.Input {
	return declare.Choice(lang.T("eljárás", "method"), "a varrat vizsgálatának eljárása", "method of verifying the weld",
		declare.Word("általános", "directional"), declare.Word("egyszerűsített", "simplified")).Or("directional").Alias("módszer").By(standard.EC3Joints, "4.5.3")
}

func fillerInput() declare.Input {
	return declare.Number("f_eu", "MPa", "S460 felett: a gyengébb hozaganyag szakítószilárdsága (35, 42, 55, 62, 69 osztály: 440, 500, 640, 700, 770 MPa)",
		"above S460: ultimate strength of an undermatched filler (classes 35, 42, 55, 62, 69: 440, 500, 640, 700, 770 MPa)").Within(440, 950).Opt()
}

func weldForceInputs() []declare.Input {
	return []declare.Input{
		declare.Number("F_par,Ed", "kN", "a varratokkal párhuzamos erő, összesen", "force along the welds, in all").Opt(),
		declare.Number("F_perp,Ed", "kN", "a varratokra merőleges erő, összesen", "force across the welds, in all").Opt(),
		declare.Number("M_Ed", "kNm", "a varratokat hosszuk mentén hajlító nyomaték, összesen", "moment bending the runs over their length, in all").Opt(),
	}
}

// weld is a run of throat a under q across it and v along it, or under stresses that are given.
type weld struct {
	// throat and strength are the symbols to calculate with.
	throat, strength string
	// reduced is the start of a product: β_Lw, where it applies.
	reduced  string
	stresses bool
	// eccentric is set where q acts at the distance e from the middle of the throat.
	eccentric bool
}

func fillet(c *trace.Calc) {
	thickness := ""
	if c.HasAny("t_1", "t_2") {
		c.Need("a varratméret korlátaihoz", "for the limits on the throat", "t_1", "t_2")
		thickness = "max(t_1; t_2)"
	}
	material.Define(c, thickness, material.Ultimate)
	w := weld{throat: "a", strength: weldStrength(c), stresses: c.HasAny("σ_perp", "τ_perp", "τ_par")}
	if w.stresses {
		exclude(c, lang.T("vagy az erőket, vagy a feszültségeket adja meg", "give either the forces or the stresses"), "F_par,Ed", "F_perp,Ed", "M_Ed", "e")
	} else {
		c.Need("az erők megosztásához", "to share the forces", "l_eff")
	}
	if c.Has("l_eff") {
		requireLength(c, "l_eff", "a", "l_eff")
	}
	drawFillet(c)
	w.skew(c)
	w.longWeld(c)
	if !w.stresses {
		lineForces(c, "n * l_eff")
		w.oneSided(c)
	}
	w.verify(c, c.Word("method") == "simplified")
	filletDetailing(c)
	coldZone(c)
}

// oneSided counts the eccentricity of the force across, or warns that a single run has none.
func (w *weld) oneSided(c *trace.Calc) {
	if !c.HasAny("F_perp,Ed", "M_Ed") {
		return
	}
	if w.eccentric = c.Has("e"); w.eccentric && c.Word("method") == "simplified" {
		c.Refuse("e", lang.T("a külpontosság csak az általános eljárással számítható", "the eccentricity is counted only by the directional method"))
	}
	if !w.eccentric && c.When("n = 1") {
		c.Warn("n", lang.T("Az egyoldali varrat külpontosságából származó, a gyökben húzást okozó nyomaték nincs figyelembe véve (MSZ EN 1993-1-8 4.12); ha a lemez elfordulhat, adja meg e értékét.",
			"The moment from the eccentricity of a one-sided weld, which opens its root, is not counted (MSZ EN 1993-1-8 4.12); if the plate can rotate, give e."))
	}
}

// throatStresses resolves q and v on the throat.
func (w weld) throatStresses(c *trace.Calc) {
	across, share := c.PrintedIf(c.When("q > 0")), "q / ("+w.throat+" * sqrt(2))"
	if w.eccentric {
		c.Let("σ_m [MPa] = 6 * q * e / "+w.throat+"^2", "hajlítófeszültség a gyökben a külpontosságból", "bending stress at the root from the eccentricity").By(standard.EC3Joints, "4.12")
	}
	across.Let("σ_perp [MPa] = "+share+trace.Pick(w.eccentric, " + σ_m", ""), "a középsíkra merőleges normálfeszültség", "normal stress on the throat")
	across.Let("τ_perp [MPa] = "+trace.Pick(w.eccentric, share, "σ_perp"), "a varrat tengelyére merőleges nyírófeszültség", "shear stress across the weld")
	c.PrintedIf(c.When("v > 0")).Let("τ_par [MPa] = v / "+w.throat, "a varrat tengelyével párhuzamos nyírófeszültség", "shear stress along the weld")
}

func requireLength(c *trace.Calc, length, throat, key string) {
	cite(c, "4.5.1(2)", "7.2.2.1")
	c.Require(length+" >= max(30 mm; 6 * "+throat+")", key, "ilyen rövid varrat nem vehető figyelembe az erőátadásban", "so short a weld may not carry load")
}

// weldStrength defines β_w, and returns the symbol of the ultimate strength that the weld has.
func weldStrength(c *trace.Calc) string {
	grade, factor := material.Read(c), 1.0
	if below, ok := map[int]float64{235: 0.8, 275: 0.85, 355: 0.9}[grade.Nominal]; ok {
		factor = below
	}
	cite(c, "table 4.1", "7.2.2.2")
	c.Lookup("β_w", factor, "korrelációs tényező", "correlation factor")
	if !c.Has("f_eu") {
		return "f_u"
	}
	if !grade.HighStrength() {
		c.Refuse("f_eu", lang.T("az alapanyagnál gyengébb hozaganyag csak S460 felett használható (MSZ EN 1993-1-8 4.2)", "a filler weaker than the parent metal is allowed only above S460 (MSZ EN 1993-1-8 4.2)"))
	}
	c.Let("f_u,w [MPa] = min(f_u; f_eu)", "a varrat szakítószilárdsága", "ultimate strength of the weld")
	return "f_u,w"
}

// longWeld defines β_Lw.
func (w *weld) longWeld(c *trace.Calc) {
	cite(c, "4.11", "7.2.7")
	var limits []string
	if c.Has("L_j") {
		c.Require("L_j < 900 * "+w.throat, "L_j", "ilyen hosszú átlapolásnak a képlet szerint nincs ellenállása", "by the formula so long a lap has no resistance")
		limits = append(limits, "1.2 - 0.2 * L_j / (150 * "+w.throat+")")
	}
	if set(c, "stiffener") {
		c.Need("a borda varratához", "for the weld of a stiffener", "l_eff")
		limits = append(limits, "max(1.1 - l_eff / (17 m); 0.6)")
	}
	if limits != nil {
		w.reduced = "β_Lw * "
	} else if c.Has("l_eff") && c.Has("F_par,Ed") && c.When("l_eff > 150 * a") {
		c.NotChecked("A hosszú átlapolt kötés csökkentése, mert L_j nincs megadva; nyakvarratnál nem is kell.", "The reduction for a long lap, as L_j is not given; a web-to-flange weld needs none.")
	}
	c.PrintedIf(limits != nil).Let("β_Lw = "+least(append(limits, "1")...), "a hosszú varrat csökkentő tényezője", "reduction for a long weld")
}

// lineForces defines q and v; total is the formula of the length of all runs.
func lineForces(c *trace.Calc, total string) {
	if !c.HasAny("F_par,Ed", "F_perp,Ed", "M_Ed") {
		c.Warn("F_par,Ed", lang.T("Nincs megadva erő, ezért csak az ellenállás készült el.", "No force is given, so only the resistance is calculated."))
	}
	var across terms
	across.add(c.Has("F_perp,Ed"), "abs(F_perp,Ed) / ("+total+")")
	across.add(c.Has("M_Ed"), "6 * abs(M_Ed) / ("+total+"^2)")
	defineLineForces(c, across.sum(""), trace.Pick(c.Has("F_par,Ed"), "abs(F_par,Ed) / ("+total+")", ""))
}

// defineLineForces defines q and v by their formulas; an empty one is zero.
func defineLineForces(c *trace.Calc, across, along string) {
	c.Clause(standard.Statics, "")
	c.PrintedIf(across != "").Let("q [kN/m] = "+cmp.Or(across, "0 kN/m"), "a legnagyobb keresztirányú fajlagos erő", "peak force per length across the weld")
	c.PrintedIf(along != "").Let("v [kN/m] = "+cmp.Or(along, "0 kN/m"), "hosszirányú fajlagos erő", "force per length along the weld")
}

// verify checks the weld, and defines η_w.
func (w weld) verify(c *trace.Calc, simplified bool) {
	if simplified {
		cite(c, "4.5.3.3", "7.2.2.3")
	} else {
		cite(c, "4.5.3.2", "7.2.2.2")
	}
	for _, symbol := range []string{"σ_perp", "τ_perp", "τ_par"} {
		if w.stresses && !c.Has(symbol) {
			c.Quiet().Let(symbol+" [MPa] = 0 MPa", "ilyen feszültség nem hat", "there is no such stress")
		}
	}
	if simplified {
		w.simplified(c)
		return
	}
	if !w.stresses {
		w.throatStresses(c)
	}
	w.directional(c)
}

func (w weld) directional(c *trace.Calc) {
	c.Let("σ_eq [MPa] = sqrt(σ_perp^2 + 3 * (τ_perp^2 + τ_par^2))", "összehasonlító feszültség", "equivalent stress").Eq("4.1")
	c.Let("σ_eq,Rd [MPa] = "+w.reduced+w.strength+" / (β_w * γ_M2)", "az összehasonlító feszültség határa", "limit of the equivalent stress").Eq("4.1")
	opened := !c.When("σ_perp = 0")
	c.PrintedIf(opened).Let("σ_perp,Rd [MPa] = "+w.reduced+"0.9 * "+w.strength+" / γ_M2", "a normálfeszültség határa", "limit of the normal stress").Eq("4.1")
	c.Check("σ_eq <= σ_eq,Rd", "a varrat összehasonlító feszültsége", "equivalent stress in the weld")
	if opened {
		c.Check("abs(σ_perp) <= σ_perp,Rd", "a varrat normálfeszültsége", "normal stress in the weld")
	}
	c.Quiet().Let("η_w = max(σ_eq / σ_eq,Rd; abs(σ_perp) / σ_perp,Rd)", "a varrat kihasználtsága", "utilisation of the weld")
}

func (w weld) simplified(c *trace.Calc) {
	c.Let("F_w,Ed [kN/m] = "+trace.Pick(w.stresses, "a * sqrt(σ_perp^2 + τ_perp^2 + τ_par^2)", "sqrt(q^2 + v^2)"), "a fajlagos erők eredője", "resultant force per length")
	c.Let("f_vw,d [MPa] = "+w.strength+" / (sqrt(3) * β_w * γ_M2)", "a varrat nyírószilárdsága", "shear strength of the weld").Eq("4.4")
	c.Let("F_w,Rd [kN/m] = "+w.reduced+"f_vw,d * "+w.throat, "a varrat fajlagos ellenállása", "resistance per length").Eq("4.3")
	c.Check("F_w,Ed <= F_w,Rd", "a varrat ellenállása", "resistance of the weld").Eq("4.2")
	c.Quiet().Let("η_w = F_w,Ed / F_w,Rd", "a varrat kihasználtsága", "utilisation of the weld")
}
