package org.whittle.solver.engine.arith.counting;

import java.util.List;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.backtrack.UndoableIntArray;
import org.whittle.solver.engine.sat.contract.LinearRow;
import org.whittle.solver.engine.sat.contract.RowSource;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.IntList;

/**
 * The unknowns that are 1 where a literal is true and 0 where it is false. A choice between numbers that differ by a
 * constant is linear in one: {@code ite(b, s + 3, s)} is {@code s + 3·[b]}, and {@code [¬b]} is {@code 1 - [b]}.
 *
 * <p>A comparison of indicators alone goes to the SAT core as a constraint on a sum, and costs arithmetic nothing. An
 * indicator gets its bounds only when it meets another kind of unknown. Once a long count has done so, as in
 * {@code n = [a] + [b] + [c]}, simplex gets the pure comparisons too, and the core's counting arguments get the bounds
 * of simplex.
 */
public final class Indicators implements RowSource {
    private static final InferenceKind INDICATOR = InferenceKind.definition("indicator");
    private static final int LEAST_LONG_COUNT = 4;

    /** Leaves the core room to add and complement weights. */
    private static final Rational HEAVIEST_SUM = Rational.of(1L << 60);

    private final TheoryContext context;
    private final Constraints constraints;
    private final AssertedBounds bounds;

    /** The id of the unknown for each variable and sort, the literal of each such id, and whether it has its bounds. */
    private final UndoableIntArray ids;

    private final UndoableIntArray conditions;
    private final UndoableIntArray bounded;

    /** The sums whose being at least zero the core decides, their literals, and how many of them simplex has too. */
    private final List<Sum> pureSums;

    private final IntList pureLiterals;
    private final UndoableInt mirrored;
    private final UndoableInt longestMixedCount;

    public Indicators(TheoryContext context, Constraints constraints, AssertedBounds bounds) {
        UndoStack scopes = context.scopes();
        this.context = context;
        this.constraints = constraints;
        this.bounds = bounds;
        this.ids = scopes.newIntArray(-1);
        this.conditions = scopes.newIntArray(SatLiterals.NONE);
        this.bounded = scopes.newIntArray(0);
        this.pureSums = scopes.newList();
        this.pureLiterals = scopes.newIntList();
        this.mirrored = scopes.newInt();
        this.longestMixedCount = scopes.newInt();
    }

    /** The number that says whether a literal is true. */
    public Sum of(int literal, boolean integer) {
        int variable = SatLiterals.variable(literal);
        int key = 2 * variable + (integer ? 1 : 0);
        if (variable != 0 && ids.get(key) < 0) {
            ids.set(key, constraints.newOriginal(integer).id);
            conditions.set(ids.get(key), SatLiterals.positive(variable));
        }
        Sum positive = variable == 0 ? Sum.of(Rational.ONE) : Sum.of(constraints.unknowns.get(ids.get(key)));
        return SatLiterals.isNegative(literal) ? positive.negate().plus(Rational.ONE) : positive;
    }

    private int conditionOf(SimplexVariable unknown) {
        return conditions.get(unknown.id);
    }

    /** Whether the core can compare this sum with zero. */
    public boolean isCount(Sum sum) {
        for (int i = 0; i < sum.size(); i++) {
            if (conditionOf(sum.unknown(i)) == SatLiterals.NONE) {
                return false;
            }
        }
        return !sum.isConstant() && fits(sum.times(sum.content().reciprocal()));
    }

    private static boolean fits(Sum sum) {
        Rational total = sum.constant.abs();
        for (int i = 0; i < sum.size(); i++) {
            total = total.add(sum.coefficient(i).abs());
        }
        return total.compareTo(HEAVIEST_SUM) < 0;
    }

    /** The literal of {@code count ≥ 0}. */
    public int atLeastZero(Sum count) {
        Sum coprime = count.times(count.content().reciprocal());
        Sum whole = coprime.withConstant(coprime.constant.floor());
        int literal = context.literal(rowOf(whole));
        pureSums.add(whole);
        pureLiterals.add(literal);
        mirror();
        return literal;
    }

    /** The literal of {@code count = 0}. */
    public int isZero(Sum count) {
        int enough = atLeastZero(count);
        int notMore = atLeastZero(count.negate());
        if (enough == SatLiterals.TRUE || notMore == SatLiterals.TRUE) {
            return enough == SatLiterals.TRUE ? notMore : enough;
        }
        int both = context.newLiteral();
        context.lemma(INDICATOR, SatLiterals.negate(both), enough);
        context.lemma(INDICATOR, SatLiterals.negate(both), notMore);
        context.lemma(INDICATOR, both, SatLiterals.negate(enough), SatLiterals.negate(notMore));
        return both;
    }

    /** The row that says that a sum of whole numbers is at least zero. */
    private LinearRow rowOf(Sum sum, int... premises) {
        int[] columns = new int[sum.size()];
        long[] weights = new long[sum.size()];
        for (int i = 0; i < columns.length; i++) {
            int condition = conditionOf(sum.unknown(i));
            columns[i] = condition != SatLiterals.NONE ? condition : ~sum.unknown(i).id;
            weights[i] = sum.coefficient(i).numerator().longValueExact();
        }
        return new LinearRow(columns, weights, -sum.constant.numerator().longValueExact(), premises);
    }

    /** Makes a sum fit for arithmetic, by giving the indicators in it their bounds, and returns it. */
    public Sum bounded(Sum sum) {
        int count = giveBounds(sum);
        if (count >= LEAST_LONG_COUNT && count > longestMixedCount.get()) {
            longestMixedCount.set(count);
            context.offerRows(this);
            mirror();
        }
        return sum;
    }

    private int giveBounds(Sum sum) {
        int count = 0;
        for (int i = 0; i < sum.size(); i++) {
            SimplexVariable unknown = sum.unknown(i);
            int condition = conditionOf(unknown);
            count += condition == SatLiterals.NONE ? 0 : 1;
            if (condition != SatLiterals.NONE && bounded.get(unknown.id) == 0) {
                bounded.set(unknown.id, 1);
                bounds.lemma(INDICATOR, SatLiterals.negate(constraints.upperBound(unknown, Rational.ZERO, true)));
                bounds.lemma(INDICATOR, constraints.upperBound(unknown, Rational.ONE, false));
                bounds.lemma(INDICATOR, condition, constraints.upperBound(unknown, Rational.ZERO, false));
                bounds.lemma(
                        INDICATOR,
                        SatLiterals.negate(condition),
                        SatLiterals.negate(constraints.upperBound(unknown, Rational.ONE, true)));
            }
        }
        return count;
    }

    private void mirror() {
        while (longestMixedCount.get() > 0 && mirrored.get() < pureSums.size()) {
            int literal = pureLiterals.get(mirrored.get());
            Sum sum = pureSums.get(mirrored.advance());
            if (sum.size() >= LEAST_LONG_COUNT) {
                giveBounds(sum);
                bounds.lemma(INDICATOR, SatLiterals.negate(literal), constraints.atLeastZero(sum));
                bounds.lemma(INDICATOR, literal, constraints.atMostZero(sum.plus(Rational.ONE)));
            }
        }
    }

    @Override
    public boolean hasRows() {
        return longestMixedCount.get() > 0;
    }

    /** A strict bound is given as one that is not. */
    @Override
    public void addRows(List<LinearRow> rows) {
        for (int i = 0; i < bounds.size(); i++) {
            VariableBound bound = bounds.get(i);
            if (bound.unknown.bound(bound.upper) == bound) {
                Rational limit = bound.value.real();
                Rational scale = Rational.of(limit.denominator());
                Sum surplus = bound.unknown.expanded().plus(limit.negate()).times(bound.upper ? scale.negate() : scale);
                context.budget().charge(surplus.size());
                if (fits(surplus)) {
                    rows.add(rowOf(surplus, bound.literal));
                }
            }
        }
    }
}
