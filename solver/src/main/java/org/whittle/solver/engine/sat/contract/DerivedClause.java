package org.whittle.solver.engine.sat.contract;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A clause with what it rests on, as the core records it for a proof. It is given from outside, or else follows from its
 * antecedents, which are in no order. One without literals only stands for all its antecedents.
 */
public final class DerivedClause {
    private static final DerivedClause[] NONE = {};

    public final int @Nullable [] literals;
    public final DerivedClause[] antecedents;

    /** What the giver has said of it. */
    public final @Nullable Object source;

    private DerivedClause(int @Nullable [] literals, DerivedClause[] antecedents, @Nullable Object source) {
        this.literals = literals;
        this.antecedents = antecedents;
        this.source = source;
    }

    public static DerivedClause given(int[] literals, Object source) {
        return new DerivedClause(literals, NONE, source);
    }

    public static DerivedClause allOf(DerivedClause... antecedents) {
        return new DerivedClause(null, antecedents, null);
    }

    public static DerivedClause from(int[] literals, DerivedClause... antecedents) {
        return new DerivedClause(literals, antecedents, null);
    }

    public int[] literals() {
        return Objects.requireNonNull(literals);
    }
}
