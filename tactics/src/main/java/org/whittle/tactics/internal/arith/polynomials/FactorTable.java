package org.whittle.tactics.internal.arith.polynomials;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;
import org.whittle.terms.internal.arith.algebra.UnivariateFactors;
import org.whittle.terms.internal.arith.algebra.UnivariatePolynomial;

/**
 * Factors polynomials, and remembers the factors of those and of their resultants, and real roots. None of that depends
 * on what the variables stand for, so one table serves all problems and variable orders.
 *
 * <p>A factor is primitive and has no repeated divisor. It is irreducible if it has one variable, and otherwise unless it
 * is too large to {@linkplain UnivariateImage#packing pack} or its image splits further than it does.
 */
public final class FactorTable {
    /** A divisor, and how often it divides. */
    public record Factor(NestedPolynomial polynomial, int multiplicity) {}

    private record Pair(NestedPolynomial first, NestedPolynomial second) {}

    private static final int MOST_PACKED_BITS = 12_000;

    /** Some tens of megabytes. */
    private static final long MOST_TERMS_KEPT = 400_000;

    public final PolynomialRing ring;

    private final CommonDivisors divisors;
    private final Map<NestedPolynomial, List<Factor>> factors = new HashMap<>();

    /** A polynomial paired with itself stands for its discriminant. */
    private final Map<Pair, List<Factor>> resultants = new HashMap<>();

    private final Map<UnivariatePolynomial, List<RealAlgebraic>> roots = new HashMap<>();
    private long termsKept;

    public FactorTable(PolynomialRing ring) {
        this.ring = ring;
        this.divisors = new CommonDivisors(ring);
    }

    /** Their product is the polynomial, up to an integer that has the sign of its leading term. */
    public List<Factor> factorsOf(NestedPolynomial polynomial) {
        if (polynomial.isConstant()) {
            return List.of();
        }
        ring.budget().spend(1 + polynomial.size / 4);
        List<Factor> known = factors.get(polynomial);
        if (known == null) {
            NestedPolynomial primitive = ring.primitive(polynomial);
            known = primitive.equals(polynomial) ? split(primitive) : factorsOf(primitive);
            makeRoom(polynomial.size);
            factors.put(polynomial, known);
        }
        return known;
    }

    /** The factors of the discriminant of a factor. */
    public List<Factor> discriminant(NestedPolynomial factor) {
        return resultant(factor, factor);
    }

    /**
     * The factors of the resultant of two factors with the same highest variable. What the second has in common with the
     * first is divided out of it.
     */
    public List<Factor> resultant(NestedPolynomial first, NestedPolynomial second) {
        ring.budget().spend(4);
        Pair pair = new Pair(first, second);
        List<Factor> known = resultants.get(pair);
        if (known != null) {
            return known;
        }
        NestedPolynomial resultant = first.equals(second)
                ? Subresultants.discriminant(ring, first)
                : Subresultants.resultant(ring, first, second);
        if (resultant.isZero()) {
            NestedPolynomial rest = ring.divide(second, divisors.gcd(first, second));
            known = rest.variable == first.variable ? resultant(first, rest) : List.of();
        } else {
            known = factorsOf(resultant);
            resultants.put(new Pair(second, first), known);
        }
        makeRoom(2);
        resultants.put(pair, known);
        return known;
    }

    /** The different real roots of a polynomial that is not zero, in ascending order. */
    public List<RealAlgebraic> rootsOf(UnivariatePolynomial polynomial) {
        List<RealAlgebraic> known = roots.get(polynomial);
        if (known == null) {
            known = RealAlgebraic.rootsOf(polynomial, ring.budget());
            makeRoom(4L * (polynomial.degree() + 1));
            roots.put(polynomial, known);
        }
        return known;
    }

    private void makeRoom(long terms) {
        termsKept += terms;
        if (termsKept > MOST_TERMS_KEPT) {
            factors.clear();
            resultants.clear();
            roots.clear();
            termsKept = terms;
        }
    }

    private List<Factor> split(NestedPolynomial primitive) {
        UnivariatePolynomial univariate = primitive.asUnivariate();
        if (univariate != null) {
            return splitUnivariate(primitive, univariate);
        }
        NestedPolynomial divisor = properDivisor(primitive);
        if (divisor == null) {
            return List.of(new Factor(primitive, 1));
        }
        Map<NestedPolynomial, Integer> counts = new LinkedHashMap<>();
        NestedPolynomial rest = primitive;
        for (Factor factor : factorsOf(divisor)) {
            rest = takeOut(factor.polynomial, rest, counts);
        }
        for (Factor factor : factorsOf(rest)) {
            counts.merge(factor.polynomial, factor.multiplicity, Integer::sum);
        }
        return listed(counts);
    }

    private List<Factor> splitUnivariate(NestedPolynomial primitive, UnivariatePolynomial univariate) {
        Map<NestedPolynomial, Integer> counts = new LinkedHashMap<>();
        NestedPolynomial rest = primitive;
        for (UnivariatePolynomial factor : UnivariateFactors.of(univariate, ring.budget())) {
            rest = takeOut(NestedPolynomial.of(primitive.variable, factor), rest, counts);
        }
        return listed(counts);
    }

    /** Divides by the factor as often as that is possible, and counts it. */
    private NestedPolynomial takeOut(
            NestedPolynomial factor, NestedPolynomial whole, Map<NestedPolynomial, Integer> counts) {
        NestedPolynomial rest = whole;
        for (NestedPolynomial next = ring.tryDivide(rest, factor); next != null; next = ring.tryDivide(rest, factor)) {
            rest = next;
            counts.merge(factor, 1, Integer::sum);
        }
        return rest;
    }

    private static List<Factor> listed(Map<NestedPolynomial, Integer> counts) {
        List<Factor> list = new ArrayList<>();
        counts.forEach((factor, count) -> list.add(new Factor(factor, count)));
        return list;
    }

    private @Nullable NestedPolynomial properDivisor(NestedPolynomial primitive) {
        int[] variables = primitive.variables();
        for (int variable : variables) {
            if (primitive.degreeIn(variable) == 1) {
                NestedPolynomial content = divisors.content(primitive, variable);
                return content.isConstant() ? null : content;
            }
        }
        for (int variable : variables) {
            NestedPolynomial content = divisors.content(primitive, variable);
            if (!content.isConstant()) {
                return content;
            }
        }
        UnivariatePolynomial image =
                UnivariateImage.small(ring, primitive.variable, 0).of(primitive);
        if (image.degree() == primitive.degree()
                && UnivariateFactors.of(image, ring.budget()).get(0).degree() == image.degree()) {
            return null;
        }
        NestedPolynomial repeated = divisors.gcd(primitive, ring.derivative(primitive, primitive.variable));
        return repeated.isConstant() ? packedDivisor(primitive) : repeated;
    }

    private @Nullable NestedPolynomial packedDivisor(NestedPolynomial primitive) {
        UnivariateImage image = UnivariateImage.packing(ring, primitive, MOST_PACKED_BITS);
        if (image == null) {
            return null;
        }
        for (UnivariatePolynomial factor : UnivariateFactors.of(image.of(primitive), ring.budget())) {
            if (factor.degree() < primitive.degree()) {
                NestedPolynomial guess = divisors.primitivePart(image.guess(factor, primitive));
                if (ring.tryDivide(primitive, guess) != null) {
                    return guess;
                }
            }
        }
        return null;
    }
}
