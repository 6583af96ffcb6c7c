package org.whittle.solver.engine.arith.coverings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.polynomials.PolynomialRing;
import org.whittle.tactics.internal.arith.samples.SignCondition;

/**
 * Conditions from which variables have been eliminated by equations that give them as polynomials in the others. Each
 * polynomial is primitive and has one condition.
 */
final class ReducedSystem {
    /** A variable that occurs in no later definition, and in no condition. */
    record Definition(int variable, SignCondition equation) {}

    /** Past this, a substitution is left to the search, whose other orders may avoid it. */
    private static final int MOST_DEGREE = 8;

    private static final int MOST_TERMS = 400;

    final List<Definition> definitions = new ArrayList<>();

    /** The premises of a condition that has become false. */
    @Nullable
    BitSet conflict;

    private final PolynomialRing ring;
    private final BitSet whole;
    private final boolean byNonlinear;
    private final Map<NestedPolynomial, SignCondition> conditions = new LinkedHashMap<>();

    /** Nonlinear equations are substituted only if that is asked for. */
    ReducedSystem(PolynomialRing ring, List<SignCondition> given, BitSet whole, boolean byNonlinear) {
        this.byNonlinear = byNonlinear;
        this.ring = ring;
        this.whole = whole;
        given.forEach(this::add);
        for (Definition next = cheapest(); next != null && conflict == null; next = cheapest()) {
            eliminate(next);
        }
    }

    List<SignCondition> conditions() {
        return new ArrayList<>(conditions.values());
    }

    private void add(SignCondition given) {
        NestedPolynomial polynomial = given.polynomial();
        if (polynomial.isConstant()) {
            conflict = given.admits(polynomial.number.signum()) ? conflict : given.premises();
            return;
        }
        NestedPolynomial primitive = ring.primitive(polynomial);
        SignCondition condition = polynomial.number.signum() > 0 ? given.on(primitive) : given.onOpposite(primitive);
        SignCondition known = conditions.get(primitive);
        int signs = known == null ? condition.signs() : known.signs() & condition.signs();
        if (known != null && signs == known.signs()) {
            return;
        }
        if (known != null && signs != condition.signs()) {
            condition = new SignCondition(primitive, signs, SignCondition.union(known.premises(), given.premises()));
        }
        conditions.put(primitive, condition);
        conflict = signs == 0 ? condition.premises() : conflict;
    }

    private @Nullable Definition cheapest() {
        Definition best = null;
        long least = Long.MAX_VALUE;
        for (SignCondition equation : conditions.values()) {
            for (int variable : equation.isEquation() ? equation.polynomial().variables() : new int[0]) {
                long cost = gives(equation.polynomial(), variable) ? costOf(equation, variable) : Long.MAX_VALUE;
                if (cost < least) {
                    least = cost;
                    best = new Definition(variable, equation);
                }
            }
            if (best != null
                    && equation.polynomial().size <= 2
                    && equation.polynomial().totalDegree() == 1) {
                break;
            }
        }
        return best;
    }

    /** An integer is eliminated only if its value will be whole by itself. */
    private boolean gives(NestedPolynomial polynomial, int variable) {
        if (polynomial.degreeIn(variable) != 1 || (!byNonlinear && polynomial.totalDegree() > 1)) {
            return false;
        }
        NestedPolynomial coefficient = ring.coefficientsIn(polynomial, variable)[1];
        boolean staysWhole = coefficient.number.abs().bitLength() == 1;
        for (int other : polynomial.variables()) {
            staysWhole &= whole.get(other);
        }
        return coefficient.isConstant() && (staysWhole || !whole.get(variable));
    }

    /** About the number of terms that the substitution adds. */
    private long costOf(SignCondition equation, int variable) {
        int degree = equation.polynomial().totalDegree();
        int terms = equation.polynomial().size - 1;
        ring.budget().spend(conditions.size());
        long cost = 0;
        for (NestedPolynomial other : conditions.keySet()) {
            int power = other.equals(equation.polynomial()) ? 0 : other.degreeIn(variable);
            double growth = power == 0 ? 0 : Math.pow(terms, power) * degree;
            if (power > 0 && (power * degree > Math.max(power, MOST_DEGREE) || growth > MOST_TERMS)) {
                return Long.MAX_VALUE;
            }
            cost += (long) growth;
        }
        return cost;
    }

    private void eliminate(Definition definition) {
        definitions.add(definition);
        NestedPolynomial polynomial = definition.equation.polynomial();
        conditions.remove(polynomial);
        NestedPolynomial[] parts = ring.coefficientsIn(polynomial, definition.variable);
        NestedPolynomial numerator = parts[1].number.signum() > 0 ? ring.negate(parts[0]) : parts[0];
        List<SignCondition> touched = new ArrayList<>();
        for (SignCondition condition : conditions()) {
            if (condition.polynomial().degreeIn(definition.variable) > 0) {
                touched.add(conditions.remove(condition.polynomial()));
            }
        }
        for (SignCondition condition : touched) {
            add(new SignCondition(
                    ring.substitute(condition.polynomial(), definition.variable, numerator, parts[1].number.abs()),
                    condition.signs(),
                    SignCondition.union(condition.premises(), definition.equation.premises())));
        }
    }
}
