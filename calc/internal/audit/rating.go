package audit

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"erotan/calc/internal/audit/spread"
	"erotan/calc/unit"
)

var (
	utilisationLabel = regexp.MustCompile(`kihasznalt|utili[sz]|unitycheck|^(uc|ur|η[a-z0-9]{0,3}|ratio)$`)
	limitLabel       = regexp.MustCompile(`megenged|cel|hatar|limit|allow|target`)
	perCent          = unit.Must("%")
	length           = unit.Must("m").Dim()
	pressure         = unit.Must("MPa").Dim()
)

// saysUtilisation reports whether a label has the word for it, and not just a symbol.
func (e *entry) saysUtilisation() bool {
	return slices.ContainsFunc(e.names().phrases, func(p string) bool { return len(p) > 6 && utilisationLabel.MatchString(p) })
}

// utilisationMerit is how much a label names a utilisation.
func (e *entry) utilisationMerit() float64 {
	n := e.names()
	switch {
	case e.word || !e.unit.Dim().Bare() || e.typed() && (slices.ContainsFunc(n.phrases, limitLabel.MatchString) || e.number == 1 || e.number == 100):
		return 0
	case e.saysUtilisation():
		return bySymbol
	case n.symbols != nil && strings.Contains(n.symbols[0], "ed") && strings.Contains(n.symbols[0], "/"):
		return byHabit
	case slices.ContainsFunc(slices.Concat(n.phrases, n.symbols), utilisationLabel.MatchString):
		if e.typed() && n.stems != nil { // η is a factor too
			return byDescription
		}
		return byAxis
	}
	return 0
}

// isUtilisation reports whether a cell has been read as a utilisation, or is calculated and labelled as one.
func (j *judge) isUtilisation(e *entry) bool {
	r := j.readings[e]
	return r != nil && r.term.symbol == utilisation || e.utilisationMerit() > 0 && !e.typed()
}

// The sides of a check, by which a quantity's name puts it.
const (
	demand   = -3
	capacity = 3
)

var sides = []struct {
	subscript, description *regexp.Regexp
	side                   int
}{
	{regexp.MustCompile(`rd|lim|adm|eng|allow|stb|^cr$`), regexp.MustCompile(`ellenallas|teherbiras|resistance|capacity|megengedett|allowable|permitted|hatar|limit`), capacity},
	{regexp.MustCompile(`ed|sd|dst|req|rqd|sz[üu]ks|^d$`), regexp.MustCompile(`szukseges|required`), demand},
	{regexp.MustCompile(`min$`), regexp.MustCompile(`^(minimalis|minimum|least)`), -1},
	{regexp.MustCompile(`max$`), regexp.MustCompile(`^(maximalis|maximum)`), 1},
}

// base splits a loose symbol into its letter, with any Δ, and the rest.
func base(symbol string) (letter, rest string) {
	bare := strings.TrimPrefix(symbol, "Δ")
	_, size := utf8.DecodeRuneInString(bare)
	return strings.ToLower(bare[:size]), bare[size:]
}

// side is negative for what acts and positive for what resists or limits it.
func (e *entry) side() int {
	n := e.names()
	var letter, subscript string
	if n.symbols != nil {
		letter, subscript = base(n.symbols[0])
	}
	spacing := letter == "s" && e.unit.Dim() == length || letter == "t" && strings.Contains(subscript, "sz")
	switch {
	case e.utilisationMerit() >= byAxis:
		return demand
	case strings.ContainsAny(subscript, "/") && !strings.HasSuffix(subscript, "lim") && !strings.HasSuffix(subscript, "eng"):
		return 0
	case letter == "f" && e.unit.Dim() == pressure && n.symbols[0][0] == 'f' && !strings.Contains(subscript, "sz") && !strings.Contains(subscript, "req"):
		return capacity - 1
	}
	for _, described := range []bool{false, true} {
		for _, s := range sides {
			if !described && s.subscript.MatchString(subscript) || described && slices.ContainsFunc(n.phrases, s.description.MatchString) {
				if s.side == demand && spacing { // the spacing that is needed is the most that will do
					return capacity
				}
				return s.side
			}
		}
	}
	return 0
}

func sameLetter(a, b *entry) bool {
	if a.symbols == nil || b.symbols == nil {
		return false
	}
	x, _ := base(a.names().symbols[0])
	y, _ := base(b.names().symbols[0])
	return x == y
}

// isCheck reports whether the names of two cells say that the first must not exceed the second.
func isCheck(d, c *entry) bool {
	if d.word || c.word || d.unit.Dim() != c.unit.Dim() || d.hasUnit != c.hasUnit || d.utilisationMerit() > 0 {
		return false
	}
	gap := c.side() - d.side()
	return sameLetter(d, c) && gap > 0 && !c.isStress() && d.side() <= 1 && c.side() >= 0 || c.side() > 1 && (d.side() < 0 && !d.unit.Dim().Bare() || d.unit.Dim() == pressure && strings.ContainsAny(d.key(), "στ") && d.side() <= 1)
}

func (e *entry) isStress() bool {
	return e.unit.Dim() == pressure && e.side() <= 1 && strings.ContainsAny(e.key(), "στ") && !e.typed()
}

// kinship is how well a demand and a capacity go together: F_t,Ed with F_t,Rd.
func kinship(d, c *entry) (count int) {
	if !sameLetter(d, c) {
		return 0
	}
	letters := func(e *entry) []string {
		_, subscript, _ := strings.Cut(strings.NewReplacer(".", ",", "Ed", "", "Rd", "").Replace(e.symbols[0]), e.symbols[0][:1])
		return strings.Split(strings.ToLower(strings.Trim(subscript, "_, ")), "")
	}
	for _, mark := range letters(d) {
		if r, _ := utf8.DecodeRuneInString(mark); (unicode.IsLetter(r) || unicode.IsDigit(r)) && slices.Contains(letters(c), mark) {
			count++
		}
	}
	return 1 + count
}

// pair is a demand and its capacity.
type pair [2]*entry

// pairs lists the checks that the names of some cells suggest: each with its best partners.
func pairs(cells []*entry) (list []pair) {
	most := map[*entry]int{}
	for _, d := range cells {
		for _, c := range cells {
			if isCheck(d, c) {
				list = append(list, pair{d, c})
				most[d], most[c] = max(most[d], kinship(d, c)), max(most[c], kinship(d, c))
			}
		}
	}
	return slices.DeleteFunc(list, func(p pair) bool { return kinship(p[0], p[1]) < min(most[p[0]], most[p[1]]) })
}

// divided lists the checks that the target's formula makes by dividing, if each of some cells is in one.
func (c *contest) divided(cells []*entry) (list []pair) {
	if c.target.stated() {
		return nil
	}
	s := c.script(c.target.cell)
	s.root.Walk(func(n *spread.Node) {
		if n.Name == "/" {
			above, _ := c.cellsIn(s, n.Args[0])
			below, _ := c.cellsIn(s, n.Args[1])
			if len(above) == 1 && len(below) == 1 && isCheck(above[0], below[0]) {
				list = append(list, pair{above[0], below[0]})
			}
		}
	})
	for _, e := range cells {
		if !slices.ContainsFunc(list, func(p pair) bool { return p[0] == e || p[1] == e }) {
			return nil
		}
	}
	return list
}

// maxPairs bounds the checks that are tried for one utilisation.
const maxPairs = 12

var yielding = regexp.MustCompile(`rdc$|rdc\d|^.el|min`)

// joins reports whether a check that a utilisation does not make could belong to
// it. A resistance that another may take over from, as V_Rd,c, does not.
func (c *contest) joins(p pair, sharesDemand bool) bool {
	if p[1].symbols != nil && yielding.MatchString(p[1].names().symbols[0]) && sharesDemand {
		return false
	}
	if p[1].typed() && p[1].side() < capacity {
		return false // a strength is not meant for every stress
	}
	if c.target.setOf(p[0])&c.target.idle != 0 && c.target.setOf(p[1])&c.target.idle == 0 { // a demand that is worked out for information
		return math.Abs(p[0].unit.Of(p[0].number).Value) > math.Abs(p[1].unit.Of(p[1].number).Value) && p[0].side() < 0 && !strings.Contains(p[0].key(), "ed")
	}
	others := slices.ContainsFunc(c.member.entries, func(e *entry) bool { return e != c.target.entry && !e.typed() && e.utilisationMerit() > 0 })
	return c.target.setOf(p[1])&c.target.idle == 0 || strings.Contains(p[1].key(), "rd") && (sharesDemand || !others)
}

// rated is the greatest or the sum of some checks.
func (c *contest) rated(list []pair, how string) *derivation {
	if list == nil || len(list) == 1 && how == "sum" {
		return nil
	}
	w := wording{}
	var quotients []string
	for _, p := range list {
		quotients = append(quotients, w.name(p[0])+" / "+w.name(p[1]))
	}
	text := strings.Join(quotients, " + ")
	if how == "max" && len(list) > 1 {
		text = "max(" + strings.Join(quotients, "; ") + ")"
	}
	return w.derive(c.target, text, unit.Unit{})
}
