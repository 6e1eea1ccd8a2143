package frame

import (
	"math"
	"slices"

	"erotan/calc/formula"
	"erotan/calc/internal/basis"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/result"
)

// extreme is an envelope's value at a section, with the combination that gives it.
type extreme struct {
	envelope
	place
	arrangement arrangement
}

func (m *Model) extremeAt(e envelope, p place) extreme {
	return extreme{e, p, m.worst(e.situation, e.sense, e.reading(p))}
}

func (e extreme) adverse() float64 { return float64(e.sense) * e.arrangement.Value }

// peaksOf returns an envelope's extreme over each member.
func (r *report) peaksOf(e envelope) []ordinate {
	if r.peaks[e] == nil {
		for i := range r.members {
			r.peaks[e] = append(r.peaks[e], r.peak(e, i))
		}
	}
	return r.peaks[e]
}

// overall returns the extreme of the whole structure; of equal ones, the first.
func (r *report) overall(e envelope) extreme {
	peaks, best := r.peaksOf(e), 0
	for i, p := range peaks {
		if exceeds(p.value, peaks[best].value) {
			best = i
		}
	}
	return r.extremeAt(e, place{best, peaks[best].ξ})
}

func (m *Model) where(p place) lang.Text {
	member := m.members[p.member]
	return lang.T("{1} rúd, x = {2}", "member {1}, x = {2}").WithText(lang.Same(member.Name), metre.Show(p.ξ*member.Length))
}

// governing derives the largest moment and axial force of each sign, and the largest shear force.
func (r *report) governing() {
	var list []extreme
	for _, q := range forces {
		high, low := r.overall(envelope{q, basis.Fundamental, basis.Max}), r.overall(envelope{q, basis.Fundamental, basis.Min})
		switch {
		case q != shear:
			list = append(list, high, low)
		case exceeds(low.adverse(), high.adverse()):
			list = append(list, low)
		default:
			list = append(list, high)
		}
	}
	r.c.Heading("A legnagyobb igénybevételek", "The largest forces")
	if list = slices.DeleteFunc(list, func(e extreme) bool { return e.adverse() <= 0 }); len(list) > 0 && r.solved != nil {
		r.compare(list)
	} else if len(list) > 0 {
		r.superpose(list)
	}
	r.summary()
}

// superpose prints each action's effect at the governing sections, and then their combinations.
func (r *report) superpose(list []extreme) {
	c := r.c
	c.Clause(standard.Statics, "")
	t := &result.Table{Caption: lang.T("A hatások karakterisztikus igénybevétele a mértékadó helyen és teherállásban", "Characteristic effect of each action at the governing place, as it is arranged there")}
	t.Columns = []result.Column{trace.Column("hatás (i)", "action (i)", "")}
	for i, e := range list {
		symbol := formula.Index(e.letter, "i", number(i))
		t.Columns = append(t.Columns, trace.Column(symbol, symbol, e.unit))
	}
	for action, a := range r.rules.Actions {
		rows := [2][]result.Cell{{own(a.Name)}, {{Text: lang.T("{1}, negatív rész", "{1}, negative parts").With(a.Name), Own: true}}}
		for i, e := range list {
			cells := r.shares(e, i, action)
			rows[0], rows[1] = append(rows[0], cells[0]), append(rows[1], cells[1])
		}
		if t.Rows = append(t.Rows, rows[0]); slices.ContainsFunc(rows[1], func(c result.Cell) bool { return c.Step != nil }) {
			t.Rows = append(t.Rows, rows[1])
		}
	}
	c.Table(t)
	for i, e := range list {
		a := e.arrangement
		about := lang.Join("; ", e.sense.Extreme(e.name), a.Leading())
		effect := func(action int, side basis.Sense) string { return r.share(e, i, action, side) }
		a.Let(c, e.head(formula.Index(basis.Fundamental.Symbol(e.letter, ""), e.sense.Suffix())), effect, about.HU, about.EN).Case(lang.Join("; ", r.text(a), r.where(e.place)))
	}
}

// share names an action's effect at the i-th governing section.
func (r *report) share(e extreme, i, action int, side basis.Sense) string {
	symbol := formula.Index(e.letter, r.rules.Actions[action].Index, number(i))
	if t := e.arrangement.Terms[action]; t.Max != 0 && t.Min != 0 && side == basis.Min {
		return formula.Index(symbol, "neg")
	}
	return symbol
}

// shares defines the one or two effects of an action that a combination holds.
func (r *report) shares(e extreme, i, action int) [2]result.Cell {
	cells, filled := [2]result.Cell{blank, blank}, 0
	effect, t := r.effects(nil, e.reading(e.place), e.arrangement.lean)[action], e.arrangement.Terms[action]
	about := lang.T("{1} ebből a hatásból: {2}", "{1} from action {2}").WithText(e.name, lang.Same(r.rules.Actions[action].Name))
	for k, side := range [][2]float64{{t.Max, effect.Max}, {t.Min, effect.Min}} {
		if side[0] != 0 {
			cells[filled] = result.Cell{Step: r.c.Quiet().Solved(e.head(r.share(e, i, action, senses[k])), side[1], about.HU, about.EN).Step}
			filled++
		}
	}
	return cells
}

// compare sets each second-order extreme beside the first-order value of its combination.
func (r *report) compare(list []extreme) {
	c := r.c
	c.Clause(standard.EC3, "5.2.2")
	for i, e := range list {
		text := lang.Join("; ", r.text(e.arrangement), r.where(e.place))
		symbol := formula.Index(basis.Fundamental.Symbol(e.letter, ""), e.sense.Suffix())
		about := e.sense.Extreme(e.name)
		c.Solved(e.head(symbol), e.arrangement.Value, about.HU, about.EN).Case(text)
		first := e.reading(e.place)(r.structure.Solve(r.loading(e.arrangement.factors, e.arrangement.lean)))
		if e.quantity != moment || math.Abs(first) < 1e-3*e.adverse() {
			continue
		}
		row := c.At(number(i))
		row.Solved("M_I,# [kNm]", first, "ugyanitt, elsőrendű számítással", "the same to first order")
		row.Let("k_II,# = "+symbol+" / M_I,#", "a másodrendű növekmény tényezője", "second-order amplification")
	}
}

// summary has the extremes of the whole structure in each situation.
func (r *report) summary() {
	t := situationTable(lang.T("Szélső értékek az egész szerkezeten", "Extremes over the whole structure"))
	for _, s := range r.rules.Situations() {
		row := []result.Cell{{Text: s.Label()}}
		for _, q := range forces {
			row = append(row, r.pair(q.measure, "", s, func(sense basis.Sense) (arrangement, lang.Text) {
				e := r.overall(envelope{q, s, sense})
				return e.arrangement, r.where(e.place)
			})...)
		}
		t.Rows = append(t.Rows, row)
	}
	r.c.Table(t)
	for _, s := range r.rules.Situations() {
		if s != basis.Fundamental && s.Ultimate() {
			r.pointOut(s)
		}
	}
}

// pointOut keeps a situation from being overlooked beside the fundamental one.
func (r *report) pointOut(s basis.Situation) {
	r.rules.Remind(r.c, s, lang.T(
		"A {1} nincs benne az alapkombináció értékeiben: a rudakat és a kapcsolatokat ennek igénybevételeire is ellenőrizni kell (indexük: {2}).",
		"The {1} is not part of the fundamental values: the members and joints must also be checked for the forces with the subscript \"{2}\".").WithText(s.Name(), lang.Same(s.Suffix())),
		func(letter string, _ []string) bool {
			return slices.Contains([]string{"M", "V", "N", "R", "H", "MR"}, letter)
		})
}
