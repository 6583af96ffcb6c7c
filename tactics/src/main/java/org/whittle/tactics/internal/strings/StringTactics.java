package org.whittle.tactics.internal.strings;

import org.whittle.tactics.internal.TheoryTactics;
import org.whittle.tactics.internal.probes.TheoryTrait;

/** Strings and sequences, as the tactics see them. */
public final class StringTactics extends TheoryTactics {
    public static final TheoryTactics INSTANCE = new StringTactics();

    private StringTactics() {}

    @Override
    public boolean foldsOverCases() {
        return true;
    }

    @Override
    public boolean has(TheoryTrait trait) {
        return trait == TheoryTrait.COSTLY || trait == TheoryTrait.INVERTIBLE;
    }
}
