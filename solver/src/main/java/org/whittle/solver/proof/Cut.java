package org.whittle.solver.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.whittle.terms.Term;

/** Where to stop looking into the two sides of an equation, so that what is above is small and says all that matters. */
final class Cut {
    private static final int LARGEST = 1 << 20;

    /** A rule's result may wrap the parts of its redex in this many more levels. */
    private static final int DEEPER_ON_THE_RIGHT = 8;

    private static final class Visit {
        int depthOnLeft = Integer.MAX_VALUE;
        int depthOnRight = Integer.MAX_VALUE;
    }

    private Cut() {}

    /**
     * The closed applications that lie so deep on the left, or else are on both sides if that is wanted. The highest
     * terms go first, so all ways to a term are known when its turn comes.
     */
    static List<Term> of(Term equation, int depth, boolean atCommon) {
        NavigableMap<Term, Visit> pending = new TreeMap<>();
        pending.computeIfAbsent(equation.argument(0), term -> new Visit()).depthOnLeft = 0;
        pending.computeIfAbsent(equation.argument(1), term -> new Visit()).depthOnRight = 0;
        List<Term> opaque = new ArrayList<>();
        for (int visited = 0; !pending.isEmpty(); visited++) {
            Term term = pending.lastKey();
            Visit visit = Objects.requireNonNull(pending.remove(term));
            boolean isOnLeft = visit.depthOnLeft < Integer.MAX_VALUE;
            boolean isDeep = isOnLeft ? visit.depthOnLeft >= depth : visit.depthOnRight - DEEPER_ON_THE_RIGHT >= depth;
            boolean isCommon = isOnLeft && visit.depthOnRight < Integer.MAX_VALUE;
            if (term.looseVariables() == 0 && (isDeep || (atCommon && isCommon) || visited > LARGEST)) {
                opaque.add(term);
                continue;
            }
            for (Term argument : term.argumentArray()) {
                if (argument.arity() > 0) {
                    Visit below = pending.computeIfAbsent(argument, unused -> new Visit());
                    below.depthOnLeft = Math.min(below.depthOnLeft, deeper(visit.depthOnLeft));
                    below.depthOnRight = Math.min(below.depthOnRight, deeper(visit.depthOnRight));
                }
            }
        }
        opaque.removeIf(term -> term.arity() == 0);
        return opaque;
    }

    private static int deeper(int depth) {
        return depth == Integer.MAX_VALUE ? depth : depth + 1;
    }
}
