package spec

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"erotan/calc/lang"
)

// IsWord reports whether the key is a word rather than a symbol.
func (in *Input) IsWord() bool { return in.Key.HU != in.Key.EN }

// Find returns the input that a key names, or nil.
//
// A symbol matches exactly first, then loosely where only one fits: VEd, V.Ed,
// "Asl =", gamma_c, fi. Its first letter keeps its case, so q_k is not Q_k.
// A word matches in either language, whatever its case and accents.
func Find(inputs []Input, key string) *Input {
	key = strings.TrimSpace(strings.TrimRight(key, "=: "))
	for i := range inputs {
		if in := &inputs[i]; in.Key.EN == key || in.Key.HU == key || slices.Contains(in.Also, key) {
			return in
		}
	}
	var found *Input
	loose := Loose(key)
	for i := range inputs {
		if in := &inputs[i]; in.fits(key, loose) {
			if found != nil {
				return nil
			}
			found = in
		}
	}
	return found
}

func (in *Input) fits(key, loose string) bool {
	if in.IsWord() {
		return Word{in.Key, in.Also}.Is(key)
	}
	return Loose(in.Key.EN) == loose || slices.ContainsFunc(in.Also, func(s string) bool { return Loose(s) == loose })
}

var unitInHeader = regexp.MustCompile(`^(.+?)\s*(\[.*\]|\s\(.*\)|\([kM]N[^()]*\))$`)

// SplitHeader takes a column's header apart: "d [mm]" gives "d" and "[mm]".
// The unit is empty if there is none.
func SplitHeader(header string) (key, unit string) {
	if m := unitInHeader.FindStringSubmatch(header); m != nil {
		return m[1], m[2]
	}
	return header, ""
}

// Is reports whether s is the word, in either language or another spelling.
func (w Word) Is(s string) bool {
	return w.Name.Is(s) || slices.ContainsFunc(w.Also, func(also string) bool { return lang.Same(also).Is(s) })
}

// Word returns the choice that s names.
func (in *Input) Word(s string) (Word, bool) {
	if i := slices.IndexFunc(in.Words, func(w Word) bool { return w.Name.EN == s || w.Name.HU == s }); i >= 0 {
		return in.Words[i], true
	}
	if i := slices.IndexFunc(in.Words, func(w Word) bool { return w.Is(s) }); i >= 0 {
		return in.Words[i], true
	}
	return Word{}, false
}

// Longer names stand first, so that theta is not read as th + eta.
var greek = func() *strings.Replacer {
	var pairs []string
	for entry := range strings.FieldsSeq("epszilon:ε epsilon:ε lambda:λ szigma:σ alpha:α gamma:γ delta:δ theta:θ kappa:κ sigma:σ omega:ω " +
		"alfa:α beta:β béta:β zeta:ζ teta:θ théta:θ kszi:ξ pszi:ψ eps:ε eta:η éta:η rho:ρ tau:τ phi:φ chi:χ khi:χ psi:ψ mu:μ mű:μ nu:ν nű:ν xi:ξ ro:ρ ró:ρ fi:φ fí:φ") {
		name, letter, _ := strings.Cut(entry, ":")
		capital := []rune(name)
		capital[0] = unicode.ToUpper(capital[0])
		pairs = append(pairs, name, letter)
		if letter == "δ" || letter == "φ" {
			letter = strings.ToUpper(letter)
		}
		if len(name) > 2 { // Mu, Nu and Fi are Latin symbols with a subscript
			pairs = append(pairs, string(capital), letter)
		}
	}
	return strings.NewReplacer(append(pairs, "Ø", "φ", "ø", "φ", "⌀", "φ", "∅", "φ", "ϕ", "φ", "µ", "μ", "∆", "Δ", "ϑ", "θ", "ϵ", "ε", "ctg", "cot")...)
}()

// Loose reduces a symbol to what loose matching compares: Greek names as
// letters, no separators, and lower case after the first letter.
func Loose(symbol string) string {
	var loose []rune
	for _, r := range greek.Replace(symbol) {
		switch {
		case unicode.IsSpace(r) || strings.ContainsRune("_.,{}()", r):
		case '₀' <= r && r <= '₉':
			loose = append(loose, r-'₀'+'0')
		case loose == nil:
			loose = append(loose, r)
		default:
			loose = append(loose, unicode.ToLower(r))
		}
	}
	return string(loose)
}
