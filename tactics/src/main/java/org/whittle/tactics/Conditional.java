package org.whittle.tactics;

import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.ForwardingInspector;

/** Picks a tactic by a probe. With one tactic only, it leaves the goal alone where the probe does not hold. */
final class Conditional extends Combinator {
    private final Probe probe;
    // Printed once: a solver may pass this way at each of its checks.
    private volatile @Nullable String tacticText;

    Conditional(Probe probe, Tactic... branches) {
        super(branches.length == 1 ? "when" : "cond", branches);
        this.probe = probe;
    }

    @Override
    public TacticResult apply(Goal goal) {
        if (parts.length == 2) {
            return parts[probe.holds(goal) ? 0 : 1].apply(goal);
        }
        if (goal.context().listener() instanceof ForwardingInspector listener && listener.ignoresSkips()) {
            return probe.holds(goal) ? parts[0].apply(goal) : goal;
        }
        ProbeReading reading = new ProbeReading(probe);
        if (reading.holds(goal)) {
            return parts[0].apply(goal);
        }
        String text = tacticText;
        if (text == null) {
            text = parts[0].toString();
            tacticText = text;
        }
        return goal.skipped(text, reading.inWords());
    }

    @Override
    String leadingOperand() {
        return " " + probe;
    }
}
