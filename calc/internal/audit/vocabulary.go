package audit

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"sync"

	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

// vocabulary is what the declarations of all types say, for reading labels.
type vocabulary struct {
	types  []*trace.Type
	topics []*topic
	// symbols holds the loose forms; the rest the folded ones. words are those of every choice.
	symbols, designations, words map[string]bool
	// wordKeys holds the words that each key may have.
	wordKeys map[string]map[string]bool
	declared map[*trace.Type]*labels
	// labels are those of the workbook in hand.
	labels map[string]label
}

// labels are the symbols, words and descriptions that a type or a topic declares.
type labels struct {
	names map[string]bool
	about []lang.Text
	// stems are those of the descriptions.
	stems func() [][]string
}

func newLabels() *labels {
	l := &labels{names: map[string]bool{}}
	l.stems = sync.OnceValue(func() [][]string { return stemsOf(l.about) })
	return l
}

func (l *labels) add(about lang.Text) {
	l.names[lang.Fold(about.HU)], l.names[lang.Fold(about.EN)], l.about = true, true, append(l.about, about)
}

// describe reports whether a description is much like one of these.
func (l *labels) describe(n naming) bool { return n.stems != nil && likeness(l.stems(), n.stems) > 0.7 }

// vocabularies holds that of each list of types, by its first type and its length.
var vocabularies sync.Map

func vocabularyOf(types []*trace.Type) *vocabulary {
	key := struct {
		first *trace.Type
		count int
	}{cmp.Or(types...), len(types)}
	shared, made := vocabularies.Load(key)
	if !made {
		shared, _ = vocabularies.LoadOrStore(key, newVocabulary(types))
	}
	own := *shared.(*vocabulary)
	own.labels = map[string]label{}
	return &own
}

func newVocabulary(types []*trace.Type) *vocabulary {
	v := &vocabulary{
		types: types, symbols: map[string]bool{}, wordKeys: map[string]map[string]bool{}, designations: map[string]bool{}, words: map[string]bool{},
		declared: map[*trace.Type]*labels{},
	}
	for _, t := range types {
		own := newLabels()
		v.declared[t] = own
		inputs := slices.Clone(t.Inputs)
		for _, table := range t.Tables {
			inputs = append(inputs, table.Columns...)
		}
		for _, in := range inputs {
			v.learn(in, own)
		}
		symbols := slices.Clone(t.Parameters)
		for _, r := range t.Results {
			symbols = append(symbols, r.Symbol)
			own.add(r.About)
		}
		declareHabits(habits().of[t.Name.EN], own)
		v.topics = append(v.topics, topicsOf(t)...)
		for _, s := range symbols {
			own.names[loose(s)], v.symbols[loose(s)] = true, true
		}
	}
	for _, list := range habits().of {
		for _, h := range list {
			for word := range h.byWord {
				v.words[word] = true
			}
			for _, s := range append([]string{h.step.Symbol}, h.also...) {
				v.symbols[loose(s)] = true
			}
		}
	}
	return v
}

func (v *vocabulary) learn(in spec.Input, own *labels) {
	words := foldedWords(&in)
	maps.Copy(v.words, words)
	for _, name := range slices.Concat([]string{in.Key.HU, in.Key.EN}, in.Also) {
		if in.IsWord() {
			own.names[lang.Fold(name)] = true
		} else {
			own.names[loose(name)], v.symbols[loose(name)] = true, true
		}
		if !in.Numeric() && in.Key.EN != "name" && in.Kind != spec.Link && len(name) > 2 {
			key := lang.Fold(name)
			if v.wordKeys[key] == nil {
				v.wordKeys[key] = map[string]bool{}
			}
			maps.Copy(v.wordKeys[key], words)
		}
	}
	own.add(in.About)
	for _, w := range in.Words {
		if designation.MatchString(w.Name.EN) {
			v.designations[lang.Fold(w.Name.EN)], own.names[lang.Fold(w.Name.EN)] = true, true
		}
	}
}

// designation is the form of a class, a grade or a section's name: C25/30, S355, HEA 200.
var designation = regexp.MustCompile(`^[A-Z]{1,3} ?\d{2,4}([/x×]\d+)*( ?[A-Z]{1,2}\d?|[ -]\d{1,2}\.\d)?$`)

func (v *vocabulary) isWordKey(text string) bool { return v.wordKeys[lang.Fold(text)] != nil }

// foldedWords lists every spelling of an input's words.
func foldedWords(in *spec.Input) map[string]bool {
	words := map[string]bool{}
	for _, w := range in.Words {
		for _, name := range append([]string{w.Name.HU, w.Name.EN}, w.Also...) {
			words[lang.Fold(name)] = true
		}
	}
	return words
}

func (v *vocabulary) isDesignation(text string) bool {
	return v.designations[lang.Fold(text)] || bars.MatchString(text) && !v.symbols[loose(text)] || designation.MatchString(text) && len(text) > 4 && !v.symbols[loose(text)]
}
