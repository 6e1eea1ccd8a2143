package traffic

import (
	"slices"
	"strconv"

	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/spec"
)

// GirderInputs returns what OnGirder reads beside Inputs and φ.
func GirderInputs() []declare.Input {
	return []declare.Input{
		declare.Choice(lang.T("keresztelosztás", "distribution"), "a teljes híd egy gerenda, vagy egy főtartó ezzel a kereszteloszlási hatásábrával", "the whole deck as one beam, or one girder with this transverse influence line",
			declare.Word("teljes", "whole"), declare.Word("kéttámaszú", "lever", "kéttámaszú átvitel"), declare.Word("merev", "rigid", "Courbon"), declare.Word("megadott", "given")).Alias("kereszteloszlás").Or("whole"),
		declare.List("y_g", "m", "a főtartók helye az útpálya bal szélétől, balról jobbra", "places of the girders from the left edge of the carriageway, from left to right").Keyed("főtartók", "girders").Within(-100, 100).Opt(),
		declare.Whole("n_g", "a vizsgált főtartó sorszáma balról", "number of the girder analysed, from the left").Keyed("főtartó", "girder").AtLeast(1).Opt(),
		declare.List("I_rel", "", "a főtartók merevségének aránya merev keresztmetszethez", "relative stiffness of the girders for a rigid cross-section").
			Advise("; ha üres, egyformák", "; equal if empty").Positive().Opt(),
	}
}

// GirderTables returns the tables that OnGirder reads.
func GirderTables() []spec.Table {
	place := func(symbol, hu, en string) declare.Input {
		return declare.Number(symbol, "m", hu+" az útpálya bal szélétől", en+" from the left edge of the carriageway").Within(-100, 100)
	}
	return []spec.Table{
		{Name: lang.T("kereszthatásábra", "transverse"), About: lang.T("Kereszteloszlási hatásábra", "Transverse influence line"), Optional: true, Columns: declare.Inputs(
			place("y", "a pont helye", "place of the point").As("y_t"),
			declare.Number("η", "", "az itt álló erőből a főtartóra jutó hányad", "the girder's share of a force that stands here").As("η_t").Within(-5, 5))},
		{Name: lang.T("járdák", "footways"), About: lang.T("A járdák helye, egy főtartó vizsgálatához", "Places of the footways, for one girder"), Optional: true, Columns: declare.Inputs(
			place("y_a", "a járda bal széle", "left edge of the footway").Keyed("kezdet", "from"),
			place("y_b", "a járda jobb széle", "right edge of the footway").Keyed("vég", "to"))},
	}
}

// Girder says how the traffic reaches a line beam.
type Girder struct {
	// Sides holds the last subscript of the loads that press it down, which is
	// empty, and "neg" if others lift it.
	Sides []string
	// FatigueShare is its share of a lorry on the axis of the worst lane.
	FatigueShare float64
}

// OnGirder defines the loads of Groups and FatigueModel1 on the whole deck or on
// one of its girders.
func OnGirder(c *trace.Calc) Girder {
	method := c.Word("distribution")
	refuseStrays(c, method)
	deck := Lanes(c)
	if method == "whole" {
		drawLanes(c, deck)
	}
	Models(c)
	g := Girder{Sides: []string{""}, FatigueShare: 1}
	if method == "whole" {
		c.Heading("A forgalmi teher a teljes szélességen", "Traffic loads over the whole width")
		Groups(c, deck.withFootways(c))
		FatigueModel1(c, deck)
	} else {
		g = oneGirder(c, method)
	}
	Describe(c)
	return g
}

// refuseStrays refuses the inputs that the chosen distribution would not read.
func refuseStrays(c *trace.Calc, method string) {
	for _, in := range []struct {
		key     string
		methods []string
	}{
		{"w_2", []string{"whole"}}, {"w_footway", []string{"whole"}},
		{"girders", []string{"lever", "rigid"}}, {"girder", []string{"lever", "rigid"}}, {"I_rel", []string{"rigid"}},
		{"transverse", []string{"given"}}, {"footways", []string{"lever", "rigid", "given"}},
	} {
		if !c.Has(in.key) || slices.Contains(in.methods, method) {
			continue
		}
		message := lang.T("ehhez a keresztelosztáshoz ({1}) nem tartozik; törölje, vagy válasszon másik keresztelosztást",
			"it does not belong to this distribution ({1}); remove it, or choose another distribution").WithText(c.Wording("distribution"))
		if in.key == "w_footway" {
			message = lang.T("egy főtartónál a járdák helye is számít: adja meg őket a járdák táblázatában", "for one girder the places of the footways matter: give them in the footways table")
		}
		c.Fault(in.key, message)
	}
	c.StopIfFaulty()
}

// section is a cross-section with one girder's influence line.
type section struct {
	carriageway
	line     crossLine
	girders  []float64
	footways [][2]float64
}

// extent returns the outer edges of what is loaded.
func (s section) extent() (from, to float64) {
	to = s.width()
	for _, f := range s.footways {
		from, to = min(from, f[0]), max(to, f[1])
	}
	return from, to
}

func oneGirder(c *trace.Calc, method string) Girder {
	c.Heading("Keresztelosztás", "Transverse distribution")
	c.Clause(standard.Statics, "")
	s := section{carriageway: carriageway{int(c.Num("n_l")), c.Num("w_l"), c.Num("w_r")}}
	s.readFootways(c)
	if method == "given" {
		s.givenLine(c)
	} else {
		s.girderLine(c, method == "rigid")
	}
	c.Note(lang.T(
		"A sávok helye és számozása a főtartóra nézve a legkedvezőtlenebb, a biztonság javára külön az ikertengelyekre és külön a megoszló teherre. Az ikertengely a sáv tengelyében halad; a tehermentesítő ikertengely és megoszló teher elmarad.",
		"The lanes are placed and numbered at their worst for the girder: on the safe side, once for the tandems and once for the uniform load. A tandem runs on its lane's axis; a tandem or uniform load that would relieve is left out."))
	s.load(c, 1)
	g := Girder{Sides: []string{""}}
	lifting := s.line.times(-1)
	if lifting.area(s.extent()) > 0 {
		g.Sides = append(g.Sides, "neg")
		c.Part("neg", lang.T("A főtartót emelő terhek", "Loads that lift the girder"), func(c *trace.Calc) {
			c.Note(lang.T(
				"A hatásábra negatív részén álló teher emeli a főtartót, ezért ott kedvezőtlen, ahol a hosszirányú hatásábra ellentétes előjelű. A biztonság javára saját sávszámozással adódik az előzőkhöz; jele a továbbiakban neg indexet kap.",
				"A load on the negative part of the line lifts the girder, and so is adverse where the longitudinal line has the opposite sign. On the safe side it is added with a lane numbering of its own; further on its symbols end in neg."))
			s.load(c, -1)
		})
	}
	from, to := s.lane/2, s.width()-s.lane/2
	g.FatigueShare = max(s.line.bestAxle(from, to, axleWheels), lifting.bestAxle(from, to, axleWheels))
	c.Solved("η_fat", g.FatigueShare, "a legkedvezőtlenebb sáv tengelyében haladó fáradási járműből a főtartóra jutó hányad", "the girder's share of a fatigue lorry on the axis of the worst lane").By(standard.EC1Traffic, "4.6.1")
	c.NotChecked("A keresztelosztás a híd hosszában állandó; a támaszok közelében a kéttámaszú átvitel kedvezőtlenebb lehet. A kereszttartók igénybevételei.",
		"The transverse distribution is the same all along the bridge; near the supports the lever rule may be worse. The forces in the cross-girders.")
	return g
}

func (s *section) readFootways(c *trace.Calc) {
	for _, row := range c.Rows("footways") {
		from, to := row.Num("from"), row.Num("to")
		overlaps := func(f [2]float64) bool { return min(to, f[1])-max(from, f[0]) > 1e-6 }
		if to <= from {
			row.Fault("to", lang.T("a járda jobb széle legyen a bal szélétől jobbra", "the right edge of the footway must lie to the right of its left edge"))
		} else if overlaps([2]float64{0, s.width()}) || slices.ContainsFunc(s.footways, overlaps) {
			row.Fault("from", lang.T("a járda átfedi az útpályát (0 és w között) vagy egy másik járdát; a bal oldali járda helye negatív", "the footway overlaps the carriageway (from 0 to w) or another footway; one on the left has negative places"))
		}
		s.footways = append(s.footways, [2]float64{from, to})
	}
	c.StopIfFaulty()
}

func rising(places []float64) bool {
	for i := 1; i < len(places); i++ {
		if places[i]-places[i-1] < 1e-3 {
			return false
		}
	}
	return len(places) >= 2
}

func (s *section) givenLine(c *trace.Calc) {
	for _, row := range c.Rows("transverse") {
		s.line.y, s.line.eta = append(s.line.y, row.Num("y")), append(s.line.eta, row.Num("η"))
	}
	if from, to := s.extent(); !rising(s.line.y) || s.line.y[0] > from+1e-6 || s.line.y[len(s.line.y)-1] < to-1e-6 {
		c.Refuse("transverse", lang.T(
			"a kereszthatásábra táblázatának pontjai balról jobbra következzenek, és fedjék le az útpályát és a járdákat: y = {1} m-től {2} m-ig",
			"the points of the transverse table must run from left to right and cover the carriageway and the footways: from y = {1} m to {2} m").WithText(lang.Exact(from), lang.Exact(to)))
	}
}

func (s *section) girderLine(c *trace.Calc, rigid bool) {
	c.Need("a kereszteloszlási hatásábrához", "for the transverse influence line", "girders", "girder")
	s.girders = c.Nums("girders")
	count, own := len(s.girders), int(min(c.Num("n_g"), 1e6)+0.5)-1
	if !rising(s.girders) {
		c.Refuse("girders", lang.T("legalább két főtartó kell, balról jobbra haladva", "at least two girders are needed, in order from left to right"))
	}
	if own >= count {
		c.Refuse("girder", lang.T("{1} főtartó van megadva", "{1} girders are given").With(strconv.Itoa(count)))
	}
	s.line = crossLine{s.girders, make([]float64, count)}
	if !rigid {
		s.line.eta[own] = 1
		c.Note(lang.T("Kéttámaszú átvitel: a pályalemez a szomszédos főtartókra kéttámaszú tartóként, a széleken konzolként adja át a terhet.",
			"Lever rule: the slab spans simply between neighbouring girders, and overhangs at the edges."))
		return
	}
	s.line = rigidLine(c, s.girders, ordinal(own))
}

// rigidLine is Courbon's line: the cross-section stays straight, and the girders do not resist torsion.
func rigidLine(c *trace.Calc, girders []float64, own string) crossLine {
	var all []string
	for i := range girders {
		all = append(all, ordinal(i))
	}
	stiffness, total, part := "", strconv.Itoa(len(all)), ""
	if c.Has("I_rel") {
		if len(c.Steps("I_rel")) != len(all) {
			c.Refuse("I_rel", lang.T("főtartónként egy érték kell", "give one value for each girder"))
		}
		stiffness, total, part = "I_rel,# * ", "ΣI", "I_rel,"+own
	}
	c.Note(lang.T("Merev keresztmetszet (Courbon): a keresztmetszet egyenes marad, a főtartók csavarómerevsége elhanyagolva.",
		"Rigid cross-section (Courbon): the cross-section stays straight, and the girders' torsional stiffness is neglected."))
	if part != "" {
		c.Let("ΣI = "+trace.Each("I_rel,#", " + ", all...), "a merevségek összege", "sum of the stiffnesses")
	}
	c.Let("y_S [m] = ("+trace.Each(stiffness+"y_g,#", " + ", all...)+") / "+total, "a merevségi középpont helye", "place of the centre of stiffness")
	c.Let("J [m2] = "+trace.Each(stiffness+"(y_g,# - y_S)^2", " + ", all...), "a főtartók másodrendű nyomatéka erre a pontra", "second moment of the girders about it")
	line := crossLine{y: []float64{girders[0], girders[len(all)-1]}}
	for _, n := range []string{all[0], all[len(all)-1]} {
		share := "1 / " + total + " + (y_g," + own + " - y_S) * (y_g,# - y_S) / J"
		if part != "" {
			share = part + " * (" + share + ")"
		}
		c.At(n).Let("η_g,# = "+share, "a hatásábra ordinátája: #. főtartó", "ordinate of the line at girder #")
		line.eta = append(line.eta, c.Num("η_g,"+n))
	}
	return line
}

// load places the lanes on the parts of the line that have a sign, and defines the girder's loads.
func (s section) load(c *trace.Calc, sign float64) {
	line := s.line.times(sign)
	strip := func(axis float64) float64 { return line.area(axis-s.lane/2, axis+s.lane/2) }
	var axles, pressures [TandemLanes + 1]float64
	for lane := range min(s.lanes, TandemLanes+1) {
		if pressures[lane] = c.Num("q_"+LaneIndex(lane)) - c.Num("q_r"); lane < TandemLanes {
			axles[lane] = c.Num("Q_" + ordinal(lane))
		}
	}
	tandems := s.place(line, axles, func(axis float64) float64 { return line.axle(axis, axleWheels) })
	strips := s.place(line, pressures, strip)
	drawSection(c, s, sign, tandems, strips)

	c.Clause(standard.EC1Traffic, "4.2.4")
	t := &result.Table{Caption: lang.T("A sávok tengelyének helye, a kerekek alatti ordináták átlaga és a hatásábra terhelt területe", "Axes of the lanes, mean ordinates under the wheels, and loaded areas of the line")}
	t.Columns = []result.Column{trace.Column("sáv", "lane", ""), trace.Column("y_Q", "y_Q", "m"), trace.Column("η_Q", "η_Q", ""), trace.Column("y_q", "y_q", "m"), trace.Column("a", "a", "m")}
	solved := func(head string, value float64, hu, en string) result.Cell {
		return result.Cell{Step: c.Quiet().Solved(head, value, hu, en).Step}
	}
	area := func(symbol string, value float64) result.Cell {
		return solved(symbol+" [m]", sign*value, "a kereszteloszlási hatásábra terhelt területe", "loaded area of the transverse influence line")
	}
	w, rest, none := Weights{Rest: "a_r", Carriageway: "a_w", Axle: "η_LM2"}, line.area(0, s.width()), plain("–")
	for lane, axis := range strips {
		n := ordinal(lane)
		row := []result.Cell{words(n+".", n), none, none, solved("y_q"+n+" [m]", axis, "a sáv tengelye a megoszló teherhez", "axis of the lane for the uniform load"), area("a_"+n, strip(axis))}
		if lane < TandemLanes {
			row[1] = solved("y_Q"+n+" [m]", tandems[lane], "az ikertengely tengelyvonala", "axis of the tandem")
			row[2] = solved("η_Q"+n, sign*line.axle(tandems[lane], axleWheels), "a két kerék alatti ordináta átlaga", "mean ordinate under its two wheels")
			w.Tandems = append(w.Tandems, "η_Q"+n)
		}
		t.Rows, w.Strips, rest = append(t.Rows, row), append(w.Strips, "a_"+n), rest-strip(axis)
	}
	if rest < 1e-9 {
		rest = 0
	}
	t.Rows = append(t.Rows,
		[]result.Cell{words("fennmaradó terület", "remaining area"), none, none, none, area("a_r", rest)},
		[]result.Cell{words("teljes útpálya", "whole carriageway"), none, none, none, area("a_w", line.area(0, s.width()))})
	if s.footways != nil {
		sum := 0.0
		for _, f := range s.footways {
			sum += line.area(f[0], f[1])
		}
		t.Rows, w.Footway = append(t.Rows, []result.Cell{words("járdák", "footways"), none, none, none, area("a_f", sum)}), "a_f"
	}
	single := func(name string, share float64) {
		t.Rows = append(t.Rows, []result.Cell{plain(name), none, solved("η_"+name, sign*share, "a kerekek alatti ordináták átlaga a legkedvezőtlenebb helyen", "mean ordinate under the wheels at the worst place"), none, none})
	}
	single("LM2", s.singleAxle(line))
	if v, ok := ChosenSpecial(c); ok {
		half := min(float64(v.Lanes())*s.lane, s.width()) / 2
		single("LM3", line.bestAxle(half, s.width()-half, v.WheelLines()))
		w.Special = "η_LM3"
	}
	c.Table(t)
	Groups(c, w)
	FatigueModel1(c, w)
}

// singleAxle returns the share of LM2, which may stand anywhere on the carriageway, or of one wheel of it.
func (s section) singleAxle(line crossLine) float64 {
	const halfWheel = 0.3
	edge := Track/2 + halfWheel
	return max(line.bestAxle(edge, s.width()-edge, axleWheels), line.bestAxle(halfWheel, s.width()-halfWheel, []float64{0})/2)
}
