package org.whittle.terms.internal.arith.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;

class RealAlgebraicTest {
    private final Budget budget = Budget.unlimited();
    private final AlgebraicArithmetic field = new AlgebraicArithmetic(budget);

    private static UnivariatePolynomial polynomial(long... coefficients) {
        return UnivariatePolynomial.of(
                Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new));
    }

    /** Irreducible by Eisenstein's criterion for the prime 3. */
    private UnivariatePolynomial irreducible(Random random, int degree, int size) {
        long[] coefficients = new long[degree + 1];
        for (int i = 1; i < degree; i++) {
            coefficients[i] = 3L * random.nextInt(-size, size + 1);
        }
        coefficients[0] = 3 * (3L * random.nextInt(-size, size + 1) + 1);
        coefficients[degree] = 3L * random.nextInt(size) + 1;
        return polynomial(coefficients).primitive(budget);
    }

    private RealAlgebraic number(Random random) {
        List<RealAlgebraic> roots = RealAlgebraic.rootsOf(irreducible(random, random.nextInt(1, 4), 3), budget);
        return roots.isEmpty() ? number(random) : roots.get(random.nextInt(roots.size()));
    }

    private RealAlgebraic squareRoot(int number) {
        return RealAlgebraic.rootsOf(polynomial(-number, 0, 1), budget).get(1);
    }

    private double approximately(RealAlgebraic number) {
        return Math.scalb(number.floor(80, budget).doubleValue(), -80);
    }

    @Property(tries = 150, seed = "1")
    void productsOfIrreduciblePolynomialsAreFactoredIntoThem(@ForAll long seed) {
        Random random = new Random(seed);
        Set<UnivariatePolynomial> factors = new HashSet<>();
        UnivariatePolynomial product = polynomial(random.nextBoolean() ? -6 : 1);
        for (int count = random.nextInt(1, 5); count > 0; count--) {
            UnivariatePolynomial factor = irreducible(random, random.nextInt(1, 7), 1 << random.nextInt(1, 28));
            factors.add(factor);
            for (int times = random.nextInt(1, 3); times > 0; times--) {
                product = product.times(factor, budget);
            }
        }
        List<UnivariatePolynomial> found = UnivariateFactors.of(product, budget);
        assertEquals(factors, Set.copyOf(found));
        assertEquals(factors.size(), found.size());
    }

    @Property(tries = 100, seed = "2")
    void rootsAreThoseThatThePolynomialWasBuiltFrom(@ForAll long seed) {
        Random random = new Random(seed);
        UnivariatePolynomial product = polynomial(1, 0, 1);
        double[] expected =
                random.ints(-40, 40).distinct().limit(4).asDoubleStream().toArray();
        double[] all = new double[2 * expected.length];
        for (int i = 0; i < expected.length; i++) {
            long centre = (long) expected[i];
            product = product.times(polynomial(centre * centre - 2, -2000 * centre, 1_000_000), budget);
            all[2 * i] = (centre - Math.sqrt(2)) / 1000;
            all[2 * i + 1] = (centre + Math.sqrt(2)) / 1000;
        }
        Arrays.sort(all);
        List<RealAlgebraic> roots = RealAlgebraic.rootsOf(product, budget);
        assertEquals(all.length, roots.size());
        for (int i = 0; i < all.length; i++) {
            assertEquals(all[i], approximately(roots.get(i)), 1e-12);
        }
    }

    @Property(tries = 80, seed = "3")
    void operationsAgreeWithDoublesAndUndoEachOther(@ForAll long seed) {
        Random random = new Random(seed);
        RealAlgebraic left = number(random);
        RealAlgebraic right = number(random);
        RealAlgebraic sum = field.add(left, right);
        RealAlgebraic product = field.multiply(left, right);
        assertEquals(approximately(left) + approximately(right), approximately(sum), 1e-9);
        assertEquals(approximately(left) * approximately(right), approximately(product), 1e-9);
        assertEquals(Math.pow(approximately(left), 2), approximately(field.multiply(left, left)), 1e-9);
        assertEquals(left, field.add(sum, field.negate(right)));
        assertEquals(left, field.multiply(product, field.reciprocal(right)));
        assertEquals(
                Double.compare(approximately(left), approximately(right)),
                Integer.signum(left.compareTo(right, budget)));
    }

    @Test
    void sumOfSquareRootsIsIrreducibleThoughItSplitsModuloEveryPrime() {
        RealAlgebraic sum = RealAlgebraic.of(Rational.ZERO);
        for (int prime : new int[] {2, 3, 5, 7, 11}) {
            sum = field.add(sum, squareRoot(prime));
        }
        assertEquals(32, sum.degree());
        assertEquals(32, sum.index());
    }

    @Test
    void approximationIsExactToTheLastBit() {
        int bits = 5000;
        assertEquals(BigInteger.TWO.shiftLeft(2 * bits).sqrt(), squareRoot(2).floor(bits, budget));
    }

    @Test
    void rootsThatAgreeInHundredsOfBitsAreToldApart() {
        // Mignotte's x^20 - 2 (a x - 1)^2 has two roots within a^-11 of 1/a.
        long[] coefficients = new long[21];
        coefficients[0] = -2;
        coefficients[1] = 4L << 20;
        coefficients[2] = -2L << 40;
        coefficients[20] = 1;
        List<RealAlgebraic> roots = RealAlgebraic.rootsOf(polynomial(coefficients), budget);
        RealAlgebraic between = RealAlgebraic.of(Rational.of(1, 1 << 20));
        assertEquals(4, roots.size());
        assertTrue(roots.get(1).compareTo(between, budget) < 0 && between.compareTo(roots.get(2), budget) < 0);
    }

    @Test
    void factoringStopsAtItsBudget() {
        UnivariatePolynomial large = irreducible(new Random(1), 500, 100);
        Budget small = budget.limitedTo(100_000);
        assertThrows(Budget.Exhausted.class, () -> RealAlgebraic.rootsOf(large, small));
        assertTrue(small.spent() < 110_000);
    }
}
