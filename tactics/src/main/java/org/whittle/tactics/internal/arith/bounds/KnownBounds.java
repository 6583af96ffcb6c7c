package org.whittle.tactics.internal.arith.bounds;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.internal.arith.LinearTerms;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.tactics.internal.choices.IntegerInterval;
import org.whittle.tactics.internal.choices.UpperBound;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;

/**
 * What some literals say of the bounds of numbers, and what follows from that. Each conclusion has the dependencies of
 * the literals that it took.
 *
 * <p>Bounds go through products by {@link ProductBounds}, and from summands to their sum and back: {@code x + y <= 5} and {@code y >= 2} give {@code x <= 3}. They go
 * along differences in the {@link DifferencePaths}, and a {@link Hull} has those that hold in each of several cases.
 */
public final class KnownBounds {
    private final TermMap<UpperBound> uppers = new TermMap<>();
    private final TermMap<UpperBound> lowers = new TermMap<>();
    private final List<TermRange> ranges = new ArrayList<>();
    private final List<DifferenceBound> differences = new ArrayList<>();
    private final Budget budget;
    private @Nullable DifferencePaths graph;
    private @Nullable Dependencies conflict;
    private @Nullable ProductBounds products;

    /** That a term has a value. */
    public record Fixed(Term term, Term value, Dependencies dependencies) {}

    public KnownBounds(Budget budget) {
        this.budget = budget;
    }

    /** What two bounds that contradict each other depend on, once there are such. */
    public @Nullable Dependencies conflict() {
        return conflict;
    }

    /** Takes in a conjunct, if it bounds a term or equates two numbers. */
    public void assume(Term literal, Dependencies dependencies) {
        TermRange range = TermRange.of(literal, dependencies);
        if (range != null) {
            assume(range);
        } else if (literal.is(CoreOp.EQ) && literal.argument(0).sort().isNumeric()) {
            UpperBound zero = new UpperBound(Rational.ZERO, false, dependencies);
            addDifference(literal.argument(0), literal.argument(1), zero);
            addDifference(literal.argument(1), literal.argument(0), zero);
        }
    }

    public void assume(TermRange range) {
        Term term = range.term();
        ranges.add(range);
        tighten(term, true, range.upper());
        tighten(term, false, range.lower());
        Term subtrahend = term.is(ArithOp.ADD) && term.arity() == 2 ? LinearTerms.negatedBy(term.argument(1)) : null;
        Term left = subtrahend == null ? term : term.argument(0);
        Term right = subtrahend == null ? DifferenceBound.ZERO : subtrahend;
        addDifference(left, right, range.upper());
        addDifference(right, left, range.lower());
    }

    private void addDifference(Term left, Term right, @Nullable UpperBound bound) {
        if (bound != null) {
            differences.add(new DifferenceBound(left, right, bound));
            graph = null;
        }
    }

    DifferencePaths differences() {
        graph = graph == null ? new DifferencePaths(differences) : graph;
        return graph;
    }

    /** The number of terms, zero among them, between which differences are bounded. */
    public int termCount() {
        return differences().nodes().size();
    }

    /** Whether no other bound says as much as one of those of this range, which has been assumed. */
    public boolean isTightest(TermRange range) {
        return (range.upper() != null && range.upper() == get(range.term(), true))
                || (range.lower() != null && range.lower() == get(range.term(), false));
    }

    /** Lets {@link #propagate} pass bounds through this term, if it is a product of unknowns or a division by one. */
    public void consider(Term term) {
        boolean isNonlinear = term.is(ArithOp.MUL)
                ? term.arity() > 2 || !term.argument(0).isValue()
                : (term.is(ArithOp.DIV) || term.is(ArithOp.MOD) || term.is(ArithOp.REAL_DIV))
                        && !term.argument(1).isValue();
        if (isNonlinear && term.looseVariables() == 0) {
            products = products == null ? new ProductBounds(this, budget) : products;
            products.add(term);
        }
    }

    public boolean hasProducts() {
        return products != null;
    }

    /** Passes the bounds of the assumed sums on to their summands, until nothing changes or the rounds are over. */
    public void propagate(int rounds) {
        List<TermRange> rows = new ArrayList<>();
        List<LinearForm> sums = new ArrayList<>();
        for (TermRange range : ranges) {
            if (range.term().is(ArithOp.ADD)) {
                rows.add(range);
                sums.add(LinearForm.of(range.term()));
            }
        }
        boolean tightened = true;
        for (int round = 0; round < rounds && tightened && conflict == null; round++) {
            tightened = products != null && products.propagate();
            for (int i = 0; i < 2 * rows.size(); i++) {
                boolean upper = i % 2 == 0;
                UpperBound bound = rows.get(i / 2).side(upper);
                tightened |= bound != null && propagate(sums.get(i / 2), upper, bound);
            }
        }
    }

    /** The truth value of a comparison, if the bounds settle it. */
    public @Nullable Fixed decide(Term atom) {
        TermRange claim = TermRange.of(atom, Dependencies.NONE);
        if (claim == null) {
            return null;
        }
        UpperBound upper = best(claim.term(), true);
        UpperBound lower = best(claim.term(), false);
        if (upper != null && contradict(upper, claim.lower())) {
            return new Fixed(atom, Terms.FALSE, upper.dependencies());
        }
        if (lower != null && contradict(lower, claim.upper())) {
            return new Fixed(atom, Terms.FALSE, lower.dependencies());
        }
        Dependencies above = implies(upper, claim.upper());
        Dependencies below = implies(lower, claim.lower());
        return above == null || below == null ? null : new Fixed(atom, Terms.TRUE, above.join(below));
    }

    private static boolean contradict(UpperBound known, @Nullable UpperBound opposite) {
        return opposite != null && known.plus(opposite).excludesZero();
    }

    /** What it takes for the known bound to imply the claimed one; null if it does not. */
    private static @Nullable Dependencies implies(@Nullable UpperBound known, @Nullable UpperBound claimed) {
        if (claimed == null) {
            return Dependencies.NONE;
        }
        return known == null || claimed.isTighterThan(known) ? null : known.dependencies();
    }

    /** Null unless the integer has both bounds. */
    public @Nullable IntegerInterval intervalOf(Term integer) {
        return IntegerInterval.of(get(integer, true), get(integer, false));
    }

    /** The terms whose bounds leave them one value. */
    public List<Fixed> fixedTerms() {
        List<Fixed> fixed = new ArrayList<>();
        for (int i = 0; i < uppers.size(); i++) {
            Term term = uppers.termAt(i);
            UpperBound upper = uppers.valueAt(i);
            UpperBound lower = lowers.get(term);
            if (lower != null && upper.limit().equals(lower.limit().negate())) {
                Term value = Terms.number(upper.limit(), term.sort());
                fixed.add(new Fixed(term, value, upper.dependencies().join(lower.dependencies())));
            }
        }
        return fixed;
    }

    private @Nullable UpperBound get(Term term, boolean upper) {
        return (upper ? uppers : lowers).get(term);
    }

    /** Records a bound, and returns whether it is tighter than the one before. */
    boolean tighten(Term term, boolean upper, @Nullable UpperBound bound) {
        if (bound == null || !bound.isTighterThan(get(term, upper))) {
            return false;
        }
        (upper ? uppers : lowers).put(term, bound);
        UpperBound opposite = get(term, !upper);
        if (conflict == null && opposite != null && bound.plus(opposite).excludesZero()) {
            conflict = bound.dependencies().join(opposite.dependencies());
        }
        return true;
    }

    /** The better of the term's own bound and that which its summands give. */
    @Nullable
    UpperBound best(Term term, boolean upper) {
        UpperBound own = get(term, upper);
        UpperBound derived = term.is(ArithOp.ADD) ? ofSum(LinearForm.of(term), upper) : null;
        return derived != null && derived.isTighterThan(own) ? derived : own;
    }

    private @Nullable UpperBound ofSum(LinearForm sum, boolean upper) {
        budget.spend(sum.size());
        UpperBound total =
                new UpperBound(upper ? sum.constant() : sum.constant().negate(), false, Dependencies.NONE);
        for (int i = 0; i < sum.size(); i++) {
            UpperBound part = ofSummand(sum, i, upper);
            if (part == null) {
                return null;
            }
            total = total.plus(part);
        }
        return total;
    }

    private @Nullable UpperBound ofSummand(LinearForm sum, int position, boolean upper) {
        Rational coefficient = sum.coefficient(position);
        UpperBound bound = get(sum.atom(position), upper == (coefficient.signum() > 0));
        return bound == null ? null : bound.times(coefficient.abs());
    }

    /**
     * Bounds each summand by a bound on the sum and the opposite bounds of the other summands, whose totals come from
     * running sums from both ends. Returns whether any bound got tighter.
     */
    private boolean propagate(LinearForm sum, boolean upper, UpperBound bound) {
        budget.spend(sum.size());
        @Nullable UpperBound[] after = new UpperBound[sum.size() + 1];
        after[sum.size()] = new UpperBound(upper ? sum.constant().negate() : sum.constant(), false, Dependencies.NONE);
        for (int i = sum.size() - 1; i > 0; i--) {
            after[i] = plus(after[i + 1], ofSummand(sum, i, !upper));
        }
        boolean tightened = false;
        UpperBound before = bound;
        for (int i = 0; i < sum.size() && before != null; i++) {
            UpperBound total = plus(before, after[i + 1]);
            before = plus(before, ofSummand(sum, i, !upper));
            if (total != null) {
                Rational coefficient = sum.coefficient(i);
                UpperBound own = total.times(coefficient.abs().reciprocal())
                        .roundedFor(sum.atom(i).sort());
                tightened |= tighten(sum.atom(i), upper == (coefficient.signum() > 0), own);
            }
        }
        return tightened;
    }

    private static @Nullable UpperBound plus(@Nullable UpperBound one, @Nullable UpperBound other) {
        return one == null || other == null ? null : one.plus(other);
    }
}
