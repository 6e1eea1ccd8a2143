package traffic

import (
	"fmt"
	"strings"

	"erotan/calc/figure"
	"erotan/calc/internal/declare"
	"erotan/calc/internal/sketch"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/spec"
)

func temperatureType() *trace.Type {
	w := declare.Word
	return &trace.Type{Run: temperature, Type: spec.Type{
		Name:  lang.T("híd-hőmérséklet", "bridge-temperature"),
		Title: lang.T("Híd hőmérsékleti hatásai", "Thermal actions on a bridge"),
		About: lang.T(
			"A felszerkezet egyenletes és lineáris hőmérséklet-változási összetevője (1. eljárás), ezek egyidejű értékei, valamint a saruk és a dilatációk mozgása az MSZ EN 1991-1-5 6. fejezete szerint.",
			"The uniform and the linear temperature component of a deck (approach 1), their simultaneous values, and the movement of bearings and joints, to section 6 of MSZ EN 1991-1-5."),
		Inputs: declare.Inputs(
			declare.Choice(lang.T("felszerkezet", "deck"), "a felszerkezet típusa", "type of deck", w("acél", "steel"), w("együttdolgozó", "composite", "öszvér"),
				w("beton-szekrény", "concrete-box"), w("beton-gerenda", "concrete-beam"), w("beton-lemez", "concrete-slab")).By(standard.EC1Temperature, "6.1.1"),
			declare.Number("T_max", "°C", "a legmagasabb léghőmérséklet árnyékban", "highest shade air temperature").Within(0, 60).Or("35 °C"),
			declare.Number("T_min", "°C", "a legalacsonyabb léghőmérséklet árnyékban", "lowest shade air temperature").Within(-60, 10).Or("-15 °C"),
			declare.Number("T_0", "°C", "építési hőmérséklet", "temperature when the structure is restrained").Within(-30, 50).Or("10 °C").By(standard.EC1Temperature, "annex A"),
			declare.Number("t", "mm", "a burkolat vastagsága", "thickness of the surfacing").Keyed("burkolat", "surfacing").Within(0, 150).Or("50 mm").By(standard.EC1Temperature, "table 6.2"),
			declare.Flag(lang.T("szigetelt", "waterproofed"), "csak sötét vízszigetelés van, burkolat nélkül", "dark waterproofing only, with no surfacing").Or("no"),
			declare.Flag(lang.T("beállított", "preset"), "a sarukat és a dilatációkat előírt hőmérsékleten állítják be", "bearings and joints are set at a specified temperature").Or("no"),
			declare.Number("L", "m", "a saru vagy a dilatáció távolsága a fix ponttól", "distance of the bearing or joint from the fixed point").Positive().Usually(1, 1500).Opt(),
			declare.Number("h", "m", "a felszerkezet magassága, a görbülethez", "depth of the deck, for its curvature").Positive().Usually(0.15, 15).Opt(),
			declare.Number("α_T", "1/K", "hőtágulási együttható", "coefficient of thermal expansion").
				Advise(", ha nem a felszerkezet típusáé", ", if not that of the type of deck").Within(5e-6, 25e-6).Opt(),
		),
		Parameters: []string{"ω_N", "ω_M"},
		Results: []spec.Result{
			declare.Result("ΔT_N,exp", "egyenletes felmelegedés; a lehűlés ΔT_N,con", "uniform expansion range; contraction is ΔT_N,con"),
			declare.Result("ΔT_M,heat", "hőmérséklet-különbség, ha felül melegebb; ha alul, ΔT_M,cool", "difference with the top warmer; with the bottom, ΔT_M,cool"),
			declare.Result("ΔT_N,exp,ω", "a másik összetevőt kísérő érték; ugyanígy a többi", "value that accompanies the other component; likewise the others"),
			declare.Result("Δl_exp", "a saru mozgása táguláskor; összehúzódáskor Δl_con", "movement of the bearing in expansion; in contraction Δl_con"),
		},
		NotChecked: []lang.Text{lang.T(
			"A gátolt alakváltozásból származó igénybevételek és a nemlineáris hőmérséklet-eloszlás. A mozgások karakterisztikus értékek, kúszás, zsugorodás és a terhek hatása nélkül.",
			"The forces from restraint, and the non-linear temperature profile. Movements are characteristic, without creep, shrinkage or the effect of loads.")},
		BridgeOnly: true,
		Examples: []spec.Example{{
			Title: lang.T("Vasbeton gerendahíd hőmérsékleti hatásai", "Temperature of a concrete beam deck"), Project: Bridge,
			Values: [][2]string{{"deck", "concrete-beam"}, {"surfacing", "120 mm"}, {"L", "48 m"}, {"h", "1.6 m"}},
		}},
	}}
}

// thermalDeck holds figure 6.1 and tables 6.1, 6.2 and C.1 for one type of deck.
// Each pair has the value with the top warmer first.
type thermalDeck struct {
	hottest, coldest string
	difference       [2]float64
	// surfaced has k_sur at 0, 50, 100 and 150 mm.
	surfaced     [2][4]float64
	waterproofed [2]float64
	expansion    float64
}

func concreteDeck(heat, cool float64) thermalDeck {
	return thermalDeck{"+ 2", "+ 8", [2]float64{heat, cool}, [2][4]float64{{0.8, 1, 0.7, 0.5}, {1.1, 1, 1, 1}}, [2]float64{1.5, 1}, 10e-6}
}

var thermalDecks = map[string]thermalDeck{
	"steel":         {"+ 16", "- 3", [2]float64{18, 13}, [2][4]float64{{0.7, 1, 0.7, 0.7}, {0.9, 1, 1.2, 1.2}}, [2]float64{1.6, 0.6}, 12e-6},
	"composite":     {"+ 4", "+ 4", [2]float64{15, 18}, [2][4]float64{{0.9, 1, 1, 1}, {1, 1, 1, 1}}, [2]float64{1.1, 0.9}, 10e-6},
	"concrete-box":  concreteDeck(10, 5),
	"concrete-beam": concreteDeck(15, 8),
	"concrete-slab": concreteDeck(15, 8),
}

var warmer = [2]struct{ index, hu, en string }{{"heat", "felül melegebb", "top warmer"}, {"cool", "alul melegebb", "bottom warmer"}}

func temperature(c *trace.Calc) {
	deck := thermalDecks[c.Word("deck")]
	c.Heading("Egyenletes hőmérséklet-változás", "Uniform component")
	c.Clause(standard.EC1Temperature, "6.1.3.1(4)")
	c.Let("T_e,max [°C] = T_max "+deck.hottest+" K", "a híd legmagasabb hőmérséklete", "highest temperature of the bridge")
	c.Let("T_e,min [°C] = T_min "+deck.coldest+" K", "a híd legalacsonyabb hőmérséklete", "lowest temperature of the bridge")
	c.Clause(standard.EC1Temperature, "6.1.3.3(3)")
	c.Require("T_e,min <= T_0 <= T_e,max", "T_0", "az építési hőmérséklet essen a híd szélső hőmérsékletei közé", "the initial temperature must lie between the extremes of the bridge")
	c.Let("ΔT_N,con [K] = T_0 - T_e,min", "a legnagyobb lehűlés", "greatest contraction range").Eq("6.1")
	c.Let("ΔT_N,exp [K] = T_e,max - T_0", "a legnagyobb felmelegedés", "greatest expansion range").Eq("6.2")
	c.Let("ΔT_N [K] = ΔT_N,con + ΔT_N,exp", "a teljes tartomány", "overall range")
	deck.linear(c)
	drawTemperature(c)
	simultaneous(c)
	deck.movements(c)
	otherDifferences(c)
	c.Fact(result.Action, lang.T("A híd hőmérséklete", "Bridge temperature"), c.Listed("ΔT_N,con", "ΔT_N,exp", "ΔT_M,heat", "ΔT_M,cool"))
}

func (d thermalDeck) linear(c *trace.Calc) {
	c.Heading("Lineáris hőmérséklet-változás", "Linear component")
	bare := c.Yes("waterproofed")
	if bare && c.Has("surfacing") && c.When("t > 0 mm") {
		unused(c, "a szigetelt híd burkolat nélküli; burkolt hídnál szigetelt | nem", "a waterproofed deck has no surfacing; for a surfaced one write waterproofed | no", "surfacing")
	}
	for i, side := range warmer {
		c := c.At(side.index)
		c.Lookup("ΔT_50,# [K]", d.difference[i], "hőmérséklet-különbség 50 mm burkolattal, "+side.hu, "difference with 50 mm of surfacing, "+side.en).By(standard.EC1Temperature, "table 6.1")
		factor := fmt.Sprint(d.waterproofed[i])
		if !bare {
			factor = surfacingFactor(c, d.surfaced[i])
		}
		c.Let("k_sur,# = "+factor, "a burkolat tényezője", "factor of the surfacing").By(standard.EC1Temperature, "table 6.2")
		c.Let("ΔT_M,# [K] = k_sur,# * ΔT_50,#", "hőmérséklet-különbség, "+side.hu, "temperature difference, "+side.en).By(standard.EC1Temperature, "6.1.4.1")
	}
}

// surfacingFactor writes the straight line between the table's two neighbouring thicknesses.
func surfacingFactor(c *trace.Calc, k [4]float64) string {
	i := 0
	for i < 2 && c.When(fmt.Sprintf("t > %d mm", 50*(i+1))) {
		i++
	}
	if k[i] == k[i+1] {
		return fmt.Sprint(k[i])
	}
	return strings.Replace(fmt.Sprintf("%g + (%g - %g) * (t - %d mm) / (50 mm)", k[i], k[i+1], k[i], 50*i), "(t - 0 mm)", "t", 1)
}

func simultaneous(c *trace.Calc) {
	c.Heading("Az összetevők egyidejűsége", "Simultaneity of the components")
	c.Clause(standard.EC1Temperature, "6.1.5(1)")
	uniform := [2]struct{ index, hu, en string }{{"exp", "tágulás", "expansion"}, {"con", "összehúzódás", "contraction"}}
	for i := range 2 {
		c.At(uniform[i].index).Quiet().Let("ΔT_N,#,ω [K] = ω_N * ΔT_N,#", "a kísérő egyenletes összetevő", "accompanying uniform component").Eq("6.3")
		c.At(warmer[i].index).Quiet().Let("ΔT_M,#,ω [K] = ω_M * ΔT_M,#", "a kísérő lineáris összetevő", "accompanying linear component").Eq("6.4")
	}
	t := &result.Table{
		Caption: lang.T("A hőmérsékleti hatás a nyolc pár közül a legkedvezőtlenebb: ΔT_N és ω_M·ΔT_M, vagy ω_N·ΔT_N és ΔT_M", "The thermal action is the worst of eight pairs: ΔT_N with ω_M·ΔT_M, or ω_N·ΔT_N with ΔT_M"),
		Columns: []result.Column{
			trace.Column("eset", "case", ""), trace.Column("ΔT_N", "ΔT_N", "K"), trace.Column("ω_M·ΔT_M", "ω_M·ΔT_M", "K"), trace.Column("ω_N·ΔT_N", "ω_N·ΔT_N", "K"), trace.Column("ΔT_M", "ΔT_M", "K"),
		},
	}
	for _, n := range uniform {
		for _, m := range warmer {
			t.Rows = append(t.Rows, []result.Cell{
				words(n.hu+", "+m.hu, n.en+", "+m.en),
				c.Cell("ΔT_N," + n.index), c.Cell("ΔT_M," + m.index + ",ω"), c.Cell("ΔT_N," + n.index + ",ω"), c.Cell("ΔT_M," + m.index),
			})
		}
	}
	c.Table(t)
}

func (d thermalDeck) movements(c *trace.Calc) {
	c.Heading("Saruk, dilatációk és alakváltozások", "Bearings, joints and deformations")
	c.Clause(standard.EC1Temperature, "6.1.3.3(3)")
	margin := "20 K"
	if c.Yes("preset") {
		margin = "10 K"
	}
	c.Let("ΔT_bearing,exp [K] = ΔT_N,exp + "+margin, "felmelegedés a saruk és a dilatációk tervezéséhez", "expansion range for bearings and joints")
	c.Let("ΔT_bearing,con [K] = ΔT_N,con + "+margin, "lehűlés a saruk és a dilatációk tervezéséhez", "contraction range for bearings and joints")
	if c.Has("α_T") && !c.Has("L") && !c.Has("h") {
		c.Refuse("α_T", lang.T("csak a mozgásokhoz (L) és a görbülethez (h) kell", "it serves only the movements (L) and the curvature (h)"))
	}
	if !c.Has("α_T") && (c.Has("L") || c.Has("h")) {
		c.Lookup("α_T [1/K]", d.expansion, "hőtágulási együttható", "coefficient of thermal expansion").By(standard.EC1Temperature, "table C.1")
		if c.Has("L") && c.Word("deck") == "composite" {
			c.Note(lang.T("Az MSZ EN 1994-2 az együttdolgozó híd hosszváltozását 12·10⁻⁶/K együtthatóval számítja; azzal a mozgások 20%-kal nagyobbak.",
				"MSZ EN 1994-2 takes 12·10⁻⁶/K for the change in length of a composite bridge; with it the movements are 20% larger."))
		}
	}
	c.Clause(standard.Statics, "")
	if c.Has("L") {
		c.Let("Δl_exp [mm] = α_T * L * ΔT_bearing,exp", "mozgás táguláskor", "movement in expansion")
		c.Let("Δl_con [mm] = α_T * L * ΔT_bearing,con", "mozgás összehúzódáskor", "movement in contraction")
	}
	if c.Has("h") {
		for _, side := range warmer {
			c.At(side.index).Let("κ_# [1/m] = α_T * ΔT_M,# / h", "a szabad görbület nagysága, "+side.hu, "size of the free curvature, "+side.en)
		}
	}
}

func otherDifferences(c *trace.Calc) {
	t := &result.Table{
		Caption: lang.T("További hőmérséklet-különbségek, ahol a szerkezet érzékeny rájuk", "Further differences, where the structure is sensitive to them"),
		Clause:  standard.Cite(standard.EC1Temperature, "6.1, 6.2"),
		Columns: []result.Column{trace.Column("hol", "where", ""), trace.Column("ΔT", "ΔT", "K")},
	}
	add := func(index string, value float64, section, hu, en string) {
		made := c.Quiet().Lookup("ΔT_"+index+" [K]", value, "hőmérséklet-különbség "+hu, "temperature difference "+en).By(standard.EC1Temperature, section)
		t.Rows = append(t.Rows, []result.Cell{words(hu, en), {Step: made.Step}})
	}
	add("side", 5, "6.1.4.3", "a felszerkezet két oldala között", "between the two sides of the deck")
	if c.Word("deck") == "concrete-box" {
		add("web", 15, "6.1.4.4", "a szekrény falának külső és belső felülete között", "between the faces of the box's walls")
	}
	add("main", 15, "6.1.6", "az elsődleges tartószerkezeti elemek között", "between main structural members")
	add("light", 10, "6.1.6", "világos kábel és a pálya vagy a pilon között", "between light cables and the deck or tower")
	add("dark", 20, "6.1.6", "sötét kábel és a pálya vagy a pilon között", "between dark cables and the deck or tower")
	add("pier", 5, "6.2.2", "betonpillér szemközti oldalai között", "between opposite faces of a concrete pier")
	c.Table(t)
}

func drawTemperature(c *trace.Calc) {
	steps := []*result.Step{c.Step("ΔT_N,exp"), c.Step("ΔT_N,con"), c.Step("ΔT_M,heat"), c.Step("ΔT_M,cool")}
	c.Draw(func() figure.Figure {
		const depth, pitch = 18, 36
		var s sketch.Sketch
		scale := 24 / max(value(steps[0]), value(steps[1]), value(steps[2]), value(steps[3]))
		// The values at the top and the bottom, as parts of each component.
		for i, shape := range [][2]float64{{1, 1}, {-1, -1}, {0.5, -0.5}, {-0.5, 0.5}} {
			size, middle := value(steps[i])*scale, float64(i)*pitch
			x := middle - size*(shape[0]+shape[1])/4
			s.Polygon(sketch.Diagram, sketch.P(x, 0), sketch.P(x+shape[0]*size, 0), sketch.P(x+shape[1]*size, depth), sketch.P(x, depth))
			s.Line(sketch.Outline, sketch.P(x, -1.5), sketch.P(x, depth+1.5))
			s.Below(sketch.P(middle, depth+2), trace.Stated(steps[i]))
		}
		return s.Figure(lang.T("A hőmérséklet-változás összetevői a felszerkezet magassága mentén; a melegedés jobbra", "The components over the depth of the deck; warmer to the right"))
	})
}
