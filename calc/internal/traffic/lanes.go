package traffic

import (
	"slices"

	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/result"
)

// TandemLanes is the number of lanes that carry a tandem.
const TandemLanes = 3

// classes holds the adjustment factors of the Hungarian load classes that are not 1.
var classes = map[string]map[string]float64{
	"II":  {"α_Q1": 0.8, "α_q1": 0.8},
	"III": {"α_Q1": 0.6, "α_Q2": 0.6, "α_Q3": 0.6, "α_q1": 0.6},
}

// The characteristic loads of lanes 1 to 3, in kN and kN/m2: table 4.2.
var (
	axleLoads = [TandemLanes]float64{300, 200, 100}
	laneLoads = [TandemLanes]float64{9, 2.5, 2.5}
)

func classInput() declare.Input {
	return declare.Choice(lang.T("osztály", "class"), "terhelési osztály: I. autópálya, főút és Budapest; II. alsóbbrendű országos út, városi forgalmi út; III. egyéb út",
		"load class: I motorways, main roads and Budapest; II minor national and urban traffic roads; III other roads",
		declare.Word("I", "I", "I.", "1"), declare.Word("II", "II", "II.", "2"), declare.Word("III", "III", "III.", "3")).
		Alias("terhelési osztály").Or("I").By(standard.EC1Traffic, "4.3.2(3)")
}

func factorInput(symbol, hu, en string) declare.Input {
	return declare.Number(symbol, "", hu+" szorzója", "adjustment factor of "+en).
		Advise(", az osztály értéke helyett", ", in place of that of the class").
		Positive().AtMost(3).Usually(0.5, 1.5).Opt().By(standard.EC1Traffic, "4.3.2(3)")
}

func axleFactorInput(lane string) declare.Input {
	in := factorInput("α_Q"+lane, lane+". sáv: az ikertengely", "the tandem in lane "+lane)
	if lane == "3" { // a national annex may leave the third tandem out
		return in.AtLeast(0)
	}
	return in
}

func laneFactorInput(lane string) declare.Input {
	return factorInput("α_q"+lane, lane+". sáv: a megoszló teher", "the uniform load in lane "+lane)
}

// Inputs returns what Lanes and Groups read.
func Inputs() []declare.Input {
	const afterClass = 3
	return slices.Insert(laneInputs(), afterClass,
		declare.Number("w_f", "m", "a gyalogjárdák és kerékpárutak összes szélessége", "total width of the footways and cycle tracks").Keyed("w_járda", "w_footway").Within(0, 60).Or("0 m"),
		declare.Choice(lang.T("helyzet", "situation"), "tervezési helyzet; az ideiglenesben a gr1a ikertengelyei 0,8-szeres értékűek", "design situation; in a transient one the tandems of gr1a are taken at 0.8",
			declare.Word("tartós", "persistent"), declare.Word("ideiglenes", "transient")).Or("persistent").By(standard.EC1Traffic, "4.5.3"),
		vehicleInput(),
	)
}

func laneInputs() []declare.Input {
	return []declare.Input{
		declare.Number("w", "m", "az útpálya szélessége a szegélyek vagy a korlátok között", "width of the carriageway between kerbs or barriers").Within(3, 60).By(standard.EC1Traffic, "table 4.1"),
		declare.Number("w_2", "m", "a rögzített elválasztón túli második útpálya szélessége", "width of a second carriageway beyond a fixed central barrier").Within(3, 60).Opt().By(standard.EC1Traffic, "4.2.3(4)"),
		classInput(),
		axleFactorInput("1"), axleFactorInput("2"), axleFactorInput("3"),
		laneFactorInput("1"), laneFactorInput("2"), laneFactorInput("3"),
		factorInput("α_qi", "a további sávok, és külön érték híján a 2. és 3. sáv megoszló terhének", "the uniform load in further lanes, and in lanes 2 and 3 unless they have their own"),
		factorInput("α_qr", "a fennmaradó terület terhének", "the load on the remaining area"),
	}
}

// Parameters returns the national parameters that Groups reads, beside ψ_1,TS and ψ_1,UDL.
func Parameters() []string { return []string{"q_fk", "q_fk,comb"} }

// factor defines an adjustment factor from the class, unless it is given.
func factor(c *trace.Calc, symbol string) {
	if c.Has(symbol) {
		return
	}
	if (symbol == "α_q2" || symbol == "α_q3") && c.Has("α_qi") {
		c.Alias(symbol, "α_qi")
		return
	}
	value, reduced := classes[c.Word("class")][symbol]
	if !reduced {
		value = 1
	}
	class := c.Word("class")
	c.Lookup(symbol, value, article(class)+" "+class+". terhelési osztály szorzója", "adjustment factor of load class "+class).By(standard.EC1Traffic, "4.3.2(3)")
}

// axleLoad defines Q_1, Q_2 or Q_3, of the lane numbered from 0.
func axleLoad(c *trace.Calc, lane int) {
	c = c.At(ordinal(lane))
	factor(c, "α_Q"+ordinal(lane))
	basicAxle(c, lane)
	c.Let("Q_# [kN] = α_Q# * Q_#k", "#. sáv: tengelyteher", "axle load in lane #").By(standard.EC1Traffic, "4.3.2(1)")
}

func basicAxle(c *trace.Calc, lane int) {
	c.Lookup("Q_#k [kN]", axleLoads[lane], "#. sáv: a tengelyteher alapértéke", "basic axle load in lane #").By(standard.EC1Traffic, "table 4.2")
}

func basicPressure(c *trace.Calc, value float64) {
	c.Lookup("q_#k [kN/m2]", value, "a megoszló teher alapértéke", "basic uniform load").By(standard.EC1Traffic, "table 4.2")
}

// withFootways adds the footways to the whole deck.
func (w Weights) withFootways(c *trace.Calc) Weights {
	if c.When("w_f > 0 m") {
		w.Footway = "w_f"
	}
	return w
}

// pressure defines q_1, q_2, q_3, q_i or q_r.
func pressure(c *trace.Calc, index string, basic float64) {
	c = c.At(index)
	factor(c, "α_q"+index)
	basicPressure(c, basic)
	c.Let("q_# [kN/m2] = α_q# * q_#k", "megoszló teher", "uniform load").By(standard.EC1Traffic, "4.3.2(1)")
}

// LaneIndex is the subscript of the uniform load of the lane numbered from 0.
func LaneIndex(lane int) string {
	if lane < TandemLanes {
		return ordinal(lane)
	}
	return "i"
}

// divide defines n_l, w_l and w_r of a carriageway.
func divide(c *trace.Calc, width string) {
	c = c.At(width)
	c.Clause(standard.EC1Traffic, "table 4.1")
	count, lane := "floor(# / (3 m))", "3 m"
	if c.When("5.4 m <= # < 6 m") {
		count, lane = "2", "# / 2"
	}
	c.Let("n_l = "+count, "a forgalmi sávok száma", "number of notional lanes")
	c.Let("w_l [m] = "+lane, "egy sáv szélessége", "width of a lane")
	c.Let("w_r [m] = max(# - n_l * w_l; 0 m)", "a fennmaradó terület szélessége", "width of the remaining area")
}

func repeated(c *trace.Calc, width, count string) []string {
	return slices.Repeat([]string{width}, int(c.Num(count)))
}

// divideBoth divides two carriageways each on its own, and numbers their lanes
// together, the wider first.
func divideBoth(c *trace.Calc) []string {
	c.Part("a", lang.T("Az első útpálya", "The first carriageway"), func(c *trace.Calc) { divide(c, "w") })
	c.Part("b", lang.T("A második útpálya", "The second carriageway"), func(c *trace.Calc) { divide(c, "w_2") })
	c.Heading("A két útpálya közös sávszámozással", "Both carriageways, with one numbering")
	c.Clause(standard.EC1Traffic, "4.2.4(5)")
	c.Let("n_l = n_l,a + n_l,b", "a forgalmi sávok száma", "number of notional lanes")
	c.Let("w_l [m] = max(w_l,a; w_l,b)", "az 1. sáv szélessége", "width of lane 1")
	c.Let("w_r [m] = w_r,a + w_r,b", "a fennmaradó terület szélessége", "width of the remaining area")
	first, second := repeated(c, "w_l,a", "n_l,a"), repeated(c, "w_l,b", "n_l,b")
	if c.When("w_l,b > w_l,a") {
		first, second = second, first
	}
	return append(first, second...)
}

// Lanes divides the carriageway and defines the loads of load model 1 on each
// lane. It returns how the whole deck takes them.
func Lanes(c *trace.Calc) Weights {
	c.Heading("Forgalmi sávok és az 1. tehermodell", "Notional lanes and load model 1")
	all := Weights{Rest: "w_r", Carriageway: "w"}
	if c.Has("w_2") {
		all.Strips, all.Carriageway = divideBoth(c), "(w + w_2)"
	} else {
		divide(c, "w")
		all.Strips = repeated(c, "w_l", "n_l")
	}
	t := &result.Table{
		Caption: lang.T("Az 1. tehermodell (LM1) {2} {1}. terhelési osztályban; az ikertengely két tengelye 1,20 m-re áll egymástól",
			"Load model 1 (LM1) in load class {1}; the two axles of a tandem are 1.20 m apart").With(c.Word("class"), article(c.Word("class"))),
		Clause: standard.Cite(standard.EC1Traffic, "4.3.2"),
		Columns: []result.Column{
			trace.Column("sáv", "lane", ""), trace.Column("Q_ik", "Q_ik", "kN"), trace.Column("α_Qi", "α_Qi", ""), trace.Column("Q_i", "Q_i", "kN"),
			trace.Column("q_ik", "q_ik", "kN/m2"), trace.Column("α_qi", "α_qi", ""), trace.Column("q_i", "q_i", "kN/m2"),
		},
	}
	row := func(name result.Cell, index string, basic float64, axles ...result.Cell) {
		pressure(c.Quiet(), index, basic)
		if axles == nil {
			axles = slices.Repeat([]result.Cell{plain("–")}, 3)
		}
		t.Rows = append(t.Rows, slices.Concat([]result.Cell{name}, axles, []result.Cell{c.Cell("q_" + index + "k"), c.Cell("α_q" + index), c.Cell("q_" + index)}))
	}
	for lane := range TandemLanes {
		n := ordinal(lane)
		if lane >= len(all.Strips) {
			unused(c, "nincs ilyen sáv", "there is no such lane", "α_Q"+n, "α_q"+n)
			continue
		}
		axleLoad(c.Quiet(), lane)
		row(words(n+".", n), n, laneLoads[lane], c.Cell("Q_"+n+"k"), c.Cell("α_Q"+n), c.Cell("Q_"+n))
	}
	if len(all.Strips) > TandemLanes {
		row(words("további sávok", "further lanes"), "i", 2.5)
	} else if len(all.Strips) == 1 {
		unused(c, "nincs ilyen sáv", "there is no such lane", "α_qi")
	}
	row(words("fennmaradó terület", "remaining area"), "r", 2.5)
	c.Table(t)
	c.Fact(result.Structure, lang.T("Útpálya", "Carriageway"), c.Listed("w", "n_l", "w_l", "w_r"))
	return all
}

// article is the Hungarian article before a class's numeral.
func article(class string) string {
	if class == "I" {
		return "az"
	}
	return "a"
}
