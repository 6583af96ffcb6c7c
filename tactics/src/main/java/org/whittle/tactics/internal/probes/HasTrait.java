package org.whittle.tactics.internal.probes;

import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedProbe;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.TheoryTactics;

/** Whether some theory of the goal has a trait. */
public final class HasTrait extends NamedProbe {
    private final TheoryTrait trait;

    public HasTrait(TheoryTrait trait) {
        super(trait.probeName, "whether the goal has " + trait.inWords);
        this.trait = trait;
    }

    @Override
    public double measure(Goal goal) {
        for (TheoryTactics theory : BuiltInTactics.in(goal)) {
            if (theory.has(trait)) {
                return 1;
            }
        }
        return 0;
    }

    @Override
    public String inWords(double value) {
        return (value != 0 ? "the goal has " : "the goal has no ") + trait.inWords;
    }
}
