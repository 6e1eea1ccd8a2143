package calc_test

import (
	"slices"
	"testing"
)

// struck is a post with an accidental action.
const struck = `
## K
type|frame
### nodes
name|x|y
A|0 m|0 m
B|0 m|2 m
### members
name|from|to|section
AB|A|B|HE 160 B
### supports
node|type
A|fixed
### actions
name|kind
G|permanent
X|accidental
### loads
action|node|H
G|B|1 kN
X|B|5 kN
`

func TestAnAccidentalCombinationIsNotOverlooked(t *testing.T) {
	const (
		link  = "## L\ntype|steel-member\nsteel|S355\nsection|HE 160 B\nforces|K\nmember|AB\nL_LT|2 m\n"
		own   = "## F\ntype|formulas\n"
		cases = "## C\n" + shear + "### cases\ncase|V_Ed\na|K.V_Ed,abs\n"
		frame = "actions (hatások)"
	)
	for name, c := range map[string]struct {
		blocks string
		warned []string
	}{
		"unused":          {"", []string{frame}},
		"linked":          {link, nil},
		"sway only":       {own + "u|K.u_B,char,max", []string{frame}},
		"linked and sway": {link + own + "u|K.u_B,char,max", nil},
		"left out":        {own + "H|K.H_A,min", []string{frame, "H"}},
		"left out by one": {link + own + "M|K.M_AB,abs", []string{"M"}},
		"both taken":      {own + "M|max(K.M_AB,abs; K.M_AB,acc,abs)", nil},
		"left out of all": {link + cases, []string{"V_Ed"}},
		"in a later case": {cases + "b|K.V_acc,abs", nil},
	} {
		t.Run(name, func(t *testing.T) { wantWarnings(t, struck+c.blocks, c.warned) })
	}
}

// struckBeam is a simple beam with an accidental action, and struckGirder a bridge girder with one.
const (
	struckLoads = `
### actions
name|kind
P|permanent
X|accidental
### loads
action|q
P|5 kN/m
X|20 kN/m
`
	struckBeam   = "## K\ntype|beam\nspans|5 m\nEI|20000 kNm2" + struckLoads
	struckGirder = "structure|bridge\n## K\ntype|bridge-girder\nspans|20 m\nw|7 m" + struckLoads
)

func TestABeamPassesItsAccidentalCombinationOn(t *testing.T) {
	const (
		link       = "## L\ntype|steel-member\nsteel|S355\nsection|HE 160 B\nforces|K\nL_LT|5 m\n"
		deflection = "## D\ntype|rc-deflection\nconcrete|C30/37\nbeam|K\nb|300 mm\nh|500 mm\ncreep|2\n### bars\nn|φ|d\n4|20 mm|450 mm\n"
		own        = "## F\ntype|formulas\n"
		beam       = "actions (hatások)"
	)
	for name, c := range map[string]struct {
		sheet  string
		warned []string
	}{
		"unused":                {struckBeam, []string{beam}},
		"linked":                {struckBeam + link, nil},
		"linked for deflection": {struckBeam + deflection, []string{beam}},
		"left out":              {struckBeam + own + "M|K.M_Ed,max", []string{beam, "M"}},
		"left out by one":       {struckBeam + link + own + "R|K.R_1,max", []string{"R"}},
		"both taken":            {struckBeam + own + "V|max(K.V_Ed,abs; K.V_acc,abs)", nil},
		"no design force":       {struckBeam + link + own + "a|K.w_char,max\nb|K.M_qp,max\nc|K.R_1,k,P,max", nil},
		"girder":                {struckGirder + own + "M|K.M_Ed,max", []string{beam, "M"}},
		"girder's traffic":      {struckGirder + own + "M|K.M_LM1,max", []string{beam}},
	} {
		t.Run(name, func(t *testing.T) { wantWarnings(t, c.sheet, c.warned) })
	}
}

func wantWarnings(t *testing.T, text string, want []string) {
	t.Helper()
	var warned []string
	for _, w := range mustRun(t, text).Warnings {
		warned = append(warned, w.Symbol)
	}
	if !slices.Equal(warned, want) {
		t.Errorf("warned at %q, want %q", warned, want)
	}
}
