package org.whittle.solver.engine.arith.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.whittle.terms.Rational;

class DeltaRationalTest {
    private static final int[] LENGTHS = {1, 2, 4, 30, 31, 32, 61, 62, 63, 64, 130};

    @Property(seed = "1", tries = 1000)
    void sumsAndComparisonsAreExactAcrossTheWordSize(@ForAll long seed) {
        Random random = new Random(seed);
        DeltaRational amount = new DeltaRational();
        Rational real = Rational.ZERO;
        Rational epsilon = Rational.ZERO;
        for (int step = 0; step < 3; step++) {
            Rational value = fraction(random);
            Rational epsilons = Rational.of(random.nextInt(3) - 1L);
            DeltaRational other = new DeltaRational(value, epsilons.signum());
            int order = real.equals(value) ? epsilon.compareTo(epsilons) : real.compareTo(value);
            assertEquals(Integer.signum(order), Integer.signum(amount.compare(other)));

            Rational factor = fraction(random);
            amount.addMultiple(other, factor);
            real = real.add(value.multiply(factor));
            epsilon = epsilon.add(epsilons.multiply(factor));
            assertEquals(real, amount.real());
            assertEquals(epsilon, amount.epsilon());
            assertEquals(real.isInteger() && epsilon.isZero(), amount.isInteger());
        }
    }

    @Property(seed = "2", tries = 2000)
    void gcdOfLongNumbersAgreesWithTheLibrary(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger common = whole(random).add(BigInteger.ONE);
        BigInteger number = common.multiply(whole(random)).multiply(whole(random));
        BigInteger positive =
                common.multiply(whole(random).multiply(whole(random)).add(BigInteger.ONE));
        assertEquals(number.gcd(positive), Longs.gcd(random.nextBoolean() ? number : number.negate(), positive));
    }

    private static Rational fraction(Random random) {
        BigInteger top = whole(random);
        BigInteger bottom =
                random.nextBoolean() ? BigInteger.ONE : whole(random).max(BigInteger.ONE);
        return Rational.of(random.nextBoolean() ? top : top.negate(), bottom);
    }

    private static BigInteger whole(Random random) {
        int bits = LENGTHS[random.nextInt(LENGTHS.length)];
        return random.nextBoolean()
                ? new BigInteger(bits, random)
                : BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)));
    }
}
