package basis

import (
	"slices"
	"strings"

	"erotan/calc/formula"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
)

// Remind keeps an accidental or seismic situation from being overlooked beside the
// fundamental one. force tells the results that are combined forces, in any situation.
func (r *Rules) Remind(c *trace.Calc, s Situation, message lang.Text, force func(letter string, subscripts []string) bool) {
	situations := r.Situations()
	fundamental := func(symbol string) bool {
		letter, subscripts := parts(symbol)
		marked := func(s Situation) bool { return s != Fundamental && slices.Contains(subscripts, s.Suffix()) }
		return force(letter, subscripts) && !slices.ContainsFunc(situations, marked)
	}
	c.Remind("actions", message, fundamental, func(symbol string) bool {
		_, subscripts := parts(symbol)
		return slices.Contains(subscripts, s.Suffix())
	})
}

func parts(symbol string) (letter string, subscripts []string) {
	_, letter, subscript := formula.Split(symbol)
	return letter, strings.Split(subscript, ",")
}
