package member

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"erotan/calc/internal/analysis"
	"erotan/calc/internal/analysis/continuous"
	"erotan/calc/internal/analysis/frame"
	"erotan/calc/internal/analysis/influence"
	"erotan/calc/internal/basis"
	"erotan/calc/internal/steel/section"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
)

// loading is the forces along one member or span in one combination.
type loading struct {
	name lang.Text
	// stations are in order. Their N is positive in compression.
	stations []frame.Station
}

func (l loading) diagram() diagram {
	var d diagram
	for _, s := range l.stations {
		if len(d) == 0 || s.X > d[len(d)-1].x+near {
			d = append(d, ordinate{s.X, s.M})
		}
	}
	return d
}

// linked is the forces that another block gives.
type linked struct {
	loadings []loading
	// axial says that the model has axial forces, and minor that it bends the section about z.
	axial, minor bool
	// restraints are the places of the inner restraints against twisting.
	restraints []float64
}

// clean turns the rounding noise of an analysis, below 1 N or 1 Nm, into zero.
func clean(v float64) float64 {
	if math.Abs(v) < 1 {
		return 0
	}
	return v
}

func readLinked(c *trace.Calc) *linked {
	k := &linked{restraints: c.Nums("restraints")}
	slices.Sort(k.restraints)
	wanted := lang.T("gerenda, hídgerenda vagy keret", "beam, bridge-girder or frame")
	switch model := trace.Linked[trace.Model](c, "forces", wanted).(type) {
	case *analysis.Beam:
		k.readBeam(c, model)
	case *frame.Model:
		k.readFrame(c, model)
	default:
		c.Refuse("forces", lang.T("{1} nem ilyen típusú blokk: {2}", "{1} is not a block of type {2}").WithText(c.Wording("forces"), wanted))
	}
	c.Heed("forces")
	taken := append(k.forces(), "α_cr,op", "M_cr")
	if !k.minor {
		taken = append(taken, "diagram", "ψ_y")
	}
	for _, key := range taken {
		if c.Has(key) {
			c.Fault(key, lang.T("átvett igénybevételek mellett nem adható meg, mert kombinációnként változik", "cannot be given with linked forces, as it changes from one combination to the next"))
		}
	}
	if c.Has("restraints") && (c.Has("L_LT") || k.minor) {
		c.Fault("restraints", lang.T("csak L_LT helyett, az erős tengelye körül hajlított rúdhoz adható meg", "can be given only in place of L_LT, for a member bent about its strong axis"))
	}
	c.StopIfFaulty()
	return k
}

// forces lists the symbols that the model gives: the moment, the shear force, and perhaps the axial force.
func (k *linked) forces() []string {
	symbols := []string{trace.Pick(k.minor, "M_z,Ed", "M_y,Ed"), trace.Pick(k.minor, "V_y,Ed", "V_z,Ed")}
	if k.axial {
		symbols = append(symbols, "N_Ed")
	}
	return symbols
}

func (k *linked) requireRestraintsWithin(c *trace.Calc, length float64) {
	if n := len(k.restraints); n > 0 && k.restraints[n-1] > length+near {
		c.Refuse("restraints", lang.T("a megtámasztás a tartón kívülre esik; a tartó hossza {1} m", "a restraint lies beyond the member, whose length is {1} m").WithText(lang.Exact(length)))
	}
}

func (k *linked) readFrame(c *trace.Calc, model *frame.Model) {
	c.Need("a keret rúdjának kiválasztásához", "to choose the frame's member", "member")
	bar, ok := model.Member(c.Word("member"))
	if !ok {
		c.Refuse("member", lang.T("a keretnek nincs ilyen rúdja; a rudak: {1}", "the frame has no such member; its members are {1}").With(strings.Join(model.Names(), ", ")))
	}
	k.axial, k.minor = true, bar.MinorAxis
	k.requireRestraintsWithin(c, bar.Length)
	for _, situation := range model.Situations() {
		if !situation.Ultimate() {
			continue
		}
		for _, combination := range model.Combinations(bar.Name, situation) {
			l := loading{name: combination.Text}
			for _, s := range combination.Stations {
				l.stations = append(l.stations, frame.Station{X: s.X, N: clean(-s.N), V: clean(s.V), M: clean(s.M)})
			}
			k.add(l)
		}
	}
	own, ownErr := section.Parse(c.Word("section"))
	if analysed, err := section.Parse(bar.Section); err == nil && (ownErr != nil || own != analysed) {
		c.Warn("section", lang.T("A keret ezt a rudat {1} szelvénnyel számította; más szelvénnyel az igénybevételek is változhatnak.", "The frame was analysed with {1} for this member; another section may change the forces.").WithText(analysed.Name()))
	}
	if key := trace.Pick(k.minor, "L_cr,z", "L_cr,y"); !model.SecondOrder() && model.Critical() < 10 && c.Has(key) && c.Num(key) < 1.01*bar.Length {
		c.Warn(key, lang.T("A keret elsőrendű számítással készült, és α_cr < 10: kilengő keretben a kilengő alakhoz tartozó kihajlási hossz kell (5.2.2).",
			"The frame's analysis is of first order and α_cr < 10: in a sway frame the buckling length must be that of the sway mode (5.2.2)."))
	}
	c.NotChecked("Hogy a rúd mindkét vége meg van-e támasztva oldalirányban és elcsavarodás ellen; a számítás ezt feltételezi.", "Whether both ends of the member are held sideways and against twisting, as is assumed.")
}

// add keeps a loading, unless one with the same forces is there already.
func (k *linked) add(l loading) {
	same := func(a, b frame.Station) bool {
		return math.Abs(a.X-b.X) < near && math.Abs(a.N-b.N)+math.Abs(a.V-b.V)+math.Abs(a.M-b.M) < 1
	}
	if !slices.ContainsFunc(k.loadings, func(o loading) bool { return slices.EqualFunc(o.stations, l.stations, same) }) {
		k.loadings = append(k.loadings, l)
	}
}

func (k *linked) readBeam(c *trace.Calc, beam *analysis.Beam) {
	first, last := 0, len(beam.Spans)-1
	if c.Has("span") {
		c.Require("i_span <= "+strconv.Itoa(len(beam.Spans)), "span", "a gerendának nincs ennyi mezője", "the beam has fewer spans")
		first = int(c.Num("i_span")) - 1
		last = first
	}
	k.requireRestraintsWithin(c, beam.Length())
	overhang := first == 0 && beam.Left == continuous.Free || last == len(beam.Spans)-1 && beam.Right == continuous.Free
	if overhang && !heldAgainstTwist(c) && (c.Has("restraints") || c.Has("L_LT") && !c.Has("C_1")) {
		c.Refuse("C_1", lang.T("a konzol vége nem villás támasz: a konzolt külön blokkban (mező), a hozzá tartozó L_LT és C_1 értékkel vizsgálja",
			"the tip of an overhang is no fork support: check the overhang in a block of its own (span), with its own L_LT and C_1"))
	}
	for _, situation := range beam.Rules.Situations() {
		if !situation.Ultimate() {
			continue
		}
		var peaks [][]analysis.Extreme
		for _, quantity := range []continuous.Quantity{continuous.Moment, continuous.Shear} {
			for _, sense := range []basis.Sense{basis.Max, basis.Min} {
				peaks = append(peaks, beam.Peaks(analysis.Envelope{Quantity: quantity, Situation: situation, Sense: sense}))
			}
		}
		for span := first; span <= last; span++ {
			var extremes []analysis.Extreme
			for _, p := range peaks {
				extremes = append(extremes, p[span])
			}
			k.readSpan(beam, span, extremes)
		}
	}
	c.NotChecked("Hogy a gerenda a támaszainál meg van-e támasztva elcsavarodás ellen; a számítás ezt feltételezi.", "Whether the beam is held against twisting at its supports, as is assumed.")
}

// readSpan adds the arrangements of load that give the peaks of a span, the first
// two of which are the moment's, and the extreme moments at its quarters and restraints.
func (k *linked) readSpan(beam *analysis.Beam, span int, extremes []analysis.Extreme) {
	const steps = 40
	from, to := beam.Joints()[span], beam.Joints()[span+1]
	inside := func(x float64) bool { return x > from+near && x < to-near }
	within := func(x float64) influence.Section {
		if x > to-near {
			return influence.Section{X: to, Side: influence.Left}
		}
		return influence.Section{X: x, Side: influence.Right}
	}
	var places []float64
	for i := range steps + 1 {
		places = append(places, from+(to-from)*float64(i)/steps)
	}
	probes := []float64{from, places[steps/4], places[steps/2], places[3*steps/4], to}
	for _, x := range k.restraints {
		if inside(x) {
			places, probes = append(places, x), append(probes, x)
		}
	}
	for _, x := range probes {
		extremes = append(extremes, beam.At(extremes[0].Envelope, within(x)), beam.At(extremes[1].Envelope, within(x)))
	}
	// Every arrangement is read at the same places, so that equal ones are seen to be equal.
	for _, e := range extremes {
		places = append(places, e.At.X)
		for _, load := range beam.Loads(e) {
			if !load.Axle && inside(load.From) {
				places = append(places, load.From)
			}
		}
	}
	slices.Sort(places)
	var sections []influence.Section
	var moments, shears []*influence.Line
	for _, x := range influence.Distinct(places) {
		for _, at := range []influence.Section{{X: x, Side: influence.Left}, within(x)} {
			if inside(x) || at.Side == influence.Right || len(sections) > 0 && sections[len(sections)-1].X < to-near {
				sections = append(sections, at)
				moments, shears = append(moments, beam.Line(continuous.Moment, at)), append(shears, beam.Line(continuous.Shear, at))
			}
		}
	}
	for _, e := range extremes {
		loads := beam.Loads(e)
		l := loading{name: lang.T("{1}. mező, {2}", "span {1}, {2}").WithText(lang.Same(strconv.Itoa(span+1)), e.Combination.Text())}
		for i, at := range sections {
			shear := shears[i].Effect(loads)
			if e.Quantity == continuous.Shear && math.Abs(at.X-e.At.X) < near {
				shear = larger(shear, e.Value())
			}
			l.stations = append(l.stations, frame.Station{X: at.X, V: clean(shear), M: clean(moments[i].Effect(loads))})
		}
		k.add(l)
	}
}

// segments divides a loading's diagram at the restraints. Where only their
// spacing is known, it returns that length in many positions.
func (k *linked) segments(c *trace.Calc, whole diagram) []*segment {
	from, length := whole.start(), whole.length()
	var list []*segment
	add := func(a, b float64) { list = append(list, &segment{whole: whole, free: whole.cut(a, b)}) }
	if !c.Has("L_LT") || heldAgainstTwist(c) || k.minor {
		start := from
		for _, x := range k.restraints {
			if x > start+near && x < from+length-near {
				add(start, x)
				start = x
			}
		}
		add(start, from+length)
		return list
	}
	free := c.Num("L_LT")
	if free > 0.999*length {
		return []*segment{{whole: whole, free: whole, unknown: free > 1.01*length}}
	}
	const positions = 12
	for i := range positions + 1 {
		start := from + (length-free)*float64(i)/positions
		add(start, start+free)
	}
	// The worst position is mostly the one centred on the peak in the span.
	peak := slices.IndexFunc(whole, func(o ordinate) bool { return o.m == whole.inner() })
	if peak >= 0 {
		start := min(max(whole[peak].x-free/2, from), from+length-free)
		add(start, start+free)
	}
	return list
}
