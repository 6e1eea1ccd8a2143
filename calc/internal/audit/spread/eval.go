package spread

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"erotan/calc/review"
)

// Value is what a cell or a formula holds. A truth is the Number 1 or 0.
type Value struct {
	Kind   review.Kind
	Number float64
	Text   string
	Empty  bool
}

// Stored is a cell's value as formulas see it.
func Stored(c *review.Cell) Value {
	return Value{Kind: c.Kind, Number: c.Number, Text: cmp.Or(c.Raw, c.Text)}
}

func failure(code string) Value { return Value{Kind: review.Error, Text: code} }

func number(v float64) Value {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return failure("#NUM!")
	}
	return Value{Kind: review.Number, Number: v}
}

func truth(holds bool) Value {
	if holds {
		return Value{Kind: review.Truth, Number: 1}
	}
	return Value{Kind: review.Truth}
}

// Result is the value of a formula, with what was met on the way.
type Result struct {
	Value
	// Obstacle names what could not be evaluated; if it is set, there is no value.
	Obstacle string
	// Empties are the empty cells that were counted as 0 in arithmetic.
	Empties []Empty
	// Texts are the cells whose number is stored as text; Skipped, those that a
	// sum or the like passed over for it.
	Texts, Skipped []*review.Cell
}

// Empty is a reference to an empty cell. Added is set where it was only added or subtracted.
type Empty struct {
	At    review.Address
	Added bool
}

type evaluator struct {
	book *Book
	Result
	// given replaces some cells; the formulas that read them are then evaluated too.
	given map[review.Address]float64
	known map[*review.Cell]Value
}

// Evaluate computes a formula from the stored values of the cells that it reads.
func (b *Book) Evaluate(n *Node) Result { return b.evaluate(n, nil) }

// Recalculate computes a cell as it would be if some others held other numbers.
func (b *Book) Recalculate(at review.Address, given map[review.Address]float64) (float64, bool) {
	n := b.trees[b.cells[at]]
	if n == nil {
		return 0, false
	}
	r := b.evaluate(n, given)
	return r.Number, r.Obstacle == "" && r.Kind == review.Number
}

func (b *Book) evaluate(n *Node, given map[review.Address]float64) Result {
	e := evaluator{book: b, given: given}
	if given != nil {
		e.known = map[*review.Cell]Value{}
	}
	if e.Value = e.eval(n); e.Empty {
		e.Value = number(0)
	}
	if b.budget < 0 {
		e.cannot(":")
	}
	return e.Result
}

func (e *evaluator) cannot(what string) Value {
	e.Obstacle = cmp.Or(e.Obstacle, what)
	return number(0)
}

// maxRecalculated bounds the cells that one Recalculate evaluates.
const maxRecalculated = 2000

func (e *evaluator) cell(c *review.Cell) Value {
	if c == nil {
		return Value{Empty: true}
	}
	if v, ok := e.given[c.At]; ok {
		return number(v)
	}
	stored := Stored(c)
	if v, ok := e.known[c]; ok {
		return v
	}
	if e.known != nil && c.Formula != "" && len(e.known) < maxRecalculated {
		e.known[c] = stored // in case of a loop
		e.known[c] = e.eval(e.book.trees[c])
		return e.known[c]
	}
	if c.Kind == review.Unknown {
		return e.cannot(c.At.String())
	}
	return stored
}

func (e *evaluator) eval(n *Node) Value {
	switch n.Op {
	case Literal:
		return n.Value
	case Reference:
		if at, single := n.Single(); single {
			return e.cell(e.book.cells[at])
		}
		return e.cannot(":") // an array formula, or an implicit intersection
	case Operator:
		return e.operate(n)
	case Function:
		return e.call(n)
	}
	return e.cannot(n.Name)
}

// NumberIn reads a number that is stored as text.
func NumberIn(text string) (float64, bool) {
	text = strings.NewReplacer(",", ".", " ", "", "\u00a0", "").Replace(text)
	v, err := strconv.ParseFloat(text, 64)
	return v, err == nil && strings.Trim(text, "+-.0123456789eE") == ""
}

// numeric evaluates an operand of arithmetic. The second result is an error value, if any.
func (e *evaluator) numeric(n *Node, added bool) (float64, *Value) {
	v := e.eval(n)
	at, single := n.Single()
	switch {
	case v.Empty && single:
		e.Empties = append(e.Empties, Empty{at, added})
	case v.Kind == review.Error:
		return 0, &v
	case v.Kind == review.Text && !v.Empty:
		x, ok := NumberIn(v.Text)
		if ok && single {
			e.Texts = append(e.Texts, e.book.cells[at])
		}
		if !ok || strings.ContainsAny(v.Text, "., ") {
			e.cannot(v.Text) // Excel reads text by the locale, as dates and percentages too
		}
		return x, nil
	}
	return v.Number, nil
}

func (e *evaluator) operate(n *Node) Value {
	switch n.Name {
	case "=", "<>", "<", "<=", ">", ">=":
		return e.compare(n.Name, e.eval(n.Args[0]), e.eval(n.Args[1]))
	case "&":
		return e.join(n.Args)
	}
	added := n.Name == "+" || n.Name == "-"
	a, failed := e.numeric(n.Args[0], added)
	if failed != nil {
		return *failed
	}
	if len(n.Args) == 1 {
		return number(-a)
	}
	b, failed := e.numeric(n.Args[1], added)
	switch {
	case failed != nil:
		return *failed
	case n.Name == "+":
		return number(a + b)
	case n.Name == "-":
		return number(a - b)
	case n.Name == "*":
		return number(a * b)
	case n.Name == "^":
		return number(math.Pow(a, b))
	case b == 0:
		return failure("#DIV/0!")
	}
	return number(a / b)
}

func (e *evaluator) join(parts []*Node) Value {
	var joined Value
	for _, part := range parts {
		v := e.eval(part)
		if v.Kind == review.Error {
			return v
		}
		if v.Kind != review.Text {
			if v.Kind == review.Truth || v.Number != math.Trunc(v.Number) {
				e.cannot("&") // how it is written depends on the locale
			}
			v.Text = strconv.FormatFloat(v.Number, 'f', -1, 64)
		}
		joined.Text += v.Text
	}
	if len(joined.Text) > 4*maxFormula {
		return failure("#VALUE!")
	}
	return joined
}

// rank orders values as Excel does: numbers, then text, then truths. An empty
// cell is the other side's zero.
func rank(a, b Value) int {
	if a.Empty {
		a.Kind = b.Kind
	} else if b.Empty {
		b.Kind = a.Kind
	}
	order := map[review.Kind]int{review.Text: 1, review.Truth: 2}
	switch {
	case a.Kind != b.Kind:
		return order[a.Kind] - order[b.Kind]
	case a.Kind == review.Text:
		return strings.Compare(strings.ToLower(a.Text), strings.ToLower(b.Text))
	case math.Abs(a.Number-b.Number) <= 1e-15*math.Abs(a.Number):
		return 0
	}
	return cmp.Compare(a.Number, b.Number)
}

func (e *evaluator) compare(sign string, a, b Value) Value {
	switch {
	case a.Kind == review.Error:
		return a
	case b.Kind == review.Error:
		return b
	}
	if gap := math.Abs(a.Number - b.Number); a.Kind == review.Number && gap > 0 && gap < 1e-12*max(math.Abs(a.Number), 1e-3) {
		e.cannot(sign) // the stored digits cannot settle it
	}
	r := rank(a, b)
	return truth(r < 0 && strings.Contains(sign, "<") || r > 0 && strings.Contains(sign, ">") || r == 0 && strings.Contains(sign, "="))
}
