package trace

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"erotan/calc/formula"
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/spec"
)

// errReported stands for an operand whose own error has been recorded.
var errReported = errors.New("an operand has an error")

// find returns the step of a symbol: from the scopes, from another block, or by
// evaluating an input, a default or a parameter that has not been needed yet.
func (c *Calc) find(symbol string) (*result.Step, error) {
	for sc := c.scope; sc != nil; sc = sc.outer {
		if s := sc.steps[symbol]; s != nil {
			if sc.trial == nil {
				c.used(s)
			}
			return s, nil
		}
	}
	s, err := c.run.resolve(symbol)
	if err == nil {
		c.used(s)
	}
	return s, err
}

func (c *Calc) used(s *result.Step) {
	if s.Origin != result.Computed {
		if g := c.run.givenOf[s]; g != nil {
			c.run.out.Read[g] = true
		}
	}
	if c.scope.trial != nil {
		c.run.freeze(s)
	}
}

func (r *run) resolve(symbol string) (*result.Step, error) {
	if id, name, dotted := strings.Cut(symbol, "."); dotted {
		return r.foreign(id, name)
	}
	own := r.root.scope.steps
	if in := r.input(symbol); in != nil {
		if r.job.Values[in.Key.EN] == nil && in.Default == "" && len(r.pending) == 0 {
			r.root.Refuse(in.Key.EN, lang.T("hiányzik: {1}", "missing: {1}").WithText(in.Help()))
		}
		err := r.readInput(in)
		if s := own[symbol]; s != nil || err != nil {
			return s, err
		}
	} else if g := r.ownLine(symbol); g != nil {
		err := r.readLine(g)
		return own[symbol], err
	} else if p := r.parameter(symbol); p != nil {
		err := r.readParameter(p)
		return own[symbol], err
	}
	if r.lenient {
		return nil, errReported
	}
	known := slices.Sorted(maps.Keys(own))
	for _, g := range r.job.Lines {
		if g.Spec != nil {
			known = append(known, g.Spec.Symbol)
		}
	}
	return nil, unknown(lang.T("„{1}” nincs megadva ebben a blokkban", "\"{1}\" is not given in this block").With(symbol), symbol, known)
}

// input returns the numeric input that has this symbol, or whose item it is.
func (r *run) input(symbol string) *spec.Input {
	for i := range r.job.Type.Inputs {
		in := &r.job.Type.Inputs[i]
		if in.Numeric() && in.Symbol == symbol {
			return in
		}
		if in.Kind == spec.List && strings.TrimRight(symbol, "0123456789")+"1" == formula.Index(in.Symbol, "1") {
			return in
		}
	}
	return nil
}

func (r *run) declared(key string) *spec.Input {
	for i := range r.job.Type.Inputs {
		if in := &r.job.Type.Inputs[i]; in.Key.EN == key {
			return in
		}
	}
	return nil
}

// parameter returns a national parameter that the type may read. The engineer's
// own lines may read those with a subscript; a bare ξ is more likely a slip.
func (r *run) parameter(symbol string) *Parameter {
	if t := r.job.Type; slices.Contains(t.Parameters, symbol) || t.Free && strings.Contains(symbol, "_") {
		return r.job.Setting.Parameters[symbol]
	}
	return nil
}

func (r *run) foreign(id, symbol string) (*result.Step, error) {
	other := r.job.Finished(id)
	if other == nil && r.lenient {
		return nil, errReported
	}
	if other == nil {
		return nil, lang.T("nincs „{1}” azonosítójú számított blokk", "there is no calculated block \"{1}\"").With(id).Err()
	}
	if s := other.Run.Values[symbol]; s != nil {
		return s, nil
	}
	return nil, unknown(lang.T("{1} blokknak nincs „{2}” eredménye", "block {1} has no result \"{2}\"").With(id, symbol), symbol, slices.Sorted(maps.Keys(other.Run.Values)))
}

func unknown(message lang.Text, symbol string, known []string) error {
	if strings.Contains(symbol, ",") && slices.Contains(known, symbol[:strings.LastIndex(symbol, ",")]) {
		return lang.Join("; ", message, lang.T("az értékeket pontosvessző (;) választja el", "values are separated by a semicolon (;)")).Err()
	}
	return lang.Join("; ", message, Suggest(symbol, known)).Err()
}

// Suggest names the candidate that a word is likely a slip for, if there is one.
func Suggest(word string, candidates []string) lang.Text {
	near := ""
	if i := slices.IndexFunc(candidates, func(c string) bool { return lang.Fold(spec.Loose(c)) == lang.Fold(spec.Loose(word)) }); i >= 0 {
		near = candidates[i]
	} else if i := slices.IndexFunc(candidates, func(c string) bool { return strings.HasPrefix(c, word+",") }); i >= 0 {
		near = candidates[i]
	} else if near = lang.Nearest(word, candidates); near == "" {
		return lang.Text{}
	}
	return lang.T("talán erre gondolt: {1}", "did you mean {1}?").With(near)
}
