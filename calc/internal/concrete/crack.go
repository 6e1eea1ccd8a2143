package concrete

import (
	"regexp"
	"slices"
	"strings"

	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

func crackType() *trace.Type {
	return &trace.Type{Run: crackWidth, Type: spec.Type{
		Name:  lang.T("vb-repedés", "rc-crack"),
		Title: lang.T("Repedéstágasság", "Crack width"),
		About: lang.T(
			"Vasbeton vagy feszített négyszög és T keresztmetszet repedéstágassága az MSZ EN 1992-1-1 7.3.4 szerint, a berepedt, rugalmas keresztmetszet acélfeszültségéből, valamint a repedéskorlátozás legkisebb vasalása (7.3.2). A húzott szél a repesztőnyomaték alatt is berepedtnek számít. M_Ed a kvázi-állandó, tapadásos feszítésnél a gyakori kombináció nyomatéka, a feszítés elsődleges hatása nélkül. A feszítőerő az alsó karakterisztikus értékével hat; a dekompresszió a feszítőbetétek felőli szélső szálra vonatkozik.",
			"Crack width of a reinforced or prestressed rectangle or T to MSZ EN 1992-1-1 7.3.4, from the steel stress of the cracked elastic section, and the least reinforcement for crack control (7.3.2). A stretched face counts as cracked even below the cracking moment. M_Ed belongs to the quasi-permanent combination, or with bonded tendons to the frequent one, without the primary effect of prestress. The prestress has its lower characteristic value; decompression is judged at the extreme fibre on the side of the tendons."),
		Inputs: declare.Inputs(slices.Concat(
			[]declare.Input{concreteInput(), rebarInput()}, sectionInputs(),
			[]declare.Input{
				declare.Number("c", "mm", "a húzott fővasak betonfedése", "cover to the main tension bars").Positive().Usually(10, 120),
				declare.Number("s", "mm", "a húzott vasak tengelytávolsága", "spacing of the tension bars").Positive().Usually(20, 600),
				declare.Number("M_Ed", "kNm", "nyomaték használhatósági határállapotban (pozitív, ha alul húz)", "service moment (positive if it stretches the bottom)"),
				declare.Number("N_Ed", "kN", "a vele egyidejű normálerő, a feszítőerő nélkül (a nyomás pozitív)", "coincident axial force, without the prestress (compression positive)").Or("0 kN"),
				loadDurationInput(), crackingStrengthInput(),
				declare.Flag(lang.T("bordás", "ribbed"), "a betonacél bordás", "the bars are ribbed").Or("yes"),
			},
			effectiveModulusInputs(), crackLimitInputs(), leastCrackSteelInputs(), tendonSteelInputs()[1:], prestressedCrackInputs())...),
		Tables:     []spec.Table{barsTable(), tendonsTable()},
		Parameters: []string{"k_E", "k_3,w", "k_4,w", "Δr_pre", "Δr_post", "γ_c", "γ_s", "α_cc"},
		Results: []spec.Result{
			declare.Result("w_k", "repedéstágasság", "crack width"),
			declare.Result("w_max", "a megengedett repedéstágasság", "allowed crack width"),
			declare.Result("x", "a semleges tengely a nyomott széltől", "neutral axis, from the compressed face"),
			declare.Result("σ_s", "a húzott vasalás feszültsége a súlypontjában", "stress of the tension steel at its centroid"),
			declare.Result("h_c,ef", "a hatékony húzott betonzóna magassága", "depth of the effective tension area"),
			declare.Result("ρ_p,eff", "hatékony vashányad", "effective reinforcement ratio"),
			declare.Result("Δε", "az acél és a beton átlagos nyúlásának különbsége", "mean strain of the steel less that of the concrete"),
			declare.Result("s_r,max", "a legnagyobb repedéstávolság", "greatest crack spacing"),
			declare.Result("A_s,min", "a repedéskorlátozás legkisebb vasalása", "least reinforcement for crack control"),
		},
		NotChecked: []lang.Text{
			lang.T("A gátolt alakváltozásból, a nyírásból és a csavarásból származó repedések tágassága; a magas gerinc oldalvasalása (7.3.3(3)).",
				"The width of cracks from restraint, shear and torsion; the skin reinforcement of a deep web (7.3.3(3))."),
		},
		Examples: crackExamples(),
	}}
}

func crackingStrengthInput() declare.Input {
	return declare.Number("f_ct,eff", "MPa", "a beton húzószilárdsága az első repedés idején", "tensile strength of the concrete when it first cracks").
		AtLeast(0).Usually(0.5, 7).Or("f_ctm").By(standard.EC2, "7.3.2(2)")
}

func crackLimitInputs() []declare.Input {
	return []declare.Input{
		declare.Name(lang.T("környezet", "exposure"), "környezeti osztály", "exposure class",
			declare.Words("X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3")...).
			Advise(", vagy több is", ", or several").Alias("környezeti osztály", "kitéti osztály").Opt().By(standard.EC2, "table 7.1N"),
		declare.Number("w_max", "mm", "a megengedett repedéstágasság", "allowed crack width").
			Advise(", ha nem a környezeti osztályból adódik", ", if not that of the exposure class").Positive().Usually(0.05, 0.5).Opt(),
	}
}

func prestressedCrackInputs() []declare.Input {
	return []declare.Input{
		tensioningInput(),
		declare.Choice(lang.T("betét", "tendon"), "a tapadásos feszítőbetét fajtája", "kind of bonded tendon",
			declare.Word("pászma", "strand"), declare.Word("sima", "smooth"), declare.Word("rovátkolt", "indented"), declare.Word("bordás", "ribbed")).Opt().By(standard.EC2, "table 6.2"),
		declare.Number("φ_p", "mm", "a feszítőbetét egyenértékű átmérője", "equivalent diameter of a tendon").Positive().Usually(3, 150).Opt().By(standard.EC2, "6.8.2"),
		declare.Number("M_qp", "kNm", "kvázi-állandó nyomaték a dekompresszióhoz", "quasi-permanent moment, for decompression").Opt(),
		declare.Number("M_char", "kNm", "karakterisztikus nyomaték: ha alatta is nyomott a keresztmetszet, nem kell legkisebb vasalás", "characteristic moment: a section still compressed under it needs no least reinforcement").Opt(),
	}
}

// crackExposure ranks the environment as table 7.1N does.
type crackExposure int

const (
	exposureUnknown crackExposure = iota
	exposureDry
	exposureWet
	exposureChloride
)

var crackExposurePattern = regexp.MustCompile(`^(X0|XC[1-4]|X[DSAM][1-3]|XF[1-4]|X[A-Z]\d\(H\)|X[NK]\d?|XV[0-3])$`)

// readCrackExposure returns the severest class of the input "exposure".
func readCrackExposure(c *trace.Calc) (worst crackExposure) {
	if !c.Has("exposure") {
		return exposureUnknown
	}
	names := strings.FieldsFunc(strings.ToUpper(c.Word("exposure")), func(r rune) bool { return strings.ContainsRune(" ;,+/-–", r) })
	if len(names) == 0 || slices.ContainsFunc(names, func(name string) bool { return !crackExposurePattern.MatchString(name) }) {
		c.Refuse("exposure", lang.T("„{1}” nem környezeti osztály; például XC1 vagy XC4; XD1", "\"{1}\" is not an exposure class, such as XC1 or XC4; XD1").With(c.Word("exposure")))
	}
	for _, name := range names {
		switch {
		case name == "X0" || name == "XC1":
			worst = max(worst, exposureDry)
		case name[1] == 'D' || name[1] == 'S':
			worst = exposureChloride
		default:
			worst = max(worst, exposureWet)
		}
	}
	return worst
}

// crackLimit defines w_max unless it is given.
func crackLimit(c *trace.Calc, bondedTendons bool) {
	if c.Has("w_max") {
		return
	}
	c.Need("a megengedett repedéstágassághoz, ha w_max nincs megadva", "for the allowed crack width, unless w_max is given", "exposure")
	limit := 0.3
	if dry := readCrackExposure(c) == exposureDry; bondedTendons {
		limit = 0.2
	} else if dry {
		limit = 0.4
		if c.Bridge() {
			c.Warn("exposure", lang.T("Hídon az MSZ EN 1992-2 száraz környezetben is 0,3 mm-t ajánl; ez w_max értékeként adható meg.",
				"For a bridge MSZ EN 1992-2 recommends 0.3 mm even in a dry environment; it can be given as w_max."))
		}
	}
	c.Lookup("w_max [mm]", limit, "a megengedett repedéstágasság", "allowed crack width").By(standard.EC2, "table 7.1N").Remark(c.Wording("exposure"))
}

func crackWidth(c *trace.Calc) {
	serviceMaterials(c)
	s := serviceSection(c)
	effectiveModulus(c)
	s.grossArea(c)
	s.centroid(c)
	load := serviceLoad{moment: "M_Ed", prestress: s.prestressed()}
	if c.Has("N_Ed") && !c.When("N_Ed = 0") {
		load.axial = "N_Ed"
	}
	if load.prestress {
		characteristicPrestress(c, s.meanPrestress(c), false)
	}
	if !load.pureBending() {
		c.Heading("Repedésmentes állapot", "The uncracked state")
		s.uncracked(c)
		fibreStresses(c, load)
	}
	bondedTendons := slices.ContainsFunc(bondedLayers(s.layers), isTendon)
	exposure := exposureUnknown
	if bondedTendons {
		if exposure = readCrackExposure(c); exposure == exposureChloride {
			s.checkDecompression(c)
		}
	}
	f := checkCrack(c, s, load, c.Word("duration") == "short", func() { crackLimit(c, bondedTendons) })
	if exposure == exposureWet || bondedTendons && c.Has("M_qp") {
		c.Need("a dekompresszió igazolásához ebben a környezetben (7.1N táblázat)", "to verify decompression in this environment (table 7.1N)", "M_qp")
		c.Part("qp", lang.T("Dekompresszió a kvázi-állandó kombinációban", "Decompression in the quasi-permanent combination"), func(c *trace.Calc) {
			fibreStresses(c, serviceLoad{"M_qp", load.axial, true})
			s.checkDecompression(c)
		})
	} else if bondedTendons && exposure == exposureUnknown {
		c.NotChecked("A dekompresszió, amelyet a környezeti osztály megkövetelhet (7.1N táblázat).", "Decompression, which the exposure class may demand (table 7.1N).")
	}
	leastCrackSteelOfBlock(c, f, load)
}

// checkCrack verifies w_k against the w_max that limit defines, and returns the
// section in the sense in which it is bent. It reads c, s and f_ct,eff.
func checkCrack(c *trace.Calc, s section, load serviceLoad, short bool, limit func()) flexure {
	if !load.pureBending() && c.When("N_I > 0") && staysClosed(c, s, load) {
		drawElastic(c, s.uncrackedPlane())
		c.Let("w_k [mm] = 0 mm", "a keresztmetszet nem reped be", "the section does not crack").By(standard.EC2, "7.1(2)")
		limit()
		c.Check("w_k <= w_max", "repedéstágasság", "crack width").By(standard.EC2, "7.3.1(5)")
		f := flexure{section: s, hogging: c.When("σ_c,t > σ_c,b")}
		if load.prestress && !c.When("M_Ed = 0") && c.When("max(σ_c,t; σ_c,b) <= 0 MPa") {
			f.hogging = c.When("M_Ed < 0")
		}
		f.measure(c)
		return f
	}
	c.Heading("Berepedt állapot", "The cracked state")
	p := s.crackedPlane(c, load)
	tension := p.tensionSteel(c)
	c.Require("σ_s >= 0 MPa", "bars", "a húzott zónában legyen tapadásos vasalás", "the tension zone must hold bonded reinforcement")
	drawElastic(c, p)
	if c.When("σ_s > f_yk") {
		c.Note(lang.T("A vasalás már használati terhen megfolyik; a repedés a számítottnál tágabb lesz.", "The steel yields under the service load; the crack will be wider than calculated."))
		c.Check("σ_s <= f_yk", "a vasalás rugalmas marad", "the steel stays elastic").By(standard.EC2, "7.2(4)")
	}
	c.Heading("Repedéstágasság", "Crack width")
	p.effectiveRatio(c, tension)
	c.Clause(standard.EC2, "7.3.4(2)")
	if short {
		c.Let("k_t = 0.6", "rövid idejű teher tényezője", "factor for a short-term load")
	} else {
		c.Let("k_t = 0.4", "tartós teher tényezője", "factor for a long-term load")
	}
	c.Let("α_e = E_s / E_cm", "a rugalmassági modulusok aránya", "ratio of the moduli")
	c.Let("Δε [‰] = max(σ_s - k_t * f_ct,eff / ρ_p,eff * (1 + α_e * ρ_p,eff); 0.6 * σ_s) / E_s", "az acél és a beton átlagos nyúlásának különbsége, ε_sm − ε_cm", "difference of the mean strains, ε_sm − ε_cm").Eq("7.9")
	p.crackSpacing(c, tension)
	c.Let("w_k [mm] = s_r,max * Δε", "repedéstágasság", "crack width").By(standard.EC2, "7.3.4(1)").Eq("7.8")
	limit()
	c.Check("w_k <= w_max", "repedéstágasság", "crack width").By(standard.EC2, "7.3.1(5)")
	return p.flexure
}

// staysClosed reports whether a compressed section has no tension, or so little
// that it neither cracks nor would stretch the steel if it had cracked before.
func staysClosed(c *trace.Calc, s section, load serviceLoad) bool {
	c.Clause(standard.EC2, "7.1(2)")
	if c.Branch("max(σ_c,t; σ_c,b) <= 0 MPa", lang.T("a teljes keresztmetszet nyomott", "the whole section is compressed"), lang.Text{}) {
		return true
	}
	opens := false
	c.Try(func(t *trace.Calc) { // a refusal means that nothing bonded is stretched
		s.crackedPlane(t, load).tensionSteel(t)
		opens = t.When("σ_s > 0 MPa")
	})
	return !opens && c.Branch("max(σ_c,t; σ_c,b) <= f_ct,eff", lang.T("a húzás a húzószilárdság alatt marad", "the tension stays below the tensile strength"), lang.Text{})
}

// tensionSteel defines d and σ_s of the bars in the tension half or, where it has
// none, of the bonded tendons there. It returns all the bonded layers of that half.
func (p stressPlane) tensionSteel(c *trace.Calc) []layer {
	half, _ := p.halves(c)
	half = bondedLayers(half)
	if half == nil {
		c.Refuse("bars", lang.T("a keresztmetszet húzott felében nincs tapadásos vasalás; ellenőrizze M_Ed előjelét és a d értékeket", "the tension half of the section has no bonded reinforcement; check the sign of M_Ed and the depths d"))
	}
	if slices.ContainsFunc(half, func(l layer) bool { return !l.tendon && !l.counted }) {
		c.Refuse("bars", lang.T("a repedéstágassághoz a húzott vasak átmérője is kell: A_s helyett n és φ adandó meg", "a crack width needs the diameter of the tension bars: give n and φ instead of A_s"))
	}
	c.Clause(standard.EC2, "7.3.4(2)")
	main, area := half, "A_p"
	if _, bars := split(half, isTendon); bars != nil {
		main, area = bars, "A_s"
	}
	c.Let(area+" [mm2] = "+totalArea(main), "a húzott vasalás területe", "area of the tension steel")
	depth := p.y(main[0])
	if len(main) > 1 {
		depth = "(" + sum(main, func(l layer) string { return l.of("A") + " * " + p.y(l) }) + ") / " + area
	}
	c.Let("d [mm] = "+depth, "hasznos magasság", "effective depth")
	if main[0].tendon {
		c.Let("σ_s [MPa] = α_p * "+p.at("d"), "a feszítőbetétek feszültségnövekménye, Δσ_p", "increase of the stress of the tendons, Δσ_p")
	} else {
		c.Let("σ_s [MPa] = α_s * "+p.at("d"), "a húzott vasalás feszültsége", "stress of the tension steel")
	}
	return half
}

// effectiveRatio defines h_c,ef and ρ_p,eff. Beside bars, only the tendons
// within the effective area count.
func (p stressPlane) effectiveRatio(c *trace.Calc, tension []layer) {
	c.Clause(standard.EC2, "7.3.2(3)")
	depth := "min(2.5 * (h - d); (h - x) / 3; h / 2)"
	if p.stretched {
		depth = "min(2.5 * (h - d); h / 2)"
	}
	c.Let("h_c,ef [mm] = "+depth, "a hatékony húzott betonzóna magassága", "depth of the effective tension area")
	c.Let("A_c,eff [mm2] = "+p.web()+" * h_c,ef", "a hatékony húzott betonzóna területe", "effective tension area")
	tendons, bars := split(tension, isTendon)
	steel := "A_s"
	if bars == nil {
		bondRatio(c)
		c.Let("ξ_1 = sqrt(ξ)", "módosított tapadási arány, betonacél nélkül", "adjusted ratio of bond strength, with no bars").By(standard.EC2, "7.3.2(3)")
		steel = "ξ_1^2 * A_p"
	} else if near, _ := split(tendons, func(l layer) bool { return c.When(p.y(l) + " >= h - h_c,ef") }); near != nil {
		bondRatio(c)
		largest := "φ_" + bars[0].index
		for _, l := range bars[1:] {
			largest = "max(" + largest + "; φ_" + l.index + ")"
		}
		c.Clause(standard.EC2, "7.3.2(3)")
		c.Let("ξ_1 = sqrt(ξ * "+largest+" / φ_p)", "módosított tapadási arány", "adjusted ratio of bond strength").Eq("7.5")
		c.Let("A_p [mm2] = "+totalArea(near), "a hatékony zónában fekvő feszítőbetétek", "tendons within the effective area")
		steel = "(A_s + ξ_1^2 * A_p)"
	}
	c.Let("ρ_p,eff = "+steel+" / A_c,eff", "hatékony vashányad", "effective reinforcement ratio").By(standard.EC2, "7.3.4(2)").Eq("7.10")
}

// tendonBond holds ξ of table 6.2: pretensioned, and post-tensioned up to C50/60.
// From C70/85 the latter is halved. The smooth value is the source's lower one.
var tendonBond = map[string][2]float64{"smooth": {0, 0.3}, "strand": {0.6, 0.5}, "indented": {0.7, 0.6}, "ribbed": {0.8, 0.7}}

// bondRatio defines ξ.
func bondRatio(c *trace.Calc) {
	c.Need("a feszítőbetétek tapadásához", "for the bond of the tendons", "tendon", "φ_p")
	c.Clause(standard.EC2, "table 6.2")
	const hu, en = "a feszítőbetét és a bordás betonacél tapadásának aránya", "ratio of the bond strength of the tendons to that of ribbed bars"
	ratios := tendonBond[c.Word("tendon")]
	switch pretensioned := c.Word("tensioning") == "pretensioned"; {
	case pretensioned && ratios[0] == 0:
		c.Refuse("tendon", lang.T("sima betét előfeszítésre nem alkalmazható (6.2. táblázat)", "smooth tendons cannot be pretensioned (table 6.2)"))
	case pretensioned:
		c.Lookup("ξ", ratios[0], hu, en)
	case c.When("f_ck <= 50 MPa"):
		c.Lookup("ξ", ratios[1], hu, en)
	default:
		c.Lookup("ξ_50", ratios[1], hu+" C50/60-ig", en+", up to C50/60")
		c.Let("ξ = ξ_50 * (1 - min(f_ck[MPa] - 50; 20) / 40)", hu, en)
	}
}

// crackSpacing defines s_r,max.
func (p stressPlane) crackSpacing(c *trace.Calc, tension []layer) {
	c.Clause(standard.EC2, "7.3.4(3)")
	_, bars := split(tension, isTendon)
	bond := "k_1 = 0.8"
	switch {
	case bars == nil:
		bond = "k_1 = 1.6"
		c.Let("φ_eq [mm] = φ_p", "a húzott betétek átmérője", "diameter of the tension steel")
	case len(bars) == 1:
		c.Let("φ_eq [mm] = φ_"+bars[0].index, "a húzott vasak átmérője", "diameter of the tension bars")
	default:
		weighted := func(power string) string {
			return sum(bars, func(l layer) string { return "n_" + l.index + " * φ_" + l.index + power })
		}
		c.Let("φ_eq [mm] = ("+weighted("^2")+") / ("+weighted("")+")", "egyenértékű átmérő", "equivalent diameter").Eq("7.12")
	}
	const hu, en = "a legnagyobb repedéstávolság", "greatest crack spacing"
	if !c.Branch("s <= 5 * (c + φ_eq / 2)", lang.T("a vasak egymáshoz közel vannak", "the bars lie close together"), lang.T("a vasak egymástól távol vannak", "the bars lie far apart")) {
		depth := "(h - x)"
		if p.stretched {
			depth = "h"
		}
		c.Let("s_r,max [mm] = 1.3 * "+depth, hu, en).Eq("7.14")
		return
	}
	if bars != nil && c.Has("ribbed") && !c.Yes("ribbed") {
		bond = "k_1 = 1.6"
	} else if bars != nil && !c.Has("ribbed") && c.When("f_yk < 300 MPa") {
		c.Warn("rebar", lang.T("Ez a betonacél többnyire sima, a számítás viszont bordásnak veszi; a „bordás” adat „nem” értéke tágabb repedést ad.",
			"This grade is mostly plain, but is taken as ribbed; setting \"ribbed\" to no gives a wider crack."))
	}
	c.Let(bond, "a tapadás tényezője (bordás betét: 0,8; sima: 1,6)", "factor of bond (ribbed: 0.8; plain: 1.6)")
	if p.stretched {
		c.Let("k_2 = (1 + "+p.at("0 mm")+" / "+p.at("h")+") / 2", "a nyúláseloszlás tényezője húzásnál", "factor of the strain distribution in tension").Eq("7.13")
		c.NotChecked("A kevésbé húzott szél repedéstágassága.", "The crack width at the less stretched face.")
	} else {
		c.Let("k_2 = 0.5", "a nyúláseloszlás tényezője hajlításnál", "factor of the strain distribution in bending")
	}
	c.Let("s_r,max [mm] = k_3,w * c + k_1 * k_2 * k_4,w * φ_eq / ρ_p,eff", hu, en).Eq("7.11")
}
