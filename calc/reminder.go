package calc

import (
	"slices"

	"erotan/calc/internal/bind"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
)

// remind warns at each block that overlooks a reminder of one that it uses, and at
// the reminder's own block if no other heeds it.
func (r *runner) remind(blocks []*bind.Block) {
	heeded := map[*trace.Reminder]bool{}
	for _, b := range blocks {
		for _, need := range b.Needs {
			reminders := r.outcomes[r.blocks[need.ID]].Reminders
			for i, reminder := range reminders {
				companion := slices.ContainsFunc(need.Taken, reminder.Companion)
				if companion || slices.Contains(r.outcomes[b].Heeded, need.ID) {
					heeded[&reminders[i]] = true
				}
				if !companion && slices.ContainsFunc(need.Taken, reminder.Partial) {
					r.faults.Warn(need.Pos, need.Symbol, lang.Join(": ", lang.Same(need.ID), reminder.Warning.Message))
				}
			}
		}
	}
	for _, b := range blocks {
		if outcome := r.outcomes[b]; outcome != nil {
			for i, reminder := range outcome.Reminders {
				if !heeded[&outcome.Reminders[i]] {
					r.faults = append(r.faults, reminder.Warning)
				}
			}
		}
	}
}
