package org.whittle.tactics;

import org.jspecify.annotations.Nullable;

/** Picks a tactic by a probe. With one tactic only, it leaves the goal alone where the probe does not hold. */
final class Conditional extends Combinator {
    private final Probe probe;
    // Printed once: a solver may pass this way at each of its checks.
    private volatile String @Nullable [] skipNote;

    Conditional(Probe probe, Tactic... branches) {
        super(branches.length == 1 ? "when" : "cond", branches);
        this.probe = probe;
    }

    @Override
    public TacticResult apply(Goal goal) {
        if (probe.holds(goal)) {
            return parts[0].apply(goal);
        }
        if (parts.length == 2) {
            return parts[1].apply(goal);
        }
        String[] note = skipNote;
        if (note == null) {
            note = new String[] {parts[0].toString(), probe + " does not hold"};
            skipNote = note;
        }
        return goal.skipped(note[0], note[1]);
    }

    @Override
    String leadingOperand() {
        return " " + probe;
    }
}
