package actions

import (
	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/spec"
)

var (
	monopitchWord = declare.Word("félnyereg", "monopitch", "félnyeregtető")
	duopitchWord  = declare.Word("nyereg", "duopitch", "nyeregtető")
	flatWord      = declare.Word("lapos", "flat", "lapostető")
)

func snowType() *trace.Type {
	return &trace.Type{Run: snow, Type: spec.Type{
		Name:  lang.T("hóteher", "snow"),
		Title: lang.T("Hóteher", "Snow load"),
		About: lang.T(
			"A tető hóterhe az MSZ EN 1991-1-3 szerint, a tartós és a kivételes hóterhű rendkívüli tervezési helyzetre. A terhek függőlegesek, és a tető vízszintes vetületére vonatkoznak.",
			"The snow load on a roof to MSZ EN 1991-1-3, for the persistent situation and the accidental one of exceptional snowfall. The loads are vertical, and act on the plan of the roof."),
		Inputs: declare.Inputs(
			altitudeInput().AtMost(1500).By(standard.EC1Snow, "1.1(2)"),
			declare.Number("s_k", "kN/m2", "a felszíni hóteher", "snow load on the ground").
				Advise(", ha nem a magasságból számítandó", ", if not from the altitude").Positive().Usually(0.3, 15).Opt(),
			declare.Choice(lang.T("tető", "roof"), "a tető alakja", "shape of the roof", monopitchWord, duopitchWord, declare.Word("összekapcsolódó", "multi-span"), flatWord).Or("monopitch"),
			declare.Number("α", "deg", "a (bal oldali) tetősík hajlásszöge", "pitch of the (left) slope").Within(0, 90),
			declare.Number("α_R", "deg", "a jobb oldali tetősík hajlásszöge", "pitch of the right slope").Within(0, 90).Or("α").By(standard.Geometry, ""),
			declare.Choice(lang.T("kitettség", "exposure"), "a terep szélnek való kitettsége", "exposure of the site to wind",
				declare.Word("szeles", "windswept"), declare.Word("szokásos", "normal"), declare.Word("védett", "sheltered")).Or("normal").By(standard.EC1Snow, "table 5.1"),
			declare.Number("C_t", "", "hőmérsékleti tényező", "thermal coefficient").Positive().Usually(0.5, 1).Or("1").By(standard.EC1Snow, "5.2(8)"),
			declare.Flag(lang.T("akadályozott", "obstructed"), "hófogó vagy attika gátolja a hó lecsúszását", "snow guards or a parapet stop the snow sliding").Or("no"),
			declare.Number("h_ob", "m", "közel vízszintes tetőn álló akadály vagy attika magassága", "height of an obstruction or parapet on a nearly flat roof").Positive().Usually(0.1, 6).Opt(),
			declare.Number("b_s", "m", "a hófogó vízszintes távolsága a következőtől vagy a gerinctől", "distance on plan from a snow guard to the next or to the ridge").Positive().Usually(0.3, 30).Opt(),
			declare.Flag(lang.T("túlnyúlás", "overhang"), "az ereszen túlnyúló hó terhe is kell", "the snow overhanging the eaves is wanted too").Or("no"),
		),
		Parameters: []string{"C_esl", "γ_Q"},
		Results: []spec.Result{
			declare.Result("s", "a (bal oldali) tetősík hóterhe", "snow load on the (left) slope"),
			declare.Result("s_R", "a jobb oldali tetősík hóterhe", "snow load on the right slope"),
			declare.Result("s_half", "a bal oldal terhe a (ii) esetben; a jobb oldalé a (iii) esetben s_R,half", "the left slope in case (ii); the right one in case (iii) is s_R,half"),
			declare.Result("s_2", "hóteher a vápában", "snow load in a valley"),
			declare.Result("s_acc", "kivételes hóteher a (bal oldali) tetősíkon; a jobb oldalon s_R,acc", "exceptional snow on the (left) slope; s_R,acc on the right"),
			declare.Result("s_k", "felszíni hóteher", "snow load on the ground"),
			declare.Result("s_ob", "hóteher az akadály tövében", "snow load at the obstruction"),
			declare.Result("F_s", "a hófogó terhe", "force on a snow guard"),
			declare.Result("s_e", "az ereszen túlnyúló hó terhe", "load of the overhanging snow"),
		},
		NotChecked: []lang.Text{lang.T(
			"Hózug magasabb épületrész mellett (5.3.6), dongatető, kivételes hófelhalmozódás (B melléklet), a hóra hulló eső.",
			"Drifts against a taller building (5.3.6), cylindrical roofs, exceptional drifts (annex B), and rain on snow.")},
		Examples: []spec.Example{{
			Title:  lang.T("Nyeregtető hóterhe", "Snow on a duopitch roof"),
			Values: [][2]string{{"altitude", "180 m"}, {"roof", "duopitch"}, {"α", "38 deg"}, {"α_R", "25 deg"}},
		}, {
			Title:  lang.T("Többhajós csarnok hóterhe", "Snow on a multi-span hall"),
			Values: [][2]string{{"altitude", "520 m"}, {"roof", "multi-span"}, {"α", "20 deg"}, {"b_s", "4 m"}, {"overhang", "yes"}},
		}, {
			Title:  lang.T("Attikás lapostető hóterhe", "Snow on a flat roof with a parapet"),
			Values: [][2]string{{"altitude", "120 m"}, {"roof", "flat"}, {"α", "2 deg"}, {"h_ob", "0.9 m"}},
		}},
	}}
}

func snow(c *trace.Calc) {
	groundSnow(c)
	c.Lookup("C_e", map[string]float64{"windswept": 0.8, "normal": 1, "sheltered": 1.2}[c.Word("exposure")], "a szél miatti tényező", "exposure coefficient").By(standard.EC1Snow, "table 5.1")
	c.Let("s_Ad [kN/m2] = C_esl * s_k", "kivételes felszíni hóteher", "exceptional snow load on the ground").By(standard.EC1Snow, "4.3(1)").Eq("4.1")

	c.Heading("A tető hóterhe", "Snow load on the roof")
	slopeSnow(c, "α", "μ_1", "s", "s_acc")
	c.Let("s_d [kN/m2] = γ_Q * s", "a hóteher tervezési értéke", "design snow load").By(standard.EC0, "6.3.1")
	roof := c.Word("roof")
	if roof == "duopitch" || roof == "multi-span" {
		c.Heading("A jobb oldali tetősík és a hó átrendeződése", "The right slope, and drifting")
		slopeSnow(c, "α_R", "μ_1,R", "s_R", "s_R,acc")
	}
	valleySnow(c, roof == "multi-span")
	arrangeSnow(c, roof)
	localSnow(c)
	c.Fact(result.Action, lang.T("Hóteher", "Snow"), c.Listed("s_k", "C_e", "μ_1", "s", "s_acc"))
}

func groundSnow(c *trace.Calc) {
	const hungarian = "max(0.25 kN/m2 * (1 + H_s / (100 m)); 1.25 kN/m2)"
	c.Clause(standard.EC1Snow, "4.1(1)")
	if !c.Has("s_k") {
		c.Need("a felszíni hóteherhez, ha s_k nincs megadva", "for the snow on the ground, unless s_k is given", "altitude")
		c.Let("s_k [kN/m2] = "+hungarian, "a felszíni hóteher karakterisztikus értéke Magyarországon", "characteristic snow load on the ground in Hungary")
		return
	}
	least := "1.25 kN/m2"
	if c.Has("altitude") {
		least = hungarian
	}
	if c.Hungarian() && c.When("s_k < "+least) {
		c.Warn("s_k", lang.T("A megadott s_k kisebb a Magyarországon előírt felszíni hótehernél.", "The s_k given is less than the snow load on the ground that is required in Hungary."))
	}
}

// slopeSnow defines the shape coefficient and the two loads of one slope, under the symbols given.
func slopeSnow(c *trace.Calc, pitch, shape, load, exceptional string) {
	c.Clause(standard.EC1Snow, "table 5.2")
	switch {
	case c.Yes("obstructed") || c.Has("b_s"):
		c.Let(shape+" = 0.8", "alaki tényező; a hó nem csúszhat le", "shape coefficient; the snow cannot slide off").By(standard.EC1Snow, "5.3.2(2)")
	case c.When(pitch + " <= 30 deg"):
		c.Let(shape+" = 0.8", "alaki tényező 30° hajlásig", "shape coefficient up to a pitch of 30°")
	default:
		c.Let(shape+" = max(0.8 * (60 deg - "+pitch+") / (30 deg); 0)", "alaki tényező", "shape coefficient")
	}
	c.Clause(standard.EC1Snow, "5.2(3)")
	c.Let(load+" [kN/m2] = "+shape+" * C_e * C_t * s_k", "a hóteher karakterisztikus értéke", "characteristic snow load").Eq("5.1")
	c.Let(exceptional+" [kN/m2] = "+shape+" * C_e * C_t * s_Ad", "kivételes hóteher a tetőn (rendkívüli hatás)", "exceptional snow on the roof (an accidental action)").Eq("5.2")
}

// valleySnow defines μ_2 and s_2. They are printed only for a roof that has a valley.
func valleySnow(c *trace.Calc, valley bool) {
	pitch := "α"
	if valley {
		c.Clause(standard.EC1Snow, "5.3.4")
		for _, key := range []string{"α", "α_R"} {
			c.Require(key+" < 60 deg", key, "ilyen meredek vápára a szabvány nem ad alaki tényezőt", "the standard gives no shape coefficient for so steep a valley")
		}
		pitch = "α_m"
		c.Let("α_m [deg] = (α + α_R) / 2", "a vápa két oldalának átlagos hajlása", "mean pitch of the valley's sides")
	} else if c = c.Quiet(); !c.When("α < 60 deg") {
		return
	}
	c.Let("μ_2 = min(0.8 + 0.8 * "+pitch+" / (30 deg); 1.6)", "alaki tényező a vápában", "shape coefficient in a valley").By(standard.EC1Snow, "table 5.2")
	c.Clause(standard.EC1Snow, "5.2(3)")
	c.Let("s_2 [kN/m2] = μ_2 * C_e * C_t * s_k", "hóteher a vápában", "snow load in a valley").Eq("5.1")
	c.Let("s_2,acc [kN/m2] = μ_2 * C_e * C_t * s_Ad", "kivételes hóteher a vápában", "exceptional snow in a valley").Eq("5.2")
}

func arrangeSnow(c *trace.Calc, roof string) {
	left, right := [2]string{"s", "s"}, [2]string{"s_R", "s_R"}
	switch roof {
	case "duopitch":
		c.Clause(standard.EC1Snow, "5.3.3")
		c.Let("s_half [kN/m2] = 0.5 * s", "a bal oldal terhe a (ii) esetben", "the left slope in case (ii)")
		c.Let("s_R,half [kN/m2] = 0.5 * s_R", "a jobb oldal terhe a (iii) esetben", "the right slope in case (iii)")
		drawSnow(c, "α", "α_R", []arrangement{
			{"(i)", [][2]string{left, right}}, {"(ii)", [][2]string{{"s_half", "s_half"}, right}}, {"(iii)", [][2]string{left, {"s_R,half", "s_R,half"}}}})
	case "multi-span":
		drawSnow(c, "α", "α_R", []arrangement{
			{"(i)", [][2]string{left, right, left, right}}, {"(ii)", [][2]string{left, {"s_R", "s_2"}, {"s_2", "s"}, right}}})
	default:
		drawSnow(c, "α", "α", []arrangement{{"(i)", [][2]string{left}}})
	}
}

// localSnow gives the local effects of section 6 that are asked for.
func localSnow(c *trace.Calc) {
	if !c.Has("h_ob") {
		c.NotChecked("Hófelhalmozódás attika és kiálló részek mögött (6.2).", "Drifts behind parapets and projections (6.2).")
	}
	if c.Has("h_ob") || c.Has("b_s") || c.Yes("overhang") {
		c.Heading("Helyi hatások", "Local effects")
	}
	if c.Has("h_ob") {
		c.Clause(standard.EC1Snow, "6.2(2)")
		c.Let("μ_ob = min(max(2 kN/m3 * h_ob / s_k; 0.8); 2)", "alaki tényező az akadály tövében", "shape coefficient at the obstruction")
		c.Let("s_ob [kN/m2] = μ_ob * C_e * C_t * s_k", "hóteher az akadály tövében", "snow load at the obstruction")
		c.Let("l_s [m] = min(max(2 * h_ob; 5 m); 15 m)", "a hózug hossza, amelyen az alaki tényező 0,8-re csökken", "length of the drift, over which the shape coefficient falls to 0.8")
	}
	// With two slopes, the worse one is taken.
	load, sliding := "s", "s * b_s * sin(α)"
	if c.Defined("s_R") {
		load, sliding = "max(s; s_R)", "max(s * sin(α); s_R * sin(α_R)) * b_s"
	}
	if c.Has("b_s") {
		c.Let("F_s [kN/m] = "+sliding, "a hófogó terhe a lejtés irányában", "force on a snow guard, down the slope").By(standard.EC1Snow, "6.4")
	}
	if c.Yes("overhang") {
		c.Clause(standard.EC1Snow, "6.3")
		c.Let("γ_sn [kN/m3] = 3 kN/m3", "a hó térfogatsúlya", "unit weight of the snow")
		c.Let("d_s [m] = "+load+" / γ_sn", "a hóréteg vastagsága", "depth of the snow")
		c.Let("k_e = if(d_s > 1 m; 3 / d_s[m]; 3 * d_s[m])", "a szabálytalan alak tényezője", "coefficient for the irregular shape")
		c.Let("s_e [kN/m] = k_e * "+load+"^2 / γ_sn", "az ereszen túlnyúló hó terhe", "load of the snow overhanging the eaves")
	}
}
