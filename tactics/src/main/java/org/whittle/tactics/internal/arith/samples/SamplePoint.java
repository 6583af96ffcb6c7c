package org.whittle.tactics.internal.arith.samples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.arith.polynomials.FactorTable;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;

/**
 * The point that a search has built so far, with the signs and roots found there. Variables get their values in
 * ascending order, and a new value makes those above it void.
 */
public final class SamplePoint {
    private final FactorTable table;
    private final Coordinates coordinates;

    /** By the polynomials' highest variable, as are the next two. */
    private final List<Map<NestedPolynomial, Integer>> signs = new ArrayList<>();

    private final List<Map<NestedPolynomial, NestedPolynomial>> fibres = new ArrayList<>();
    private final List<Map<NestedPolynomial, List<RealAlgebraic>>> roots = new ArrayList<>();

    public SamplePoint(FactorTable table, int variables) {
        this.table = table;
        this.coordinates = new Coordinates(table.ring, variables);
        for (int level = 0; level <= variables + 1; level++) {
            signs.add(new HashMap<>());
            fibres.add(new HashMap<>());
            roots.add(new HashMap<>());
        }
    }

    public RealAlgebraic valueOf(int variable) {
        return coordinates.values[variable];
    }

    /** Gives a variable a value, which is a root of the polynomial if there is one. */
    public void assign(int variable, RealAlgebraic value, @Nullable NestedPolynomial vanishing) {
        coordinates.assign(variable, value, vanishing == null || value.isRational() ? null : fibreOf(vanishing));
        signs.get(variable).clear();
        fibres.get(variable + 1).clear();
        roots.get(variable + 1).clear();
        if (vanishing != null) {
            signs.get(variable).put(vanishing, 0);
        }
    }

    /** All its variables have values. */
    public int signOf(NestedPolynomial polynomial) {
        if (polynomial.isConstant()) {
            return polynomial.number.signum();
        }
        Integer sign = signs.get(polynomial.variable).get(polynomial);
        if (sign == null) {
            List<RealAlgebraic> known = roots.get(polynomial.variable).get(polynomial);
            sign = known != null && known.contains(valueOf(polynomial.variable))
                    ? 0
                    : coordinates.signOf(fibres.get(polynomial.variable).getOrDefault(polynomial, polynomial));
            signs.get(polynomial.variable).put(polynomial, sign);
        }
        return sign;
    }

    /** Whether the polynomial is zero for every value of its highest variable. The lower ones have values. */
    public boolean nullifies(NestedPolynomial polynomial) {
        return fibreOf(polynomial).isZero();
    }

    /** The values of the highest variable at which a polynomial that is not nullified is zero, in ascending order. */
    public List<RealAlgebraic> rootsOf(NestedPolynomial polynomial) {
        List<RealAlgebraic> known = roots.get(polynomial.variable).get(polynomial);
        if (known == null) {
            NestedPolynomial fibre = fibreOf(polynomial);
            known = fibre.variable < polynomial.variable ? List.of() : FibreRoots.of(fibre, coordinates, table);
            roots.get(polynomial.variable).put(polynomial, known);
        }
        return known;
    }

    /** A positive multiple, with the lower variables that are rational put in, and a leading coefficient that is not zero. */
    private NestedPolynomial fibreOf(NestedPolynomial polynomial) {
        int variable = polynomial.variable;
        NestedPolynomial fibre = fibres.get(variable).get(polynomial);
        if (fibre == null) {
            fibre = coordinates.specialised(polynomial, variable - 1);
            while (fibre.variable == variable && signOf(fibre.leading()) == 0) {
                fibre = fibre.upTo(fibre.degree() - 1);
            }
            fibre = fibre.variable < variable && signOf(fibre) == 0 ? NestedPolynomial.ZERO : fibre;
            fibres.get(variable).put(polynomial, fibre);
        }
        return fibre;
    }
}
