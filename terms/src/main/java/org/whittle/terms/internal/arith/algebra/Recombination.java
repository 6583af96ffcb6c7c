package org.whittle.terms.internal.arith.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.whittle.terms.Budget;

/**
 * Finds which lifted factors multiply to factors over the integers, by trying subsets from the smallest up.
 *
 * <p>Nearly all subsets fail a test that takes a few additions. Over the roots {@code r} of a true factor, the sum of
 * {@code r + r²} is a small integer when multiplied by the square of the leading coefficient. It is also the sum of one
 * residue for each lifted factor, so those residues, as fractions of the modulus, must add up to about a whole number.
 */
final class Recombination {
    private record Piece(UnivariatePolynomial polynomial, long fraction) {}

    private final HenselLifting lifting;
    private final BitSet degrees;
    private final Budget budget;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<UnivariatePolynomial> found = new ArrayList<>();
    private UnivariatePolynomial rest;

    private Recombination(UnivariatePolynomial whole, PrimeField field, BitSet degrees, Budget budget) {
        int leadingBits = whole.leading().bitLength();
        int coefficientBits = leadingBits + whole.degree() + whole.lengthBits() + 2;
        int sumBits = 2 * (leadingBits + whole.rootBits()) + Integer.SIZE;
        this.lifting = new HenselLifting(field, Math.max(coefficientBits, sumBits + Long.SIZE), budget);
        this.degrees = degrees;
        this.budget = budget;
        this.rest = whole;
    }

    /** The irreducible factors of a primitive polynomial without repeated ones, each of which has one of the degrees. */
    static List<UnivariatePolynomial> factors(
            UnivariatePolynomial whole, ModularFactors modular, BitSet degrees, Budget budget) {
        Recombination search = new Recombination(whole, modular.field, degrees, budget);
        for (UnivariatePolynomial lifted : search.lifting.lift(whole, modular.factors())) {
            search.pieces.add(new Piece(lifted, search.fractionOf(lifted)));
        }
        int size = 1;
        while (2 * size <= search.pieces.size()) {
            size += search.takesFactor(new int[size], 0, 0, 0) ? 0 : 1;
        }
        search.found.add(search.rest);
        return search.found;
    }

    private long fractionOf(UnivariatePolynomial monic) {
        BigInteger first = monic.coefficient(monic.degree() - 1);
        BigInteger second = monic.degree() < 2 ? BigInteger.ZERO : monic.coefficient(monic.degree() - 2);
        BigInteger sum = first.multiply(first).subtract(second.shiftLeft(1)).subtract(first);
        BigInteger scaled = IntegerWork.product(sum, rest.leading().pow(2), budget);
        return IntegerWork.quotientAndRemainder(scaled.shiftLeft(Long.SIZE), lifting.modulus, budget)[0].longValue();
    }

    /** Completes the subset in every way, until one gives a factor. */
    private boolean takesFactor(int[] subset, int chosen, int degree, long fraction) {
        if (chosen == subset.length) {
            return fraction >= -chosen - 1 && fraction <= chosen + 1 && degrees.get(degree) && divides(subset);
        }
        int first = chosen == 0 ? 0 : subset[chosen - 1] + 1;
        budget.spend(1 + (pieces.size() - first) / 8);
        for (int next = first; next + subset.length - chosen <= pieces.size(); next++) {
            subset[chosen] = next;
            Piece piece = pieces.get(next);
            if (takesFactor(subset, chosen + 1, degree + piece.polynomial.degree(), fraction + piece.fraction)) {
                return true;
            }
        }
        return false;
    }

    private boolean divides(int[] subset) {
        UnivariatePolynomial product = UnivariatePolynomial.of(rest.leading());
        for (int member : subset) {
            product = lifting.reduced(product.times(pieces.get(member).polynomial, budget), lifting.modulus);
        }
        UnivariatePolynomial factor = product.primitive(budget);
        UnivariatePolynomial quotient = rest.dividedBy(factor, budget);
        if (quotient == null) {
            return false;
        }
        found.add(factor);
        rest = quotient;
        for (int i = subset.length - 1; i >= 0; i--) {
            pieces.remove(subset[i]);
        }
        return true;
    }
}
