package trace

import (
	"math"

	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/sheet"
)

// Trial is what a Try came to.
type Trial struct {
	Checks []*result.Check
	// Refusal holds the errors, if the trial was refused.
	Refusal sheet.Faults
}

// OK reports whether the trial ran to its end and every check holds.
func (t Trial) OK() bool {
	for _, k := range t.Checks {
		if !k.OK {
			return false
		}
	}
	return t.Refusal == nil
}

// Utilisation returns the largest of the checks, or +Inf if the trial was refused.
func (t Trial) Utilisation() float64 {
	if t.Refusal != nil {
		return math.Inf(1)
	}
	u, _ := result.Worst(t.Checks)
	return u
}

// Try runs f in a scope of its own and prints nothing: for a search that uses
// the very formulas that are printed afterwards. Every outer value that it reads
// is frozen. A refusal ends the trial alone.
func (c *Calc) Try(f func(*Calc)) (trial Trial) {
	inner := c.inner()
	inner.scope.trial = &trial
	defer func() {
		if p := recover(); p != nil && (p != (stop{}) || trial.Refusal == nil) {
			panic(p)
		}
	}()
	f(inner)
	return trial
}

// Solve defines a symbol, "x [mm]", as the root of residual between lo and hi
// (base units). residual runs as a trial with the symbol set, and must change
// sign once; otherwise the block is refused. Run the same lines again afterwards
// to print the proof.
func (c *Calc) Solve(head string, lo, hi float64, residual func(*Calc) float64, hu, en string) Made {
	symbol, _ := parseHead(c.expand(head))
	root, ok := Root(lo, hi, func(x float64) (r float64) {
		trial := c.Try(func(t *Calc) {
			t.Solved(head, x, hu, en)
			r = residual(t)
		})
		if trial.Refusal != nil {
			c.Refuse(trial.Refusal[0].Symbol, trial.Refusal[0].Message)
		}
		return r
	})
	if !ok {
		c.Refuse(symbol, lang.T("az egyenletnek nincs megoldása ezekkel az adatokkal: {1}", "the equation has no solution with these inputs: {1}").WithText(c.about(hu, en)))
	}
	return c.Solved(head, root, hu, en)
}

// Root finds where f is zero between lo and hi, by the Illinois method with a
// bisection every third step. It fails if f does not change sign there, or if
// it only jumps across zero.
func Root(lo, hi float64, f func(float64) float64) (x float64, ok bool) {
	fLo, fHi := f(lo), f(hi)
	switch {
	case fLo == 0:
		return lo, true
	case fHi == 0:
		return hi, true
	case !(fLo*fHi < 0):
		return 0, false
	}
	size := max(math.Abs(fLo), math.Abs(fHi))
	for i := range 400 {
		x = (lo*fHi - hi*fLo) / (fHi - fLo)
		if i%3 == 2 {
			x = (lo + hi) / 2
		}
		fx := f(x)
		if math.IsNaN(fx) {
			return 0, false
		}
		if math.Abs(fx) <= 1e-15*size || math.Abs(hi-lo) <= 1e-15*math.Abs(x) {
			return x, math.Abs(fx) <= 1e-9*size
		}
		if fx*fHi < 0 {
			lo, fLo = hi, fHi
		} else {
			fLo /= 2
		}
		hi, fHi = x, fx
	}
	return 0, false
}
