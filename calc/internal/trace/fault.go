package trace

import (
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/sheet"
	"erotan/calc/spec"
)

// Fault records an error at the cell of a key (or at a table of that name, or
// else at the block) and goes on, so that all errors are reported at once.
// Call StopIfFaulty before calculating with what may be wrong.
func (c *Calc) Fault(key string, message lang.Text) {
	pos, name := c.run.locate(key)
	c.faultAt(pos, name, message)
}

func (c *Calc) faultAt(pos sheet.Pos, name string, message lang.Text) {
	if t := c.scope.trial; t != nil {
		t.Refusal.Add(pos, name, message)
		return
	}
	c.run.out.Faults.Add(pos, name, message)
}

// Refuse records an error and ends the run. The message says what is wrong and
// what would be right.
func (c *Calc) Refuse(key string, message lang.Text) {
	c.Fault(key, message)
	panic(stop{})
}

// StopIfFaulty ends the run if an error has been recorded.
func (c *Calc) StopIfFaulty() {
	if c.run.out.Faults.Failed() || c.scope.trial != nil && c.scope.trial.Refusal != nil {
		panic(stop{})
	}
}

// Need refuses the block unless all of these optional inputs are given. The
// reason completes "it is needed …".
func (c *Calc) Need(hu, en string, keys ...string) {
	for _, key := range keys {
		if !c.Has(key) {
			c.Fault(key, lang.T("hiányzik ({1}); meg kell adni {2}", "missing ({1}); it is needed {2}").WithText(c.run.declared(key).Help(), lang.T(hu, en)))
		}
	}
	c.StopIfFaulty()
}

// Warn tells the engineer of something doubtful, on the terminal and in the report.
func (c *Calc) Warn(key string, message lang.Text) {
	if c.scope.trial == nil {
		pos, name := c.run.locate(key)
		c.run.out.Faults.Warn(pos, name, message)
		c.emit(&result.Note{Text: message, Warning: true})
	}
}

// Caveat limits the use of the block's results. It is printed at every verdict
// that rests on them, in whichever block.
func (c *Calc) Caveat(text lang.Text) {
	if c.scope.trial == nil {
		c.run.out.Caveats = append(c.run.out.Caveats, text)
	}
}

// locate finds the cell of a key, a table, or a symbol such as d_2, and the
// name to call it by.
func (r *run) locate(key string) (sheet.Pos, string) {
	pos := r.job.Pos
	if g := r.job.Values[key]; g != nil {
		return g.Pos, Label(g.Spec)
	}
	if t := r.job.Tables[key]; t != nil {
		pos = t.Pos
	}
	if g := r.givenOf[r.root.scope.steps[key]]; g != nil {
		return g.Pos, Label(g.Spec)
	}
	if in := r.declared(key); in != nil {
		return pos, Label(in)
	}
	if t := r.table(key); t != nil {
		return pos, bothNames(t.Name)
	}
	return pos, key
}

// Label names an input in an error: its symbol, or its word in both languages.
func Label(in *spec.Input) string { return bothNames(in.Key) }

func bothNames(name lang.Text) string {
	if name.HU == name.EN {
		return name.EN
	}
	return name.EN + " (" + name.HU + ")"
}
