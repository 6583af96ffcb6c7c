package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.datatypes.DatatypeTheory;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Tester;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.datatypes.DatatypeOp;
import org.whittle.terms.internal.sets.SetOp;

/** The atoms that the engine treats as abbreviations. */
final class Expansions {
    /** Arithmetic and bit-vectors hear of a native {@code distinct} only at a final check, so few go pair by pair. */
    private static final int MOST_PAIRWISE_VALUES = 64;

    private Expansions() {}

    static boolean mayApplyTo(Term term) {
        return term.is(CoreOp.DISTINCT) || term.is(DatatypeOp.TESTER) || term.is(SetOp.SET_SUBSET);
    }

    /** An equivalent formula; null for a {@code distinct} that is kept whole. */
    static @Nullable Term of(Term atom) {
        if (atom.operator() instanceof Tester tester) {
            return DatatypeTheory.isBuiltBy(tester.constructor(), atom.argument(0));
        }
        if (atom.is(SetOp.SET_SUBSET)) {
            return Sets.isEmpty(Sets.difference(atom.argument(0), atom.argument(1)));
        }
        Sort sort = atom.argument(0).sort();
        if (sort.isBool() && atom.arity() > 2) {
            return Terms.FALSE;
        }
        return atom.arity() <= (Theories.hasValueTheory(sort) ? MOST_PAIRWISE_VALUES : 2) ? pairwise(atom) : null;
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
