package org.whittle.solver.engine;

import java.util.List;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.terms.Assertion;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermIntMap;

/**
 * Weighs what a search has encoded for the assumptions of earlier checks. Their clauses constrain nothing, but every
 * later check assigns their variables, so a search that has spent more on them than it would cost to build is built again.
 */
final class PastAssumptions {
    /** What building a search costs, in assignments of a variable: at all, and for each live term or variable. */
    private static final int LEAST_COST = 20_000;

    private static final int COST_OF_ENCODING = 16;

    /** What was learned goes with the search, and a part of it must be learned again. */
    private static final int COST_OF_CONFLICT = 64;

    private final SearchParts parts;

    /** For each formula, the terms and variables that assuming it has added. */
    private final TermIntMap weights;

    private final UndoableInt total;
    private long wasted;

    PastAssumptions(SearchParts parts) {
        this.parts = parts;
        this.weights = parts.trail.scopes().terms(new TermIntMap());
        this.total = parts.trail.scopes().newInt();
    }

    /** A literal that implies the formula. */
    int encode(Term assumption) {
        int before = size();
        int literal = parts.clausifier.literalToHold(assumption);
        if (size() > before && !weights.containsKey(assumption)) {
            weights.put(assumption, size() - before);
            total.set(total.get() + size() - before);
        }
        return literal;
    }

    private int size() {
        return parts.core.variableCount() + parts.internalizer.size();
    }

    /** Counts a check under these assumptions, and tells whether a new search should answer it. */
    boolean outweighSearch(List<Assertion> assumptions) {
        long past = total.get();
        for (int i = 0; past > 0 && i < assumptions.size(); i++) {
            past -= weights.getOrDefault(assumptions.get(i).formula(), 0);
        }
        // Lemmas about past assumptions count as live, and can be several times their size.
        long live = size() - past;
        wasted += Math.max(0, past);
        return 8 * past > live
                && wasted > LEAST_COST + COST_OF_ENCODING * live + COST_OF_CONFLICT * parts.core.conflicts();
    }
}
