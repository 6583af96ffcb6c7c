package org.whittle.solver.engine.arith;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.ArithInferences;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.BoundAtom;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Learns what holds of an {@code ite} whichever branch is taken: its bounds, and how far it is from each branch. For
 * {@code r = (ite (> x m) x m)} that is {@code r >= x} and {@code r >= m}. No atom of the input says so, and without
 * them a chain of n choices is refuted for each of its 2^n paths.
 *
 * <p>The distances are sums that the definition of the choice has already, so simplex gets no new row. Choices are
 * visited oldest first, each with the bounds of those before it, and a lemma names the bounds that it took. That is done
 * once in a check, and only if the check lasts until a restart.
 */
final class ChoiceBounds {
    /** A restart takes about as long as visiting this many choices. */
    private static final int CHOICES_PER_RESTART = 1024;

    /** Each pair of a guard and a summand is tried, so longer guards and sums are bounded summand by summand. */
    private static final int MOST_SUMMANDS = 8;

    private final TheoryContext context;
    private final Constraints constraints;
    private final AssertedBounds bounds;
    private final List<Selection> selections;

    /** During a pass, by unknown and side: the bounds that hold before any decision, and those concluded from them. */
    private final Map<Integer, VariableBound> settled = new HashMap<>();

    private long credit;
    private boolean done;

    /** A value, and the bounds that hold when it is chosen. */
    private record Branch(Sum value, List<VariableBound> guards) {}

    private record Selection(Sum result, Branch then, Branch otherwise) {}

    /** An upper bound on a sum, and the literals from which it follows. */
    private record Estimate(DeltaRational limit, IntList premises) {}

    ChoiceBounds(TheoryContext context, Constraints constraints, AssertedBounds bounds) {
        this.context = context;
        this.constraints = constraints;
        this.bounds = bounds;
        this.selections = context.scopes().newList();
    }

    /** Meets a choice whose condition has been given both of its truth values to require. */
    void add(Sum result, Term condition, Sum then, Sum otherwise) {
        selections.add(new Selection(
                result, new Branch(then, guards(condition, true)), new Branch(otherwise, guards(condition, false))));
    }

    private List<VariableBound> guards(Term condition, boolean truth) {
        boolean negated = condition.is(CoreOp.NOT);
        Term positive = negated ? condition.argument(0) : condition;
        boolean holds = truth != negated;
        boolean conjunction = positive.is(holds ? CoreOp.AND : CoreOp.OR) && positive.arity() <= MOST_SUMMANDS;
        List<VariableBound> guards = new ArrayList<>(2);
        for (Term part : conjunction ? positive.argumentArray() : new Term[] {positive}) {
            int literal = SatLiterals.negateIf(!holds, context.literal(part));
            BoundAtom atom = constraints.findAtom(literal);
            if (atom != null && atom.upper.literal == literal) {
                guards.add(atom.upper);
            }
            if (atom != null && atom.lower.literal == literal) {
                guards.add(atom.lower);
            }
        }
        return guards;
    }

    void beginCheck() {
        credit = 0;
        done = false;
    }

    void restarting() {
        credit += CHOICES_PER_RESTART;
        if (done || credit < selections.size()) {
            return;
        }
        done = true;
        for (int i = 0; i < bounds.size() && !selections.isEmpty(); i++) {
            VariableBound bound = bounds.get(i);
            if (context.level(bound.literal) == 0) {
                settled.put(key(bound.unknown, bound.upper), bound);
            }
        }
        for (int i = 0; i < selections.size() && !context.budget().isExhausted(); i++) {
            Selection selection = selections.get(i);
            learnDistance(selection, Sum.of(Rational.ZERO));
            learnDistance(selection, selection.then.value);
            learnDistance(selection, selection.otherwise.value);
        }
        settled.clear();
    }

    private void learnDistance(Selection selection, Sum origin) {
        for (Rational sign : new Rational[] {Rational.ONE, Rational.MINUS_ONE}) {
            Estimate one = estimate(selection.then.value.minus(origin).times(sign), selection.then.guards);
            Estimate other = one == null
                    ? null
                    : estimate(selection.otherwise.value.minus(origin).times(sign), selection.otherwise.guards);
            if (one != null && other != null) {
                conclude(selection.result.minus(origin).times(sign), one, other);
            }
        }
    }

    private void conclude(Sum sum, Estimate one, Estimate other) {
        DeltaRational limit = one.limit.compare(other.limit) < 0 ? other.limit : one.limit;
        VariableBound known = ownBound(sum);
        // A chain that multiplies would otherwise fill simplex with ever longer numbers.
        if (!limit.real().isSmall() || (known != null && limitOf(sum, known).compare(limit) <= 0)) {
            return;
        }
        Sum excess = sum.plus(limit.real().negate());
        int literal = limit.epsilonSign() < 0 ? constraints.belowZero(excess) : constraints.atMostZero(excess);
        BoundAtom atom = constraints.atomOf(literal);
        VariableBound bound = literal == atom.literal ? atom.upper : atom.lower;
        settled.put(key(bound.unknown, bound.upper), bound);

        int[] clause = new int[1 + one.premises.size() + other.premises.size()];
        clause[0] = literal;
        for (int i = 1; i < clause.length; i++) {
            int inOther = i - 1 - one.premises.size();
            clause[i] = SatLiterals.negate(inOther < 0 ? one.premises.get(i - 1) : other.premises.get(inOther));
        }
        bounds.require(literal);
        context.lemma(ArithInferences.CHOICE_BOUND, clause);
    }

    /** The best bound from the sum itself, or from a guard that cancels a summand and a bound on the rest. */
    private @Nullable Estimate estimate(Sum sum, List<VariableBound> guards) {
        Estimate best = estimate(sum);
        for (VariableBound guard : guards) {
            Sum guarded = guard.unknown.expanded();
            for (int i = 0; i < guarded.size() && Math.max(sum.size(), guarded.size()) <= MOST_SUMMANDS; i++) {
                Rational weight = sum.dot(Sum.of(guarded.unknown(i))).divide(guarded.coefficient(i));
                Estimate rest =
                        weight.signum() == (guard.upper ? 1 : -1) ? estimate(sum.plus(guarded, weight.negate())) : null;
                if (rest != null) {
                    rest.limit.addMultiple(guard.value, weight);
                    best = best == null || rest.limit.compare(best.limit) < 0 ? rest : best;
                }
            }
        }
        return best;
    }

    private @Nullable Estimate estimate(Sum sum) {
        context.budget().charge(1 + sum.size());
        Estimate total = bySummands(sum);
        VariableBound own = sum.size() > 1 ? ownBound(sum) : null;
        if (own == null || (total != null && total.limit.compare(limitOf(sum, own)) <= 0)) {
            return total;
        }
        Estimate direct = new Estimate(limitOf(sum, own), new IntList());
        direct.premises.add(own.literal);
        return direct;
    }

    private @Nullable Estimate bySummands(Sum sum) {
        Estimate total = new Estimate(new DeltaRational(sum.constant, 0), new IntList());
        for (int i = 0; i < sum.size(); i++) {
            VariableBound bound = bound(sum.unknown(i), sum.coefficient(i).signum() > 0);
            if (bound == null) {
                return null;
            }
            total.limit.addMultiple(bound.value, sum.coefficient(i));
            total.premises.add(bound.literal);
        }
        return total;
    }

    /** The bound, on the unknown of which the sum is a multiple, that limits the sum from above. */
    private @Nullable VariableBound ownBound(Sum sum) {
        SimplexVariable unknown = constraints.findUnknown(sum);
        return unknown == null ? null : bound(unknown, sum.coefficient(0).signum() > 0);
    }

    private static DeltaRational limitOf(Sum sum, VariableBound own) {
        DeltaRational limit = new DeltaRational(sum.constant, 0);
        limit.addMultiple(
                own.value, sum.coefficient(0).divide(own.unknown.expanded().coefficient(0)));
        return limit;
    }

    private @Nullable VariableBound bound(SimplexVariable unknown, boolean upper) {
        return settled.get(key(unknown, upper));
    }

    private static int key(SimplexVariable unknown, boolean upper) {
        return 2 * unknown.id + (upper ? 1 : 0);
    }
}
