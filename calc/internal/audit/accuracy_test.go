package audit_test

import (
	"flag"
	"fmt"
	"hash/fnv"
	"maps"
	"math"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"erotan/calc"
	"erotan/calc/internal/audit/spread"
	"erotan/calc/lang"
	"erotan/calc/review"
)

var (
	rounds = flag.Int("rounds", 0, "workbooks of each source and layout; 0 is a quick sample")
	seed   = flag.Uint64("seed", 1, "seed of the generator")
	only   = flag.String("layout", "", "take the layout of this name alone")
	detail = flag.Bool("detail", false, "log the workbook of each miss")
)

var standardOptions = review.Options{Tolerance: 0.05}

// evaluate gives the cells of a calculation their values.
func evaluate(lines []line) map[string]*review.Cell {
	book, cells := lay(rand.New(rand.NewPCG(0, 0)), layouts[0], lang.Text{}, [][]line{lines})
	spread.Open(book)
	return cells[0]
}

func sound(cells map[string]*review.Cell) bool {
	return !slices.ContainsFunc(slices.Collect(maps.Values(cells)), func(c *review.Cell) bool { return c.Kind == review.Error || c.Kind == review.Unknown })
}

// members draws calculations that differ in their numbers alone, or nil.
func members(s source, count int, r *rand.Rand) (list [][]line) {
	var style uint64
	for range 12 + 12*count {
		if list == nil {
			style = r.Uint64()
		}
		lines := s.draw(style, r)
		if lines == nil || !sound(evaluate(lines)) || list != nil && !slices.EqualFunc(lines, list[0], func(a, b line) bool { return a.symbol == b.symbol }) {
			continue
		}
		if list = append(list, lines); len(list) == count {
			return list
		}
	}
	return nil
}

// plant spoils one line so that it moves by 2 % or more, and returns its index and the mistake.
func plant(lines []line, r *rand.Rand) (int, string) {
	right := evaluate(lines)
	for range 60 {
		m := pick(r, mistakes...)
		for _, at := range r.Perm(len(lines)) {
			was, id := lines[at].value, lines[at].id
			if lines[at].value = m.spoil(r, lines, at, right[id].Number); lines[at].value == was {
				continue
			}
			if wrong := evaluate(lines); sound(wrong) && (wrong[id].Text != right[id].Text || math.Abs(math.Abs(wrong[id].Number/right[id].Number)-1) >= 0.02) {
				lines[at].typedOver = strings.HasPrefix(was, "=")
				return at, m.name
			}
			lines[at].value = was
		}
	}
	return -1, ""
}

// score counts what the check made of the generated workbooks.
type score struct{ right, alarmed, unrecognised, planted, located, alone int }

func (s score) String() string {
	return fmt.Sprintf("%d of %d faults located (%.1f %%), %d with no other warning; %d of %d right sheets with a warning, %d not recognised",
		s.located, s.planted, 100*float64(s.located)/float64(s.planted), s.alone, s.alarmed, s.right, s.unrecognised)
}

func alarms(r *review.Review) []review.Finding {
	return slices.DeleteFunc(slices.Clone(r.Findings), func(f review.Finding) bool { return f.Severity == review.Note })
}

// trial checks one right workbook, and then the same with a fault.
func (s *score) trial(t *testing.T, from source, how layout, r *rand.Rand) {
	list := members(from, how.members, r)
	if list == nil {
		return
	}
	look := r.Uint64()
	check := func() (*review.Workbook, []map[string]*review.Cell, *review.Review) {
		book, cells := lay(rand.New(rand.NewPCG(look, 0)), how, from.title, list)
		out, err := calc.Check(book, standardOptions)
		if err != nil {
			t.Fatal(err)
		}
		return book, cells, out
	}
	book, _, out := check()
	if s.right++; len(alarms(out)) > 0 {
		s.alarmed++
		t.Logf("%s, %s: false alarm%s", from.name, how.name, describe(book, out))
	} else if out.Calculations == nil {
		s.unrecognised++
	}
	member := r.IntN(len(list))
	at, mistake := plant(list[member], r)
	if at < 0 {
		return
	}
	book, cells, out := check()
	l := list[member][at]
	cell := cells[member][l.id].At
	if s.planted++; !slices.ContainsFunc(alarms(out), func(f review.Finding) bool { return f.At == cell }) {
		t.Logf("%s, %s: missed %s, %s, %s %s%s", from.name, how.name, mistake, cell.Cell(), l.symbol, l.value, describe(book, out))
		return
	}
	if s.located++; slices.ContainsFunc(alarms(out), func(f review.Finding) bool { return f.At != cell }) {
		t.Logf("%s, %s: more than %s, %s, %s %s%s", from.name, how.name, mistake, cell.Cell(), l.symbol, l.value, describe(book, out))
		return
	}
	s.alone++
}

func describe(book *review.Workbook, out *review.Review) string {
	var b strings.Builder
	for _, c := range out.Calculations {
		fmt.Fprintf(&b, " [%s %d]", c.Type.Name.EN, len(c.Compared))
	}
	for _, f := range alarms(out) {
		fmt.Fprintf(&b, " {%s %s %.50s}", f.At.Cell(), f.Kind, f.Message.EN)
	}
	if !*detail {
		return b.String()
	}
	for _, w := range book.Worksheets {
		for _, row := range w.Rows {
			b.WriteString("\n")
			for _, c := range row {
				if fmt.Fprintf(&b, " %s:%.24s%s", c.At.Cell(), c.Text, c.Formula); c.Kind == review.Number {
					fmt.Fprintf(&b, "→%.4g", c.Number)
				}
			}
		}
	}
	for _, c := range out.Calculations {
		b.WriteString("\n" + c.Type.Name.EN + ":")
		for _, x := range c.Compared {
			fmt.Fprintf(&b, " %s=%s(%.4g)", x.At.Cell(), x.Symbol, x.Ours)
		}
		b.WriteString("\n" + lang.Join("; ", c.Assumptions...).EN)
	}
	for _, block := range out.Mapping.Blocks {
		b.WriteString("\n")
		for _, row := range block.Parts[0].Table.Rows {
			fmt.Fprintf(&b, " %s:%s", row[0].Text, row[1].Text[strings.Index(row[1].Text, "!")+1:])
		}
	}
	for _, f := range out.Findings {
		if f.Kind != "inherited" {
			fmt.Fprintf(&b, "\n%s %s", f.At.Cell(), f.Message.EN)
		}
	}
	return b.String()
}

// stride is the share of the pairs of source and layout that the quick sample takes: one in so many.
const stride = 9

// measured runs the sources through the layouts.
func measured(t *testing.T, sources []source) score {
	var s score
	for i, from := range sources {
		t.Run(from.name, func(t *testing.T) {
			name := fnv.New64()
			name.Write([]byte(from.name))
			for k, how := range layouts {
				for round := range max(*rounds, 1) {
					if strings.HasPrefix(how.name, *only) && (*rounds > 0 || (i*len(layouts)+k)%stride == 0) {
						s.trial(t, from, how, rand.New(rand.NewPCG(*seed+name.Sum64(), uint64(100*round+k))))
					}
				}
			}
		})
	}
	t.Log(t.Name(), s)
	return s
}

// The sample must not fall below this share of faults located, nor pass this one of false alarms, in per cent.
const leastLocated, mostAlarmed = 88, 2

// TestAccuracy measures the figures of docs/measurements.md when given -rounds.
func TestAccuracy(t *testing.T) {
	sets := map[string][]source{"steps": ownSteps()}
	files, err := filepath.Glob("testdata/templates/*.txt")
	if err != nil || files == nil {
		t.Fatal("no templates", err)
	}
	for _, file := range files {
		name := filepath.Base(file)
		sets[strings.TrimSuffix(name, ".txt")] = templates(t, name)
	}
	scores := make([]score, len(sets))
	for i, name := range slices.Sorted(maps.Keys(sets)) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			scores[i] = measured(t, sets[name])
		})
	}
	t.Cleanup(func() {
		var all score
		for _, s := range scores {
			all = score{all.right + s.right, all.alarmed + s.alarmed, all.unrecognised + s.unrecognised, all.planted + s.planted, all.located + s.located, all.alone + s.alone}
		}
		if t.Log("TestAccuracy/all", all); 100*all.alarmed > mostAlarmed*all.right || 100*all.located < leastLocated*all.planted {
			t.Error("too many right sheets have a warning, or too few faults are located")
		}
	})
}
