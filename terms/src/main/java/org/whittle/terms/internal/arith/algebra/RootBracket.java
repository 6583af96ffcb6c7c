package org.whittle.terms.internal.arith.algebra;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Budget;

/**
 * The open interval from {@code floor} to {@code floor + 1}, in units of {@code 2^-bits}, that holds exactly one root of
 * a polynomial. The polynomial is irreducible and not linear, so it is zero at no end of such an interval.
 */
record RootBracket(BigInteger floor, int bits) {
    /** A bracket, with the polynomial moved so that the bracket becomes the interval from 0 to 1. */
    private record Window(RootBracket bracket, UnivariatePolynomial polynomial) {}

    /** One bracket for each real root, in ascending order, by bisection and Descartes's rule of signs. */
    static List<RootBracket> isolate(UnivariatePolynomial polynomial, Budget budget) {
        int reach = polynomial.rootBits();
        UnivariatePolynomial shrunk =
                polynomial.withRootsTimes(BigInteger.ONE, BigInteger.ONE.shiftLeft(reach), budget);
        BigInteger below = BigInteger.ONE.negate();
        ArrayDeque<Window> pending = new ArrayDeque<>();
        pending.push(new Window(new RootBracket(BigInteger.ZERO, -reach), shrunk));
        pending.push(new Window(new RootBracket(below, -reach), shrunk.withRootsLess(below, budget)));
        List<RootBracket> brackets = new ArrayList<>();
        while (!pending.isEmpty()) {
            Window window = pending.pop();
            int changes = signChanges(window.polynomial.reversed().withRootsLess(BigInteger.ONE, budget));
            if (changes == 1) {
                brackets.add(window.bracket);
            } else if (changes > 1) {
                UnivariatePolynomial left = window.polynomial.withRootsTimes(BigInteger.TWO, BigInteger.ONE, budget);
                pending.push(
                        new Window(window.bracket.part(1, BigInteger.ONE), left.withRootsLess(BigInteger.ONE, budget)));
                pending.push(new Window(window.bracket.part(1, BigInteger.ZERO), left));
            }
        }
        return brackets;
    }

    private static int signChanges(UnivariatePolynomial polynomial) {
        int changes = 0;
        int last = 0;
        for (int i = 0; i <= polynomial.degree(); i++) {
            int sign = polynomial.coefficient(i).signum();
            changes += sign * last < 0 ? 1 : 0;
            last = sign == 0 ? last : sign;
        }
        return changes;
    }

    private RootBracket part(int moreBits, BigInteger position) {
        return new RootBracket(floor.shiftLeft(moreBits).add(position), bits + moreBits);
    }

    /**
     * A bracket of the same root with at least this many bits. The secant guesses which of many parts holds the root,
     * and each right guess squares the number of parts (Abbott's quadratic interval refinement).
     */
    RootBracket refined(UnivariatePolynomial polynomial, int wanted, Budget budget) {
        RootBracket bracket = this;
        BigInteger[] ends = valuesAtEnds(polynomial, budget);
        int step = 2;
        while (bracket.bits < wanted) {
            step = Math.min(step, wanted - bracket.bits);
            BigInteger position =
                    IntegerWork.quotientAndRemainder(ends[0].shiftLeft(step), ends[0].subtract(ends[1]), budget)[0];
            RootBracket guess = bracket.part(step, position);
            BigInteger[] values = guess.valuesAtEnds(polynomial, budget);
            if (values[0].signum() != values[1].signum()) {
                bracket = guess;
                ends = values;
                step *= 2;
            } else if (step > 1) {
                step /= 2;
            } else {
                bracket = bracket.part(1, BigInteger.ONE.subtract(position));
                ends = bracket.valuesAtEnds(polynomial, budget);
            }
        }
        return bracket;
    }

    private BigInteger[] valuesAtEnds(UnivariatePolynomial polynomial, Budget budget) {
        return new BigInteger[] {
            polynomial.scaledValueAtBinary(floor, bits, budget),
            polynomial.scaledValueAtBinary(floor.add(BigInteger.ONE), bits, budget)
        };
    }
}
