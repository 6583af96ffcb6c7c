package org.whittle.solver.engine.arith.integers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.MinHeap;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.IntList;

/**
 * Solves linear equations in which some unknowns must be whole, one equation at a time (after Griggio). The solutions
 * are kept as substitutions over free <em>parameters</em>, and each parameter is a whole combination of originals.
 *
 * <p>An equation is solved for a real if it has one, or else for a coefficient of 1. If there is none, a change of
 * variables makes a step of Euclid's algorithm: {@code 3x + 5y = 7} becomes {@code 3p - y = 7} with {@code p = x + 2y}.
 * An equation whose constant is not a multiple of its coefficients' gcd has no solution.
 */
final class Lattice {
    private static final Rational HALF = Rational.of(1, 2);

    private final int firstParameter;
    private final Budget budget;
    private final ArrayList<Sum> meanings = new ArrayList<>();
    private final ArrayList<Substitution> substitutions = new ArrayList<>();
    private final MinHeap pending = new MinHeap();

    /** For each id, one more than the number of the substitution that removes it. */
    private int[] removedBy;

    /** The substitutions that the last reduction applied. */
    private final IntList used = new IntList();

    private static final class Substitution {
        final SimplexVariable removed;
        final Sum replacement;

        /** The unknown whose value gave the equation; none for a change of variables. */
        final @Nullable SimplexVariable source;

        final int[] premises;
        Rational weight = Rational.ZERO;

        Substitution(SimplexVariable removed, Sum replacement, @Nullable SimplexVariable source, int[] premises) {
            this.removed = removed;
            this.replacement = replacement;
            this.source = source;
            this.premises = premises;
        }
    }

    /** For unknowns with ids below the count. The methods charge the budget and never throw. */
    Lattice(int unknownCount, Budget budget) {
        this.firstParameter = unknownCount;
        this.budget = budget;
        this.removedBy = new int[unknownCount + 1];
    }

    /** One more than the greatest id of an unknown or parameter. */
    int idLimit() {
        return firstParameter + meanings.size();
    }

    /**
     * Adds that the unknown has the real part of its present value.
     *
     * @return null if there is still a solution; otherwise a whole combination of integers, less the fraction that the
     *     equations force it to be
     */
    @Nullable
    Sum fix(SimplexVariable unknown) {
        Sum equation = reduce(unknown.expanded()).plus(unknown.value.real().negate());
        if (equation.isConstant()) {
            return null;
        }
        equation = equation.times(equation.content().reciprocal());
        if (equation.hasOnlyIntegers() && !equation.constant.isInteger()) {
            return inOriginals(equation);
        }
        solve(equation, unknown);
        return null;
    }

    /**
     * Adds that the unknown is zero. Over a series of calls, the results are a basis of the whole combinations of
     * integers that the unknowns span.
     *
     * @return the next form of that basis, if there is one
     */
    @Nullable
    Sum span(SimplexVariable unknown) {
        Sum equation = reduce(unknown.expanded());
        if (equation.isConstant()) {
            return null;
        }
        equation = equation.times(equation.content().reciprocal());
        solve(equation, unknown);
        return equation.hasOnlyIntegers() ? inOriginals(equation) : null;
    }

    private void solve(Sum coprime, SimplexVariable source) {
        Sum equation = coprime;
        int position = easiest(equation);
        while (equation.unknown(position).integer
                && !equation.coefficient(position).abs().isOne()) {
            equation = changeVariable(equation, position);
            position = easiest(equation);
        }
        SimplexVariable removed = equation.unknown(position);
        Sum replacement = Sum.of(removed)
                .plus(equation, equation.coefficient(position).reciprocal().negate());
        add(new Substitution(removed, replacement, source, used.toArray()));
    }

    /** The position of a real, or else of the least coefficient; the youngest unknown on a tie. */
    private static int easiest(Sum equation) {
        int best = equation.size() - 1;
        for (int i = best; i >= 0; i--) {
            if (!equation.unknown(i).integer) {
                return i;
            }
            if (equation.coefficient(i)
                            .abs()
                            .compareTo(equation.coefficient(best).abs())
                    < 0) {
                best = i;
            }
        }
        return best;
    }

    private Sum changeVariable(Sum equation, int position) {
        Rational least = equation.coefficient(position);
        Sum.Builder quotients = new Sum.Builder();
        for (int i = 0; i < equation.size(); i++) {
            quotients.add(equation.unknown(i), nearest(equation.coefficient(i).divide(least)));
        }
        Sum meaning = quotients.build();
        SimplexVariable parameter = new SimplexVariable(idLimit(), true);
        meanings.add(inOriginals(meaning));
        if (idLimit() > removedBy.length) {
            removedBy = Arrays.copyOf(removedBy, 2 * idLimit());
        }
        Sum zero = Sum.of(parameter).minus(meaning);
        SimplexVariable removed = equation.unknown(position);
        add(new Substitution(removed, zero.plus(Sum.of(removed), Rational.ONE), null, new int[0]));
        budget.charge(8L * equation.size());
        return equation.plus(zero, least);
    }

    static Rational nearest(Rational number) {
        return number.isInteger() ? number : number.add(HALF).floor();
    }

    private void add(Substitution substitution) {
        substitutions.add(substitution);
        removedBy[substitution.removed.id] = substitutions.size();
    }

    /** The sum over free parameters that equals this one on every solution. */
    Sum reduce(Sum sum) {
        used.clear();
        Sum.Builder result = new Sum.Builder();
        spill(sum, Rational.ONE, result);
        // A replacement mentions only unknowns that later substitutions remove, so each is applied once.
        while (!pending.isEmpty()) {
            int number = pending.pop();
            Substitution substitution = substitutions.get(number);
            Rational weight = substitution.weight;
            if (!weight.isZero()) {
                substitution.weight = Rational.ZERO;
                used.add(number);
                spill(substitution.replacement, weight, result);
            }
        }
        return result.build();
    }

    private void spill(Sum sum, Rational factor, Sum.Builder result) {
        budget.charge((factor.isSmall() ? 2L : 16L) * (sum.size() + 1));
        result.add(sum.constant.multiply(factor));
        for (int i = 0; i < sum.size(); i++) {
            Rational coefficient = sum.coefficient(i).multiply(factor);
            int number = removedBy[sum.unknown(i).id] - 1;
            if (number < 0) {
                result.add(sum.unknown(i), coefficient);
            } else {
                Substitution substitution = substitutions.get(number);
                if (substitution.weight.isZero()) {
                    pending.add(number, number);
                }
                substitution.weight = substitution.weight.add(coefficient);
            }
        }
    }

    /** The sum with each parameter replaced by what it stands for. */
    Sum inOriginals(Sum sum) {
        Sum.Builder result = new Sum.Builder().add(sum.constant);
        for (int i = 0; i < sum.size(); i++) {
            SimplexVariable unknown = sum.unknown(i);
            Sum meaning = unknown.id < firstParameter ? Sum.of(unknown) : meanings.get(unknown.id - firstParameter);
            budget.charge(meaning.size());
            result.add(meaning, sum.coefficient(i));
        }
        return result.build();
    }

    /** Appends both bounds of each fixed unknown that the last reduction depends on. */
    void explain(IntList literals) {
        boolean[] seen = new boolean[substitutions.size()];
        IntList open = new IntList();
        open.addAll(used);
        while (!open.isEmpty()) {
            int number = open.pop();
            Substitution substitution = substitutions.get(number);
            if (!seen[number] && substitution.source != null) {
                seen[number] = true;
                explainFixed(substitution.source, literals);
                open.addAll(IntList.of(substitution.premises));
            }
        }
    }

    /** Appends the literals of both bounds. */
    static void explainFixed(SimplexVariable unknown, IntList literals) {
        int lower = Objects.requireNonNull(unknown.lower).literal;
        int upper = Objects.requireNonNull(unknown.upper).literal;
        literals.add(lower);
        if (upper != lower) {
            literals.add(upper);
        }
    }
}
