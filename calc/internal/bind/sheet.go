package bind

import (
	"maps"
	"slices"
	"strings"

	"erotan/calc/formula"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/sheet"
	"erotan/calc/spec"
)

// Limits far above real use: the rows of one table or block, and the own
// formulas and the cases of a whole sheet.
const (
	maxRows  = 10_000
	maxLines = 200_000
	maxCases = 2_000_000
)

// Plan is a sheet that has been understood, ready to run.
type Plan struct {
	Project result.Project
	Blocks  []*Block
	// Overrides are the parameters that the project table sets.
	Overrides []*trace.Given
	Faults    sheet.Faults
}

// Block is one block of a plan.
type Block struct {
	// Result has the heading and the prose; running the job fills in the rest.
	Result *result.Block
	// Job is nil for a block of text.
	Job   *trace.Job
	Cases *Cases
	// Needs are the blocks that it refers to.
	Needs []Reference
	// Broken marks a block whose errors have been recorded, and that cannot run.
	Broken bool

	draft  *draft
	source caseSource
}

// Reference is a mention of another block.
type Reference struct {
	ID     string
	Pos    sheet.Pos
	Symbol string
	// Taken lists the results that are read; a link to the whole model has none.
	Taken []string
}

// Sheet binds a whole sheet to the block types.
func Sheet(s *sheet.Sheet, types []*trace.Type) *Plan {
	b := &binder{types: types}
	p := b.project(s)
	plan := &Plan{Project: p.Project}
	byID := map[string]*Block{}
	for i := range s.Blocks {
		block := b.split(&s.Blocks[i])
		plan.Blocks = append(plan.Blocks, block)
		if block.draft == nil {
			continue
		}
		if first := byID[block.Result.ID]; first != nil && block.Result.ID != "" {
			b.faults.Add(block.Result.Pos, block.Result.ID, twice(first.Result.Pos))
			continue
		}
		byID[block.Result.ID] = block
	}
	binding := &blockBinder{binder: b, project: p, byID: byID, passed: map[string]bool{}, grids: s.Grids}
	for _, block := range plan.Blocks {
		binding.bind(block)
	}
	for _, block := range plan.Blocks {
		b.references(block, byID)
	}
	for _, key := range slices.Sorted(maps.Keys(p.passing)) {
		if e := p.passing[key]; !binding.passed[key] && key != "life" {
			b.faults.Warn(e.value.Pos, e.key.Text, lang.T("egyik blokk sem használja", "no block reads it"))
		}
	}
	for _, symbol := range slices.Sorted(maps.Keys(p.setting.Parameters)) {
		if _, own := p.positions[symbol]; own && p.setting.Parameters[symbol].Override != nil {
			plan.Overrides = append(plan.Overrides, p.setting.Parameters[symbol].Override)
		}
	}
	plan.Faults = b.faults
	return plan
}

// referred lists the blocks that a cell mentions.
func referred(g *trace.Given) []Reference {
	name := ""
	if g.Spec != nil {
		name = trace.Label(g.Spec)
		if g.Spec.Kind == spec.Link {
			return []Reference{{ID: g.Word.EN, Pos: g.Pos, Symbol: name}}
		}
	}
	var references []Reference
	for _, e := range g.Exprs {
		for _, symbol := range e.Symbols {
			if id, _, _ := formula.Split(symbol); id != "" {
				references = append(references, Reference{ID: id, Pos: g.Pos, Symbol: name, Taken: []string{symbol}})
			}
		}
	}
	return references
}

// references finds what a block needs, and refuses a mention of no block.
func (b *binder) references(block *Block, byID map[string]*Block) {
	if block.Job == nil {
		return
	}
	var all []Reference
	collect := func(cells map[string]*trace.Given) {
		for _, g := range cells {
			all = append(all, referred(g)...)
		}
	}
	collect(block.Job.Values)
	for _, g := range block.Job.Lines {
		all = append(all, referred(g)...)
	}
	for _, t := range block.Job.Tables {
		for _, row := range t.Rows {
			collect(row.Cells)
		}
	}
	if block.Cases != nil {
		all = append(all, block.Cases.needs...)
	}
	slices.SortFunc(all, func(a, b Reference) int {
		return strings.Compare(a.ID+" "+a.Pos.String()+a.Symbol, b.ID+" "+b.Pos.String()+b.Symbol)
	})
	for _, r := range all {
		if byID[r.ID] == nil {
			b.faults.Add(r.Pos, r.Symbol, noBlock(r.ID, byID))
			block.Broken = true
		} else if n := len(block.Needs); n == 0 || block.Needs[n-1].ID != r.ID {
			block.Needs = append(block.Needs, r)
		} else {
			need := &block.Needs[n-1]
			need.Taken = append(need.Taken, r.Taken...)
		}
	}
}

func noBlock(id string, byID map[string]*Block) lang.Text {
	return lang.Join("; ", lang.T("nincs „{1}” azonosítójú számított blokk", "there is no calculated block \"{1}\"").With(id),
		trace.Suggest(id, slices.Sorted(maps.Keys(byID))))
}
