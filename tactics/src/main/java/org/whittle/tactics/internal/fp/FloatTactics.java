package org.whittle.tactics.internal.fp;

import java.util.List;
import org.whittle.tactics.NamedProbe;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.internal.TheoryTactics;
import org.whittle.tactics.internal.probes.OnlyFeature;
import org.whittle.tactics.internal.probes.TheoryTrait;
import org.whittle.terms.Feature;

/** Floats, as the tactics see them. */
public final class FloatTactics extends TheoryTactics {
    public static final TheoryTactics INSTANCE = new FloatTactics();

    private FloatTactics() {}

    @Override
    public List<NamedTactic> tactics() {
        return List.of(new FloatsToBitVectors());
    }

    @Override
    public List<NamedProbe> probes() {
        return List.of(new OnlyFeature("is-qffp", Feature.FLOATS));
    }

    @Override
    public boolean has(TheoryTrait trait) {
        return trait == TheoryTrait.COSTLY || trait == TheoryTrait.INVERTIBLE;
    }
}
