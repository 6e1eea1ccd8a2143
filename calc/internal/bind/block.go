package bind

import (
	"maps"
	"slices"
	"strings"

	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/sheet"
	"erotan/calc/spec"
)

// blockBinder turns drafts into jobs.
type blockBinder struct {
	*binder
	project *project
	byID    map[string]*Block
	// passed marks the project's keys that some block has a place for.
	passed map[string]bool
	grids  map[string]*sheet.Grid
	// caseCount and lineCount add up the rows of all blocks, for their limits.
	caseCount, lineCount int
}

func (b *blockBinder) bind(block *Block) {
	d := block.draft
	if d == nil || d.started {
		return
	}
	d.started = true
	defer func() { d.done = true }()
	model, found := b.model(block)
	before := len(b.faults)
	t := b.typeOf(block, model, found)
	if t == nil {
		block.Broken = true
		return
	}
	block.Result.Type, block.Result.Short = &t.Type, b.short(d)
	block.Job = &trace.Job{
		Type: t, ID: block.Result.ID, Pos: block.Result.Pos, Setting: b.project.setting,
		Values: map[string]*trace.Given{}, Tables: map[string]*trace.GivenTable{},
	}
	if model != nil {
		inherit(block, model)
	}
	var named map[string]sheet.Pos
	own := b.caseKeys(block)
	b.width = widthOf(block)
	if t.Free {
		b.lines(block)
	} else {
		named = b.values(block)
		b.pass(block.Job, named)
	}
	b.bindCases(block, own, b.tables(block))
	b.complete(block, named)
	block.Broken = block.Broken || model != nil && model.Broken || b.faults[before:].Failed()
}

// model returns the block named by "like", bound; found is false if that fails.
func (b *blockBinder) model(block *Block) (model *Block, found bool) {
	like := block.draft.like
	if like == nil {
		return nil, true
	}
	if model = b.byID[like.value.Text]; model == nil {
		b.faults.Add(like.value.Pos, like.key.Text, noBlock(like.value.Text, b.byID))
		return nil, false
	}
	if b.bind(model); !model.draft.done {
		chain := []string{block.Result.ID}
		for m := model; m != block; m = b.byID[m.draft.like.value.Text] {
			chain = append(chain, m.Result.ID)
		}
		b.faults.Add(like.value.Pos, like.key.Text, lang.T("a blokkok körben másolják egymást: {1}", "the blocks are like one another in a loop: {1}").
			With(strings.Join(append(chain, chain[0]), " → ")))
		return nil, false
	}
	return model, model.Job != nil
}

func (b *blockBinder) typeOf(block, model *Block, found bool) *trace.Type {
	kind := block.draft.kind
	switch {
	case !found:
		return nil
	case kind == nil && model != nil:
		return model.Job.Type
	case kind == nil:
		b.faults.Add(block.Result.Pos, "type (típus)", lang.T("hiányzik; a típusokat az „erotan types” sorolja fel", "missing; \"erotan types\" lists the types"))
		return nil
	}
	t := b.findType(kind.value.Text)
	if t == nil {
		var known []string
		for _, t := range b.types {
			known = append(known, t.Name.EN, t.Name.HU)
		}
		b.faults.Add(kind.value.Pos, kind.key.Text, unknownKey(lang.T("nincs „{1}” típus", "there is no type \"{1}\"").With(kind.value.Text),
			kind.value.Text, known, lang.T("a típusokat az „erotan types” sorolja fel", "\"erotan types\" lists them")))
	} else if t.BridgeOnly && !b.project.Bridge {
		b.faults.Add(kind.value.Pos, "structure (szerkezet)", lang.T(
			"a(z) {1} típus hidakhoz való; írja a projekttáblázatba: szerkezet | híd",
			"the type {1} is for bridges; add structure | bridge to the project table").WithText(t.Name))
	}
	return t
}

// inherit takes the model's inputs as defaults. From a block of another type
// it takes those that are declared alike, as a symbol may mean something else there.
func inherit(block, model *Block) {
	job, from := block.Job, model.Job
	block.Result.Like = model.Result
	inherited := func(g *trace.Given) *trace.Given {
		copied := *g
		if g.Origin == result.Given {
			copied.Origin, copied.From = result.Inherited, from.ID
		}
		return &copied
	}
	keys := accepted(job)
	for key, g := range from.Values {
		if in := spec.Find(keys, key); in != nil && in.Key.EN == key && (job.Type == from.Type || in.Help() == g.Spec.Help()) {
			job.Values[key] = inherited(g)
			job.Values[key].Spec = in
		}
	}
	for _, t := range job.Type.Tables {
		same := func(o spec.Table) bool { return o.Name == t.Name && slices.Equal(names(o.Columns), names(t.Columns)) }
		if given := from.Tables[t.Name.EN]; given != nil && slices.ContainsFunc(from.Type.Tables, same) {
			job.Tables[t.Name.EN] = &trace.GivenTable{Pos: given.Pos, Rows: given.Rows, Inherited: true}
		}
	}
	if job.Type == from.Type {
		block.Cases, block.source = model.Cases, model.source
		for _, g := range from.Lines {
			job.Lines = append(job.Lines, inherited(g))
		}
	}
}

// accepted returns the inputs and parameters that a block may give.
func accepted(job *trace.Job) []spec.Input {
	keys := slices.Clone(job.Type.Inputs)
	for _, symbol := range job.Type.Parameters {
		keys = append(keys, *job.Setting.Parameters[symbol].Spec)
	}
	return keys
}

// findKey is spec.Find with the rule that N and Nx, positive in tension, give N_Ed.
func findKey(keys []spec.Input, key string) (in *spec.Input, tensionPositive bool) {
	if in = spec.Find(keys, key); in != nil {
		return in, false
	}
	if loose := spec.Loose(strings.TrimRight(key, "=: ")); loose == "N" || loose == "Nx" {
		in = spec.Find(keys, "N_Ed")
	}
	return in, in != nil
}

func notAnInput(t *trace.Type, key string, keys []spec.Input) lang.Text {
	return unknownKey(lang.T("nem bemenő adata a(z) {1} típusnak", "is not an input of {1}").WithText(t.Name),
		key, names(keys), lang.T("az adatokat az „erotan types {1}” sorolja fel", "\"erotan types {1}\" lists the inputs").WithText(t.Name))
}

// values parses the block's own rows, and returns where each key stands. An
// empty value is not given; a dash also drops what would be inherited.
func (b *blockBinder) values(block *Block) map[string]sheet.Pos {
	job, named := block.Job, map[string]sheet.Pos{}
	keys := accepted(job)
	for _, e := range b.splitLinks(block.draft.entries, keys) {
		in, tension := findKey(keys, e.key.Text)
		if in == nil {
			b.faults.Add(e.key.Pos, e.key.Text, notAnInput(job.Type, e.key.Text, keys))
			continue
		}
		if e.value.Text == "" {
			continue
		}
		if first, again := named[in.Key.EN]; again {
			b.faults.Add(e.key.Pos, e.key.Text, twice(first))
			continue
		}
		delete(job.Values, in.Key.EN)
		if isDash(e.value.Text) {
			continue
		}
		named[in.Key.EN] = e.key.Pos
		if hint := in.Hint(); e.note.Text == hint.HU || e.note.Text == hint.EN {
			e.note.Text = "" // a starter sheet's own note; the report describes the input anyway
		}
		if g := b.given(in, e.value, e.unit); g != nil {
			g.Note, g.TensionPositive = lang.Join("; ", lang.Same(g.Note), lang.Same(e.note.Text), lang.Same(e.clause.Text)).EN, tension
			job.Values[in.Key.EN] = g
		}
	}
	return named
}

// pass fills in what the project table gives to every block.
func (b *blockBinder) pass(job *trace.Job, named map[string]sheet.Pos) {
	for _, key := range slices.Sorted(maps.Keys(b.project.passing)) {
		in, e := spec.Find(job.Type.Inputs, key), b.project.passing[key]
		if in == nil {
			continue
		}
		b.passed[key] = true
		if _, own := named[key]; own || job.Values[key] != nil {
			continue
		}
		named[key] = e.key.Pos
		if g := b.given(in, e.value, e.unit); g != nil {
			g.Origin, job.Values[key] = result.Passed, g
		}
	}
}

// complete refuses a block that lacks a required input or table.
func (b *blockBinder) complete(block *Block, named map[string]sheet.Pos) {
	job := block.Job
	if like := block.draft.like; like != nil && b.byID[like.value.Text].Broken {
		return // what is missing may be what the model has wrong
	}
	if block.Cases == nil && block.source.failed {
		return // or what its cases were to give
	}
	for i := range job.Type.Inputs {
		in := &job.Type.Inputs[i]
		if _, written := named[in.Key.EN]; !written && in.Required() && job.Values[in.Key.EN] == nil && !block.Cases.sets(in) {
			b.faults.Add(job.Pos, trace.Label(in), missing(in))
		}
	}
	for _, t := range job.Type.Tables {
		if given := job.Tables[t.Name.EN]; !t.Optional && (given == nil || len(given.Rows) == 0) {
			b.faults.Add(job.Pos, trace.Label(&spec.Input{Key: t.Name}), lang.T("hiányzik ez a táblázat: {1}", "this table is missing: {1}").WithText(t.About))
		}
	}
}

func missing(in *spec.Input) lang.Text {
	return lang.T("hiányzik: {1}", "missing: {1}").WithText(lang.Join(", ", in.Help(), in.Unit.Text()))
}
