package org.whittle.solver.engine.arith.exact;

import java.util.HashMap;
import java.util.Map;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.monomials.ArithmeticPoint;
import org.whittle.solver.engine.arith.monomials.Monomials;
import org.whittle.solver.engine.arith.reals.ConcreteValues;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.internal.arith.AlgebraicValues;
import org.whittle.terms.internal.arith.algebra.AlgebraicArithmetic;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;

/** A model of arithmetic in which some base unknowns may be irrational. Monomials get their values when they are read. */
final class AlgebraicPoint {
    private final TheoryContext context;
    private final Monomials monomials;
    private final ArithmeticPoint rational;
    private final Map<SimplexVariable, RealAlgebraic> exact = new HashMap<>();

    AlgebraicPoint(TheoryContext context, Monomials monomials, ArithmeticPoint start) {
        this.context = context;
        this.monomials = monomials;
        this.rational = start.copy();
    }

    void set(SimplexVariable base, RealAlgebraic value) {
        if (value.isRational()) {
            rational.set(base, value.rational());
        } else {
            exact.put(base, value);
        }
    }

    /** Makes these the values that the model and the other theories see. */
    void publish(ConcreteValues valuation) {
        if (exact.isEmpty()) {
            rational.multiplyOut(monomials);
            valuation.override(rational::valueOf);
        } else {
            valuation.overrideExactly((sum, sort) -> AlgebraicValues.valueOf(valueOf(sum), sort));
        }
    }

    private RealAlgebraic valueOf(Sum sum) {
        AlgebraicArithmetic field = new AlgebraicArithmetic(context.budget());
        RealAlgebraic total = RealAlgebraic.of(sum.constant);
        for (int i = 0; i < sum.size(); i++) {
            total = field.add(
                    total, field.multiply(valueOf(sum.unknown(i), field), RealAlgebraic.of(sum.coefficient(i))));
        }
        return total;
    }

    /** Recurses on the degree, which is low. */
    private RealAlgebraic valueOf(SimplexVariable original, AlgebraicArithmetic field) {
        RealAlgebraic value = exact.get(original);
        if (value == null) {
            Monomials.Monomial monomial = monomials.definitionOf(original);
            value = monomial == null
                    ? RealAlgebraic.of(rational.valueOf(original))
                    : field.multiply(valueOf(monomial.left(), field), valueOf(monomial.right(), field));
            exact.put(original, value);
        }
        return value;
    }
}
