package audit

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"erotan/calc/lang"
	"erotan/calc/spec"
	"erotan/calc/unit"
)

// label is what a cell of text may say about a value near it.
type label struct {
	// symbols are the parts that may be a symbol, the likeliest first; strength
	// says how much the first looks like one.
	symbols  []string
	strength int
	unit     unit.Unit
	hasUnit  bool
	// either marks a text that is a unit and a usual symbol too, as "s" is.
	either bool
	// words is the text without its unit.
	words string
	// choices are the words that it may have, if it is the key of a choice.
	choices map[string]bool
}

// The strengths of a symbol.
const (
	weak   = 1 // a short word
	shaped = 2 // has a subscript, a digit or a Greek letter, or is very short
	known  = 3 // some type declares it
)

var (
	bracketed = regexp.MustCompile(`\s*[\[(]([^\[\]()]{0,20})[\])]`)
	lastWord  = regexp.MustCompile(`[\s,]+(\S{1,10})$`)
)

// unitOnly reads a cell that holds a unit and nothing else.
func unitOnly(text string) (unit.Unit, bool) {
	bare := strings.Trim(text, "[]() ")
	if lang.T("db", "pcs").Is(bare) {
		return unit.Unit{}, true
	}
	u, err := unit.Parse(bare)
	return u, err == nil && text != ""
}

// alsoSymbol reports whether a unit's name is a usual symbol too.
func alsoSymbol(text string) bool {
	return strings.Contains(" s t m N K J dm m2 s2 t2 N2 K2 ", " "+text+" ")
}

func (v *vocabulary) label(text string) label {
	if l, done := v.labels[text]; done {
		return l
	}
	l := v.parse(text)
	l.choices = v.wordKeys[lang.Fold(l.words)]
	if l.choices == nil && l.symbols != nil {
		l.choices = v.wordKeys[lang.Fold(l.symbols[0])]
	}
	v.labels[text] = l
	return l
}

func (v *vocabulary) parse(text string) label {
	var l label
	if l.unit, l.hasUnit = unitOnly(text); l.hasUnit && !alsoSymbol(text) || utf8.RuneCountInString(text) > 120 {
		return l
	}
	l.either = l.hasUnit
	l.words = strings.TrimRight(l.cutUnit(text), "=:≈ ")
	keyed := strings.HasSuffix(text, "=")
	add := func(symbol string, strength int) {
		if strength > l.strength {
			l.symbols, l.strength = append([]string{symbol}, l.symbols...), strength
		} else if strength > 0 {
			l.symbols = append(l.symbols, symbol)
		}
	}
	tokens := strings.Fields(l.words)
	if len(tokens) == 3 && tokens[1] == "/" && v.strength(tokens[0]) >= shaped && v.strength(tokens[2]) >= shaped {
		add(strings.Join(tokens, ""), known)
		return l
	} else if len(tokens) > 2 && tokens[1] == "=" && v.strength(tokens[0]) >= shaped { // the formula follows its symbol
		l.words = tokens[0]
		add(l.words, known)
		return l
	}
	if whole := v.strength(strings.Join(tokens, "_")); len(tokens) == 1 || whole == known || len(tokens) == 2 && len(l.words) <= 6 {
		if keyed && whole == weak {
			whole = shaped
		}
		add(l.words, whole)
		return l
	}
	if slices.ContainsFunc(tokens, func(token string) bool { return token == "+" || token == "·" || token == "*" }) {
		return l // a formula, whose symbols are not the value's
	}
	for i, token := range tokens {
		symbol := strings.Trim(token, ",;:()=–-")
		apart := i == 0 || i == len(tokens)-1 || strings.HasPrefix(token, "(")
		article := i == 0 && symbol == token && (symbol == "A" || symbol == "a" || symbol == "Az") && tokens[1] != "-" && tokens[1] != "–"
		if strength := v.strength(symbol); apart && !article && strength >= shaped && !plainWord(symbol) {
			add(symbol, strength-1)
		}
	}
	return l
}

// plainWord recognises the short words of a description.
func plainWord(s string) bool {
	return strings.Contains(" of to in at az es and the per net top bar web use axis ", " "+strings.ToLower(s)+" ")
}

// cutUnit takes the unit out of "s_k [kN/m2]", "b (mm)" or "V_Ed, kN".
func (l *label) cutUnit(text string) string {
	if l.hasUnit {
		return text // the whole is a unit or a symbol
	}
	for _, m := range bracketed.FindAllStringSubmatchIndex(text, -1) {
		inside, square := text[m[2]:m[3]], strings.Contains(text[m[0]:m[1]], "[")
		if u, ok := unitOnly(inside); ok && (square || inside == "m" || !alsoSymbol(inside)) {
			l.unit, l.hasUnit = u, true
			return text[:m[0]] + text[m[1]:]
		}
	}
	text = strings.TrimRight(text, "=: ")
	if m := lastWord.FindStringSubmatchIndex(text); m != nil && strings.ContainsAny(text[m[0]:m[2]], " ") {
		last := text[m[2]:m[3]]
		before := text[strings.LastIndex(text[:m[0]], " ")+1 : m[0]]
		_, err := strconv.ParseFloat(before, 64) // "quantile for 5 %"
		if u, ok := unitOnly(last); ok && (err != nil || len(before) == m[0] || text[m[0]] == ',') && !u.IsZero() && (last == "m" || !alsoSymbol(last)) {
			l.unit, l.hasUnit = u, true
			return text[:m[0]]
		}
	}
	return text
}

// symbolic reports whether a token could be a symbol: a letter and a short
// subscript, perhaps with arguments or as a quotient, as φ(t,t_0) and (l/d)_lim.
func symbolic(token string) bool {
	if strings.Count(token, "(") == strings.Count(token, ")") && (strings.Contains(token, "/") || !strings.HasPrefix(token, "(")) {
		token = strings.NewReplacer("(", "", ")", "").Replace(strings.TrimPrefix(token, "1/"))
	}
	first, size := utf8.DecodeRuneInString(token)
	foreign := func(r rune) bool {
		return !unicode.In(r, unicode.L, unicode.N, unicode.M) && !strings.ContainsRune("_,.'/{}⊥┴∥‖|∞·+", r)
	}
	return (unicode.IsLetter(first) || strings.ContainsRune("∅⌀∆", first)) && utf8.RuneCountInString(token) <= 18 && !strings.ContainsFunc(token[size:], foreign)
}

func (v *vocabulary) strength(token string) int {
	if !symbolic(token) && (len(token) < 5 || !v.symbols[loose(token)]) {
		return 0
	}
	key := loose(token)
	if v.symbols[key] {
		return known
	}
	if letter, _, cut := strings.Cut(strings.ReplaceAll(token, ".", "_"), "_"); strings.ContainsAny(key, "áéíóöőúüű") && !(cut && utf8.RuneCountInString(letter) <= 2) {
		return 0
	}
	marked := strings.ContainsFunc(key, func(r rune) bool { return unicode.Is(unicode.Greek, r) || unicode.IsDigit(r) })
	_, first := utf8.DecodeRuneInString(token)
	switch length := utf8.RuneCountInString(key); {
	case length <= 3, strings.ContainsAny(token, "_,"), length <= 7 && (marked || strings.ContainsFunc(token[first:], unicode.IsUpper)):
		return shaped
	case length <= 5:
		return weak
	}
	return 0
}

// loose is spec.Loose without the bars and primes of a slenderness, and with
// the letters that are typed for Φ.
func loose(symbol string) string {
	symbol = strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) || r == '‾' || r == '¯' || r == '\'' {
			return -1
		}
		return r
	}, symbol)
	return spec.Loose(marks.Replace(symbol))
}

var marks = strings.NewReplacer("_bar", "", "bar_", "_", "_vonás", "", "⊥", "perp", "┴", "perp", "∥", "par", "‖", "par", "||", "par", "(z)", "", "(h)", "")
