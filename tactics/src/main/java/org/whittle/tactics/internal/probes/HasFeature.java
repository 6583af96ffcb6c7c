package org.whittle.tactics.internal.probes;

import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedProbe;
import org.whittle.terms.Feature;

/** Whether some assertion uses a feature. Each feature has this probe. */
public final class HasFeature extends NamedProbe {
    private final Feature feature;

    public HasFeature(Feature feature) {
        super(nameFor(feature), "whether the goal uses " + feature);
        this.feature = feature;
    }

    @Override
    public double measure(Goal goal) {
        return goal.uses(feature) ? 1 : 0;
    }

    @Override
    public String inWords(double value) {
        return (value != 0 ? "the goal uses " : "the goal uses no ") + feature;
    }

    private static String nameFor(Feature feature) {
        return feature == Feature.RECURSION
                ? "has-recursion"
                : "has-" + feature.toString().replace(' ', '-');
    }
}
