// Package audit recomputes somebody's own workbook with our block types.
//
// It knows the types from their declarations and examples (lexicon.go), and the
// ways of hand calculations from habits/. The workbook's values are read with
// their labels (layout.go) and sorted into members (member.go). The likeliest
// types (recognise.go) are run on a member's inputs, to show their branches and
// tables (fit.go, experiment.go).
//
// Each cell is then read on its own (judge.go). Our formulas derive it from
// their earlier cells in every plausible way (derive.go), and the ways are weighed
// against one another (weigh.go). A cell is wrong where the best of them is a
// formula of ours that one slip turns into theirs (repair.go, cause.go).
package audit

import (
	"cmp"
	"slices"
	"strings"

	"erotan/calc/internal/audit/spread"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/review"
	"erotan/calc/sheet"
	"erotan/calc/spec"
	"erotan/calc/unit"
)

type auditor struct {
	*vocabulary
	options review.Options
	grid    *grid
	entries []*entry
	book    *spread.Book
	// obstacles names what kept a formula from being evaluated.
	obstacles map[*review.Cell]string
	// text is all the words of the workbook, folded.
	text   string
	models map[string]*model
	// effort counts the formulas evaluated, and waste those of late that explained no cell.
	effort, waste int
	// scripts, patterns, shifts and misfits keep what the functions of those names have found.
	scripts  map[*review.Cell]*script
	patterns map[*review.Cell][]string
	shifts   map[*review.Cell]float64
	misfits  map[labelling][]float64
	// visitedBy holds the cells that some member has had; readings what came of them,
	// and shown the terms that they have proved to be.
	visitedBy map[*review.Cell]*judge
	readings  map[*entry]*reading
	shown     map[*entry][]*term
	// units holds, by their labels, the units that right formulas have shown for cells with none.
	units map[string]unit.Unit
	// mended holds the right numbers of the cells found wrong.
	mended map[review.Address]float64
	// settled holds the cells that have been compared, and reasons why some others were not.
	settled map[review.Address]bool
	reasons map[*review.Cell]lang.Text
	found   []*calculation
	out     *review.Review
}

// Check recognises the calculations of a workbook and compares them with ours,
// then checks it as a spreadsheet. The faults are those of the mapping, if one is given.
func Check(book *review.Workbook, types []*trace.Type, o review.Options) (*review.Review, sheet.Faults) {
	a := &auditor{
		vocabulary: vocabularyOf(types), options: o, book: spread.Open(book), obstacles: map[*review.Cell]string{},
		models: map[string]*model{}, out: &review.Review{}, settled: map[review.Address]bool{},
		scripts: map[*review.Cell]*script{}, patterns: map[*review.Cell][]string{}, shifts: map[*review.Cell]float64{}, misfits: map[labelling][]float64{},
		visitedBy: map[*review.Cell]*judge{}, readings: map[*entry]*reading{}, shown: map[*entry][]*term{},
		units: map[string]unit.Unit{}, mended: map[review.Address]float64{}, reasons: map[*review.Cell]lang.Text{},
	}
	a.entries = a.scan(book)
	a.grid = newGrid(book, a.entries)
	if o.Mapping != nil {
		if faults := a.mapped(o.Mapping); faults.Failed() {
			return nil, faults
		}
	} else {
		for _, m := range a.grid.members(a.entries) {
			// A row of a table to look up in is no calculation.
			if len(a.grid.read) == 0 || slices.ContainsFunc(m.entries, func(e *entry) bool { return !e.stated() }) {
				a.recognise(m).report()
			}
		}
	}
	a.lint()
	a.listUnchecked()
	slices.SortStableFunc(a.out.Findings, func(x, y review.Finding) int {
		return cmp.Or(cmp.Compare(y.Severity, x.Severity), a.grid.compare(x.At, y.At))
	})
	a.out.Sheet, a.out.Mapping = a.ownSheet(), a.mapping()
	return a.out, nil
}

func (a *auditor) listUnchecked() {
	for _, c := range a.book.Formulas {
		reason, obstacle := a.reasons[c], a.obstacles[c]
		switch {
		case a.settled[c.At] || obstacle == "" && (len(c.Reads) == 0 || a.isEcho(a.grid.entry(c))):
			continue
		case obstacle != "":
			reason = lang.T("nem tudtuk kiértékelni: {1}", "could not be evaluated: {1}").With(obstacle)
		case reason.IsZero():
			reason = lang.T("nem ismertük fel; csak táblázatként vizsgáltuk", "not recognised; checked only as a spreadsheet")
		}
		a.out.Unchecked = append(a.out.Unchecked, review.Unchecked{At: c.At, Reason: reason})
	}
}

// mentions reports whether a word stands anywhere in the workbook.
func (a *auditor) mentions(w spec.Word) bool {
	if a.text == "" {
		var b strings.Builder
		for text := range a.labels {
			for word := range strings.FieldsSeq(text) {
				b.WriteString(" " + lang.Fold(strings.Trim(word, "(),.:;")))
			}
		}
		a.text = b.String() + " "
	}
	return slices.ContainsFunc([]string{w.Name.HU, w.Name.EN}, func(name string) bool {
		folded := lang.Fold(name)
		return name != "yes" && name != "igen" && name != "nem" && len(folded) > 2 && strings.Contains(a.text, " "+folded)
	})
}
