package basis

import (
	"math"
	"math/bits"
)

// Sense says which extreme is sought.
type Sense float64

// The algebraically largest and smallest value.
const (
	Max Sense = 1
	Min Sense = -1
)

// Suffix is the last subscript of a result: max or min.
func (s Sense) Suffix() string {
	if s == Max {
		return "max"
	}
	return "min"
}

// Effect is what one action does to one result, at its characteristic value.
//
// For an action that is judged as a whole, Max and Min are the largest and the
// smallest value that it can give; they differ only if a part of it moves. For a
// Pattern action, Max is the sum of its positive parts and Min of its negative parts.
type Effect struct{ Max, Min float64 }

// Whole is the effect of an action that stands still and has one part.
func (a *Action) Whole(value float64) Effect {
	if a.Pattern {
		return Effect{max(value, 0), min(value, 0)}
	}
	return Effect{value, value}
}

// Term is one action's share of a combination: Max·Effect.Max + Min·Effect.Min.
// The factors are negative where a reversible action acts reversed. An action that
// is judged as a whole has at most one of them; an absent one has neither.
type Term struct {
	Max, Min float64

	maxFactors, minFactors product
}

// Acts reports whether the action is in the combination.
func (t Term) Acts() bool { return t.Max != 0 || t.Min != 0 }

// Combination is a governing combination.
type Combination struct {
	Situation Situation
	Value     float64
	// Terms has one entry an action.
	Terms []Term

	rules *Rules
	form  *form
	// leading is the leading action, if it acts.
	leading set
}

// Value returns the extreme of a result in a situation that arises. effects has
// one entry an action. It allocates nothing, and so suits a search along a member.
func (r *Rules) Value(s Situation, sense Sense, effects []Effect) float64 {
	_, _, value := r.search(s, sense, effects)
	return value
}

// Worst is Value with the combination that gives it.
func (r *Rules) Worst(s Situation, sense Sense, effects []Effect) Combination {
	f, acting, value := r.search(s, sense, effects)
	worst := Combination{Situation: s, Value: value, Terms: make([]Term, len(r.Actions)), rules: r, form: f, leading: f.leading & acting}
	for i := range r.Actions {
		if !acting.has(i) {
			continue
		}
		_, reversed := f.share(&r.Actions[i], i, sense, effects[i])
		worst.Terms[i] = f.term(&r.Actions[i], i, sense, effects[i], reversed)
	}
	return worst
}

// search tries every form. Within one, actions add up apart from the exclusions,
// so nothing like every subset of them is ever tried.
func (r *Rules) search(s Situation, sense Sense, effects []Effect) (best *form, acting set, value float64) {
	var gains [maxActions]float64
	most := math.Inf(-1)
	for k := range r.forms[s] {
		f := &r.forms[s][k]
		var useful set
		for i := range r.Actions {
			if gains[i], _ = f.share(&r.Actions[i], i, sense, effects[i]); gains[i] > 0 {
				useful |= 1 << i
			}
		}
		useful &= r.variable
		var taken set
		total := 0.0
		if f.event >= 0 {
			taken, total, useful = 1<<f.event, gains[f.event], useful&^f.conflicts[f.event]
		}
		for _, group := range r.permanentGroups {
			i := largest(group, &gains)
			taken, total = taken|1<<i, total+gains[i]
		}
		chosen, gain := compatible(useful, f.conflicts, &gains)
		// Of equal forms, one whose leading action acts is the one to print.
		if total += gain; total > most || total == most && best.leading&acting == 0 && f.leading&chosen != 0 {
			best, acting, most = f, taken|chosen, total
		}
	}
	if most == 0 {
		return best, acting, 0
	}
	return best, acting, float64(sense) * most
}

// toward orders an effect so that adverse is the side that pushes the result in
// the sense sought, both measured in that sense.
func (e Effect) toward(sense Sense) (adverse, other float64) {
	if sense == Max {
		return e.Max, e.Min
	}
	return -e.Min, -e.Max
}

// share is what an action adds in the sense sought, with the better of its signs.
func (f *form) share(a *Action, i int, sense Sense, e Effect) (gain float64, reversed bool) {
	weigh := func(adverse, other float64) float64 {
		switch {
		case a.Pattern:
			return f.sup[i]*adverse + f.inf[i]*other
		case adverse > 0:
			return f.sup[i] * adverse
		}
		return f.inf[i] * adverse
	}
	gain = weigh(e.toward(sense))
	if a.Reversible {
		if back := weigh(e.toward(-sense)); back > gain {
			return back, true
		}
	}
	return gain, false
}

// term writes share's choice as factors on the two sides of the effect.
func (f *form) term(a *Action, i int, sense Sense, e Effect, reversed bool) Term {
	sign := 1.0
	if reversed {
		sense, sign = -sense, -1
	}
	adverse, other := e.toward(sense)
	near, far := f.adverse[i], product(nil)
	if a.Pattern && other != 0 {
		far = f.relief[i]
	}
	if !a.Pattern && adverse < 0 {
		near = f.relief[i]
	} else if a.Pattern && adverse == 0 && other != 0 {
		near = nil
	}
	if sense == Min {
		near, far = far, near
	}
	return Term{Max: sign * near.value(), Min: sign * far.value(), maxFactors: near, minFactors: far}
}

func largest(s set, gains *[maxActions]float64) int {
	best := bits.TrailingZeros64(uint64(s))
	for ; s != 0; s &= s - 1 {
		if i := bits.TrailingZeros64(uint64(s)); gains[i] > gains[best] {
			best = i
		}
	}
	return best
}

// compatible returns the actions of s that can act together and gain most. It
// branches only within each cluster of actions that exclude one another.
func compatible(s set, conflicts []set, gains *[maxActions]float64) (chosen set, gain float64) {
	for s != 0 {
		i := bits.TrailingZeros64(uint64(s))
		if conflicts[i]&s == 0 && gains[i] > 0 {
			s, chosen, gain = s&^(1<<i), chosen|1<<i, gain+gains[i]
			continue
		}
		cluster := reach(i, s, conflicts)
		s &^= cluster
		rest := cluster &^ (1 << i)
		with, withGain := compatible(rest&^conflicts[i], conflicts, gains)
		with, withGain = with|1<<i, withGain+gains[i]
		if without, withoutGain := compatible(rest, conflicts, gains); withoutGain > withGain {
			with, withGain = without, withoutGain
		}
		chosen, gain = chosen|with, gain+withGain
	}
	return chosen, gain
}

// reach returns the actions of s that a chain of conflicts joins to the first.
func reach(first int, s set, conflicts []set) set {
	var cluster set
	for front := set(1) << first; front != 0; front &^= cluster {
		i := bits.TrailingZeros64(uint64(front))
		cluster |= 1 << i
		front |= conflicts[i] & s
	}
	return cluster
}
