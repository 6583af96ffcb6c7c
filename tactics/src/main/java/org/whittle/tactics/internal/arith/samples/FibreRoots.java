package org.whittle.tactics.internal.arith.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.whittle.tactics.internal.arith.polynomials.FactorTable;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.polynomials.PolynomialRing;
import org.whittle.tactics.internal.arith.polynomials.Subresultants;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;
import org.whittle.terms.internal.arith.algebra.UnivariatePolynomial;

/**
 * Finds the real roots of a polynomial whose lower variables have irrational values. Resultants eliminate those, which
 * leaves an integer polynomial with the roots for all their conjugates too. Signs then tell which are the true ones.
 */
final class FibreRoots {
    private final NestedPolynomial fibre;
    private final Coordinates coordinates;
    private final PolynomialRing ring;

    private FibreRoots(NestedPolynomial fibre, Coordinates coordinates, PolynomialRing ring) {
        this.fibre = fibre;
        this.coordinates = coordinates;
        this.ring = ring;
    }

    /** In ascending order. The leading coefficient is not zero at the coordinates. */
    static List<RealAlgebraic> of(NestedPolynomial fibre, Coordinates coordinates, FactorTable table) {
        UnivariatePolynomial plain = fibre.asUnivariate();
        if (plain != null) {
            return table.rootsOf(plain);
        }
        FibreRoots finder = new FibreRoots(fibre, coordinates, table.ring);
        return finder.trueAmong(table.rootsOf(finder.norm()));
    }

    private UnivariatePolynomial norm() {
        int last = fibre.variable - 1;
        int[] names = new int[fibre.variable + 1];
        for (int variable = 1; variable <= last; variable++) {
            names[variable] = variable;
        }
        // The unknown becomes variable 0, below all that are to be eliminated.
        NestedPolynomial turned = ring.rename(fibre, names);
        boolean stepwise = coordinates.fieldDegree(fibre, last, true) <= coordinates.fieldDegree(fibre, last, false);
        NestedPolynomial norm = stepwise ? byLowestPolynomials(turned) : NestedPolynomial.ZERO;
        return Objects.requireNonNull((norm.isZero() ? byMinimalPolynomials(turned) : norm).asUnivariate());
    }

    /** Zero if some conjugates nullify the polynomial. */
    private NestedPolynomial byLowestPolynomials(NestedPolynomial polynomial) {
        NestedPolynomial rest = coordinates.reduced(polynomial);
        while (rest.variable > 0) {
            rest = coordinates.reduced(
                    Subresultants.resultant(ring, rest, coordinates.lowestPolynomial(rest.variable)));
        }
        return rest;
    }

    /**
     * The product over the conjugates so far has the minimal polynomial as a factor where some of them nullify the
     * polynomial. The true values do not, so dividing it out keeps their roots.
     */
    private NestedPolynomial byMinimalPolynomials(NestedPolynomial polynomial) {
        NestedPolynomial rest = polynomial;
        while (rest.variable > 0) {
            NestedPolynomial minimal = coordinates.minimalPolynomial(rest.variable);
            NestedPolynomial quotient = ring.tryDivide(rest, minimal);
            rest = quotient != null ? quotient : ring.primitive(Subresultants.resultant(ring, rest, minimal));
        }
        return rest;
    }

    private List<RealAlgebraic> trueAmong(List<RealAlgebraic> candidates) {
        List<RealAlgebraic> roots = new ArrayList<>();
        int before = candidates.isEmpty() ? 0 : signAt(SimpleNumbers.between(null, candidates.get(0), ring.budget()));
        for (int i = 0; i < candidates.size() && roots.size() < fibre.degree(); i++) {
            RealAlgebraic next = i + 1 < candidates.size() ? candidates.get(i + 1) : null;
            int after = signAt(SimpleNumbers.between(candidates.get(i), next, ring.budget()));
            // A change of sign spares the proof that a value is zero.
            if (before != after || signAt(candidates.get(i)) == 0) {
                roots.add(candidates.get(i));
            }
            before = after;
        }
        return roots;
    }

    private int signAt(RealAlgebraic value) {
        int variable = fibre.variable;
        RealAlgebraic own = coordinates.values[variable];
        NestedPolynomial definition = coordinates.definitions[variable];
        coordinates.values[variable] = value;
        coordinates.definitions[variable] = null;
        int sign = coordinates.signOf(fibre);
        coordinates.values[variable] = own;
        coordinates.definitions[variable] = definition;
        return sign;
    }
}
