package trace

import (
	"fmt"

	"erotan/calc/formula"
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/sheet"
	"erotan/calc/spec"
	"erotan/calc/unit"
)

// Type is a block type: its declaration and its calculation.
type Type struct {
	spec.Type
	Run func(*Calc)
}

// Job is a block whose cells have been parsed, ready to run.
type Job struct {
	Type *Type
	ID   string
	Pos  sheet.Pos
	// Values holds the inputs and parameters given, by English key.
	Values map[string]*Given
	// Tables holds the tables given, by English name.
	Tables map[string]*GivenTable
	// Lines are the rows of a Free type, in order. A check has no Spec.
	Lines   []*Given
	Setting *Setting
	// Finished returns a block that has run, or nil if there is none of that ID.
	Finished func(id string) *Outcome
	// Watch, if set, sees each value of the outermost scope as it is made, and
	// may replace it. The check of a colleague's workbook puts their values in so.
	Watch func(*result.Step)
	// Chose, if set, sees each condition that chooses a branch of the outermost scope.
	Chose func(result.Guard)
	// MaxSteps, if set, ends a run that makes more steps, those of its trials included.
	MaxSteps int
	// ReadByCases lists the inputs that play a part in some row of the block's cases, if not in this one.
	ReadByCases []*Given
}

// Given is one parsed cell.
type Given struct {
	Spec *spec.Input
	Pos  sheet.Pos
	// Exprs has one expression, or one an item for a list; Word is for the other kinds.
	Exprs []*formula.Expr
	Word  lang.Text
	// Unit is the one written beside the value.
	Unit   unit.Unit
	Note   string
	Clause string
	Origin result.Origin
	From   string
	// TensionPositive marks an N_Ed that was given as N.
	TensionPositive bool
}

// GivenTable is a parsed table.
type GivenTable struct {
	Pos  sheet.Pos
	Rows []GivenRow
	// Inherited marks a table that came by "like".
	Inherited bool
}

// GivenRow is a row's filled cells, by the English keys of their columns.
type GivenRow struct {
	Pos   sheet.Pos
	Cells map[string]*Given
	Note  string
}

// Setting is what the project table decides for every block.
type Setting struct {
	// Annex is HU or EN.
	Annex      string
	Bridge     bool
	Parameters map[string]*Parameter
}

// Parameter is a national parameter as the project has it.
type Parameter struct {
	Spec *spec.Input
	// Standard is the annex's setting.
	Standard spec.Setting
	// Override is the value of the project table or the office's file, if any,
	// and OverrideSource says which.
	Override       *Given
	OverrideSource lang.Text
}

// Model is what a block offers to blocks that link to it, beyond its values.
type Model interface {
	// Offers names what it is, for the error of a link to the wrong kind of block.
	Offers() lang.Text
}

// Outcome is a finished run.
type Outcome struct {
	Type       *Type
	Run        *result.Run
	Model      Model
	Parameters []*result.Parameter
	Faults     sheet.Faults
	// Caveats go with the results into every block that uses them, however indirectly.
	Caveats   []lang.Text
	Reminders []Reminder
	// Heeded lists the linked blocks whose reminders this one makes needless.
	Heeded []string
	// Read holds the given inputs and overrides that played a part.
	Read map[*Given]bool
	// Tabled lists the steps made by Lookup, if the job is watched.
	Tabled []*result.Step
	// Steps counts the steps made, as Job.MaxSteps does.
	Steps int
}

// stop ends a run whose faults have been recorded.
type stop struct{}

// Run calculates the job and keeps the whole trace.
func (j *Job) Run() *Outcome { return newRun(j, true).complete() }

// Tally calculates the job and keeps only its values and checks.
func (j *Job) Tally() *Outcome { return newRun(j, false).complete() }

// Review evaluates the cells of a block that cannot run, for the errors that are
// their own. It passes over any that reads something absent, which may be
// absent for an error reported already.
func (j *Job) Review() sheet.Faults {
	r := newRun(j, false)
	r.lenient = true
	r.protect(func() {
		r.readInputs()
		r.root.OwnLines()
	})
	return r.out.Faults
}

func (r *run) complete() *Outcome {
	r.protect(func() {
		r.readInputs()
		r.root.StopIfFaulty()
		r.job.Type.Run(r.root)
		r.root.StopIfFaulty()
		r.listInputs()
	})
	return r.out
}

// protect runs f until it ends or stops. Any other panic is a fault of the
// program; it becomes an error too, and never a result.
func (r *run) protect(f func()) {
	defer func() {
		if p := recover(); p != nil && p != (stop{}) {
			r.out.Faults.Add(r.job.Pos, r.job.ID, lang.T(
				"programhiba, a blokknak nincs eredménye; kérjük, jelezze a fejlesztőknek: {1}",
				"a fault of the program left this block without a result; please report it: {1}").With(fmt.Sprint(p)))
		}
	}()
	f()
}
