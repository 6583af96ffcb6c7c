package org.whittle.rewriter.internal.rules.strings.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.model.StringValue;

/**
 * Proves inequalities between lengths and positions. It replaces the outermost atom of a sum by each of its {@link
 * LengthEstimates} in turn, which speak only of that atom's parts, until a number is left. So {@code |substr(x, i, n)| ≤ |x| + |y|}
 * goes through {@code 0 ≤ |y|} to {@code 0 ≤ 0}. The idea is that of Reynolds, Nötzli, Barrett and Tinelli (CAV 2019).
 *
 * <p>A question gets a fixed number of steps, which bounds the recursion too. One prover serves one firing of a rule, so
 * that its answers depend on that term alone.
 */
public final class LengthProver {
    public static final LinearForm ZERO = amount(0);
    public static final LinearForm ONE = amount(1);

    private static final int STEPS_PER_QUESTION = 96;
    private static final int MOST_ATOMS = 48;

    /** A length is spelt out through this many subterms, beside the arguments of the first. */
    private static final int MOST_OPENED = 64;

    private final Budget budget;
    private final LengthEstimates estimates = new LengthEstimates(this);

    /** Sums that the premises of estimates may take to be at least zero. */
    private final List<LinearForm> assumed;

    private int stepsLeft;
    private boolean isAsking;

    public LengthProver(Budget budget) {
        this(budget, List.of());
    }

    private LengthProver(Budget budget, List<LinearForm> assumed) {
        this.budget = budget;
        this.assumed = assumed;
    }

    public static LinearForm amount(long number) {
        return new LinearForm.Builder(Sort.INT).add(Rational.of(number)).build();
    }

    public LinearForm lengthOf(Term word) {
        return lengthOf(List.of(word));
    }

    public LinearForm lengthOf(Pieces pieces) {
        return lengthOf(pieces.toList());
    }

    private LinearForm lengthOf(List<Term> words) {
        LinearForm.Builder sum = new LinearForm.Builder(Sort.INT);
        List<Term> pending = new ArrayList<>(words);
        long letters = 0;
        int opened = 0;
        for (int next = 0; next < pending.size(); next++) {
            Term word = pending.get(next);
            if (word.operator() instanceof StringValue literal) {
                letters += literal.length();
            } else if (word.is(StringOp.UNIT)) {
                letters++;
            } else if (word.is(StringOp.CONCAT) && opened < MOST_OPENED) {
                opened += next == 0 ? 0 : word.arity();
                pending.addAll(Arrays.asList(word.argumentArray()));
            } else if (keepsLength(word) && opened++ < MOST_OPENED) {
                pending.add(word.argument(0));
            } else if (!word.is(StringOp.EMPTY)) {
                sum.addAtom(Rational.ONE, Strings.length(word));
            }
        }
        budget.spend(1 + pending.size() / 8);
        return sum.add(Rational.of(letters)).build();
    }

    private static boolean keepsLength(Term word) {
        return word.is(StringOp.REVERSE)
                || word.is(StringOp.UPDATE)
                || word.is(StringOp.TO_LOWER)
                || word.is(StringOp.TO_UPPER);
    }

    public boolean atMost(LinearForm small, LinearForm large) {
        return isNatural(large.minus(small));
    }

    public boolean below(LinearForm small, LinearForm large) {
        return isNatural(large.minus(small).minus(ONE));
    }

    public boolean equal(LinearForm one, LinearForm another) {
        return atMost(one, another) && atMost(another, one);
    }

    public boolean isNonEmpty(Term word) {
        return atMost(ONE, lengthOf(word));
    }

    /** Whether the sum is at least zero in every model. */
    public boolean isNatural(LinearForm sum) {
        if (isAsking) {
            return isAssumed(sum) || prove(sum);
        }
        isAsking = true;
        stepsLeft = STEPS_PER_QUESTION;
        try {
            return prove(sum);
        } finally {
            isAsking = false;
        }
    }

    /** Whether these few sums are never all at least zero, since some of them add up to less. */
    public boolean excludeEachOther(LinearForm... sums) {
        LengthProver supposing = new LengthProver(budget, List.of(sums));
        for (int chosen = 1; chosen < 1 << sums.length; chosen++) {
            LinearForm total = ZERO;
            for (int i = 0; i < sums.length; i++) {
                total = (chosen >> i & 1) == 0 ? total : total.plus(sums[i]);
            }
            if (supposing.below(total, ZERO)) {
                return true;
            }
        }
        return false;
    }

    /** The most leading pieces whose length was shown to be at most the bound. It is 0 if none was. */
    public int mostWithin(Pieces pieces, LinearForm bound) {
        int shown = 0;
        int refused = pieces.size() + 1;
        while (refused - shown > 1) {
            int tried = shown == 0 ? 1 : (shown + refused) / 2;
            if (atMost(lengthOf(pieces.before(tried)), bound)) {
                shown = tried;
            } else {
                refused = tried;
            }
        }
        return shown;
    }

    /** The fewest leading pieces whose length was shown to be at least the bound. It is all if no fewer were. */
    public int fewestCovering(Pieces pieces, LinearForm bound) {
        return pieces.size() - mostWithin(pieces.mirror(), lengthOf(pieces).minus(bound));
    }

    /** A sum over the parts of the word that equals its length; null if none is known. */
    public @Nullable LinearForm exactLength(Term word) {
        Term length = Strings.length(word);
        for (LinearForm upper : estimates.of(length, true)) {
            for (LinearForm lower : estimates.of(length, false)) {
                if (atMost(upper, lower)) {
                    return lower;
                }
            }
        }
        return null;
    }

    private boolean isAssumed(LinearForm sum) {
        for (LinearForm fact : assumed) {
            LinearForm rest = fact.size() == sum.size() ? sum.minus(fact) : null;
            if (rest != null && rest.size() == 0 && rest.constant().signum() >= 0) {
                return true;
            }
        }
        return false;
    }

    private boolean prove(LinearForm sum) {
        if (isSumOfLengths(sum)) {
            return sum.constant().signum() >= 0 || (sum.size() > 0 && proveByEstimates(sum));
        }
        return proveByEstimates(sum);
    }

    private static boolean isSumOfLengths(LinearForm sum) {
        for (int i = 0; i < sum.size(); i++) {
            if (sum.coefficient(i).signum() < 0 || !sum.atom(i).is(StringOp.LENGTH)) {
                return false;
            }
        }
        return true;
    }

    private boolean proveByEstimates(LinearForm sum) {
        if (sum.size() > MOST_ATOMS || --stepsLeft < 0) {
            return false;
        }
        budget.spend(sum.size());
        int outermost = 0;
        for (int i = 1; i < sum.size(); i++) {
            outermost = rank(sum.atom(i)) > rank(sum.atom(outermost)) ? i : outermost;
        }
        Term atom = sum.atom(outermost);
        Rational factor = sum.coefficient(outermost);
        Term choice = atom.is(StringOp.LENGTH) ? atom.argument(0) : atom;
        if (choice.is(CoreOp.ITE)) {
            LinearForm rest = sum.without(atom);
            return proveForBranch(rest, factor, choice, true) && proveForBranch(rest, factor, choice, false);
        }
        for (LinearForm estimate : estimates.of(atom, factor.signum() < 0)) {
            if (prove(sum.without(atom).plus(estimate.times(factor)))) {
                return true;
            }
        }
        return false;
    }

    /** Higher than that of every atom in the atom's estimates. */
    private static int rank(Term atom) {
        return 2 * atom.height() - (atom.is(StringOp.LENGTH) ? 1 : 0);
    }

    private boolean proveForBranch(LinearForm rest, Rational factor, Term choice, boolean taken) {
        Term branch = choice.argument(taken ? 1 : 2);
        LinearForm sum =
                rest.plus((branch.sort() == Sort.INT ? LinearForm.of(branch) : lengthOf(branch)).times(factor));
        if (prove(sum)) {
            return true;
        }
        Term condition = choice.argument(0);
        if (!condition.is(ArithOp.LE) || condition.argument(0).sort() != Sort.INT) {
            return false;
        }
        LinearForm slack = LinearForm.difference(condition.argument(1), condition.argument(0));
        LinearForm known = taken ? slack : ZERO.minus(slack).minus(ONE);
        return prove(sum.minus(known.times(factor.abs())));
    }
}
