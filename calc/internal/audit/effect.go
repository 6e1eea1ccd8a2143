package audit

import (
	"math"
	"slices"
	"strings"

	"erotan/calc/formula"
	"erotan/calc/lang"
	"erotan/calc/review"
)

// favour turns the ratio of a wrong value to the right one into a gain. A
// resistance, a strength or a stiffness flatters when it is too large; a load, an
// effect or a requirement when it is too small.
func favour(symbol string, ratio float64) float64 {
	_, base, subscript := formula.Split(symbol)
	if strings.Contains(subscript, "Rd") || strings.Contains(subscript, "cr") && base != "L" || strings.Contains(subscript, "lim") ||
		slices.Contains([]string{"f", "E", "W", "I", "χ", "z", "d"}, base) {
		return math.Abs(ratio) - 1
	}
	return 1/math.Abs(ratio) - 1
}

func percent(fraction float64) lang.Text {
	return lang.Join("", lang.Fixed(100*math.Abs(fraction), 1), lang.Same("%"))
}

// rating is a check of theirs, which can be made at any point.
type rating struct {
	condition   string
	utilisation func(point) float64
}

// ratings lists the checks that the member makes, or else those that the names of its cells suggest.
func (j *judge) ratings() (list []rating) {
	for _, e := range j.member.entries {
		if r := j.readings[e]; e.word && !e.stated() {
			s := j.script(e.cell)
			for _, k := range j.comparisons(s) {
				list = append(list, rating{j.condition(s, k), func(p point) float64 { return k.utilisation(s, p) }})
			}
		} else if j.isUtilisation(e) {
			in := e.unit
			if r != nil {
				in = r.in
			}
			list = append(list, rating{e.cell.At.Cell(), func(p point) float64 { return math.Abs(in.Of(p(e.cell)).Value) }})
		}
	}
	if list != nil {
		return list
	}
	for _, p := range pairs(j.member.entries) {
		if p[0].side() == demand && p[1].side() == capacity {
			list = append(list, rating{p[0].name() + " <= " + p[1].name(), func(at point) float64 {
				return math.Abs(p[0].unit.Of(at(p[0].cell)).Value / p[1].unit.Of(at(p[1].cell)).Value)
			}})
		}
	}
	return list
}

// effect is what a wrong cell does to the end of the calculation.
type effect struct {
	// gain is how much more favourable it makes the result, as a fraction: positive on the unsafe side.
	gain float64
	// condition is the check that governs, if there is one, and wrong and right its utilisations with and without the cell.
	condition    string
	wrong, right float64
}

// putRight mends a cell and measures the effect: on the check that governs among
// those that it changes, or else on the last result that it changes.
func (j *judge) putRight(r *reading, number float64) (e effect) {
	ratings, before := j.ratings(), map[*review.Cell]float64{}
	var wrong []float64
	for _, k := range ratings {
		wrong = append(wrong, k.utilisation(j.now))
	}
	for _, other := range j.order {
		before[other.cell] = j.now(other.cell)
	}
	j.mended[r.cell.At] = number
	for i, k := range ratings {
		if right := k.utilisation(j.now); !near(wrong[i], right, same) && right > e.right && !math.IsInf(right+wrong[i], 0) && !math.IsNaN(wrong[i]) {
			e = effect{right/wrong[i] - 1, k.condition, wrong[i], right}
		}
	}
	if e.condition != "" {
		return e
	}
	for _, last := range slices.Backward(j.order) {
		if read, now := j.readings[last], j.now(last.cell); read != nil && !near(before[last.cell], now, same) {
			return effect{gain: favour(read.symbol(), before[last.cell]/now)}
		}
	}
	return effect{gain: favour(r.symbol(), r.number/number)}
}

// consequence puts a wrong cell right and words its effect. The severity is Note on the safe side.
func (j *judge) consequence(r *reading, number float64) (review.Severity, lang.Text) {
	e := j.putRight(r, number)
	severity, side := review.Note, lang.T("A végeredmény {1}-kal a biztonság javára tér el.", "The final result errs by {1} on the safe side.")
	if e.gain > 0 {
		severity, side = review.Warning, lang.T("A végeredmény {1}-kal a biztonság kárára tér el.", "The final result errs by {1} on the unsafe side.")
	}
	if e.gain > j.options.Tolerance {
		severity = review.Fault
	}
	if math.IsInf(e.gain, 0) || math.IsNaN(e.gain) {
		e.gain = 1
	}
	if e.condition == "" {
		return severity, side.WithText(percent(e.gain))
	}
	verdict := lang.T("A minősítés nem változik.", "The verdict stays.")
	if (e.wrong > 1) != (e.right > 1) {
		severity, verdict = review.Fault, lang.T("A minősítés megfordul.", "The verdict flips.")
	}
	change := lang.T("A kihasználtság ({1}) emiatt {2}, helyesen {3}.", "The utilisation ({1}) comes to {2} by it, and should be {3}.").
		WithText(lang.Same(e.condition), lang.Utilisation(e.wrong), lang.Utilisation(e.right))
	return severity, lang.Join(" ", side.WithText(percent(e.gain)), change, verdict)
}
