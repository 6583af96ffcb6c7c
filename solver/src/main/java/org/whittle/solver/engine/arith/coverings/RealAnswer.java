package org.whittle.solver.engine.arith.coverings;

import java.util.BitSet;
import java.util.List;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;

/** What a search finds out about a {@link RealSystem}. */
public sealed interface RealAnswer {
    /** A value for each variable, after one for 0 that means nothing. */
    record Solution(List<RealAlgebraic> values) implements RealAnswer {
        long degrees() {
            return values.stream().mapToLong(RealAlgebraic::degree).sum();
        }

        boolean isRational() {
            return values.stream().allMatch(RealAlgebraic::isRational);
        }
    }

    /** The conditions with these premises have no solution. */
    record Refutation(BitSet premises) implements RealAnswer {}

    /** There are real solutions, and none was found in which the integers are whole. */
    record OnlyFractions() implements RealAnswer {}
}
