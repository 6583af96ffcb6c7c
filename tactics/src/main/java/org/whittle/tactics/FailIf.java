package org.whittle.tactics;

import org.whittle.terms.Reason;

/** Fails where a probe holds. */
final class FailIf implements Tactic {
    private final Probe probe;

    FailIf(Probe probe) {
        this.probe = probe;
    }

    @Override
    public TacticResult apply(Goal goal) {
        return probe.holds(goal) ? TacticResult.failed(Reason.failure(probe + " holds")) : goal;
    }

    @Override
    public String toString() {
        return "(fail-if " + probe + ")";
    }
}
