package org.whittle.testkit.internal.mining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.rewriter.RewriteLoopException;
import org.whittle.rewriter.Rewriter;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;

/**
 * The share of the true equalities between two terms of a census whose sides a rewriter brings to one term.
 *
 * @param smallestMissed some of those that it does not, smallest first
 * @param undecided the candidates that the solver could not decide, which count as not true
 */
public record Adequacy(long equalities, long known, List<String> smallestMissed, int undecided) {
    private static final int MISSES_SHOWN = 5;

    public static Adequacy of(Rewriter rewriter, Census census) {
        Rewriter.Run run = rewriter.run(Budget.unlimited());
        Map<Term, Long> classSizes = new HashMap<>();
        Map<List<Term>, Long> formSizes = new HashMap<>();
        List<String> missed = new ArrayList<>();
        long equalities = 0;
        long known = 0;
        for (int size = 1; size <= census.largestSize(); size++) {
            for (Term term : census.termsOfSize(size)) {
                Term representative = census.representative(term);
                long earlierEquals = classSizes.merge(representative, 1L, Long::sum) - 1;
                long earlierJoined = formSizes.merge(List.of(representative, normalForm(term, run)), 1L, Long::sum) - 1;
                equalities += earlierEquals;
                known += earlierJoined;
                if (earlierJoined == 0 && earlierEquals > 0 && missed.size() < MISSES_SHOWN) {
                    missed.add(term + " = " + representative);
                }
            }
        }
        return new Adequacy(equalities, known, missed, census.undecided());
    }

    /** A term on which the rules loop is brought to no other. */
    private static Term normalForm(Term term, Rewriter.Run run) {
        try {
            return run.rewrite(term);
        } catch (RewriteLoopException loop) {
            return term;
        }
    }

    /** Rounded down, so that only completeness reads 100%. */
    @Override
    public String toString() {
        BigDecimal percent = equalities == 0
                ? BigDecimal.valueOf(100)
                : BigDecimal.valueOf(100 * known).divide(BigDecimal.valueOf(equalities), 2, RoundingMode.DOWN);
        return percent.stripTrailingZeros().toPlainString() + "% (" + known + " of " + equalities + " equalities"
                + (undecided == 0 ? ")" : "; the solver left " + undecided + " candidates undecided)");
    }
}
