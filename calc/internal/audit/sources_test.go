package audit_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"erotan/calc"
	"erotan/calc/formula"
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/spec"
)

// source makes calculations of one kind. style decides what the members of one
// workbook share, and r their numbers. It gives nil if the draw is of no use.
type source struct {
	name  string
	title lang.Text
	draw  func(style uint64, r *rand.Rand) []line
}

// blocks reads the rows of fields under each "= " of a file.
func blocks(t testing.TB, file string) (list [][][]string) {
	data, err := os.ReadFile("testdata/" + file)
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range strings.Split(string(data), "\n= ")[1:] {
		var rows [][]string
		for row := range strings.Lines(strings.TrimSpace(text)) {
			fields := strings.Split(row, "|")
			for i := range fields {
				fields[i] = strings.TrimSpace(fields[i])
			}
			rows = append(rows, fields)
		}
		list = append(list, rows)
	}
	return list
}

// templates reads a file of calculations; testdata/templates/first.txt describes the form.
func templates(t testing.TB, file string) (list []source) {
	for _, rows := range blocks(t, "templates/"+file) {
		list = append(list, source{rows[0][0], lang.T(rows[0][1], rows[0][2]), func(style uint64, r *rand.Rand) []line {
			return fromTemplate(rows[1:], rand.New(rand.NewPCG(style, 0)), r)
		}})
	}
	return list
}

func fromTemplate(rows [][]string, style, r *rand.Rand) (lines []line) {
	together := r.IntN(60)
	for _, f := range rows {
		if condition, ok := strings.CutPrefix(f[0], "? "); ok {
			if evaluate(append(lines, line{id: "condition", value: "=" + condition}))["condition"].Number == 0 {
				return nil
			}
			continue
		}
		l := line{id: strings.TrimSuffix(f[0], "!"), symbol: pick(style, strings.Split(f[1], " ")...), unit: f[2], about: lang.T(f[3], f[4]), settled: strings.HasSuffix(f[0], "!")}
		var lo, hi float64
		if _, choices, linked := strings.Cut(f[5], ": "); f[5][0] == '=' {
			l.value = pick(style, strings.Split(f[5], " or ")...)
		} else if _, err := fmt.Sscan(strings.Replace(f[5], "..", " ", 1), &lo, &hi); err == nil {
			l.value = digits(lo + (hi-lo)*r.Float64())
		} else if list := strings.Split(choices, ";"); linked {
			l.value = list[together%len(list)]
		} else {
			l.value = pick(r, strings.Split(f[5], ";")...)
		}
		lines = append(lines, l)
	}
	return lines
}

// ownSteps makes a source of each type that calculates by formulas: one result
// of an example, with all that it rests on.
func ownSteps() (list []source) {
	for _, t := range calc.Types() {
		examples := slices.DeleteFunc(slices.Clone(t.Examples), func(e spec.Example) bool { return e.Needs != nil })
		if t.Free || t.Analysis || len(examples) == 0 {
			continue
		}
		list = append(list, source{t.Name.EN, t.Title, func(style uint64, r *rand.Rand) []line {
			shared := rand.New(rand.NewPCG(style, 0))
			c, err := calc.Run(varied(pick(shared, examples...), r).Sheet(t.Name.EN, "X", lang.English))
			if err != nil {
				return nil
			}
			return fromRun(c.Blocks[0].Runs[0], shared)
		}})
	}
	return list
}

var measure = regexp.MustCompile(`^([\d.]+)( (kN\S*|m))$`)

// varied changes the example's forces and lengths by a few per cent.
func varied(e spec.Example, r *rand.Rand) spec.Example {
	e.Values = slices.Clone(e.Values)
	for i, pair := range e.Values {
		if m := measure.FindStringSubmatch(pair[1]); m != nil {
			v, _ := strconv.ParseFloat(m[1], 64)
			e.Values[i][1] = digits(v*(0.95+0.1*r.Float64())) + m[2]
		}
	}
	return e
}

// transcript writes steps as lines.
type transcript struct {
	lines []line
	ids   map[*result.Step]string
}

func fromRun(run *result.Run, style *rand.Rand) []line {
	var results []*result.Step
	for _, item := range run.Items {
		if s, ok := item.(*result.Step); ok && len(s.Operands) > 1 && run.Values[s.Symbol] == s {
			results = append(results, s)
		}
	}
	if results == nil {
		return nil
	}
	t := transcript{ids: map[*result.Step]string{}}
	for _, in := range run.Inputs {
		if in.Origin == result.Given && !in.Spec.Numeric() {
			t.lines = append(t.lines, line{id: "w" + strconv.Itoa(len(t.lines)), symbol: in.Spec.Key.HU, about: in.Spec.Key, value: in.Word.HU})
		}
		for _, s := range in.Steps {
			if in.Origin == result.Given {
				t.add(s)
			}
		}
	}
	t.add(results[len(results)/2+style.IntN((len(results)+1)/2)])
	if calculated := slices.DeleteFunc(slices.Clone(t.lines), func(l line) bool { return !l.calculated() }); len(calculated) < 2 || len(t.lines) > 50 {
		return nil
	}
	return t.lines
}

func exact(v float64) string { return strconv.FormatFloat(v, 'G', 12, 64) }

func (t *transcript) add(s *result.Step) string {
	if t.ids[s] != "" {
		return t.ids[s]
	}
	l := line{symbol: s.Symbol, unit: s.Unit.String(), about: s.About, value: exact(s.Number())}
	if len(s.Operands) > 0 {
		l.value = "=" + t.excel(s.Formula.Root, s) + sized("/", s.Unit.Size())
	}
	l.id = "v" + strconv.Itoa(len(t.lines))
	t.ids[s], t.lines = l.id, append(t.lines, l)
	return l.id
}

func sized(operator string, size float64) string {
	if size == 1 {
		return ""
	}
	return operator + exact(size)
}

var operators = map[formula.Op]string{
	formula.Add: "+", formula.Sub: "-", formula.Mul: "*", formula.Div: "/", formula.Pow: "^",
	formula.Less: "<", formula.LessEq: "<=", formula.Greater: ">", formula.GreaterEq: ">=", formula.Equal: "=", formula.And: "*",
}

// excel writes a formula that works in the base units.
func (t *transcript) excel(n *formula.Node, s *result.Step) string {
	var args []string
	for _, a := range n.Args {
		args = append(args, t.excel(a, s))
	}
	switch n.Op {
	case formula.Number:
		return exact(n.Unit.Of(n.Value).Value)
	case formula.Symbol:
		return "(" + t.add(s.Operands[n.Slot]) + sized("*", s.Operands[n.Slot].Unit.Size()) + ")"
	case formula.Pi:
		return "PI()"
	case formula.Neg:
		return "(0-" + args[0] + ")"
	case formula.Strip:
		return "(" + args[0] + sized("/", n.Unit.Size()) + ")"
	case formula.Tag:
		return "(" + args[0] + sized("*", n.Unit.Size()) + ")"
	case formula.Call:
		if n.Name == "floor" || n.Name == "ceil" {
			args = append(args, "1")
		}
		return strings.Replace(strings.ToUpper(n.Name), "CEIL", "CEILING", 1) + "(" + strings.Join(args, ",") + ")"
	}
	return "(" + strings.Join(args, operators[n.Op]) + ")"
}
