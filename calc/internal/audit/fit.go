package audit

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"erotan/calc/formula"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

// fit is a member understood as a block of one type.
type fit struct {
	*lexicon
	matches []*match
	// fed marks the matches that are given to the block as inputs.
	fed map[*match]bool
	// standIns are values that the type needs and the workbook lacks. Nothing
	// that depends on one is compared.
	standIns guess
	// chosen are words and settings that the workbook does not state, found by
	// its agreeing with them, or given in a mapping.
	chosen guess
	// refused holds the inputs that the type refuses, with its reason.
	refused map[*match]lang.Text
	*lore
	// effort is the auditor's.
	effort *int
}

// lore is what experiments have shown, for all the members of one shape.
type lore struct {
	// steered holds, for a symbol, the stand-ins with which its form or tabled value changes.
	steered map[string][]slot
	// settings holds the option that gave a typed value, and hopeless the symbols that none gave.
	settings map[typedValue]option
	hopeless map[string]bool
	// varies marks the symbols that some unstated word changes.
	varies map[string]bool
	model  *completion
	// tested is set once the made-up numbers have been varied.
	tested bool
}

type typedValue struct {
	symbol string
	value  float64
}

func (a *auditor) newFit(x *lexicon, matches []*match) *fit {
	f := &fit{
		effort: &a.effort, lexicon: x, matches: matches, fed: map[*match]bool{}, standIns: guess{}, chosen: guess{},
		refused: map[*match]lang.Text{}, lore: &lore{steered: map[string][]slot{}, settings: map[typedValue]option{}, hopeless: map[string]bool{}, varies: map[string]bool{}},
	}
	if x.t.BridgeOnly {
		f.chosen[structureSlot] = "bridge"
	}
	return f
}

// anyInput steers what is in doubt whatever the stand-ins are.
var anyInput slot

func (l *lore) steer(symbol string, by slot) {
	if !slices.Contains(l.steered[symbol], by) {
		l.steered[symbol] = append(l.steered[symbol], by)
	}
}

// shaky reports whether the run's way to a symbol hangs on something made up.
func (f *fit) shaky(symbol string) bool {
	return slices.ContainsFunc(f.steered[symbol], func(by slot) bool { return by == anyInput || f.standIns[by] != "" })
}

func (f *fit) guess() guess {
	g := maps.Clone(f.standIns)
	maps.Copy(g, f.chosen)
	for _, m := range f.matches {
		if f.fed[m] {
			g[m.feeds.slot] = m.text()
		}
	}
	return g
}

// feed decides which matches are inputs. What could be one, but the workbook
// calculates, we calculate too.
func (f *fit) feed() {
	for _, m := range f.matches {
		f.fed[m] = m.feeds != nil && (m.stated() || !m.feeds.step) && !m.feeds.isStrength() && (m.sure || m.feeds.input.Required())
	}
}

func (f *fit) pins() pins {
	p := pins{}
	for _, m := range f.matches {
		if !m.isWord() && m.sure {
			for _, t := range m.terms() {
				p[t.symbol] = m.value()
			}
		}
	}
	return p
}

func (f *fit) try() *outcome { return f.tryWith(f.guess()) }

// effortOfRun is that of binding a block, in formulas; each step takes two more.
const effortOfRun = 100

func (f *fit) tryWith(g guess) *outcome {
	o := f.run(g, f.pins(), runSteps)
	*f.effort += effortOfRun + 2*o.cost
	return o
}

// base returns the example that reaches most of what was matched.
func (f *fit) base() guess {
	best, most := guess{}, math.MinInt
	for i, g := range f.samples {
		count := -len(g)
		for _, m := range f.matches {
			if f.reach[i][m.term().symbol] != nil {
				count += 10
			}
		}
		if count > most {
			best, most = g, count
		}
	}
	return best
}

// standIn takes from the examples what fits a key, or a whole table, and is not given yet.
func (f *fit) standIn(key string) (added bool) {
	have := f.guess()
	rows := map[string]int{}
	for at := range have {
		rows[at.table] = max(rows[at.table], at.row)
	}
	for _, g := range append([]guess{f.base()}, f.samples...) {
		for at, text := range g {
			whole := at.table == key && rows[key] == 0
			cell := at.key == key && at.table != projectTable && at.row <= rows[at.table]
			if _, given := have[at]; !given && (whole || cell) {
				f.standIns[at], added = text, true
			}
		}
		if added {
			break
		}
	}
	return added
}

// complete adds and adjusts stand-ins until the type runs to its end, or nothing helps.
func (f *fit) complete() *outcome {
	tolerated := 0
	if m := f.model; m != nil {
		tolerated = m.faults
		for at, text := range m.standIns {
			if f.chosen[at] == "" {
				f.standIns[at] = text
			}
		}
		for i, match := range f.matches {
			f.fed[match] = f.fed[match] || m.fed[i]
		}
	}
	o := f.try()
	for range 8 {
		if len(o.faults) <= tolerated || o.cost >= runSteps {
			break
		}
		next := f.mend(o)
		if next == nil {
			break
		}
		o = next
	}
	if f.model == nil {
		f.model = &completion{maps.Clone(f.standIns), nil, len(o.faults)}
		for _, m := range f.matches {
			f.model.fed = append(f.model.fed, f.fed[m])
		}
	}
	return o
}

// completion is how the first member of a table was made to run, and with how many faults.
type completion struct {
	standIns guess
	fed      []bool
	faults   int
}

func faultKey(symbol string) string {
	key, _, _ := strings.Cut(symbol, " (")
	return key
}

func (f *fit) mend(o *outcome) *outcome {
	added := false
	for _, fault := range o.faults {
		key := faultKey(fault.Symbol)
		for _, m := range f.matches {
			if m.feeds != nil && m.feeds.slot.key == key && !f.fed[m] && f.refused[m].IsZero() {
				f.fed[m], added = true, true
			}
		}
		added = f.standIn(key) || added
	}
	if added {
		return f.try()
	}
	if next := f.rescale(o); next != nil {
		return next
	}
	for _, fault := range o.faults {
		for _, m := range f.matches {
			if f.fed[m] && m.feeds.slot.key == faultKey(fault.Symbol) {
				f.fed[m], f.refused[m] = false, fault.Message
				return f.try()
			}
		}
	}
	for _, at := range f.standIns.slots() {
		if at.key == faultKey(o.faults[0].Symbol) && at.table == "" && !f.requires(at.key) {
			delete(f.standIns, at)
			return f.try()
		}
	}
	return nil
}

func (f *fit) requires(key string) bool {
	in := spec.Find(f.t.Inputs, key)
	return in != nil && in.Required()
}

const maxRescaled = 9

// rescale looks for a size of one stand-in that lets the run go further: a
// depth h that is greater than their d.
func (f *fit) rescale(o *outcome) *outcome {
	tries := 0
	for _, factor := range []float64{2, 0.5, 5} {
		for _, at := range f.standIns.slots() {
			before := f.standIns[at]
			if text, ok := scaled(before, factor); ok && tries < maxRescaled && tries*o.cost < runSteps {
				tries++
				f.standIns[at] = text
				if next := f.try(); len(next.faults) < len(o.faults) || len(next.values) > len(o.values) {
					return next
				}
				f.standIns[at] = before
			}
		}
	}
	return nil
}

func scaled(text string, factor float64) (string, bool) {
	e, err := formula.Parse(text)
	if err != nil || !e.Literal() {
		return "", false
	}
	return strconv.FormatFloat(e.Root.Value*factor, 'g', 8, 64) + " " + e.Root.Unit.String(), true
}
