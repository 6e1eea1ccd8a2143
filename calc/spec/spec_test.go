package spec

import (
	"testing"

	"erotan/calc/lang"
)

func TestFind(t *testing.T) {
	inputs := []Input{{Key: lang.T("támaszközök", "spans")}}
	for _, symbol := range []string{"V_Ed", "A_sl", "γ_c", "φ", "q_k", "cot_θ", "M_y,Ed", "f_cd", "f_Cd", "Δc_dev"} {
		inputs = append(inputs, Input{Key: lang.Same(symbol)})
	}
	// The spellings are those of the sheet format.
	for key, want := range map[string]string{
		"VEd": "V_Ed", "V.Ed": "V_Ed", "Asl =": "A_sl", "gamma_c": "γ_c", "fi": "φ", "Ø": "φ", "ctg theta": "cot_θ", "My,Ed": "M_y,Ed",
		"Delta c_dev": "Δc_dev", "TAMASZKOZOK": "spans", "f_cd": "f_cd", "fcd": "", "Q_k": "", "v_Ed": "",
	} {
		got := ""
		if in := Find(inputs, key); in != nil {
			got = in.Key.EN
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", key, got, want)
		}
	}
}

func TestClauseIsCitedInHungarian(t *testing.T) {
	c := Clause{Source: &Source{Code: lang.Same("MSZ EN 1990")}, Section: "table A1.1", Equation: "6.10"}
	if got, want := c.Text(), lang.T("MSZ EN 1990 A1.1. táblázat, (6.10)", "MSZ EN 1990 table A1.1, (6.10)"); got != want {
		t.Errorf("got %q", got)
	}
}

func TestSplitHeader(t *testing.T) {
	for header, want := range map[string][2]string{
		"d": {"d", ""}, "d [mm]": {"d", "[mm]"}, "d[mm]": {"d", "[mm]"}, "d (mm)": {"d", " (mm)"},
		"My(kNm)": {"My", "(kNm)"}, "f(x)": {"f(x)", ""}, "[mm]": {"[mm]", ""},
	} {
		if key, unit := SplitHeader(header); [2]string{key, unit} != want {
			t.Errorf("%q gives %q and %q, want %q", header, key, unit, want)
		}
	}
}
