package audit_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"erotan/calc"
	"erotan/calc/lang"
	"erotan/calc/review"
)

func TestFindings(t *testing.T) {
	for _, rows := range blocks(t, "findings.txt") {
		t.Run(rows[0][0], func(t *testing.T) {
			var lines []line
			for _, f := range rows[1:] {
				lines = append(lines, line{id: f[0], symbol: f[1], unit: f[2], value: f[3], about: lang.Same(append(f, "")[4])})
			}
			out, cells := checked(t, lines, review.Options{})
			found, blamed := alarms(out), cells[rows[0][1]]
			if blamed == nil && len(found) > 0 || blamed != nil && (len(found) != 1 || found[0].At != blamed.At) {
				t.Fatalf("want %q blamed alone, got %v", rows[0][1], found)
			}
			for word := range strings.SplitSeq(rows[0][2], "; ") {
				if blamed != nil && !strings.Contains(found[0].Message.EN, word) {
					t.Errorf("%q lacks %q", found[0].Message.EN, word)
				}
			}
		})
	}
}

// A column of one formula is right where the cap of k does not act, and wrong in the one row where it does.
func TestCopiedFormulaIsJudgedInEachRow(t *testing.T) {
	var list [][]line
	for _, d := range []string{"250", "260", "270", "280", "290", "300", "125", "310"} {
		lines := slab(uncapped)
		lines[2].value, list = d, append(list, lines)
	}
	book, cells := lay(rand.New(rand.NewPCG(1, 1)), layouts[5], lang.Text{}, list)
	out, err := calc.Check(book, standardOptions)
	if err != nil {
		t.Fatal(err)
	}
	blamesOnly(t, out, cells[6]["k"], "cap (min) is missing")
}

// The shape coefficient is 0.8 up to 30° and falls beyond, by EN 1991-1-3 table 5.2. A
// formula for the steep roofs alone is wrong on the flat one, though it is right in all the rows before.
func TestBranchIsChosenInEachRow(t *testing.T) {
	var list [][]line
	for _, pitch := range []string{"35", "38", "40", "42", "45", "48", "12"} {
		list = append(list, []line{
			{id: "al", symbol: "α", unit: "°", value: pitch}, {id: "sk", symbol: "s_k", unit: "kN/m2", value: "1.25"},
			{id: "mu", symbol: "μ_1", unit: "-", value: "=0.8*(60-al)/30"}, {id: "s", symbol: "s", unit: "kN/m2", value: "=mu*sk"},
			{id: "sd", symbol: "s_d", unit: "kN/m2", value: "=1.5*s"},
		})
	}
	book, cells := lay(rand.New(rand.NewPCG(1, 1)), layouts[5], lang.Text{}, list)
	out, _ := calc.Check(book, standardOptions)
	if found := alarms(out); len(found) != 1 || found[0].At != cells[6]["mu"].At {
		t.Errorf("want one warning at the flat roof's μ_1, got %v", found)
	}
}
