package org.whittle.solver.engine.arith.coverings;

import java.math.BigInteger;
import java.util.Random;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.polynomials.PolynomialRing;

/** Small random polynomials in the variables from 1 upwards. */
public record RandomPolynomials(PolynomialRing ring, Random random, int variables) {
    public static NestedPolynomial number(long value) {
        return NestedPolynomial.of(BigInteger.valueOf(value));
    }

    public NestedPolynomial any(int terms, int degree) {
        NestedPolynomial sum = NestedPolynomial.ZERO;
        for (int i = 0; i < terms; i++) {
            NestedPolynomial term = number(random.nextInt(-4, 5));
            for (int factors = random.nextInt(degree + 1); factors > 0; factors--) {
                term = ring.multiply(term, NestedPolynomial.power(1 + random.nextInt(variables), 1));
            }
            sum = ring.add(sum, term);
        }
        return sum;
    }

    /** One in which the highest variable occurs. */
    public NestedPolynomial full(int terms, int degree) {
        NestedPolynomial polynomial = any(terms, degree);
        return polynomial.variable == variables ? polynomial : full(terms, degree);
    }
}
