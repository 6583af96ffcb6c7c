package org.whittle.tactics.internal.bv.blasting;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.theory.Op;

/**
 * Finds again the sharing that flattening an associative operator hid: after {@code a + c + 1}, the sum
 * {@code a + b + c + 2} starts from the wires of {@code a + c}. Besides saving an adder or a multiplier, that spares
 * the search from proving that two orders of addition agree.
 */
final class PartialResults {
    /** How many earlier results are tried for each operand. */
    private static final int CANDIDATES = 8;

    /** Longer lists are not compared, since that is quadratic. */
    private static final int MOST_OPERANDS = 32;

    private final TermMap<Partial> newestStartingWith = new TermMap<>();
    private final ArrayList<Partial> history = new ArrayList<>();

    private static final class Partial {
        final Op op;
        final List<Term> operands;
        final int[] word;
        final int owner;
        final @Nullable Partial older;

        Partial(Op op, List<Term> operands, int[] word, int owner, @Nullable Partial older) {
            this.op = op;
            this.operands = operands;
            this.word = word;
            this.owner = owner;
            this.older = older;
        }
    }

    /** Offers the operator's result over two or more operands, for as long as the term with this number lives. */
    void remember(Op op, List<Term> operands, int[] word, int owner) {
        Partial partial = new Partial(op, operands, word, owner, newestStartingWith.get(operands.get(0)));
        history.add(partial);
        newestStartingWith.put(operands.get(0), partial);
    }

    /** Forgets the results of all but the oldest terms. */
    void truncate(int keptTerms) {
        while (!history.isEmpty() && history.get(history.size() - 1).owner >= keptTerms) {
            Partial newest = history.remove(history.size() - 1);
            if (newest.older != null) {
                newestStartingWith.put(newest.operands.get(0), newest.older);
            } else {
                newestStartingWith.truncate(newestStartingWith.size() - 1);
            }
        }
    }

    /** Removes the most operands whose result is known, and gives that result; null if there are none. */
    int @Nullable [] take(Op op, List<Term> operands) {
        Partial best = null;
        for (int i = 0; i + 1 < operands.size() && operands.size() <= MOST_OPERANDS; i++) {
            Partial candidate = newestStartingWith.get(operands.get(i));
            for (int tried = 0; candidate != null && tried < CANDIDATES; tried++, candidate = candidate.older) {
                boolean isLarger = best == null || candidate.operands.size() > best.operands.size();
                if (candidate.op == op && isLarger && isSubsequence(candidate.operands, operands)) {
                    best = candidate;
                }
            }
        }
        if (best == null) {
            return null;
        }
        for (Term covered : best.operands) {
            operands.remove(covered);
        }
        return best.word;
    }

    private static boolean isSubsequence(List<Term> part, List<Term> whole) {
        int matched = 0;
        for (int i = 0; i < whole.size() && matched < part.size(); i++) {
            matched += whole.get(i) == part.get(matched) ? 1 : 0;
        }
        return matched == part.size();
    }
}
