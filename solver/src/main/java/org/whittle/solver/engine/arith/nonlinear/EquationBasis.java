package org.whittle.solver.engine.arith.nonlinear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.monomials.PowerProduct;
import org.whittle.solver.engine.arith.monomials.SparsePolynomial;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.arith.RationalInterval;

/**
 * Buchberger's completion of polynomial equations, cut short by a budget and by limits on length and degree. Whatever it
 * has found by then follows from the atoms that it names.
 */
final class EquationBasis {
    private static final int LONGEST = 256;
    private static final int MOST_COEFFICIENT_BITS = 2048;

    /** How far the degree of a pair's common multiple may pass that of the input. */
    private static final int SPARE_DEGREE = 3;

    /** A polynomial, and the positions of the atoms that it depends on, which are not to be changed. */
    record Derived(SparsePolynomial polynomial, BitSet atoms) {
        PowerProduct lead() {
            return polynomial.powers(0);
        }

        Derived plus(Derived other, Rational factor, PowerProduct shift) {
            BitSet both = (BitSet) atoms.clone();
            both.or(other.atoms);
            return new Derived(polynomial.plus(other.polynomial, factor, shift), both);
        }

        Derived times(Rational factor, PowerProduct shift) {
            return new Derived(polynomial.times(factor, shift), atoms);
        }
    }

    /** Polynomials that are zero, each with the leading coefficient 1. */
    final List<Derived> equations = new ArrayList<>();

    private final Budget budget;
    private final PriorityQueue<Derived> pending = new PriorityQueue<>(Comparator.comparing(Derived::lead));

    /** The equations by the first factor of their leading product. */
    private final Map<SimplexVariable, List<Derived>> byFactor = new HashMap<>();

    private int highestDegree;

    EquationBasis(Budget budget) {
        this.budget = budget;
    }

    void add(Derived equation) {
        pending.add(equation);
        highestDegree = Math.max(highestDegree, equation.polynomial.degree() + SPARE_DEGREE);
    }

    /** Returns the atoms of a contradiction, if it comes upon one before the share is spent. */
    @Nullable
    BitSet complete(Budget share) {
        while (!pending.isEmpty() && !share.isExhausted()) {
            Derived next = reduce(pending.remove());
            if (next == null || next.polynomial.isZero()) {
                continue;
            }
            if (next.polynomial.degree() == 0) {
                return next.atoms;
            }
            admit(next.times(next.polynomial.coefficient(0).reciprocal(), PowerProduct.ONE));
        }
        return null;
    }

    private void admit(Derived equation) {
        PowerProduct lead = equation.lead();
        budget.charge(equations.size() / 2);
        for (int i = equations.size() - 1; i >= 0; i--) {
            Derived other = equations.get(i);
            if (lead.divides(other.lead())) {
                equations.remove(i);
                Objects.requireNonNull(byFactor.get(other.lead().factor(0))).removeIf(known -> known == other);
                pending.add(other);
            } else if (lead.degree() > 1 && other.lead().degree() > 1) {
                addOverlap(equation, other);
            }
        }
        equations.add(equation);
        byFactor.computeIfAbsent(lead.factor(0), factor -> new ArrayList<>()).add(equation);
    }

    /** The difference of two multiples with the same leading product. Leads with no common factor give nothing new. */
    private void addOverlap(Derived one, Derived other) {
        PowerProduct shift = other.lead().without(one.lead());
        if (shift.degree() < other.lead().degree()
                && shift.degree() + one.lead().degree() <= highestDegree) {
            budget.charge(2L * (one.polynomial.size() + other.polynomial.size()));
            Derived overlap = one.times(Rational.ONE, shift)
                    .plus(other, Rational.MINUS_ONE, one.lead().without(other.lead()));
            if (!overlap.polynomial.isZero()) {
                pending.add(overlap);
            }
        }
    }

    /** A polynomial with the same value wherever the equations hold, and no multiple of a lead; null if too long. */
    @Nullable
    Derived reduce(Derived start) {
        Derived current = start;
        int position = 0;
        while (position < current.polynomial.size()) {
            PowerProduct powers = current.polynomial.powers(position);
            Derived divisor = divisorOf(powers);
            if (divisor == null) {
                position++;
                continue;
            }
            Rational factor = current.polynomial.coefficient(position).negate();
            current = current.plus(divisor, factor, powers.without(divisor.lead()));
            int bits = RationalInterval.bitsOf(factor);
            budget.charge(2 + current.polynomial.size() / 4 + divisor.polynomial.size() * (1L + bits / 8));
            if (current.polynomial.size() > LONGEST || bits > MOST_COEFFICIENT_BITS || budget.isExhausted()) {
                return null;
            }
        }
        return current;
    }

    private @Nullable Derived divisorOf(PowerProduct powers) {
        for (int i = 0; i < powers.degree(); i++) {
            List<Derived> candidates = byFactor.getOrDefault(powers.factor(i), List.of());
            budget.charge(1 + candidates.size() / 4);
            for (Derived candidate : candidates) {
                if (candidate.lead().divides(powers)) {
                    return candidate;
                }
            }
        }
        return null;
    }
}
