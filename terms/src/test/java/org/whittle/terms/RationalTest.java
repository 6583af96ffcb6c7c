package org.whittle.terms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RationalTest {
    @Provide
    Arbitrary<Rational> rationals() {
        Arbitrary<BigInteger> nearPowers = Combinators.combine(
                        Arbitraries.of(0, 1, 2, 31, 32, 62, 63, 64, 100),
                        Arbitraries.integers().between(-3, 3),
                        Arbitraries.of(1L, -1L))
                .as((bits, offset, sign) -> BigInteger.ONE
                        .shiftLeft(bits)
                        .add(BigInteger.valueOf(offset))
                        .multiply(BigInteger.valueOf(sign)));
        return Combinators.combine(nearPowers, Arbitraries.oneOf(Arbitraries.just(BigInteger.ONE), nearPowers))
                .as((top, bottom) -> Rational.of(top, bottom.signum() == 0 ? BigInteger.ONE : bottom));
    }

    @Property(seed = "1", tries = 3000)
    void arithmeticAgreesWithBigIntegersAroundOverflow(
            @ForAll("rationals") Rational a, @ForAll("rationals") Rational b) {
        BigInteger left = a.numerator().multiply(b.denominator());
        BigInteger right = b.numerator().multiply(a.denominator());
        BigInteger bottom = a.denominator().multiply(b.denominator());
        assertEquals(Rational.of(left.add(right), bottom), a.add(b));
        assertEquals(Rational.of(left.subtract(right), bottom), a.subtract(b));
        assertEquals(Rational.of(a.numerator().multiply(b.numerator()), bottom), a.multiply(b));
        assertEquals(left.compareTo(right), Integer.signum(a.compareTo(b)));
        if (!b.isZero()) {
            assertEquals(Rational.of(left, right), a.divide(b));
            assertEquals(Rational.ONE, a.divide(a.gcd(b)).gcd(b.divide(a.gcd(b))));
        }
    }

    @Property(seed = "2", tries = 500)
    void floorAndCeilingEncloseTheNumber(@ForAll("rationals") Rational a) {
        assertTrue(a.floor().isInteger() && a.floor().compareTo(a) <= 0);
        assertTrue(a.floor().add(Rational.ONE).compareTo(a) > 0);
        assertEquals(a.negate().floor().negate(), a.ceiling());
    }
}
