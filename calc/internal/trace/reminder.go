package trace

import (
	"erotan/calc/lang"
	"erotan/calc/sheet"
)

// Reminder is a warning that the rest of the sheet can make needless: some results
// must not be used without certain others.
type Reminder struct {
	// Warning is given if no block takes a Companion or heeds the linked model.
	Warning sheet.Fault
	// Partial picks the results that a block must not take without a Companion.
	Partial, Companion func(symbol string) bool
}

// Remind prints a note, and leaves it to the run of the sheet to warn where it goes unheeded.
func (c *Calc) Remind(key string, message lang.Text, partial, companion func(symbol string) bool) {
	if c.scope.trial == nil {
		pos, name := c.run.locate(key)
		warning := sheet.Fault{Pos: pos, Symbol: name, Message: message, Warning: true}
		c.run.out.Reminders = append(c.run.out.Reminders, Reminder{warning, partial, companion})
		c.Note(message)
	}
}

// Heed says that the block checks the model linked by key in all its ultimate
// situations, so that the reminders of that block are needless.
func (c *Calc) Heed(key string) { c.run.out.Heeded = append(c.run.out.Heeded, c.Word(key)) }
