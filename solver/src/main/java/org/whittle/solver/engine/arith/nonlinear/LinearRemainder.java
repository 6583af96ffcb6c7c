package org.whittle.solver.engine.arith.nonlinear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.solver.engine.arith.monomials.ArithmeticPoint;
import org.whittle.solver.engine.arith.monomials.Comparison;
import org.whittle.solver.engine.arith.monomials.SparsePolynomial;
import org.whittle.solver.engine.arith.simplex.Simplex;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.arith.RationalInterval;

/**
 * Solves the atoms that are left linear once some unknowns are fixed, on a simplex of its own, so that the search keeps
 * no trace of the attempt. It starts from the present values, and branches a few times at most.
 */
final class LinearRemainder {
    private static final int MOST_BRANCHES = 64;
    private static final int FINEST_EPSILON_BITS = 1024;

    private final ProductRound round;
    private final Budget budget;
    private final ArithmeticPoint start;
    private final Predicate<SimplexVariable> isFixed;
    private final List<SimplexVariable> unknowns = new ArrayList<>();
    private final Map<SimplexVariable, SimplexVariable> copies = new LinkedHashMap<>();
    private final List<Sum> notZero = new ArrayList<>();
    private final Simplex simplex;
    private int branches;

    /** No monomial of the atoms to be solved may have two factors that are not fixed. */
    LinearRemainder(ProductRound round, Budget budget, ArithmeticPoint start, Predicate<SimplexVariable> isFixed) {
        this.round = round;
        this.budget = budget;
        this.start = start;
        this.isFixed = isFixed;
        this.simplex = new Simplex(unknowns, round.random);
    }

    /** A model of all atoms that differs from the start only in the free unknowns of these; null if none was found. */
    @Nullable
    ArithmeticPoint solve(IntList positions) {
        for (int i = 0; i < positions.size(); i++) {
            Sum sum = substituted(round.graph().polynomial(positions.get(i)));
            Comparison.Kind kind = round.graph().kind(positions.get(i));
            if (!require(sum, kind)) {
                return null;
            }
        }
        return search() ? concrete() : null;
    }

    private Sum substituted(SparsePolynomial polynomial) {
        Sum.Builder builder = new Sum.Builder();
        for (int i = 0; i < polynomial.size(); i++) {
            Rational coefficient = polynomial.coefficient(i);
            SimplexVariable free = null;
            for (int j = 0; j < polynomial.powers(i).degree(); j++) {
                SimplexVariable factor = polynomial.powers(i).factor(j);
                if (isFixed.test(factor)) {
                    coefficient = coefficient.multiply(start.valueOf(factor));
                } else {
                    free = factor;
                }
            }
            budget.charge(4 + RationalInterval.bitsOf(coefficient) / 8);
            if (free == null) {
                builder.add(coefficient);
            } else {
                builder.add(copies.computeIfAbsent(free, this::copyOf), coefficient);
            }
        }
        return builder.build();
    }

    private SimplexVariable copyOf(SimplexVariable original) {
        SimplexVariable copy = new SimplexVariable(unknowns.size(), original.integer);
        copy.value.set(start.valueOf(original), 0);
        unknowns.add(copy);
        return copy;
    }

    private boolean require(Sum sum, Comparison.Kind kind) {
        if (sum.isConstant()) {
            return kind.admits(sum.constant.signum());
        }
        if (kind == Comparison.Kind.NOT_ZERO) {
            return notZero.add(sum);
        }
        Sum scaled = sum.times(sum.content().reciprocal());
        SimplexVariable unknown = unknownOf(scaled);
        boolean flipped = unknown.sum == null && scaled.coefficient(0).signum() < 0;
        Rational limit = flipped ? scaled.constant : scaled.constant.negate();
        return tighten(unknown, flipped, limit, kind == Comparison.Kind.POSITIVE)
                && (kind != Comparison.Kind.ZERO || tighten(unknown, !flipped, limit, false));
    }

    private SimplexVariable unknownOf(Sum scaled) {
        if (scaled.size() == 1) {
            return scaled.unknown(0);
        }
        SimplexVariable slack = new SimplexVariable(unknowns.size(), scaled.withConstant(Rational.ZERO));
        unknowns.add(slack);
        return slack;
    }

    private boolean tighten(SimplexVariable unknown, boolean upper, Rational limit, boolean strict) {
        DeltaRational value = new DeltaRational(limit, strict ? upper ? -1 : 1 : 0);
        if (unknown.integer) {
            value.roundAsBound(upper, true);
        }
        VariableBound old = unknown.bound(upper);
        if (old != null && !old.isWeakerThan(value)) {
            return true;
        }
        if (unknown.violatedBy(value) != null) {
            return false;
        }
        unknown.setBound(upper, new VariableBound(unknown, upper, value, SatLiterals.TRUE));
        simplex.touch(unknown);
        return true;
    }

    /** Recurses once for each branch. */
    private boolean search() {
        budget.charge(copies.size() / 4 + notZero.size());
        if (simplex.check(budget) != Simplex.Verdict.FEASIBLE) {
            return false;
        }
        for (SimplexVariable copy : copies.values()) {
            if (copy.integer && !copy.value.isInteger()) {
                return branch(copy, copy.value.floor().add(Rational.of(1, 2)));
            }
        }
        for (Sum sum : notZero) {
            if (sum.evaluate().signum() == 0) {
                Sum scaled = sum.times(sum.content().reciprocal());
                SimplexVariable unknown = unknownOf(scaled);
                return branch(unknown, unknown.currentValue().real());
            }
        }
        return true;
    }

    private boolean branch(SimplexVariable unknown, Rational excluded) {
        boolean upper = excluded.signum() > 0 && !excluded.isInteger();
        for (int side = 0; side < 2 && branches++ < MOST_BRANCHES; side++, upper = !upper) {
            VariableBound old = unknown.bound(upper);
            if (tighten(unknown, upper, excluded, true) && search()) {
                return true;
            }
            unknown.setBound(upper, old);
        }
        return false;
    }

    private @Nullable ArithmeticPoint concrete() {
        boolean isExact = false;
        for (int bits = 0; bits <= FINEST_EPSILON_BITS && !isExact; bits = 2 * bits + 1) {
            Rational epsilon = Rational.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits));
            ArithmeticPoint point = start.copy();
            isExact = true;
            for (Map.Entry<SimplexVariable, SimplexVariable> entry : copies.entrySet()) {
                DeltaRational value = entry.getValue().value;
                isExact &= value.epsilonSign() == 0;
                point.set(entry.getKey(), value.real().add(value.epsilon().multiply(epsilon)));
            }
            if (round.completesToModel(point)) {
                return point;
            }
        }
        return null;
    }
}
