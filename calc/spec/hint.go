package spec

import "erotan/calc/lang"

// fewChoices is the most choices that a hint lists.
const fewChoices = 8

// Help is the description with its advice.
func (in *Input) Help() lang.Text { return lang.Join("", in.About, in.Advice) }

// Hint describes the input with its choices and default, as the note of a starter sheet does.
func (in *Input) Hint() lang.Text {
	about := in.Help()
	if in.Kind == Choice && len(in.Words) <= fewChoices {
		about = lang.Join(": ", about, in.Choices())
	}
	switch {
	case in.Default != "":
		value := lang.Same(in.Default)
		if w, ok := in.Word(in.Default); ok {
			value = w.Name
		} else if in.Numeric() {
			value.HU = DecimalComma(in.Default)
		}
		return lang.T("{1} (ha üres: {2})", "{1} (if empty: {2})").WithText(about, value)
	case in.Optional:
		return lang.T("{1} (elhagyható)", "{1} (optional)").WithText(about)
	}
	return about
}

// DecimalComma writes the numbers of an expression as Hungarian does.
func DecimalComma(expression string) string {
	text := []byte(expression)
	digit := func(i int) bool { return 0 <= i && i < len(text) && '0' <= text[i] && text[i] <= '9' }
	for i, c := range text {
		if c == '.' && digit(i-1) && digit(i+1) {
			text[i] = ','
		}
	}
	return string(text)
}
