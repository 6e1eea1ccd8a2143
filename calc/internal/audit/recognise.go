package audit

import (
	"cmp"
	"slices"
	"strings"

	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

// The most types and topics that one member is read by.
const (
	maxTypes  = 6
	maxTopics = 14
)

// hits counts the entries whose labels are declared, a result twice.
func hits(entries []*entry, declared *labels) (count int) {
	has := func(name string) bool { return name != "" && declared.names[name] }
	for _, e := range entries {
		if n := e.names(); n.symbols == nil && declared.describe(n) || slices.ContainsFunc(n.symbols, has) || slices.ContainsFunc(n.phrases, has) || e.word && has(lang.Fold(e.cell.Text)) {
			if count++; !e.typed() {
				count++
			}
		}
	}
	return count
}

// likeliest returns up to most of the candidates, those with the most hits first.
func likeliest[T comparable](candidates []T, most int, hits func(T) int) []T {
	counts := map[T]int{}
	list := slices.DeleteFunc(slices.Clone(candidates), func(c T) bool {
		counts[c] = hits(c)
		return counts[c] < 2
	})
	slices.SortStableFunc(list, func(x, y T) int { return counts[y] - counts[x] })
	return list[:min(len(list), most)]
}

// lexicons returns those whose declarations have most of the entries' labels.
func (a *auditor) lexicons(entries []*entry) (list []*lexicon) {
	allowed := func(t *trace.Type) bool { return a.options.Type == nil || a.options.Type == &t.Type }
	types := slices.DeleteFunc(slices.Clone(a.types), func(t *trace.Type) bool { return t.Free || !allowed(t) })
	// Of two that fit alike, the one with fewer inputs is the likelier.
	slices.SortStableFunc(types, func(x, y *trace.Type) int { return len(x.Inputs) - len(y.Inputs) })
	if a.options.Type == nil {
		types = likeliest(types, maxTypes, func(t *trace.Type) int { return hits(entries, a.declared[t]) })
	}
	for _, t := range types {
		list = append(list, lexiconOf(t))
	}
	topics := slices.DeleteFunc(slices.Clone(a.topics), func(t *topic) bool { return !allowed(t.t) && !t.t.Free })
	for _, t := range likeliest(topics, maxTopics, func(t *topic) int { return hits(entries, t.declared) }) {
		list = append(list, t.lexicon())
	}
	return list
}

// promise is what a set of matches suggests before anything is calculated.
func promise(matches []*match) (sum float64) {
	for _, m := range matches {
		switch {
		case !m.sure:
			sum += 0.3
		case !m.typed():
			sum += 2
		default:
			sum++
		}
	}
	return sum
}

// match pairs the entries with a type's terms. An η that no formula reads is the
// utilisation, and not the type's factor of that name.
func (a *auditor) match(x *lexicon, entries []*entry, axis string) []*match {
	return slices.DeleteFunc(x.match(entries, axis), func(m *match) bool {
		return m.term().symbol == "η" && !m.typed() && (!a.grid.read[m.cell] || m.saysUtilisation())
	})
}

// fit matches the entries to a lexicon, about the axis that suits them best.
func (a *auditor) fit(x *lexicon, entries []*entry) *fit {
	best := a.match(x, entries, "")
	named := func(axis string) bool {
		return slices.ContainsFunc(best, func(m *match) bool {
			return m.term().axis == axis && !a.grid.idle(m.entry) && m.symbols != nil && strings.Contains(m.names().symbols[0], axis)
		})
	}
	y, z := named("y"), named("z")
	for _, axis := range []string{"z", "y"} {
		only := axis == "y" && y && !z || axis == "z" && z && !y
		if x.samples == nil || y != z && !only || !slices.ContainsFunc(x.terms, func(t *term) bool { return t.axis == axis }) {
			continue
		}
		if matches := a.match(x, entries, axis); only || promise(matches) > promise(best) {
			best = matches
		}
	}
	return a.newFit(x, best)
}

// maxPrior is what speaks against the least promising lexicon.
const maxPrior = 0.6

func (a *auditor) scopes(entries []*entry) (scopes []*scope) {
	for _, x := range a.lexicons(entries) {
		scopes = append(scopes, newScope(a.fit(x, entries), 0))
	}
	slices.SortStableFunc(scopes, func(x, y *scope) int { return cmp.Compare(promise(y.matches), promise(x.matches)) })
	for _, s := range scopes {
		s.prior = maxPrior * (1 - promise(s.matches)/max(promise(scopes[0].matches), 1))
	}
	return append(scopes, a.generalScope())
}

// generalScope is that of the readings which need no type.
func (a *auditor) generalScope() *scope {
	return newScope(a.newFit(emptyLexicon(&trace.Type{Type: spec.Type{Free: true}}), nil), 0)
}

// calculation is what one type accounts for in a member.
type calculation struct {
	*scope
	readings []*reading
	// telling counts its formulas of theirs that are formulas of ours.
	telling int
}

// telling reports whether a reading speaks for its type: a constant or a utilisation may be any type's.
func (r *reading) telling() bool {
	copied := r.way.step != nil && r.way.step.Formula != nil && len(r.way.from) == 1 && r.way.from[0].cell.entry != nil && r.way.value == r.way.from[0].value
	return r.way.cells != 0 && r.term.symbol != utilisation && !r.scope.t.Free && !copied
}

// calculations sorts the readings by their types, the main one first. What is
// too little to be a calculation of its own goes with that one.
func (j *judge) calculations(readings []*reading) []*calculation {
	var all []*calculation
	for _, r := range readings {
		at := slices.IndexFunc(all, func(c *calculation) bool { return c.t == r.scope.t })
		if at < 0 {
			at, all = len(all), append(all, &calculation{scope: j.scopeOf(r.scope)})
		}
		if all[at].readings = append(all[at].readings, r); r.telling() {
			all[at].telling++
		}
	}
	slices.SortStableFunc(all, func(x, y *calculation) int { return cmp.Or(y.telling-x.telling, cmp.Compare(x.prior, y.prior)) })
	if all == nil || !j.credible(all) {
		return nil
	}
	list := all[:1:1]
	for _, c := range all[1:] {
		if c.telling >= 2 {
			list = append(list, c)
		} else {
			list[0].readings = append(list[0].readings, c.readings...)
		}
	}
	return list
}

// scopeOf prefers the scope that runs a type to that of a topic under it.
func (j *judge) scopeOf(s *scope) *scope {
	if at := slices.IndexFunc(j.scopes, func(other *scope) bool { return other.t == s.t && other.samples != nil }); at >= 0 {
		return j.scopes[at]
	}
	return s
}

// credible is false where too little was compared to call the member that type:
// a constant or two, or a stray formula of a long calculation.
func (j *judge) credible(all []*calculation) bool {
	strong, _ := j.support()
	return all[0].telling > 0 && (j.isFamiliar() || strong >= 3 && all[0].telling >= 2)
}

// support counts the member's formulas, and those of them that are ours beyond doubt, right or wrong.
func (j *judge) support() (strong, formulas int) {
	for _, e := range j.order {
		r := j.readings[e]
		if r != nil && r.way.cells != 0 && (r.isConvincing() || r.isCertain()) || j.parts[e] {
			strong++
		} else if e.stated() || j.book.Evaluate(j.script(e.cell).root).Obstacle != "" {
			continue
		}
		formulas++
	}
	return strong, formulas
}

// isFamiliar reports whether we know enough of a member's formulas to doubt another that nearly fits.
func (j *judge) isFamiliar() bool {
	strong, formulas := j.support()
	asked := j.options.Type != nil || j.options.Mapping != nil
	named := 0
	for _, m := range j.scopes[0].matches {
		if m.sure && (m.hasUnit || m.isWord()) && m.term().bears(m.entry) {
			named++
		}
	}
	return asked || 3*strong >= formulas && strong > 1 || formulas <= 3*strong+2 && named >= 3 && 2*named > len(j.member.entries)
}

// certain is the weight at which a slip is blamed in a calculation that we hardly know.
const certain = 8.5

func (r *reading) isCertain() bool {
	return !r.right && r.weight >= certain && (r.slip != nil && r.slip.within == nil || r.stated() && r.isNamedThroughout()) && r.label <= misfitNamed && !r.guesses()
}

// isConvincing asks more of a right reading with no units, as a power of ten is then free to fit.
func (r *reading) isConvincing() bool {
	return r.right && (r.weight >= convincing+weightSlip || r.weight >= convincing && !r.guesses())
}

func (r *reading) guesses() bool {
	guessed := r.guessed
	r.way.walk(func(d *derivation) { guessed = guessed || d.cell.guessed })
	return guessed
}
