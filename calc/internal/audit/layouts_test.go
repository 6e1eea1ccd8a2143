package audit_test

import (
	"cmp"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"erotan/calc/lang"
	"erotan/calc/review"
)

// line is one quantity of a generated calculation. Its value is a number, a
// word, or a formula of the other lines' ids.
type line struct {
	id, symbol, unit string
	about            lang.Text
	value            string
	// settled marks a typed value that the other lines determine.
	settled bool
	// typedOver marks a number in the place of a formula.
	typedOver bool
}

func (l line) calculated() bool { return strings.HasPrefix(l.value, "=") }

var identifier = regexp.MustCompile(`"[^"]*"|\b[a-z][a-z0-9]*\b`)

// page is a workbook in the making. Its members have the same lines, but for their values.
type page struct {
	*rand.Rand
	members [][]line
	// symbols and abouts are the labels as this workbook's author writes them.
	symbols, abouts []string
	cells           []*review.Cell
	places          []map[string]*review.Cell
	names           map[string]string
}

type layout struct {
	name    string
	members int
	place   func(*page)
}

var layouts = []layout{
	{"list", 1, func(p *page) { p.list(p.order(), func(line) (string, int) { return "Munka1", 1 }) }},
	{"unit in the label", 1, func(p *page) {
		p.list(pick(p.Rand, "Lvd", "dLv", "Lv", "Dv", "dSf"), func(line) (string, int) { return "Munka1", 2 })
	}},
	{"side by side", 1, func(p *page) {
		p.list(pick(p.Rand, "svu", "dsvu", "Lvd", "svud"), func(l line) (string, int) {
			return "Munka1", map[bool]int{false: 1, true: 6}[l.calculated() || l.typedOver]
		})
	}},
	{"two worksheets", 1, func(p *page) { p.list(p.order(), twoWorksheets) }},
	{"defined names", 1, (*page).named},
	{"a member a row", 3, (*page).rows},
	{"a member a column", 3, func(p *page) {
		p.list(pick(p.Rand, "dsuv", "suv", "dLv", "svu"), func(line) (string, int) { return "Elemek", 1 })
	}},
}

func pick[T any](r *rand.Rand, from ...T) T { return from[r.IntN(len(from))] }

func twoWorksheets(l line) (string, int) {
	if l.calculated() || l.typedOver {
		return "Számítás", 1
	}
	return "Adatok", 1
}

func (p *page) order() string {
	return pick(p.Rand, "dsvu", "dSvu", "svud", "ds=vu", "dsuv", "svu", "vusd")
}

var spelledOut = [][]string{
	strings.Fields("α alfa β beta γ gamma ξ kszi ρ ro λ lambda χ khi φ fi Φ Fi ψ pszi μ mu ν nu σ szigma τ tau ε eps θ teta η eta Δ Delta"),
	strings.Fields("α alpha β beta γ gamma ξ xi ρ rho λ lambda χ chi φ phi Φ Phi ψ psi μ mu ν nu σ sigma τ tau ε epsilon θ theta η eta Δ d"),
}

// lay writes the members in a layout, and returns each one's cells by id.
func lay(r *rand.Rand, how layout, title lang.Text, members [][]line) (*review.Workbook, []map[string]*review.Cell) {
	p := &page{Rand: r, members: members, names: map[string]string{}}
	language := pick(r, lang.Hungarian, lang.Hungarian, lang.English)
	subscripts := strings.NewReplacer(pick(r, []string{}, []string{"_", ""}, []string{"_", "", ",", ""}, []string{"_", ".", ",", "."})...)
	greek := strings.NewReplacer(pick(r, nil, nil, nil, spelledOut[0], spelledOut[1][:len(spelledOut[1])-2])...)
	for _, l := range members[0] {
		p.symbols, p.abouts = append(p.symbols, greek.Replace(subscripts.Replace(l.symbol))), append(p.abouts, l.about.In(language))
	}
	for range members {
		p.places = append(p.places, map[string]*review.Cell{})
	}
	how.place(p)
	p.put(p.cells[0].At.Worksheet, 1, 1, title.In(language))
	return p.book(), p.places
}

func (p *page) put(worksheet string, row, col int, text string) *review.Cell {
	c := &review.Cell{At: review.Address{Worksheet: worksheet, Row: row, Col: col}, Text: strings.TrimSpace(text)}
	if c.Text != "" {
		p.cells = append(p.cells, c)
	}
	return c
}

func (p *page) value(member, i int, worksheet string, row, col int) *review.Cell {
	l := p.members[member][i]
	c := p.put(worksheet, row, col, l.value)
	if v, err := strconv.ParseFloat(l.value, 64); err == nil {
		c.Kind, c.Number, c.Text = review.Number, v, ""
	} else if l.calculated() {
		c.Kind, c.Formula, c.Text = review.Unknown, l.value[1:], ""
	}
	p.places[member][l.id] = c
	return c
}

func bracket(unit, pair string) string {
	if unit == "" {
		return ""
	}
	return " " + pair[:1] + unit + pair[1:]
}

// list writes a line a row. The letters of order are its columns: description,
// symbol, Symbol with "=", Label with the unit, Description with both, unit,
// value, and f for a value whose format shows the unit.
func (p *page) list(order string, where func(line) (worksheet string, col int)) {
	used, pair, raised := map[review.Address]int{}, pick(p.Rand, "[]", "[]", "()"), p.IntN(2) == 0
	for i, l := range p.members[0] {
		worksheet, col := where(l)
		block := review.Address{Worksheet: worksheet, Col: col}
		used[block]++
		row, symbol, about, unit := 3+used[block], p.symbols[i], p.abouts[i], l.unit
		if raised {
			unit = strings.NewReplacer("2", "²", "3", "³", "4", "⁴").Replace(unit)
		}
		if symbol == "" && !strings.ContainsAny(order, "dD") {
			symbol = about
		}
		texts := map[rune]string{'d': about, 's': symbol, 'S': symbol + " =", '=': "=", 'u': unit,
			'L': symbol + bracket(unit, pair), 'D': strings.TrimPrefix(about+", ", ", ") + symbol + bracket(unit, pair)}
		for _, column := range order {
			if column != 'v' && column != 'f' {
				p.put(worksheet, row, col, texts[column])
				col++
				continue
			}
			for member := range p.members {
				if c := p.value(member, i, worksheet, row, col); column == 'f' && unit != "-" {
					c.Unit = unit
				}
				col++
			}
		}
	}
}

// named leaves the symbols to the defined names, which the formulas use.
func (p *page) named() {
	latin, taken := strings.NewReplacer(append([]string{",", "_", "(", "_", ")", "", "̄", "_bar", "Ø", "fi"}, spelledOut[0]...)...), map[string]bool{}
	for i, l := range p.members[0] {
		name := latin.Replace(l.symbol)
		if name == "" || p.abouts[i] == "" {
			continue
		}
		for !strings.Contains(name, "_") || taken[strings.ToLower(name)] { // Excel takes "d1" for a cell, and ignores the case
			if name += "_"; !taken[strings.ToLower(name)] {
				break
			}
		}
		p.names[l.id], p.symbols[i], taken[strings.ToLower(name)] = name, "", true
	}
	p.list("dsvu", twoWorksheets)
}

func (p *page) rows() {
	header := pick(p.Rand, "dsu", "su", "L", "dL")
	for i, l := range p.members[0] {
		symbol := p.symbols[i]
		if symbol == "" && header[0] != 'd' {
			symbol = p.abouts[i]
		}
		texts := map[rune]string{'d': p.abouts[i], 's': symbol, 'u': bracket(l.unit, "[]"), 'L': symbol + bracket(l.unit, "[]")}
		for row, part := range header {
			p.put("Elemek", 3+row, 2+i, texts[part])
		}
		for member := range p.members {
			p.value(member, i, "Elemek", 3+len(header)+member, 2+i)
		}
	}
	p.put("Elemek", 2+len(header), 1, "Jel")
	for member := range p.members {
		p.put("Elemek", 3+len(header)+member, 1, "G"+strconv.Itoa(member+1))
	}
}

func (p *page) book() *review.Workbook {
	book := &review.Workbook{}
	for _, places := range p.places {
		for _, l := range p.members[0] {
			c := places[l.id]
			c.Formula = identifier.ReplaceAllStringFunc(c.Formula, func(id string) string {
				switch source := places[id]; {
				case source == nil:
					return id
				case p.names[id] != "":
					return p.names[id]
				case source.At.Worksheet == c.At.Worksheet:
					return source.At.Cell()
				default:
					return source.At.String()
				}
			})
			if at := c.At; p.names[l.id] != "" {
				book.Names = append(book.Names, review.Name{Name: p.names[l.id], Area: review.Area{Worksheet: at.Worksheet, Top: at.Row, Bottom: at.Row, Left: at.Col, Right: at.Col}})
			}
		}
	}
	slices.SortFunc(p.cells, func(a, b *review.Cell) int {
		return cmp.Or(strings.Compare(a.At.Worksheet, b.At.Worksheet), a.At.Row-b.At.Row, a.At.Col-b.At.Col)
	})
	var w *review.Worksheet
	for i, c := range p.cells {
		if w == nil || w.Name != c.At.Worksheet {
			w = &review.Worksheet{Name: c.At.Worksheet}
			book.Worksheets = append(book.Worksheets, w)
		}
		if w.Rows == nil || p.cells[i-1].At.Row != c.At.Row {
			w.Rows = append(w.Rows, nil)
		}
		w.Rows[len(w.Rows)-1] = append(w.Rows[len(w.Rows)-1], c)
	}
	return book
}
