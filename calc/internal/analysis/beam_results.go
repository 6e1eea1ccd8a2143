package analysis

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"erotan/calc/formula"
	"erotan/calc/internal/analysis/continuous"
	"erotan/calc/internal/analysis/influence"
	"erotan/calc/internal/basis"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/result"
)

// quantity is how a result is written.
type quantity struct {
	letter, unit string
	name         lang.Text
}

var (
	quantities = [...]quantity{
		continuous.Moment:     {"M", "kNm", lang.T("nyomaték", "moment")},
		continuous.Shear:      {"V", "kN", lang.T("nyíróerő", "shear force")},
		continuous.Deflection: {"w", "mm", lang.T("lehajlás", "deflection")},
	}
	reaction = quantity{"R", "kN", lang.T("támaszerő", "reaction")}

	senses = []basis.Sense{basis.Max, basis.Min}
	forces = []continuous.Quantity{continuous.Moment, continuous.Shear}
)

func (q quantity) head(symbol string) string { return symbol + " [" + q.unit + "]" }

func (q quantity) extreme(sense basis.Sense) lang.Text { return sense.Extreme(q.name) }

func (q quantity) symbol(place string, s basis.Situation) string { return s.Symbol(q.letter, place) }

// symbol names the envelope's value at a place, as in M_K,qp,min.
func (e Envelope) symbol(place string) string {
	return formula.Index(quantities[e.Quantity].symbol(place, e.Situation), e.Sense.Suffix())
}

// other is the force that acts with the envelope's own.
func (e Envelope) other() continuous.Quantity { return forces[1-slices.Index(forces, e.Quantity)] }

// tag is the subscript of what belongs to an extreme: Mmax, Vmin.
func (e Envelope) tag() string { return quantities[e.Quantity].letter + e.Sense.Suffix() }

// reported returns the quantities that the beam has: no deflection without a stiffness.
func (b *Beam) reported() []quantity {
	if b.Unscaled {
		return quantities[:continuous.Deflection]
	}
	return quantities[:]
}

// serviceability reports whether a situation has deflections.
func serviceability(s basis.Situation) bool { return !s.Ultimate() }

// where describes a section, with its side if that matters.
func (b *Beam) where(e Extreme) lang.Text {
	text := lang.Join(" = ", lang.Same("x"), metre.Show(e.At.X))
	jumps := func(x float64) bool { return math.Abs(x-e.At.X) <= influence.Near }
	if e.Quantity != continuous.Shear || !slices.ContainsFunc(b.Joints()[1:len(b.Spans)], jumps) {
		return text
	}
	if e.At.Side == influence.Left {
		return lang.Join(" ", text, lang.T("(balról)", "(left side)"))
	}
	return lang.Join(" ", text, lang.T("(jobbról)", "(right side)"))
}

func (b *Beam) caseOf(e Extreme) lang.Text { return lang.Join(", ", e.Combination.Text(), b.where(e)) }

// solved defines an extreme for a table, and returns its cell.
func (r beamReport) solved(symbol string, q quantity, sense basis.Sense, k basis.Combination, place lang.Text) result.Cell {
	about := lang.Join(", ", q.extreme(sense), k.Situation.Name())
	r.c.Cite(k.Situation.Clause())
	return result.Cell{Step: r.c.Quiet().Solved(q.head(symbol), k.Value, about.HU, about.EN).Case(lang.Join(", ", k.Text(), place)).Step}
}

// pair defines symbol,max and symbol,min, unless they have been printed in full,
// and symbol,abs. It returns the cells of the first two.
func (r beamReport) pair(symbol string, q quantity, find func(basis.Sense) (basis.Combination, lang.Text)) []result.Cell {
	var cells []result.Cell
	for _, sense := range senses {
		name := formula.Index(symbol, sense.Suffix())
		if k, place := find(sense); r.c.Defined(name) {
			r.c.Cite(k.Situation.Clause())
		} else {
			r.solved(name, q, sense, k, place)
		}
		cells = append(cells, r.c.Cell(name))
	}
	basis.LetAbs(r.c.Quiet(), symbol, q.head(""))
	return cells
}

// extremes is pair for the two sides of an envelope.
func (r beamReport) extremes(symbol string, q continuous.Quantity, s basis.Situation, find func(Envelope) Extreme) []result.Cell {
	return r.pair(symbol, quantities[q], func(sense basis.Sense) (basis.Combination, lang.Text) {
		e := find(Envelope{q, s, sense})
		return e.Combination, r.where(e)
	})
}

func columns(q quantity, symbol string) []result.Column {
	high, low := formula.Index(symbol, "max"), formula.Index(symbol, "min")
	return []result.Column{trace.Column(high, high, q.unit), trace.Column(low, low, q.unit)}
}

func text(t lang.Text) result.Cell { return result.Cell{Text: t} }

func number(i int) result.Cell { return text(lang.Same(strconv.Itoa(i + 1))) }

func combinations(t *result.Table) *result.Table {
	t.Clause = standard.Cite(standard.EC0, "6.4.3, 6.5.3")
	return t
}

// situationTable has a row of M, V and w for each situation.
func (r beamReport) situationTable(caption lang.Text, place string, find func(Envelope) Extreme) {
	t := &result.Table{Caption: caption, Columns: []result.Column{trace.Column("kombináció", "combination", "")}}
	for _, q := range r.reported() {
		t.Columns = append(t.Columns, columns(q, q.letter)...)
	}
	for _, s := range r.Rules.Situations() {
		row := []result.Cell{text(s.Label())}
		for i, q := range r.reported() {
			if which := continuous.Quantity(i); which != continuous.Deflection || serviceability(s) {
				row = append(row, r.extremes(q.symbol(place, s), which, s, find)...)
			} else {
				row = append(row, text(lang.Same("–")), text(lang.Same("–")))
			}
		}
		for i := range row {
			row[i].Strong = !serviceability(s) && row[i].Step != nil
		}
		t.Rows = append(t.Rows, row)
	}
	r.c.Table(combinations(t))
}

func (r beamReport) summary() {
	r.c.Heading("Az eredmények összefoglalása", "Summary of the results")
	r.situationTable(lang.T("Szélső értékek az egész tartón", "Extremes over the whole beam"), "", r.peak)
	for _, s := range r.exceptional() {
		r.pointOut(s)
	}
}

// exceptional returns the accidental and seismic situations that arise.
func (s *survey) exceptional() []basis.Situation {
	return slices.DeleteFunc(s.Rules.Situations(), func(s basis.Situation) bool { return s == basis.Fundamental || serviceability(s) })
}

// pointOut keeps a situation from being overlooked beside M_Ed and V_Ed.
func (r beamReport) pointOut(s basis.Situation) {
	message := lang.T(
		"A {1} nincs benne az M_Ed és V_Ed értékekben: a tartót az M_{2} és V_{2} igénybevételekre külön ellenőrizni kell.",
		"The {1} is not part of M_Ed and V_Ed: the beam must also be checked for M_{2} and V_{2}.").WithText(s.Name(), lang.Same(s.Suffix()))
	r.c.NotChecked(message.HU, message.EN)
	var worse []string
	for _, q := range forces {
		for _, sense := range senses {
			e, usual := Envelope{q, s, sense}, r.peaks(Envelope{q, basis.Fundamental, sense})
			for span, peak := range r.peaks(e) {
				if influence.Exceeds(peak.adverse(), max(usual[span].adverse(), 0)) {
					worse = append(worse, e.symbol(""))
					break
				}
			}
		}
	}
	if worse != nil {
		message = lang.Join(" ", message, lang.T(
			"Legalább egy mezőben meghaladja az alapkombináció értékét: {1}.",
			"In at least one span it exceeds the fundamental combination: {1}.").With(strings.Join(worse, "; ")))
	}
	r.Rules.Remind(r.c, s, message, r.combinedForce)
}

// combinedForce tells a force of a combination from one of a single action, as
// R_1,k,G,max is, or of a model of traffic.
func (b *Beam) combinedForce(letter string, subscripts []string) bool {
	if b.Road != nil && slices.ContainsFunc(b.Road.models, func(m loadModel) bool { return slices.Contains(subscripts, m.name) }) {
		return false
	}
	return letter == "M" || letter == "V" || letter == reaction.letter && slices.Index(subscripts, "k") != 1
}

// spanResults defines the extremes of each span. With one span they repeat the
// summary, and are not printed.
func (r beamReport) spanResults() {
	t := &result.Table{Caption: lang.T("Szélső értékek mezőnként, a mező végeit is beleértve", "Extremes of each span, its ends included"), Rows: make([][]result.Cell, len(r.Spans))}
	t.Columns = []result.Column{trace.Column("mező", "span", "")}
	for i := range t.Rows {
		t.Rows[i] = []result.Cell{number(i)}
	}
	for _, e := range []Envelope{
		{Quantity: continuous.Moment}, {Quantity: continuous.Shear},
		{Quantity: continuous.Deflection, Situation: basis.Characteristic}, {Quantity: continuous.Deflection, Situation: basis.QuasiPermanent},
	} {
		if int(e.Quantity) >= len(r.reported()) {
			continue
		}
		symbol := quantities[e.Quantity].symbol("", e.Situation)
		t.Columns = append(t.Columns, columns(quantities[e.Quantity], symbol)...)
		for i := range t.Rows {
			t.Rows[i] = append(t.Rows[i], r.extremes(symbol+",span"+strconv.Itoa(i+1), e.Quantity, e.Situation, func(e Envelope) Extreme { return r.peaks(e)[i] })...)
		}
	}
	if len(t.Rows) > 1 {
		r.c.Table(combinations(t))
	}
}

func (r beamReport) pointResults() {
	if r.Points == nil {
		return
	}
	r.c.Heading("Vizsgált keresztmetszetek", "Named sections")
	together := &result.Table{
		Caption: lang.T("Egyidejű igénybevételek az alapkombinációban", "Coincident forces in the fundamental combination"),
		Columns: []result.Column{
			trace.Column("pont", "point", ""), trace.Column("szélső érték", "extreme", ""),
			trace.Column("M_Ed", "M_Ed", "kNm"), trace.Column("V_Ed", "V_Ed", "kN"), trace.Column("kombináció", "combination", ""),
		},
		Clause: basis.Fundamental.Clause(),
	}
	for _, p := range r.Points {
		at := func(e Envelope) Extreme { return r.At(e, p.Section) }
		place := r.where(Extreme{Envelope: Envelope{Quantity: continuous.Shear}, At: p.Section})
		r.situationTable(lang.T("{1} keresztmetszet, {2}", "Section {1}, {2}").WithText(lang.Same(p.Name), place), p.Name, at)
		r.c.Cite(together.Clause)
		for _, q := range forces {
			for _, sense := range senses {
				together.Rows = append(together.Rows, r.coincidentRow(p.Name, at(Envelope{q, basis.Fundamental, sense})))
			}
		}
	}
	r.c.Table(together)
}

func (r beamReport) coincidentRow(point string, e Extreme) []result.Cell {
	var pair [2]result.Cell
	pair[e.Quantity] = result.Cell{Step: r.c.Step(e.symbol(point)), Strong: true}
	symbol := formula.Index(quantities[e.other()].symbol(point, e.Situation), e.tag())
	pair[e.other()].Step = r.coincident(r.c.Quiet(), symbol, e, r.Coincident(e, e.other()))
	which := formula.Index(quantities[e.Quantity].letter, e.Sense.Suffix())
	return []result.Cell{{Text: lang.Same(point), Own: true}, text(lang.Same(which)), pair[0], pair[1], {Text: e.Combination.Text(), Own: true}}
}

func (r beamReport) coincident(c *trace.Calc, symbol string, e Extreme, value float64) *result.Step {
	q := quantities[e.other()]
	about := lang.T("egyidejű {1}, ugyanebből a teherállásból", "coincident {1}, under the same loads").WithText(q.name)
	return c.Solved(q.head(symbol), value, about.HU, about.EN).Case(r.caseOf(e)).Step
}
