package audit

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"erotan/calc/internal/audit/spread"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/review"
)

// ownProperty marks a summary workbook of ours.
const ownProperty = "erotan-summary-format"

// owner compares our own summary with its seal.
type owner struct {
	*linter
	types []*trace.Type
	// inputs holds the changed inputs, each with what is to be said of the change.
	inputs map[review.Address]lang.Text
	// blamed holds the cells already reported as errors.
	blamed map[review.Address]bool
	guards string
}

// Own checks a summary workbook that we wrote. It returns nil for any other workbook.
func Own(book *review.Workbook, types []*trace.Type) *review.Review {
	at := slices.IndexFunc(book.Worksheets, func(w *review.Worksheet) bool { return w.Name == review.Seal })
	if at < 0 && book.Properties[ownProperty] == "" {
		return nil
	}
	a := &auditor{book: spread.Open(book), patterns: map[*review.Cell][]string{}, out: &review.Review{Own: true}}
	o := &owner{linter: newLinter(a, book), types: types, inputs: map[review.Address]lang.Text{}, blamed: map[review.Address]bool{}}
	if at < 0 || !o.compare(book.Worksheets[at]) {
		first := review.Address{Worksheet: book.Worksheets[0].Name, Row: 1, Col: 1}
		return &review.Review{Findings: []review.Finding{{At: first, Severity: review.Fault, Kind: "restructured", Message: lang.T(
			"Az összesítőben sort, oszlopot vagy munkalapot szúrtak be, töröltek vagy neveztek át, így nem vethető össze a készítéskori állapottal. Készítse el újra az adatlapból.",
			"A row, column or worksheet of the summary was inserted, deleted or renamed, so it cannot be compared with what was built. Build it again from the sheet.")}}}
	}
	o.recalculate()
	for _, c := range o.book.Formulas {
		if c.At.Worksheet == o.guards && c.Kind == review.Number && c.Number == 0 {
			o.broken(c)
		}
	}
	for at, change := range o.inputs {
		if !o.blamed[at] && !o.follows(at) {
			a.out.Findings = append(a.out.Findings, review.Finding{At: at, Kind: "input-changed", Message: lang.Join(" ", change, lang.T(
				"A PDF az eredeti adathoz tartozik.", "The PDF belongs to the original value."))})
		}
	}
	slices.SortStableFunc(a.out.Findings, func(x, y review.Finding) int {
		if x.Severity == review.Note && y.Severity == review.Note {
			return x.At.Row - y.At.Row
		}
		return int(y.Severity) - int(x.Severity)
	})
	return a.out
}

// compare reports false if the cells are no longer where the seal has them.
func (o *owner) compare(seal *review.Worksheet) bool {
	for _, row := range seal.Rows {
		if first := row[0]; first.Formula != "" {
			if len(first.Reads) != 1 || len(row) < 2 {
				return false
			}
			end := first.Reads[0]
			if o.guards = end.Worksheet; row[1].Text != (review.Address{Worksheet: end.Worksheet, Row: end.Top, Col: end.Left}).String() {
				return false
			}
			continue
		}
		for line := range strings.Lines(spread.Stored(row[0]).Text) {
			cell, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
			role, quoted, _ := strings.Cut(rest, " ")
			at, placed := review.ParseAddress(o.guards + "!" + cell)
			built, err := strconv.Unquote(quoted)
			if !placed || err != nil || role == "" {
				return false
			}
			o.cell(at, role[0], built)
		}
	}
	return o.guards != ""
}

func (o *owner) cell(at review.Address, role byte, built string) {
	c := o.book.Cell(at)
	if c == nil {
		c = &review.Cell{At: at}
	}
	was := spread.Value{Text: built}
	if v, err := strconv.ParseFloat(built, 64); err == nil {
		was.Kind, was.Number = review.Number, v
	}
	now := spread.Stored(c)
	same := now.Kind == review.Text && now.Text == built ||
		now.Kind == review.Number && was.Kind == review.Number && math.Abs(now.Number-was.Number) <= 1e-12*math.Abs(was.Number)
	switch {
	case role == review.SealBlock:
		if i := slices.IndexFunc(o.types, func(t *trace.Type) bool { return t.Name.EN == built }); i >= 0 {
			o.out.Calculations = append(o.out.Calculations, &review.Calculation{Type: &o.types[i].Type, At: at})
		}
	case role == review.SealFormula && c.Formula == "":
		o.fault(at, "typed-over", lang.T("A képlet (={1}) helyén beírt érték áll: {2}.", "A value is typed over the formula (={1}): {2}.").WithText(lang.Same(built), shown(now)))
	case role == review.SealFormula && !o.book.Says(c, built):
		o.fault(at, "changed-formula", lang.T("A képletet átírták: ={1} helyett ={2}.", "The formula was changed from ={1} to ={2}.").With(built, c.Formula))
	case role == review.SealFixed && !same:
		o.fault(at, "changed-value", lang.T("Ez az érték nem módosítható, de {1} helyett {2}.", "This value must not change, but it went from {1} to {2}.").WithText(shown(was), shown(now)))
	case role == review.SealInput && !same:
		o.inputs[at] = lang.T("A bemenő adat {1} helyett {2}.", "The input was changed from {1} to {2}.").WithText(shown(was), shown(now))
	}
}

func (o *owner) fault(at review.Address, kind string, message lang.Text) {
	o.blamed[at] = true
	o.say(at, review.Fault, kind, message)
}

// recalculate brings the values up to date, and reports the first that was not.
func (o *owner) recalculate() {
	order, _ := o.book.Order()
	reported := false
	for _, c := range order {
		r := o.book.Evaluate(o.book.Tree(c))
		if r.Obstacle != "" {
			if c.Kind == review.Unknown {
				o.out.Unchecked = append(o.out.Unchecked, review.Unchecked{At: c.At, Reason: lang.T("nincs tárolt értéke", "it has no stored value")})
			}
			continue
		}
		if !o.differs(c, r.Value) {
			continue
		}
		if !reported && !o.blamed[c.At] {
			o.stale(c, r.Value)
			reported = true
		}
		c.Kind, c.Number, c.Text, c.Raw = r.Kind, r.Number, r.Text, ""
	}
}

// broken blames a guard that no longer holds on the changed inputs that it reads.
func (o *owner) broken(guard *review.Cell) {
	if !slices.ContainsFunc(guard.Reads, func(a review.Area) bool { return a.Worksheet != o.guards }) {
		return // it only sums up other guards
	}
	seen := map[review.Address]bool{}
	var causes []review.Address
	var visit func(c *review.Cell)
	visit = func(c *review.Cell) {
		for _, a := range c.Reads {
			at := review.Address{Worksheet: a.Worksheet, Row: a.Top, Col: a.Left}
			if seen[at] {
				continue
			}
			seen[at] = true
			before := len(causes)
			if source := o.book.Cell(at); source != nil {
				visit(source)
			}
			if len(causes) == before && (o.blamed[at] || !o.inputs[at].IsZero() && !o.follows(at)) {
				causes = append(causes, at)
			}
		}
	}
	visit(guard)
	var rebuild lang.Text
	if about := o.book.Cell(review.Address{Worksheet: o.guards, Row: guard.At.Row, Col: 1}); about != nil {
		rebuild = lang.T("Már nem igaz: {1}. A számítást újra kell készíteni.", "No longer true: {1}. The calculation must be built again.").With(about.Text)
	}
	if causes == nil {
		o.fault(guard.At, "guard", rebuild)
	}
	if slices.ContainsFunc(causes, func(at review.Address) bool { return o.inputs[at].IsZero() }) {
		return // a changed formula explains it
	}
	for _, at := range causes {
		o.fault(at, "guard", lang.Join(" ", o.inputs[at], rebuild))
	}
}

// follows reports whether an input changed only with the cells that it is linked to.
func (o *owner) follows(at review.Address) bool {
	c := o.book.Cell(at)
	if c == nil {
		return false
	}
	for source := range o.book.Sources(c) {
		if source.Formula != "" || !o.inputs[source.At].IsZero() {
			return true
		}
	}
	return false
}
