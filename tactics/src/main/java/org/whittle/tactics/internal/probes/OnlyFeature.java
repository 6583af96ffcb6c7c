package org.whittle.tactics.internal.probes;

import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedProbe;
import org.whittle.terms.Feature;
import org.whittle.terms.internal.theory.Theory;

/** Whether the goal has nothing but Booleans and perhaps one feature. An {@code ite} of any sort may occur. */
public final class OnlyFeature extends NamedProbe {
    private final @Nullable Feature allowed;

    public OnlyFeature(String name, @Nullable Feature allowed) {
        super(name, "whether there are only Booleans" + (allowed == null ? "" : " and " + allowed));
        this.allowed = allowed;
    }

    @Override
    public double measure(Goal goal) {
        for (Theory theory : Theory.values()) {
            for (Feature feature : theory.features()) {
                if (feature != allowed && feature != Feature.TERM_ITE && goal.uses(feature)) {
                    return 0;
                }
            }
        }
        return 1;
    }

    @Override
    public String inWords(double value) {
        return (value != 0 ? "the goal has only Booleans" : "the goal has more than Booleans")
                + (allowed == null ? "" : " and " + allowed);
    }
}
