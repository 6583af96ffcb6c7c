package org.whittle.tactics.internal.arith.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.arith.polynomials.FactorTable;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.samples.SamplePoint;
import org.whittle.tactics.internal.arith.samples.SignCondition;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;

/**
 * Removes the highest variable from conditions that hold at a point. It puts for it a root of one of their polynomials,
 * or a place just beside one, or an infinity, at which they hold too. {@link SignTrace} says what keeps that so.
 *
 * <p>For {@code x² = a ∧ x > b} at {@code a = 4, b = 1, x = 2} that is the greater root of {@code x² - a}. There are two
 * while {@code a > 0}, and {@code b} lies between them while {@code b² < a}.
 */
final class RootSubstitution {
    private final FactorTable table;
    private final SamplePoint point;
    private final int variable;
    private final SignTrace trace;

    /** The point's value of the variable is changed. */
    RootSubstitution(FactorTable table, SamplePoint point, int variable) {
        this.table = table;
        this.point = point;
        this.variable = variable;
        this.trace = new SignTrace(table, point, variable);
    }

    List<SignCondition> removeFrom(List<SignCondition> conditions) {
        List<SignCondition> own = new ArrayList<>();
        for (SignCondition condition : conditions) {
            if (condition.polynomial().variable == variable) {
                own.add(condition);
            } else {
                trace.require(condition);
            }
        }
        RealAlgebraic value = point.valueOf(variable);
        List<SignCondition> equations =
                own.stream().filter(SignCondition::isEquation).toList();
        SignTrace.Zero below = nearest(equations, value, -1);
        below = below != null ? below : nearest(own, value, -1);
        if (below != null && below.value().equals(value)) {
            substitute(own, below, 0);
            return trace.conditions();
        }
        SignTrace.Zero above = nearest(own, value, 1);
        if (below == null || above == null) {
            own.forEach(condition -> trace.keepDegree(condition.polynomial()));
        } else if (above.polynomial().isSimplerThan(below.polynomial())) {
            substitute(own, above, -1);
        } else {
            substitute(own, below, 1);
        }
        return trace.conditions();
    }

    /** The nearest root on one side of the value or at it, with the simplest factor that has it. */
    private SignTrace.@Nullable Zero nearest(List<SignCondition> conditions, RealAlgebraic value, int side) {
        SignTrace.Zero best = null;
        for (SignCondition condition : conditions) {
            if (point.nullifies(condition.polynomial())) {
                continue;
            }
            for (FactorTable.Factor factor : table.factorsOf(condition.polynomial())) {
                NestedPolynomial polynomial = factor.polynomial();
                for (RealAlgebraic root :
                        polynomial.variable == variable ? point.rootsOf(polynomial) : List.<RealAlgebraic>of()) {
                    int order = best == null ? -1 : side * root.compareTo(best.value(), table.ring.budget());
                    if (side * root.compareTo(value, table.ring.budget()) >= 0
                            && (order < 0
                                    || (order == 0
                                            && polynomial.isSimplerThan(
                                                    Objects.requireNonNull(best).polynomial())))) {
                        best = new SignTrace.Zero(polynomial, root);
                    }
                }
            }
        }
        return best;
    }

    /** The conditions hold just to that side of the root. If they hold at the root itself, that needs fewer signs. */
    private void substitute(List<SignCondition> conditions, SignTrace.Zero near, int side) {
        SignTrace.Zero root = trace.keepRoot(near);
        boolean atRoot = side == 0
                || conditions.stream()
                        .allMatch(condition -> condition.admits(trace.signAt(condition.polynomial(), root)));
        for (SignCondition condition : conditions) {
            if (atRoot) {
                trace.keepCondition(condition, root);
            } else {
                NestedPolynomial derivative = condition.polynomial();
                while (!derivative.isZero() && trace.keepSign(derivative, root) == 0) {
                    derivative = table.ring.derivative(derivative, variable);
                }
            }
        }
    }
}
