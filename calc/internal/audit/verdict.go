package audit

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"erotan/calc/formula"
	"erotan/calc/internal/audit/spread"
	"erotan/calc/lang"
	"erotan/calc/review"
)

// wordings are tried in order on a folded text.
var wordings = []struct {
	pattern *regexp.Regexp
	passes  bool
}{
	{regexp.MustCompile(`nemkell|nemszukseges|notrequired|notneeded|^no.*(required|needed)`), true},
	{regexp.MustCompile(`^(nem|megnem|not|nok$|ng$|no$|fail|inadequate|insufficient|unsafe|exceed|hib|tullep|keves|✗|✘)|(kell|szukseges|novelendo|required|needed|exceeded)!*$|^(increase|novel)`), false},
	{regexp.MustCompile(`^(megfelel|ok!*$|o\.k|rendben|pass|adequate|satisf|sufficient|safe|jo!*$|elfer|eleg|teljesul|kizsaluzhato|zomok|elhanyagol|neglig|repedesmentes|uncracked|linear|allekony|stable|✓|✔)`), true},
}

// verdictOf reads a word such as MEGFELEL.
func verdictOf(text string) (passes, isVerdict bool) {
	word := lang.Fold(text)
	for _, w := range wordings {
		if len(text) <= 60 && w.pattern.MatchString(word) {
			return w.passes, true
		}
	}
	return false, false
}

// comparison is a part of a verdict's formula whose sides we can tell apart.
type comparison struct {
	node *spread.Node
	// demand and limit are its two sides.
	demand, limit *spread.Node
	// safe is its truth when the check holds.
	safe bool
}

func (j *judge) comparisons(s *script) (list []comparison) {
	s.root.Walk(func(n *spread.Node) {
		if n.Op != spread.Operator || !slices.Contains([]string{"<", "<=", ">", ">="}, n.Name) {
			return
		}
		for first, side := range n.Args {
			if other := n.Args[1-first]; j.isLimited(s, side, other) && !j.isLimited(s, other, side) {
				list = append(list, comparison{n, side, other, n.Name[0] == '<' == (first == 0)})
			}
		}
	})
	return list
}

// cellsIn lists the entries that a part of a script reads, and whether it divides by one.
func (j *judge) cellsIn(s *script, n *spread.Node) (list []*entry, divides bool) {
	n.Walk(func(n *spread.Node) {
		if c := s.cellOf(n); c != nil {
			list = append(list, j.grid.entry(c))
		} else if n.Name == "/" {
			below, _ := j.cellsIn(s, n.Args[1])
			divides = divides || slices.ContainsFunc(below, func(e *entry) bool { return !strings.HasPrefix(e.key(), "γ") })
		}
	})
	return list, divides
}

// isLimited reports whether one side of a comparison is what must not exceed the other.
func (j *judge) isLimited(s *script, side, other *spread.Node) bool {
	demands, divides := j.cellsIn(s, side)
	limits, limitDivides := j.cellsIn(s, other)
	switch {
	case demands == nil || limitDivides:
		return false
	case divides:
		return limits == nil && len(demands) == 2 && isCheck(demands[0], demands[1])
	case len(demands) == 1 && limits == nil && j.typeChecks(demands[0], nil):
		return true
	case !slices.ContainsFunc(demands, func(e *entry) bool { return !j.isUtilisation(e) }):
		return limits == nil || len(limits) == 1 && limits[0].typed()
	}
	return slices.ContainsFunc(demands, func(d *entry) bool {
		return slices.ContainsFunc(limits, func(c *entry) bool {
			return isCheck(d, c) || c.side()-d.side() > 1 && d.side() <= 1 || j.typeChecks(d, c)
		})
	})
}

// typeChecks reports whether a type checks one cell against another or, if that is nil, against a number.
func (j *judge) typeChecks(d, c *entry) bool {
	for _, s := range j.scopes {
		for i := 0; s.bySymbol[utilisation] != nil && i < len(s.bySymbol[utilisation].forms); i++ {
			x := s.bySymbol[utilisation].forms[i].Formula
			is := func(side int, e *entry) bool {
				t := s.bySymbol[x.Root.Args[side].Name]
				return e == nil && x.Root.Args[side].Op == formula.Number || e != nil && t != nil && j.misfit(s, t, e) <= misfitNamed
			}
			if is(0, d) && is(1, c) {
				return true
			}
		}
	}
	return false
}

// verdicts finds a verdict that passes what fails, or fails what passes.
func (j *judge) verdicts() {
	for _, e := range j.member.entries {
		if !e.word || e.stated() || j.settled[e.cell.At] {
			continue
		}
		s := j.script(e.cell)
		s.load(stored)
		list := j.comparisons(s)
		if j.passesOver(e) {
			continue
		}
		for _, k := range list {
			safe, saysSafe := s.verdictIf(list, nil)
			unsafe, saysUnsafe := s.verdictIf(list, k.node)
			if saysSafe && !safe && (unsafe || !saysUnsafe) || saysUnsafe && unsafe && !saysSafe {
				j.reversed(e, s, k)
				break
			}
			j.settled[e.cell.At] = j.settled[e.cell.At] || saysSafe && safe && !unsafe || saysUnsafe && !unsafe && !saysSafe
		}
	}
}

// passesOver reports a member's only verdict if it passes while a utilisation that nothing reads is over 1.
func (j *judge) passesOver(verdict *entry) bool {
	passes, _ := verdictOf(verdict.cell.Text)
	if !passes || slices.ContainsFunc(j.member.entries, func(e *entry) bool { return e != verdict && e.word && !e.stated() }) {
		return false
	}
	for _, e := range j.member.entries {
		if r := j.readings[e]; r != nil && r.right && e.utilisationMerit() >= byAxis && !j.grid.read[e.cell] && j.grid.compare(e.cell.At, verdict.cell.At) < 0 && r.value() > 1+rounded {
			j.settled[verdict.cell.At] = true
			j.say(verdict.cell.At, review.Fault, "verdict", lang.T(
				"A minősítés „{1}”, pedig a(z) {2} cellában a kihasználtság {3}, és azt a képlete (={4}) nem veszi figyelembe.",
				"The verdict is \"{1}\", yet the utilisation in {2} is {3}, which its formula (={4}) does not take in.").
				WithText(lang.Same(verdict.cell.Text), lang.Same(e.cell.At.Cell()), lang.Utilisation(r.value()), lang.Same(verdict.cell.Formula)))
			return true
		}
	}
	return false
}

// verdictIf reads the script's word if all the checks held, but for one.
func (s *script) verdictIf(list []comparison, failing *spread.Node) (passes, isVerdict bool) {
	for _, k := range list {
		was := *k.node
		defer func() { *k.node = was }()
		if *k.node = *literal(0); k.safe != (k.node == failing) {
			k.node.Value.Number = 1
		}
	}
	return verdictOf(s.book.Evaluate(s.root).Text)
}

func (j *judge) reversed(e *entry, s *script, k comparison) {
	j.settled[e.cell.At] = true
	j.say(e.cell.At, review.Fault, "verdict", lang.T(
		"A minősítés „{1}”, de a képlete fordítva hasonlít: a munkafüzet saját értékeivel a kihasználtság {2} ({3}). A cella képlete: ={4}.",
		"The verdict is \"{1}\", but its formula compares the wrong way round: the workbook's own values give a utilisation of {2} ({3}). Its formula is ={4}.").
		WithText(lang.Same(e.cell.Text), lang.Utilisation(k.utilisation(s, stored)), lang.Same(j.condition(s, k)), lang.Same(e.cell.Formula)))
}

func (k comparison) utilisation(s *script, p point) float64 {
	s.load(p)
	return math.Abs(s.value(k.demand) / s.value(k.limit))
}

// condition words a comparison by the cells on its sides.
func (j *judge) condition(s *script, k comparison) string {
	var sides []string
	for _, n := range []*spread.Node{k.demand, k.limit} {
		var names []string
		list, _ := j.cellsIn(s, n)
		for _, e := range list {
			names = append(names, e.name())
		}
		if names == nil {
			names = []string{lang.Exact(s.value(n)).EN}
		}
		sides = append(sides, strings.Join(names, ", "))
	}
	return sides[0] + " <= " + sides[1]
}
