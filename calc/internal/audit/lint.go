package audit

import (
	"math"
	"strconv"
	"strings"

	"erotan/calc/internal/audit/spread"
	"erotan/calc/lang"
	"erotan/calc/review"
)

// linter checks a workbook as a spreadsheet, whatever it calculates.
type linter struct {
	*auditor
	file *review.Workbook
	// right holds the cells that agree with our own calculation. No irregularity
	// of theirs is worth an alarm.
	right map[review.Address]bool
	// judged holds those that the comparison has already blamed.
	judged map[review.Address]bool
	said   map[review.Finding]bool
	counts map[string]int
}

// maxOfAKind bounds the findings of one kind and severity, so that one mistake
// copied down a column does not bury the rest.
const maxOfAKind = 40

func (l *linter) say(at review.Address, severity review.Severity, kind string, message lang.Text) {
	key, group := review.Finding{At: at, Kind: kind}, kind+strconv.Itoa(int(severity))
	if l.said[key] {
		return
	}
	l.said[key] = true
	switch l.counts[group]++; {
	case l.counts[group] == maxOfAKind+1:
		message = lang.Join(" ", message, lang.T("A további ilyen cellákat nem soroljuk fel.", "Further cells of this kind are not listed."))
	case l.counts[group] > maxOfAKind:
		return
	}
	l.out.Findings = append(l.out.Findings, review.Finding{At: at, Severity: severity, Kind: kind, Message: message})
}

func newLinter(a *auditor, w *review.Workbook) *linter {
	return &linter{a, w, map[review.Address]bool{}, map[review.Address]bool{}, map[review.Finding]bool{}, map[string]int{}}
}

func (a *auditor) lint() {
	l := newLinter(a, a.grid.book)
	for at := range a.settled {
		l.right[at] = !a.isOtherThanBeside(at)
	}
	for _, f := range a.out.Findings {
		l.right[f.At] = l.right[f.At] && f.Severity == review.Note
		l.judged[f.At] = l.judged[f.At] || f.Severity > review.Note
	}
	order, loops := a.book.Order()
	severity := review.Warning
	if l.file.Iterative { // the author means it
		severity = review.Note
	}
	for _, c := range loops {
		l.say(c.At, severity, "circular", lang.T(
			"Körkörös hivatkozás: a cella értéke önmagától függ, így az iterációtól függően változhat.",
			"A circular reference: the cell depends on itself, so its value hangs on the iteration."))
	}
	for _, c := range order {
		r := a.book.Evaluate(a.book.Tree(c))
		if r.Obstacle != "" {
			a.obstacles[c] = r.Obstacle
		} else if loops == nil && !l.file.AsDisplayed {
			l.stale(c, r.Value)
		}
		l.operands(c, r)
		l.links(c)
		l.hidden(c)
		l.sums(c)
		l.units(c)
	}
	for _, w := range a.grid.book.Worksheets {
		for _, row := range w.Rows {
			for _, c := range row {
				l.errorValue(c)
				l.irregular(c)
			}
		}
	}
}

func shown(v spread.Value) lang.Text {
	if v.Kind == review.Number || v.Kind == review.Truth {
		return lang.Number(v.Number, 6)
	}
	return lang.T("„{1}”", "\"{1}\"").With(v.Text)
}

// differs allows for the digits that a file drops, and for sums that cancel.
func (l *linter) differs(c *review.Cell, v spread.Value) bool {
	switch {
	case c.Kind == review.Text || v.Kind == review.Text:
		return lang.Fold(spread.Stored(c).Text) != lang.Fold(v.Text) && c.Kind == v.Kind
	case c.Kind == review.Error || v.Kind == review.Error:
		return c.Kind != v.Kind
	case near(c.Number, v.Number, 1e-6):
		return false
	}
	scale := 1.0
	for source := range l.book.Sources(c) {
		scale = max(scale, math.Abs(source.Number))
	}
	return math.Abs(c.Number-v.Number) > 1e-11*scale
}

func (l *linter) stale(c *review.Cell, v spread.Value) {
	if l.differs(c, v) {
		l.say(c.At, review.Warning, "stale", lang.T(
			"A tárolt érték {1}, de a képlet (={2}) a többi cella értékével {3}. A munkafüzet nincs újraszámolva.",
			"The stored value is {1}, but the formula (={2}) gives {3} from the other cells. The workbook has not been recalculated.").
			WithText(shown(spread.Stored(c)), lang.Same(c.Formula), shown(v)))
	}
}

func (l *linter) errorValue(c *review.Cell) {
	if c.Kind != review.Error || c.Text == "#N/A" && strings.Contains(strings.ToUpper(c.Formula), "NA()") { // a gap in a chart
		return
	}
	for source := range l.book.Sources(c) {
		if source.Kind == review.Error && source != c {
			return // it is reported where it arises
		}
	}
	l.say(c.At, review.Warning, "error-value", lang.Join(" ", lang.T("A cellában hibaérték áll: {1}.", "The cell holds the error {1}.").With(c.Text), formulaOf(c)))
}

func formulaOf(c *review.Cell) lang.Text {
	if c.Formula == "" {
		return lang.Text{}
	}
	return lang.T("A cella képlete: ={1}.", "Its formula is ={1}.").With(c.Formula)
}

func (l *linter) operands(c *review.Cell, r spread.Result) {
	for _, text := range r.Skipped {
		l.say(text.At, review.Warning, "number-as-text", lang.T(
			"A szám szövegként van tárolva („{1}”), ezért {2} képlete kihagyja.", "The number is stored as text (\"{1}\"), so the formula of {2} leaves it out.").With(text.Text, c.At.String()))
	}
	for _, text := range r.Texts {
		if text.Formula == "" {
			l.say(text.At, review.Warning, "number-as-text", lang.T(
				"A szám szövegként van tárolva („{1}”); {2} képlete a gép nyelvi beállításától függően olvassa.",
				"The number is stored as text (\"{1}\"); the formula of {2} reads it by the computer's locale.").With(text.Text, c.At.String()))
		}
	}
	for _, empty := range r.Empties {
		severity := review.Warning
		if l.right[c.At] || l.unusedRow(c, empty) {
			severity = review.Note
		}
		l.say(c.At, severity, "empty-reference", lang.T("A képlet (={1}) üres cellát olvas, amely 0-nak számít: {2}.", "The formula (={1}) reads an empty cell, which counts as 0: {2}.").
			With(c.Formula, empty.At.String()))
	}
}

// unusedRow reports whether an empty cell is just a blank of a table whose
// formulas have been copied over it, or an optional term of a sum.
func (l *linter) unusedRow(c *review.Cell, empty spread.Empty) bool {
	copies := 0
	for _, step := range directions {
		copies += l.runLength(c.At, step, l.pattern(c)) + l.runLength(c.At, step.back(), l.pattern(c))
	}
	if copies == 0 || empty.Added {
		return copies > 0 || empty.Added && l.labelled(empty.At)
	}
	for source := range l.book.Sources(c) { // a row with other inputs is in use
		if source.Formula == "" && source.Kind == review.Number && (source.At.Row == c.At.Row) == (empty.At.Row == c.At.Row) {
			return false
		}
	}
	return true
}

// labelled reports whether text stands left of a cell, as it does of an input left blank.
func (l *linter) labelled(at review.Address) bool {
	for c := range l.book.Within(review.Area{Worksheet: at.Worksheet, Top: at.Row, Bottom: at.Row, Left: at.Col - 2, Right: at.Col}) {
		if c.Kind == review.Text {
			return true
		}
	}
	return false
}

func (l *linter) links(c *review.Cell) {
	l.book.Tree(c).Walk(func(n *spread.Node) {
		if n.Op != spread.External {
			return
		}
		severity := review.Warning
		if n.Args != nil { // a function of an add-in, not another's data
			severity = review.Note
		}
		l.say(c.At, severity, "external-link", lang.T(
			"A képlet másik fájlra hivatkozik ({1}). A hivatkozást nem követtük: a tárolt értéket nem ellenőriztük.",
			"The formula refers to another file ({1}). The link was not followed, so the stored value is unchecked.").With(n.Name))
	})
}

// hidden reports what a reader of the workbook cannot see although it feeds what
// they can. A typed number is a warning; working cells and tables are notes.
func (l *linter) hidden(c *review.Cell) {
	unseen := func(c *review.Cell) bool {
		return c.Hidden || l.grid.book.Worksheets[l.grid.order[c.At.Worksheet]].Hidden
	}
	if unseen(c) {
		return
	}
	for _, area := range c.Reads {
		single := area.Top == area.Bottom && area.Left == area.Right
		for source := range l.book.Within(area) {
			if !unseen(source) || source.Kind == review.Text {
				continue
			}
			severity := review.Note
			if source.Formula == "" && (single || strings.HasPrefix(strings.ToUpper(c.Formula), "SUM(")) {
				severity = review.Warning
			}
			l.say(source.At, severity, "hidden", lang.T("Ez a cella rejtett, de {1} értéke függ tőle.", "This cell is hidden, but {1} depends on it.").With(c.At.String()))
			break
		}
	}
}
