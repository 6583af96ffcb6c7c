package org.whittle.tactics.internal.arith.projection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whittle.tactics.internal.arith.polynomials.FactorTable;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.polynomials.PolynomialRing;
import org.whittle.tactics.internal.arith.polynomials.Subresultants;
import org.whittle.tactics.internal.arith.samples.SamplePoint;
import org.whittle.tactics.internal.arith.samples.SignCondition;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;

/**
 * Collects conditions on the lower variables under which polynomials have, at each other's roots in the highest one, the
 * signs that they have at a point. It follows Cohen's and Hörmander's method along the one path that the point takes, and
 * notes each sign on which that path depends. There are finitely many paths.
 *
 * <p>A polynomial is monotone between the roots of its derivative, so its signs there fix how many roots it has. At one of
 * those, another polynomial has the sign of its remainder, which has a lower degree. That sign is fixed by where the
 * remainder's own roots lie, and the signs of the first polynomial and its derivatives there tell that. Each step of the
 * recursion lowers a degree.
 */
final class SignTrace {
    /** Stands for the root that has the same place among the polynomial's roots as the value has at the point. */
    record Zero(NestedPolynomial polynomial, RealAlgebraic value) {}

    private record Query(NestedPolynomial polynomial, Zero root) {}

    private final FactorTable table;
    private final PolynomialRing ring;
    private final SamplePoint point;
    private final int variable;
    private final Map<NestedPolynomial, SignCondition> conditions = new LinkedHashMap<>();
    private final Set<NestedPolynomial> counted = new HashSet<>();
    private final Set<Query> answered = new HashSet<>();

    SignTrace(FactorTable table, SamplePoint point, int variable) {
        this.table = table;
        this.ring = table.ring;
        this.point = point;
        this.variable = variable;
    }

    List<SignCondition> conditions() {
        return new ArrayList<>(conditions.values());
    }

    /** Notes a condition on the lower variables, which holds at the point. */
    void require(SignCondition condition) {
        NestedPolynomial polynomial = condition.polynomial();
        if (!polynomial.isConstant()) {
            NestedPolynomial primitive = ring.primitive(polynomial);
            conditions.merge(
                    primitive,
                    polynomial.number.signum() > 0 ? condition.on(primitive) : condition.onOpposite(primitive),
                    (known, added) -> new SignCondition(primitive, known.signs() & added.signs(), known.premises()));
        }
    }

    /** Keeps the sign of a polynomial in the lower variables. If a factor is zero, the others do not matter. */
    private int keepLowerSign(NestedPolynomial polynomial) {
        int sign = point.signOf(polynomial);
        for (FactorTable.Factor factor : table.factorsOf(polynomial)) {
            int own = point.signOf(factor.polynomial());
            if (sign != 0 || own == 0) {
                boolean isSquare = sign != 0 && factor.multiplicity() % 2 == 0;
                require(SignCondition.of(
                        factor.polynomial(), other -> isSquare ? other != 0 : other == own, new BitSet()));
            }
            if (own == 0) {
                break;
            }
        }
        return sign;
    }

    /** Keeps the polynomial's degree and its signs at the infinities, and returns it without the terms that vanish. */
    NestedPolynomial keepDegree(NestedPolynomial polynomial) {
        NestedPolynomial rest = polynomial;
        while (rest.variable == variable && keepLowerSign(rest.leading()) == 0) {
            rest = rest.upTo(rest.degree() - 1);
        }
        if (rest.variable < variable) {
            keepLowerSign(rest);
        }
        return rest;
    }

    /** Keeps the root in existence, and returns it with a polynomial that the other methods accept. */
    Zero keepRoot(Zero root) {
        NestedPolynomial polynomial = keepDegree(root.polynomial);
        keepRoots(polynomial);
        return new Zero(polynomial, root.value);
    }

    /** Keeps the number of roots of a polynomial whose degree is kept, and its signs between them. */
    private void keepRoots(NestedPolynomial polynomial) {
        if (polynomial.degree() == 2 && counted.add(polynomial)) {
            keepLowerSign(Subresultants.discriminant(ring, polynomial));
        } else if (polynomial.degree() > 2 && counted.add(polynomial)) {
            NestedPolynomial derivative = ring.derivative(polynomial, variable);
            keepRoots(derivative);
            for (RealAlgebraic turn : point.rootsOf(derivative)) {
                keepSign(polynomial, new Zero(derivative, turn));
            }
        }
    }

    /** Notes nothing. */
    int signAt(NestedPolynomial polynomial, Zero root) {
        point.assign(variable, root.value, root.polynomial);
        return point.signOf(polynomial);
    }

    /** Where the remainder has no variable left, it may have any sign that the condition admits. */
    void keepCondition(SignCondition condition, Zero root) {
        NestedPolynomial polynomial = condition.polynomial();
        NestedPolynomial remainder = ring.reduce(polynomial, root.polynomial);
        if (remainder.variable == variable) {
            keepSign(polynomial, root);
            return;
        }
        int steps = polynomial.degree() - root.polynomial.degree() + 1;
        boolean isTurned = steps % 2 == 1 && point.signOf(root.polynomial.leading()) < 0;
        require(isTurned ? condition.onOpposite(remainder) : condition.on(remainder));
    }

    /** Keeps the polynomial's sign at a root that is kept, and returns it. */
    int keepSign(NestedPolynomial polynomial, Zero root) {
        ring.budget().spend(4 + polynomial.size);
        int sign = signAt(polynomial, root);
        if (!answered.add(new Query(polynomial, root))) {
            return sign;
        }
        NestedPolynomial remainder = ring.reduce(polynomial, root.polynomial);
        for (FactorTable.Factor factor : table.factorsOf(remainder)) {
            if (sign != 0 || signAt(factor.polynomial(), root) == 0) {
                keepSignOfLower(keepDegree(factor.polynomial()), root);
                if (sign == 0) {
                    break;
                }
            }
        }
        return sign;
    }

    /** The polynomial has a lower degree than the root's. Its nearest roots must stay on their sides of that. */
    private void keepSignOfLower(NestedPolynomial polynomial, Zero root) {
        if (polynomial.variable < variable) {
            return;
        }
        keepRoots(polynomial);
        RealAlgebraic below = null;
        RealAlgebraic above = null;
        for (RealAlgebraic own : point.rootsOf(polynomial)) {
            int side = own.compareTo(root.value, ring.budget());
            below = side <= 0 ? own : below;
            above = side >= 0 && above == null ? own : above;
        }
        for (RealAlgebraic neighbour : new RealAlgebraic[] {below, above}) {
            if (neighbour != null) {
                keepPlace(new Zero(polynomial, neighbour), root.polynomial);
            }
        }
    }

    /** Keeps the place of a root among those of another polynomial, whose roots are kept. */
    private void keepPlace(Zero root, NestedPolynomial other) {
        // Between the two roots of a quadratic, it does not matter on which side of the vertex.
        boolean isInside = keepSign(other, root) == -point.signOf(other.leading()) && other.degree() == 2;
        if (other.degree() > 1 && !isInside) {
            keepPlace(root, ring.derivative(other, variable));
        }
    }
}
