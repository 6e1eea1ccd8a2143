package audit

import (
	"slices"
	"strings"

	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/spec"
)

// option is a word for a choice that the workbook does not state.
type option struct {
	at   slot
	key  lang.Text
	word spec.Word
	// rank orders the options to try.
	rank int
}

// setting is an option, as a key.
type setting struct {
	at   slot
	word string
}

// maxWords bounds the words tried for one choice.
const maxWords = 24

// alternatives lists what else the workbook may mean, where it is silent.
func (s *scope) alternatives() []option {
	var list []option
	stated := s.guess()
	for _, t := range s.terms {
		if _, standIn := s.standIns[t.slot]; t.input == nil || t.slot.table != "" || stated[t.slot] != "" && !standIn && s.inferred[t.slot] == nil {
			continue
		}
		words := t.input.Words
		if t.input.Kind == spec.Name && stated[t.slot] != "" || t.input.Kind == spec.Whole && stated[t.slot] == "" {
			for _, g := range s.samples {
				if text := g[t.slot]; text != "" && !slices.ContainsFunc(words, func(w spec.Word) bool { return w.Name.EN == text }) {
					words = append([]spec.Word{{Name: lang.Same(text)}}, words...)
				}
			}
		}
		for i, w := range words[:min(len(words), maxWords)] {
			if w.Name.EN != t.input.Default && w.Name.EN != stated[t.slot] {
				list = append(list, option{t.slot, t.input.Key, w, i + 2*(1-min(len(s.standIns[t.slot]), 1))})
			}
		}
	}
	// Each input gets its turn early, the stand-ins first, as they are sure to be arbitrary.
	slices.SortStableFunc(list, func(a, b option) int { return a.rank - b.rank })
	if structure := spec.Find(spec.ProjectKeys(), structureSlot.key); stated[structureSlot] == "" {
		bridge, _ := structure.Word("bridge")
		list = slices.Insert(list, 0, option{structureSlot, structure.Key, bridge, 0})
	}
	return list
}

// Bounds on the runs that one disputed cell may take, and on their steps in all.
const (
	maxOptions      = 60
	experimentSteps = 5000
)

// affordable is how many runs like the present one an experiment may take.
func (s *scope) affordable() int { return min(maxOptions, experimentSteps/(s.live.cost+1)) }

// madeUp reports whether a word of the run, such as a class, is a stand-in.
func (s *scope) madeUp() bool {
	for at := range s.standIns {
		if in := spec.Find(s.t.Inputs, at.key); at.table == "" && in != nil && !in.Numeric() {
			return true
		}
	}
	return false
}

// variant runs the type with one word changed. It learns what hangs on a stand-in,
// as tables and branches show no operands.
func (s *scope) variant(opt option) *outcome {
	key := setting{opt.at, opt.word.Name.EN}
	o := s.variants[key]
	if o == nil {
		o = s.tryWith(s.guess().with(key.at, key.word))
		s.variants[key] = o
		if _, standIn := s.standIns[opt.at]; standIn && len(o.faults) <= len(s.live.faults) {
			s.shake(o, opt.at)
		}
		for symbol := range s.live.values {
			s.varies[symbol] = s.varies[symbol] || o.values[symbol] != nil && o.differs(s.live, symbol, true)
		}
	}
	return o
}

// maxOtherWords is how many others are tried for a stated word.
const maxOtherWords = 4

// followsWord reports whether a symbol changes with a word that the workbook states or has borne out.
func (s *scope) followsWord(symbol string) bool {
	if follows, known := s.follows[symbol]; known {
		return follows
	}
	g := s.guess()
	for _, t := range s.terms {
		if t.numeric() || g[t.slot] == "" || s.standIns[t.slot] != "" {
			continue
		}
		words := t.input.Words
		for i := 0; i < len(words) && !s.follows[symbol]; i += max(len(words)/maxOtherWords, 1) {
			o := s.tryWith(g.with(t.slot, words[i].Name.EN))
			s.follows[symbol] = o.values[symbol] != nil && o.differs(s.live, symbol, true)
		}
	}
	return s.follows[symbol]
}

// experiment looks for a setting that the workbook does not state, and that makes
// a cell right. It adopts one that the workbook bears out; one that would only
// excuse the cell is kept as a hint. It reports whether the scope has changed.
func (j *judge) experiment(t *target, r *reading) bool {
	s, key := r.scope, typedValue{r.term.symbol, r.number}
	options, steered := s.alternatives(), len(s.steered)
	if r.stated() && r.way.cells == 0 { // a table's value is most likely that of another row of a made-up word
		slices.SortStableFunc(options, func(a, b option) int { return min(len(s.standIns[b.at]), 1) - min(len(s.standIns[a.at]), 1) })
	}
	if r.stated() && r.in.Dim() == length { // many sections have a plate of that size
		options = slices.DeleteFunc(options, func(opt option) bool { return opt.at.key == "section" })
		s.steerAll(slot{key: "section"}, r.term.symbol)
	}
	if r.right && near(s.live.ownValue(key.symbol), r.value(), 1e-9) {
		s.confirm(r.term.symbol, options)
		return false
	}
	if opt, known := s.settings[key]; known {
		options = slices.Insert(options, 0, opt)
	} else if s.hopeless[key.symbol] && r.stated() {
		return false
	}
	for _, opt := range options[:min(len(options), s.affordable())] {
		if other := j.under(opt, t, r); other != nil && j.adopt(opt, r, other) {
			return true
		}
	}
	// What could not be tried out may hang on any stand-in.
	if s.hopeless[key.symbol] = true; s.affordable() < min(len(options), 12) && s.madeUp() {
		for symbol, step := range s.live.values {
			if s.live.opaque(step) {
				s.steer(symbol, anyInput)
			}
		}
	}
	s.testStandIns()
	return len(s.steered) > steered
}

// steerAll marks a symbol, and what one other word shows, as hanging on a stand-in.
func (s *scope) steerAll(at slot, symbol string) {
	for _, opt := range s.alternatives() {
		if opt.at == at && s.standIns[at] != "" && !s.shaky(symbol) {
			s.variant(opt)
		}
	}
}

// confirm takes a made-up word for the workbook's where a typed value of theirs is the one that it gives.
func (s *scope) confirm(symbol string, options []option) {
	for _, opt := range options[:min(len(options), s.affordable())] {
		if s.standIns[opt.at] != "" && s.steered[symbol] == nil && !s.hopeless[symbol] {
			s.variant(opt)
		}
	}
	tried := func(at slot) bool { return slices.ContainsFunc(options, func(opt option) bool { return opt.at == at }) }
	if by := s.steered[symbol]; len(by) == 1 && tried(by[0]) && s.standIns[by[0]] != "" && by[0].table == "" && !spec.Find(s.t.Inputs, by[0].key).Numeric() {
		s.chosen[by[0]], s.inferred[by[0]] = s.standIns[by[0]], []string{symbol}
		delete(s.standIns, by[0])
		clear(s.follows)
	} else if by == nil {
		s.hopeless[symbol] = true
	}
}

// under returns the right reading of a cell in the run with an option, or nil.
func (j *judge) under(opt option, t *target, r *reading) *reading {
	s := r.scope
	o, changed := s.variant(opt), false
	r.way.walk(func(d *derivation) {
		changed = changed || d.cell.entry == nil && o.values[d.symbol] != nil && (s.live.values[d.symbol] == nil || o.differs(s.live, d.symbol, true))
	})
	belies := func(symbol string) bool { return !near(o.ownValue(symbol), s.live.ownValue(symbol), rounded) }
	if !changed || len(o.faults) > len(s.live.faults) || slices.ContainsFunc(s.inferred[opt.at], belies) {
		return nil
	}
	d, c := j.deriver(s, t, o), &contest{judge: j, target: t}
	d.trusting = true
	ways := d.ways(r.term.symbol)
	if r.stated() && r.way.cells == 0 { // the run's own value, and no other row of a table
		ways, _ = d.asRun(r.term, r.term.symbol)
	}
	c.enter(s, r.term, r.label, ways)
	if c.rights == nil || c.rights[0].way.loose || c.rights[0].weight < leastRight || !r.right && c.rights[0].weight < r.weight {
		return nil
	}
	return c.rights[0]
}

func (j *judge) adopt(opt option, before, after *reading) bool {
	s := before.scope
	_, standIn := s.standIns[opt.at]
	switch {
	case standIn && before.stated() && !near(after.way.value.Value, after.value(), 1e-9): // two sections may have nearly one area
		return false
	case !standIn && !j.bearsOut(opt, before, after):
		if s.hints[before.entry].IsZero() {
			s.hints[before.entry] = lang.T("Helyes lenne ezzel: {1}; a munkafüzet ezt nem mondja ki.", "It would be right with {1}, which the workbook does not state.").
				WithText(lang.Join(": ", opt.key, opt.word.Name))
		}
		return false
	case before.stated():
		s.settings[typedValue{before.term.symbol, before.number}] = opt
		s.inferred[opt.at] = append(s.inferred[opt.at], before.term.symbol)
	}
	several := strings.Contains(opt.word.Name.EN, ";") // one number does not settle them all
	if s.live, s.variants = s.variant(opt), map[setting]*outcome{}; standIn && (!before.stated() || several) {
		s.standIns[opt.at] = opt.word.Name.EN
	} else {
		delete(s.standIns, opt.at)
		s.chosen[opt.at] = opt.word.Name.EN
		clear(s.follows)
	}
	return true
}

// bearsOut reports whether more speaks for an option than that it excuses a cell:
// it is named, or typed as its table value, or brings in a cell of theirs, or leads
// to another formula, or is on the safe side.
func (j *judge) bearsOut(opt option, before, after *reading) bool {
	if after.way.cells == 0 && before.way.cells != 0 && !before.stated() {
		return j.mentions(opt.word)
	}
	if opt.at.key == "situation" {
		return j.mentions(opt.word)
	}
	reads := after.way.cells&^before.way.cells != 0
	stated := before.stated() && after.way.cells == 0 && !before.term.parameter
	safer := !before.stated() && favour(after.way.symbol, after.way.value.Value/before.way.value.Value) < 0
	return reads || stated || safer || opt.at.key == "method" || opt.at.key == "rule" || j.mentions(opt.word) ||
		opt.at != structureSlot && before.way.step != nil && after.way.step != nil && !sameForm(before.way.step, after.way.step) && after.way.cells == before.way.cells
}

// testStandIns changes each made-up number, to see what it steers.
func (s *scope) testStandIns() {
	if s.tested {
		return
	}
	s.tested = true
	g := s.guess()
	// A workbook's labels give only the first item of a list and the first rows of a table, and all may hang on their length.
	cutShort := func(t *term) bool {
		return t.input != nil && (t.input.Kind == spec.List || t.slot.row == maxRows) && g[t.slot] != ""
	}
	if slices.ContainsFunc(s.terms, cutShort) {
		for symbol, step := range s.live.values {
			if step.Formula == nil && step.Origin != result.Given || len(step.Operands) > 3 {
				s.steer(symbol, anyInput)
			}
		}
	}
	slots := s.standIns.slots()
	for _, at := range slots[:min(len(slots), s.affordable()/2)] {
		for _, factor := range []float64{0.5, 2} {
			if text, ok := scaled(g[at], factor); ok {
				if o := s.tryWith(g.with(at, text)); len(o.faults) <= len(s.live.faults) {
					s.shake(o, at)
				}
			}
		}
	}
}

// shake marks the symbols that a run with another stand-in reaches in another way.
func (s *scope) shake(other *outcome, by slot) {
	for symbol := range s.live.values {
		if other.values[symbol] != nil && other.differs(s.live, symbol, false) {
			s.steer(symbol, by)
		}
	}
}

// differs reports whether another run has another formula or constant for a
// symbol or, if values count, any other value.
func (o *outcome) differs(other *outcome, symbol string, values bool) bool {
	a, b := o.values[symbol], other.values[symbol]
	if (a.Formula != nil || b.Formula != nil) && !sameForm(a, b) {
		return true
	}
	return (values || a.Formula == nil) && !near(o.own(a).Value, other.own(b).Value, 1e-9)
}
