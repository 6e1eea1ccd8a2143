package concrete

import (
	"math"
	"strconv"

	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
)

func barChoiceInputs() []declare.Input {
	return []declare.Input{
		declare.Number("φ", "mm", "a tervezett hosszvasak átmérője", "diameter of the bars to design with").
			Advise("; ha üres, a program választ", "; if empty the program chooses").Within(4, 50).Opt(),
		linkDiameterInput().Or("8 mm"),
		declare.Number("d_g", "mm", "az adalékanyag legnagyobb szemnagysága", "largest size of the aggregate").Positive().Usually(4, 63).Or("16 mm"),
	}
}

// maxChosenLayers is the most layers that a design stacks.
const maxChosenLayers = 3

// barChoice is equal bars at one face, in metres. A beam has count of them, at
// most perLayer side by side; a slab has one layer at a spacing.
type barChoice struct {
	diameter, spacing float64
	count, perLayer   int
}

// clearDistance is that of 8.2(2), for the diameter φ_#.
const clearDistance = "max(φ_#; d_g + 5 mm; 20 mm)"

// barsAcross returns a choice of no bars yet, with as many to a layer as fit within the links.
func barsAcross(c *trace.Calc, s section, diameter float64) barChoice {
	choice := barChoice{diameter: diameter}
	insist(c, c.Try(func(t *trace.Calc) {
		t = t.At("0")
		t.Solved("φ_# [mm]", diameter, "", "")
		t.Let("n_# = min(floor(("+s.web()+" - 2 * (c_nom + φ_w) + "+clearDistance+") / (φ_# + "+clearDistance+")); 200)", "", "")
		choice.perLayer = int(max(t.Num("n_#"), 0))
	}))
	return choice
}

func (b barChoice) layerCount() int {
	if b.spacing > 0 {
		return 1
	}
	return (b.count + b.perLayer - 1) / b.perLayer
}

// next returns the choice with more bars, never leaving one alone in its layer,
// and whether they fit.
func (b barChoice) next() (barChoice, bool) {
	if b.perLayer < 2 {
		return b, false
	}
	if b.count++; b.count%b.perLayer == 1 {
		b.count++
	}
	return b, b.layerCount() <= maxChosenLayers
}

func (b barChoice) text() lang.Text {
	if b.spacing > 0 {
		return lang.T("Ø{1}/{2}", "Ø{1}/{2}").WithText(millimetres(b.diameter), millimetres(b.spacing))
	}
	text := lang.Join("Ø", lang.Same(strconv.Itoa(b.count)), millimetres(b.diameter))
	if n := b.layerCount(); n > 1 {
		return lang.T("{1}, {2} sorban", "{1} in {2} layers").WithText(text, lang.Same(strconv.Itoa(n)))
	}
	return text
}

// lay adds the bars to a section at its top or bottom face, from c_nom and φ_w.
func (b barChoice) lay(c *trace.Calc, s section, top bool) section {
	c.Clause(standard.EC2, "8.2(2)")
	s.layers = s.layers[:len(s.layers):len(s.layers)]
	for k := range b.layerCount() {
		l := layer{index: strconv.Itoa(len(s.layers) + 1), counted: true, spaced: b.spacing > 0}
		at, name := c.At(l.index), l.name()
		chosen := func(head string, value float64, hu, en string) {
			at.Quiet().Solved(head, value, name.HU+": "+hu, name.EN+": "+en)
		}
		chosen("φ_# [mm]", b.diameter, "a vasak átmérője", "diameter of the bars")
		from, sign, edge := "h - ", " - ", "c_nom + φ_w + φ_# / 2"
		if top {
			from, sign = "", " + "
		}
		if l.spaced {
			chosen("s_# [mm]", b.spacing, "a vasak osztásköze", "spacing of the bars")
			spacedCount(c, l)
			edge = "c_nom + φ_# / 2"
		} else {
			chosen("n_#", float64(min(b.perLayer, b.count-k*b.perLayer)), "a vasak száma", "number of bars")
		}
		depth := from + "(" + edge + ")"
		if k > 0 {
			depth = s.layers[len(s.layers)-1].depth() + sign + "(φ_# + " + clearDistance + ")"
		} else if top {
			depth = edge
		}
		l.let(at, "d_# [mm] = "+depth, "tengelye a felső széltől", "its axis below the top face")
		at.Require("abs(d_# - h / 2) < h / 2", "h", outsideHU, outsideEN)
		if half := "d_# > h / 2"; top == at.When(half) {
			c.Refuse("h", lang.T("a vasalás ezzel a betonfedéssel nem fér el a keresztmetszet felében", "with this cover the bars do not fit in their half of the section"))
		}
		barArea(c, l)
		s.layers = append(s.layers, l)
	}
	return s
}

// chosenDiameters returns φ if it is given, else the usual ones, which are in millimetres.
func chosenDiameters(c *trace.Calc, usual ...float64) []float64 {
	if c.Has("φ") {
		return []float64{c.Num("φ")}
	}
	for i := range usual {
		usual[i] /= 1000
	}
	return usual
}

// cost ranks choices by their steel, with a price on each further bar and layer.
func (b barChoice) cost() float64 {
	if b.spacing > 0 {
		return barSection(b.diameter) / b.spacing * (1 + 0.02/b.spacing)
	}
	return barSection(b.diameter) * float64(b.count) * (1 + 0.3*float64(b.count)/float64(b.count+4)) * math.Pow(1.2, float64(b.layerCount()))
}
