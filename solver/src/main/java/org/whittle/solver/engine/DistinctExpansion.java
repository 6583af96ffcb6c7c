package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.theory.SolverDirectory;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Decides whether a {@code distinct} is kept whole for congruence closure, or abbreviates its disequalities. */
final class DistinctExpansion {
    /** A theory with values hears of a native {@code distinct} only at a final check, so few go pair by pair. */
    private static final int MOST_PAIRWISE_VALUES = 64;

    private DistinctExpansion() {}

    /** An equivalent formula, or null. */
    static @Nullable Term of(Term distinct, SolverDirectory solvers) {
        Sort sort = distinct.argument(0).sort();
        if (sort.isBool() && distinct.arity() > 2) {
            return Terms.FALSE;
        }
        return distinct.arity() <= (solvers.valueTheoryOf(sort) != null ? MOST_PAIRWISE_VALUES : 2)
                ? pairwise(distinct)
                : null;
    }

    private static Term pairwise(Term distinct) {
        List<Term> disequalities = new ArrayList<>();
        for (int i = 0; i < distinct.arity(); i++) {
            for (int j = i + 1; j < distinct.arity(); j++) {
                disequalities.add(Terms.not(Terms.eq(distinct.argument(i), distinct.argument(j))));
            }
        }
        return Terms.and(disequalities);
    }
}
