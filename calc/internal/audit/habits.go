package audit

import (
	"embed"
	"io/fs"
	"regexp"
	"strings"
	"sync"

	"erotan/calc/formula"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/spec"
	"erotan/calc/unit"
)

// The files say how hand calculations name and reach quantities, where a type does
// otherwise. A type needs no line there to be recognised. Each line is
//
//	symbol [unit] | other symbols | formulas, parted by " or " | clause | Hungarian description | English description
//
// and belongs to the types of the heading above it. A heading "type/name" is a
// topic. A symbol's first line gives its unit, unless the type has it. A formula
// is as right as the type's own. Plain numbers, which are the values of a table,
// and formulas after "else" count only where the workbook says too little for the
// type to find its own; after "only", no other number will do. The formulas of "utilisation" are checks.
// After "at least" and "at most", a typed value may be chosen on that side.
// "by curve: a = 0.21 or b = 0.34" gives the value by the word of a cell whose folded label has "curve".
//
//go:embed habits/*.txt
var habitFiles embed.FS

// habit is how hand calculations name or reach a quantity, where a type does otherwise.
type habit struct {
	step  result.Step
	also  []string
	forms []*result.Step
	// only is set where its plain numbers are all the values that there are.
	only   bool
	bound  float64
	key    *regexp.Regexp
	byWord map[string]*result.Step
}

var habitSources = map[string]*spec.Source{
	"EC0": standard.EC0, "EC1": standard.EC1, "EC1Snow": standard.EC1Snow, "EC1Wind": standard.EC1Wind, "EC1Temperature": standard.EC1Temperature,
	"EC1Execution": standard.EC1Execution, "EC1Traffic": standard.EC1Traffic, "EC3Plates": standard.EC3Plates, "EC2": standard.EC2, "EC3": standard.EC3, "EC3Joints": standard.EC3Joints,
	"EC3Fatigue": standard.EC3Fatigue, "EC3Bridges": standard.EC3Bridges, "Geometry": standard.Geometry, "Statics": standard.Statics,
}

// habitLists holds the lines of the files by their headings, which names lists in order.
type habitLists struct {
	of    map[string][]habit
	names []string
}

var habits = sync.OnceValue(func() habitLists {
	all := habitLists{of: map[string][]habit{}}
	files, _ := fs.Glob(habitFiles, "habits/*.txt")
	for _, file := range files {
		text, _ := habitFiles.ReadFile(file)
		var heading []string
		for line := range strings.Lines(string(text)) {
			switch line = strings.TrimSpace(line); {
			case line == "" || line[0] == '#':
			case line[0] == '[':
				heading = strings.Fields(strings.Trim(line, "[]"))
			default:
				list := parseHabits(line)
				for _, name := range heading {
					if all.of[name] == nil {
						all.names = append(all.names, name)
					}
					all.of[name] = append(all.of[name], list...)
				}
			}
		}
	}
	return all
})

// topic is a hand calculation that belongs to a type but has symbols of its own.
type topic struct {
	t        *trace.Type
	declared *labels
	lexicon  func() *lexicon
}

func topicsOf(t *trace.Type) (list []*topic) {
	for _, name := range habits().names {
		if strings.HasPrefix(name, t.Name.EN+"/") {
			list = append(list, &topic{t, newLabels(), sync.OnceValue(func() *lexicon { return emptyLexicon(t).with(habits().of[name]) })})
			declareHabits(habits().of[name], list[len(list)-1].declared)
		}
	}
	return list
}

// declareHabits adds the symbols and descriptions of some habits to a set of labels.
func declareHabits(list []habit, into *labels) {
	for _, h := range list {
		for _, symbol := range append([]string{h.step.Symbol}, h.also...) {
			into.names[loose(symbol)] = true
		}
		into.add(h.step.About)
	}
}

// parseHabits reads a line, which may be just several symbols of one unit.
func parseHabits(line string) (list []habit) {
	if strings.Contains(line, "|") {
		return []habit{parseHabit(line)}
	}
	symbols, unitName, _ := strings.Cut(line, "[")
	for symbol := range strings.FieldsSeq(symbols) {
		list = append(list, parseHabit(symbol+" ["+unitName))
	}
	return list
}

// parseHabit reads a line of the program, so it panics on a bad one.
func parseHabit(line string) habit {
	var fields [6]string
	for i, text := range strings.Split(line, "|") {
		fields[i] = strings.TrimSpace(text)
	}
	symbol, unitName, _ := strings.Cut(strings.TrimSuffix(fields[0], "]"), " [")
	h := habit{step: result.Step{Symbol: symbol, Unit: unit.Must(unitName), About: lang.T(fields[4], fields[5])}, also: strings.Fields(fields[1])}
	if fields[2] == "" {
		return h
	}
	fields[2], h.only = strings.CutPrefix(fields[2], "only ")
	for prefix, bound := range map[string]float64{"at least ": 1, "at most ": -1} {
		if rest, found := strings.CutPrefix(fields[2], prefix); found {
			fields[2], h.bound = rest, bound
		}
	}
	source, section, _ := strings.Cut(fields[3], " ")
	h.step.Clause, h.step.Value = standard.Cite(habitSources[source], section), h.step.Unit.Of(0)
	if key, rows, keyed := strings.Cut(strings.TrimPrefix(fields[2], "by "), ": "); keyed {
		h.key, h.byWord, fields[2] = regexp.MustCompile(strings.ReplaceAll(key, " ", "|")), map[string]*result.Step{}, rows
	}
	for text := range strings.SplitSeq(fields[2], " or ") {
		words, number, keyed := strings.Cut(text, " = ")
		if keyed {
			text = number
		}
		text, fallback := strings.CutPrefix(text, "else ")
		e, err := formula.Parse(text)
		if err != nil || habitSources[source] == nil {
			panic("habits: " + line)
		}
		form := h.step
		if fallback || e.Literal() {
			form.Origin = result.LookedUp // it yields to what the type's run finds
		}
		if e.Literal() {
			form.Value = e.Root.Unit.Of(e.Root.Value)
		} else {
			form.Formula = e
		}
		if !keyed {
			h.forms = append(h.forms, &form)
			continue
		}
		for word := range strings.FieldsSeq(words) {
			h.byWord[lang.Fold(word)] = &form
		}
	}
	return h
}
