package org.whittle.tactics.internal.functions;

import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedProbe;

/** What {@link Ackermannize} would cost, were there no bound. */
public final class AckermannLemmas extends NamedProbe {

    public AckermannLemmas() {
        super("ackermann-lemmas", "the number of lemmas that ackermannize would add at most");
    }

    @Override
    public double measure(Goal goal) {
        return Ackermannize.lemmasNeeded(goal);
    }
}
