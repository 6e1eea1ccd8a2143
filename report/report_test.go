package report_test

import (
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"erotan/calc"
	"erotan/calc/lang"
	"erotan/calc/sheet"
	"erotan/calc/spec"
	"erotan/report/document"
)

var fullProject = pairs("project", "P", "client", "C", "site", "S", "designer", "D", "licence", "T 01-0000", "date", "2026-12-21")

// shear is a block of rc-shear, with more keys and values.
func shear(more ...string) spec.Example {
	return spec.Example{Values: pairs(append([]string{"concrete", "C25/30", "b_w", "300 mm", "d", "500 mm", "A_sl", "1257 mm2", "V_Ed", "50 kN"}, more...)...)}
}

func TestLinesAreSetAsInATextbook(t *testing.T) {
	// The expected lines are model-written from the rules of precedence.
	for formula, want := range map[string]string{
		"a - (b - c)":            "a − (b − c) = 2 − (−3 − 4) = 9",
		"a + (c + b)":            "a + c + b = 2 + 4 + (−3) = 3",
		"b * a * b":              "b · a · b = −3 · 2 · (−3) = 18",
		"-b":                     "−b = −(−3) = 3",
		"b^2":                    "b^(2) = (−3)^(2) = 9",
		"x^2":                    "x^(2) = (300 mm)^(2) = 0,09 m²",
		"a * b / c":              "(a · b)/(c) = (2 · (−3))/(4) = −1,5",
		"a / b / c":              "(a)/(b · c) = (2)/(−3 · 4) = −0,1667",
		"a / c * b / c":          "(a)/(c) · (b)/(c) = (2)/(4) · (−3)/(4) = −0,375",
		"(a + c) / (a / c)":      "(a + c)/((a)/(c)) = (2 + 4)/((2)/(4)) = 12",
		"c^(1/2)":                "c^(1/2) = 4^(1/2) = 2",
		"sin(α)^2":               "(sin α)^(2) = (sin 30 °)^(2) = 0,25",
		"cot_θ^2":                "(cot θ)^(2) = 2,5^(2) = 6,25",
		"(sqrt(x[mm] / 3)) MPa":  "√((x [mm])/(3)) = √((300)/(3)) = 10 MPa",
		"x[m]":                   "x [m] = (300 mm) [m] = 0,3",
		"if(a < b; a; ceil(c))":  "ha(a < b; a; ⌈c⌉) = ha(2 < −3; 2; ⌈4⌉) = 4",
		"10^6 mm4":               "10^(6) mm⁴ = 1000000 mm⁴",
		"2 m * 3":                "2 m · 3 = 6 m",
		"x":                      "x = 300 mm",
		"long":                   "long = 1,234567",
		"long * 2":               "long · 2 = 1,234567 · 2 = 2,469",
		"24 + 1 / 8":             "24 + (1)/(8) = 24,125",
		"third - 0.33":           "third − 0,33 = 0,333333 − 0,33 = 0,003333",
		"third * 3 - 1":          "third · 3 − 1 = 0,3333 · 3 − 1 = 0,000",
		"floor(third * 3 + 0.5)": "⌊third · 3 + 0,5⌋ = ⌊0,3333 · 3 + 0,5⌋ = 1",
	} {
		s := ownLines("a", "2", "b", "-3", "c", "4", "x", "300 mm", "α", "30°", "cot_θ", "2.5", "long", "1.234567", "third", "1 / 3", "r", formula)
		expect(t, build(t, run(t, s)), "\nr = "+want+" | ")
	}
}

func TestChecksShowTheTrueRelation(t *testing.T) {
	for condition, want := range map[string][]string{
		"a <= 5 m":        {"a = 4 m ≤ 5 m", "0,80 MEGFELEL"},
		"a >= 5 m":        {"a = 4 m < 5 m", "1,25 NEM FELEL MEG"},
		"a < 400 cm":      {"a = 4 m ≥ 400 cm = 4 m", "1,01 NEM FELEL MEG"},
		"b <= a":          {"b = 4,00003 m > a = 4 m", "1,01 NEM FELEL MEG"},
		"abs(c) <= 2 * a": {"|c| = 3 m ≤ 2 · a = 2 · 4 m = 8 m", "0,38 MEGFELEL"},
		"ρ <= 4 %":        {"ρ = 0,84 % ≤ 4 %"},
		"a = b":           {"a = 4 m ≠ b = 4,00003 m"},
	} {
		expect(t, build(t, run(t, ownLines("a", "4 m", "b", "a + 0.1 mm / 3", "c", "-3 m", "ρ", "0.84 %", "check", condition))), want...)
	}
}

func TestAdequacyIsDeclaredOnlyWhereAllChecksHold(t *testing.T) {
	const adequate, denied = "mindegyikében megfelelnek", "megfelelőségét nem igazolja"
	expect(t, build(t, run(t, ownLines("a", "1", "check", "a <= 2"))), adequate, "!"+denied, "!NEM FELEL MEG")
	expect(t, build(t, run(t, ownLines("a", "1", "check", "0.5 <= a <= 0.9"))), "!"+adequate, denied, "2 vizsgálatból 1 nem teljesül", "B1: NEM FELEL MEG")
	expect(t, build(t, run(t, ownLines("a", "1"))), "!"+adequate, denied, "!MEGFELEL")
}

func TestFrontMatter(t *testing.T) {
	places := func(doc *document.Document) (ids []string) {
		i := slices.IndexFunc(doc.Nodes, func(n document.Node) bool { _, ok := n.(*document.Signatures); return ok })
		for _, p := range doc.Nodes[i].(*document.Signatures).Places {
			ids = append(ids, p.ID)
		}
		return ids
	}
	draft := build(t, run(t, ownLines("a", "1")))
	if draft.Watermark != "TERVEZET" || !slices.Equal(places(draft), []string{"designer", "checker"}) {
		t.Errorf("a draft has watermark %q and places %v", draft.Watermark, places(draft))
	}
	expect(t, draft, "Hiányzó projektadatok: építmény, építtető, helyszín, dátum, tervező, jogosultság.")

	e := shear()
	e.Project = append(pairs("verifier", "V", "logo", "img/logo.png", "job", "J1", "revision", "B", "departures", "none of note", "lang", "en"), fullProject...)
	s := e.Sheet("rc-shear", "B1", lang.English)
	s.Files = []sheet.File{{Name: "sheet.md"}, {Name: "img/logo.png", Data: []byte("picture")}}
	final := build(t, run(t, s))
	if final.Watermark != "" || len(places(final)) != 3 || string(final.Nodes[0].(*document.Cover).Logo) != "picture" {
		t.Errorf("a final report has watermark %q, places %v and cover %v", final.Watermark, places(final), final.Nodes[0])
	}
	if margins := strings.Join(append(final.Header[:], final.Footer[:]...), "|"); !strings.Contains(margins, "P||Job J1 · Revision B · 2026-12-21") || !strings.Contains(margins, "0123abcd") {
		t.Errorf("the header and footer are %q", margins)
	}
	expect(t, final, "as follows: none of note", "!did not depart", "!DRAFT", "EN 1992-1-1:2004", "!EN 1991", "erotan 0.0.0")
}

func TestAMaterialIsDerivedOnceForEachSetOfValues(t *testing.T) {
	e := shear("γ_c", "1.3")
	e.Needs = []spec.ExampleBlock{{ID: "A1", Type: "rc-shear", Example: shear()}, {ID: "A2", Type: "rc-shear", Example: shear()}}
	doc := build(t, run(t, e.Sheet("rc-shear", "A3", lang.Hungarian)))
	if n := strings.Count(transcript(doc), "| f_cd = "); n != 2 {
		t.Errorf("f_cd is derived %d times, want once for each γ_c", n)
	}
	expect(t, doc, "Alkalmazás: A1, A2 |", "Alkalmazás: A3 |", "felülírva; alapértéke 1,5", "felülírt nemzeti paraméter", "egyebekben nem tértem el")
}

func TestCasesShowEveryRowAndTraceTheGoverningOne(t *testing.T) {
	e := spec.Example{
		Values: pairs("a", "1 m", "check", "a <= 5 m"),
		Tables: []spec.ExampleTable{{Name: "cases", Rows: [][]string{{"case", "a"}, {"left_α", "2 m"}, {"right_β", "6 m"}}}},
	}
	doc := build(t, run(t, e.Sheet("formulas", "B1", lang.Hungarian)))
	expect(t, doc, "Mértékadó eset: right_β", "a = 6 m > 5 m", "left_α | 2 m", "!a = 2 m")
	for _, node := range doc.Nodes {
		for _, span := range spansOf(node) {
			if len(span.Math) > 0 && span.Math[0].Text == "right" {
				t.Errorf("the label of a case is typeset in %T", node)
			}
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const hostile = `{{say "pass"}} {1} **b** <i>x_y</i> α %s \n`
	texts := map[string]string{}
	own := func(place string) string { texts[place] = place + hostile; return texts[place] }
	e := spec.Example{Title: lang.Same(own("title")), Values: pairs("a", "1", "check", "a <= 2")}
	for _, key := range []string{"project", "client", "site", "designer", "licence", "departures", "checker", "firm"} {
		e.Project = append(e.Project, [2]string{key, own(key)})
	}
	s := e.Sheet("formulas", "B1", lang.Hungarian)
	values := s.Blocks[0].Parts[0].Table
	values.Header = append(values.Header, sheet.Cell{Text: "note"}, sheet.Cell{Text: "clause"})
	for i, more := range [][2]string{{}, {own("note"), own("clause")}, {own("check"), ""}} {
		values.Rows[i] = append(values.Rows[i], sheet.Cell{Text: more[0]}, sheet.Cell{Text: more[1]})
	}
	s.Front = append(s.Front,
		sheet.Part{Prose: &sheet.Prose{Paragraphs: []sheet.Paragraph{{Spans: []sheet.Span{{Text: own("prose")}}}}}},
		sheet.Part{Image: &sheet.Image{Caption: own("caption")}},
		sheet.Part{Table: &sheet.Table{Name: "drawings", Header: []sheet.Cell{{Text: "no."}}, Rows: [][]sheet.Cell{{{Text: own("drawing")}}}}})

	var spans document.Text
	for _, node := range build(t, run(t, s)).Nodes {
		spans = append(spans, spansOf(node)...)
	}
	for place, text := range texts {
		whole := 0
		for _, span := range spans {
			if strings.Contains(span.Text, text) {
				whole++
			} else if strings.Contains(strings.ToLower(span.Text), place+"{{") {
				t.Errorf("%s is changed to %q", place, span.Text)
			}
		}
		if whole == 0 {
			t.Errorf("%s is not in the report", place)
		}
	}
}

// everyType is a sheet of n blocks, taking the first example of each type in turn
// where it stands alone.
func everyType(n int) *sheet.Sheet {
	var alone []spec.ExampleBlock
	for _, typ := range calc.Types() {
		if e := typ.Examples[0]; e.Needs == nil && e.Project == nil {
			alone = append(alone, spec.ExampleBlock{Type: typ.Name.EN, Example: e})
		}
	}
	e := spec.Example{Project: fullProject, Values: pairs("a", "1")}
	for i := range n - 1 {
		b := alone[i%len(alone)]
		b.ID = "B" + strconv.Itoa(i+1)
		e.Needs = append(e.Needs, b)
	}
	return e.Sheet("formulas", "Z", lang.Hungarian)
}

func TestLinksLeadSomewhereAndBuildsAgree(t *testing.T) {
	c := run(t, everyType(2*len(calc.Types())))
	doc := build(t, c)
	if !reflect.DeepEqual(doc, build(t, c)) {
		t.Error("two builds differ")
	}
	anchors := map[string]int{}
	for _, node := range doc.Nodes {
		switch n := node.(type) {
		case *document.Heading:
			anchors[n.Anchor]++
		case *document.Verdict:
			anchors[n.Anchor]++
		}
	}
	for _, node := range doc.Nodes {
		for _, span := range spansOf(node) {
			for _, target := range []string{span.Link, span.PageOf} {
				if target != "" && anchors[target] != 1 {
					t.Errorf("%d places are called %q", anchors[target], target)
				}
			}
		}
	}
}

func BenchmarkBuild200Blocks(b *testing.B) {
	c := run(b, everyType(200))
	b.ReportAllocs()
	for b.Loop() {
		build(b, c)
	}
}

func TestAdviceIsForTheSheetAndNotForTheReport(t *testing.T) {
	var steel *spec.Type
	for _, candidate := range calc.Types() {
		if candidate.Name.EN == "steel" {
			steel = candidate
		}
	}
	hint := spec.Find(steel.Inputs, "f_y").Hint()
	for l, words := range map[lang.Lang][3]string{
		lang.Hungarian: {"Folyáshatár | ", "folyáshatár", ", ha nem a táblázat szerinti"},
		lang.English:   {"Yield strength | ", "yield strength", ", if not that of the table"},
	} {
		if !strings.HasPrefix(hint.In(l), words[1]+words[2]) {
			t.Errorf("the hint is %q", hint.In(l))
		}
		e := spec.Example{Project: pairs("lang", l.Code()), Values: pairs("steel", "S355", "t", "20 mm", "f_y", "340 MPa")}
		expect(t, build(t, run(t, e.Sheet("steel", "B1", l))), words[0], "!"+words[2])
	}
}
