package audit

import (
	"math"
	"slices"
	"strings"

	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/review"
	"erotan/calc/spec"
)

func (a *auditor) say(at review.Address, severity review.Severity, kind string, parts ...lang.Text) {
	a.out.Findings = append(a.out.Findings, review.Finding{At: at, Severity: severity, Kind: kind, Message: lang.Join(" ", parts...)})
}

// report turns the readings of a member into comparisons and findings.
func (j *judge) report() {
	var readings []*reading
	familiar := j.isFamiliar()
	for _, e := range j.inOrderOfReading() {
		switch r := j.readings[e]; {
		case r == nil, r.chosen, r.right && r.way.cells == 0 && !r.worthListing():
		case !r.right && r.stated() && r.way.cells == 0 && !r.followsWord() && !j.isUsedAs(r) && !(r.term.bears(e) && (r.scope.established || r.scope == j.scopes[0])):
		case familiar || r.isCertain() || r.isConvincing():
			readings = append(readings, r)
		case !r.right && r.label <= misfitNamed && !e.stated():
			j.unlike[e] = r
		}
	}
	calculations := j.calculations(readings)
	compared := map[*reading]review.Comparison{}
	for _, r := range readings {
		if calculations != nil || r.isCertain() {
			compared[r], j.settled[r.cell.At] = j.compare(r), true
		}
	}
	for _, c := range calculations {
		out := &review.Calculation{Type: &c.t.Type, Assumptions: c.assumptions()}
		for _, r := range c.readings {
			out.Compared = append(out.Compared, compared[r])
		}
		slices.SortStableFunc(out.Compared, func(x, y review.Comparison) int { return j.grid.compare(x.At, y.At) })
		out.At = out.Compared[max(slices.IndexFunc(out.Compared, func(c review.Comparison) bool { return j.grid.cells[c.At].Formula != "" }), 0)].At
		j.out.Calculations, j.found = append(j.out.Calculations, out), append(j.found, c)
		j.refusals(c)
	}
	if calculations != nil {
		j.remarks()
	} else {
		j.release()
	}
	j.verdicts()
}

// release leaves the typed cells of a member that is no calculation to the members that read them.
func (j *judge) release() {
	for _, e := range j.order {
		if e.stated() {
			delete(j.visitedBy, e.cell)
			delete(j.readings, e)
		}
	}
}

// inOrderOfReading puts each cell after those that it rests on. A typed one rests on what our formula reads.
func (j *judge) inOrderOfReading() []*entry {
	late := func(e *entry) bool { r := j.readings[e]; return e.typed() && r != nil && r.way.cells != 0 }
	list := slices.DeleteFunc(slices.Clone(j.order), late)
	for _, e := range j.order {
		if late(e) {
			at := slices.IndexFunc(list, func(other *entry) bool { return slices.Contains(j.grid.behind(other.cell), e.cell) })
			if at < 0 {
				at = len(list)
			}
			list = slices.Insert(list, at, e)
		}
	}
	return list
}

// followsWord reports whether a typed value is held against one that a word of theirs gives.
func (r *reading) followsWord() bool {
	return r.way.cells == 0 && (r.term.names == nil || r.isKeyed() || r.scope.restsOnWord(r.way))
}

// isUsedAs reports whether a right formula takes a cell for the term that it is read as.
func (j *judge) isUsedAs(r *reading) (used bool) {
	for _, e := range j.order {
		if other := j.readings[e]; other != nil && other.right {
			other.way.walk(func(d *derivation) {
				used = used || d.cell.entry == r.entry && d.term != nil && (d.term.symbol == r.term.symbol || d.term.isTwinOf(r.term) || r.term.bears(r.entry) && d.cost <= misfitNamed)
			})
		}
	}
	return used
}

// worthListing is false for an input that happens to be at its default.
func (r *reading) worthListing() bool {
	return !r.stated() || r.way.step != nil && r.way.step.Origin != result.Default && r.label <= misfitDescribed
}

// now is the point at which the cells found wrong are put right.
func (a *auditor) now(c *review.Cell) float64 {
	if v, ok := a.mended[c.At]; ok {
		return v
	} else if a.origin(c) == nil {
		return c.Number
	} else if v, ok := a.book.Recalculate(c.At, a.mended); ok {
		return v
	}
	return c.Number
}

// origin returns the first cell found wrong that a cell rests on, or nil.
func (a *auditor) origin(c *review.Cell) *review.Cell {
	if len(a.mended) == 0 {
		return nil
	}
	for _, source := range slices.Backward(a.grid.behind(c)) {
		if _, wrong := a.mended[source.At]; wrong {
			return source
		}
	}
	return nil
}

func (r *reading) symbol() string {
	if r.term.symbol == "" {
		return r.name()
	}
	return r.term.symbol
}

func (r *reading) values(ours float64) lang.Text {
	if r.term.symbol == utilisation {
		return lang.T("A kihasználtság itt {1}, a mi számításunkban {2}.", "The utilisation is {1} here and {2} in our calculation.").WithText(r.in.Show(r.value()), r.in.Show(ours))
	}
	return lang.T("{1} itt {2}, a mi számításunkban {3}.", "{1} is {2} here and {3} in our calculation.").WithText(lang.Same(r.symbol()), r.in.Show(r.value()), r.in.Show(ours))
}

// ours is our value for the cell, with the sign convention of theirs, once the earlier cells are put right.
func (j *judge) ours(r *reading) (value float64, origin *review.Cell) {
	value, origin = r.way.value.Value, j.origin(r.cell)
	r.way.walk(func(d *derivation) {
		if d.cell.entry != nil && origin == nil && r.stated() && j.now(d.cell.cell) != d.cell.number {
			if origin = j.origin(d.cell.cell); origin == nil {
				origin = d.cell.cell
			}
		}
	})
	if origin != nil && r.right && !r.stated() {
		value = r.in.Of(j.now(r.cell)).Value
	} else if v := r.way.at(j.now); origin != nil && !math.IsNaN(v) {
		value = v
	}
	if value*r.value() < 0 && near(value, -r.value(), 0.5) {
		value = -value
	}
	return value, origin
}

func (j *judge) compare(r *reading) review.Comparison {
	ours, origin := j.ours(r)
	at, both := r.cell.At, r.values(ours)
	inherits := origin != nil && (r.right || r.slip == nil && !r.stated() || r.accepts(j.now(r.cell), ours))
	switch {
	case inherits && !r.accepts(r.number, ours):
		if r.stated() {
			j.mended[at] = ours / r.in.Size()
		}
		j.say(at, review.Note, "inherited", both, lang.T("Az eltérést innen örökli: {1}.", "It inherits the deviation from {1}.").With(origin.At.String()))
	case (r.right || inherits) && !near(math.Abs(r.value()), math.Abs(ours), same) && r.in.Show(r.value()) != r.in.Show(ours) && r.term.symbol != utilisation:
		j.say(at, review.Note, "rounded", both, lang.T("Kerekített vagy táblázatból vett érték.", "It is rounded, or taken from a table."))
	case r.right || inherits:
	case r.isChoice():
		j.say(at, review.Note, "parameter", both, lang.T("Nemzeti paraméter: a munkafüzet értékével számoltunk tovább.", "It is a national parameter, so we went on with the workbook's value."))
	default:
		j.deviation(r, ours, both)
	}
	c := review.Comparison{At: at, Symbol: r.symbol(), Theirs: r.number, Ours: ours / r.in.Size(), Unit: r.in}
	if r.way.step != nil {
		c.Clause = r.way.step.Clause
	}
	return c
}

// isChoice reports whether the cell is a national parameter that the engineer may
// set. A partial factor must be a usual one, and no less than every annex's value.
func (r *reading) isChoice() bool {
	t := r.term
	if !t.parameter || !r.stated() || r.way.cells != 0 {
		return false
	}
	usual := slices.ContainsFunc(partialFactors, func(v float64) bool { return near(v, r.number, same) })
	below := !slices.ContainsFunc(t.tabled, func(s *result.Step) bool { return r.number >= s.Value.Value*(1-same) })
	return !strings.HasPrefix(t.symbol, "γ") || t.tabled == nil || !t.unit.IsZero() || (usual || r.number < 1.2) && !below
}

func oursOf(s *result.Step) lang.Text {
	switch {
	case s.Formula == nil:
		return lang.T("A mi értékünk forrása: {1}.", "Ours is from {1}.").WithText(s.Clause.Text())
	case s.Clause.IsZero():
		return lang.T("A miénk: {1}.", "Ours is {1}.").With(s.Formula.String())
	case s.Symbol == utilisation:
		return lang.T("A miénk: {1} ({2}).", "Ours is {1} ({2}).").WithText(lang.Same(s.Formula.String()), s.Clause.Text())
	}
	return lang.T("A miénk: {1} = {2} ({3}).", "Ours is {1} = {2} ({3}).").WithText(lang.Same(s.Symbol), lang.Same(s.Formula.String()), s.Clause.Text())
}

func (r *reading) theirs() lang.Text {
	if r.cell.Formula != "" {
		return formulaOf(r.cell)
	} else if r.way.step.Formula == nil {
		return lang.Text{}
	}
	return lang.T("A cellában képlet helyett szám áll.", "The cell holds a number, not a formula.")
}

func (j *judge) guessesUnits(r *reading) (guessed bool) {
	r.way.walk(func(d *derivation) {
		guessed = guessed || d.cell.guessed && (d.cell.in.IsZero() || j.units[d.cell.words] != d.cell.in)
	})
	return guessed || r.guessed
}

func (j *judge) deviation(r *reading, ours float64, both lang.Text) {
	at := r.cell.At
	exponent, tenfold := powerOfTen(r.value() / ours)
	if tenfold && j.guessesUnits(r) {
		j.say(at, review.Note, "units-unknown", both, lang.T(
			"Csak a nagyságrend tér el, és nem minden mértékegységet tudtunk kiolvasni: ellenőrizze kézzel.",
			"Only the power of ten differs, and we could not read every unit: check it by hand."))
		return
	}
	var part, cause lang.Text
	if r.slip != nil {
		cause = r.slip.name
	} else if tenfold {
		cause = slipOfUnits(exponent)
	}
	if !cause.IsZero() {
		cause = lang.T("Valószínű ok: {1}.", "Likely cause: {1}.").WithText(cause)
	}
	if r.term.symbol == "" {
		part = lang.T("Ez {1} részeredménye.", "It is a part of {1}.").With(r.way.symbol)
	}
	severity, consequence := j.consequence(r, ours/r.in.Size())
	if (severity == review.Note || r.term.isLoad()) && r.stated() && r.way.cells == 0 && (r.term.input != nil || r.term.key != nil) && (r.term.isStrength() && near(r.value(), ours, 0.1) || r.term.isLoad() && r.value() > ours) {
		delete(j.mended, at)
		j.say(at, review.Note, "other-method", both, lang.T("A tervező megválaszthatja, és a biztonság javára tér el.", "The engineer may choose it, and it errs on the safe side."))
		return
	}
	j.say(at, max(severity, review.Warning), "deviation", both, r.theirs(), part, oursOf(r.way.step), cause, r.scope.hints[r.entry], consequence)
}

// remarks reports the cells that bear a symbol of ours but follow another method.
func (j *judge) remarks() {
	for _, e := range j.order {
		if r := j.unlike[e]; r != nil && j.origin(e.cell) == nil {
			j.say(e.cell.At, review.Note, "other-method", r.values(r.way.value.Value), r.theirs(), oursOf(r.way.step), lang.T(
				"A két képlet többen tér el, mint egy elírás, így más módszert követhet: ellenőrizze kézzel.",
				"The two formulas differ by more than a slip, so it may follow another method: check it by hand."))
			j.reasons[e.cell] = lang.T("{1}: más úton számítjuk", "{1}: we go another way").With(r.symbol())
		}
		if j.parts[e] {
			j.settled[e.cell.At] = true
		} else if j.readings[e] == nil && j.shown[e] != nil && j.unlike[e] == nil {
			j.reasons[e.cell] = lang.T("bemenő adatként vettük át: {1}", "taken as the input {1}").With(j.shown[e][0].symbol)
		}
	}
}

// refusals reports the inputs that lie outside the method's field of validity.
func (j *judge) refusals(c *calculation) {
	c.started()
	for _, m := range c.matches {
		reason, refused := c.refused[m]
		if !refused || !m.sure || j.now(m.cell) != m.cell.Number {
			continue
		}
		in := m.feeds.input
		v := m.in.Of(m.number).In(in.Unit)
		outside := !m.isWord() && !m.guessed && !in.Clause.IsZero() && in.Kind != spec.Whole && !in.Allows(v) && !in.Allows(-v)
		if outside && c.uses(m) {
			j.say(m.cell.At, review.Fault, "outside-validity", lang.Join(": ", in.Key, reason))
		} else if m.isWord() || m.feeds.slot.table == "" {
			j.say(m.cell.At, review.Note, "outside-validity", lang.Join(": ", in.Key, reason))
		}
	}
}

// uses reports whether a formula of theirs has a cell for the input that its label names.
func (c *calculation) uses(m *match) (used bool) {
	for _, r := range c.readings {
		r.way.walk(func(d *derivation) { used = used || d.cell.entry == m.entry && d.term == m.feeds && r.right })
	}
	return used
}
