package org.whittle.solver.engine.arith.nonlinear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.monomials.ArithmeticPoint;
import org.whittle.solver.engine.arith.monomials.Product;
import org.whittle.solver.engine.arith.monomials.UnknownDivision;
import org.whittle.terms.Rational;

/** Each schema on random values, with every product and quotient given its true value. */
class LemmaSchemasTest {
    private static final Map<String, Function<Sample, NonlinearLemma>> SCHEMAS = Map.of(
            "fixedFactor", at -> NonlinearLemma.fixedFactor(at.product(), at.number()),
            "positiveFactors", at -> NonlinearLemma.positiveFactors(at.product()),
            "notNegativeFactors", at -> NonlinearLemma.notNegativeFactors(at.product()),
            "smallerFactors", at -> NonlinearLemma.smallerFactors(at.product(), at.product()),
            "strictlySmallerFactors", at -> NonlinearLemma.strictlySmallerFactors(at.product(), at.product()),
            "equalFactors", at -> NonlinearLemma.equalFactors(at.product(), at.product()),
            "equalQuotients", at -> NonlinearLemma.equalQuotients(at.division(), at.division(), at.sign()),
            "equalRemainders", at -> NonlinearLemma.equalRemainders(at.division(), at.division(), at.sign()),
            "smallerQuotient", at -> NonlinearLemma.smallerQuotient(at.division(), at.division()));

    /** A point that gains unknowns as they are asked for. Its numbers are few, so that equal ones are common. */
    private static final class Sample {
        final ArithmeticPoint point = new ArithmeticPoint();
        private final Random random;
        private final boolean whole;
        private int unknowns;

        Sample(Random random, boolean whole) {
            this.random = random;
            this.whole = whole;
        }

        Rational number() {
            return Rational.of(random.nextInt(-3, 4)).divide(Rational.of(whole ? 1 : random.nextInt(1, 3)));
        }

        Rational sign() {
            return random.nextBoolean() ? Rational.ONE : Rational.MINUS_ONE;
        }

        Sum unknown(Rational value) {
            SimplexVariable unknown = new SimplexVariable(unknowns++, whole);
            point.set(unknown, value);
            return Sum.of(unknown);
        }

        Product product() {
            Sum left = unknown(number());
            Sum right = random.nextInt(3) == 0 ? left : unknown(number());
            Product plain = new Product(left, right, unknown(point.valueOf(left).multiply(point.valueOf(right))));
            Product turned = random.nextBoolean() ? plain : plain.oriented(sign().signum(), sign().signum());
            return random.nextBoolean()
                    ? turned
                    : turned.shifted(anyNumber(), anyNumber()).swapped();
        }

        /** A plane may touch between two integers. */
        private Rational anyNumber() {
            return Rational.of(random.nextInt(-3, 4)).divide(Rational.of(2));
        }

        UnknownDivision division() {
            Rational dividend = number();
            Rational divisor = number();
            Rational quotient = number();
            Rational remainder = whole ? number() : Rational.ZERO;
            if (!divisor.isZero()) {
                Rational exact = dividend.divide(divisor);
                quotient = !whole ? exact : divisor.signum() > 0 ? exact.floor() : exact.ceiling();
                remainder = dividend.subtract(quotient.multiply(divisor));
            }
            return new UnknownDivision(unknown(dividend), unknown(divisor), unknown(quotient), unknown(remainder));
        }
    }

    @Test
    void everySchemaIsSampled() {
        assertEquals(
                SCHEMAS.keySet(),
                Arrays.stream(NonlinearLemma.class.getDeclaredMethods())
                        .filter(method -> Modifier.isStatic(method.getModifiers()))
                        .filter(method -> method.getReturnType() == NonlinearLemma.class)
                        .map(Method::getName)
                        .collect(Collectors.toSet()));
    }

    @Property(tries = 6, seed = "1", shrinking = ShrinkingMode.OFF)
    void conclusionHoldsWhereThePremisesDo(@ForAll long seed, @ForAll boolean whole) {
        Random random = new Random(seed);
        SCHEMAS.keySet().stream().sorted().forEach(name -> {
            int applicable = 0;
            for (int i = 0; i < 3000; i++) {
                Sample sample = new Sample(random, whole);
                NonlinearLemma lemma = SCHEMAS.get(name).apply(sample);
                if (lemma.premises().stream().allMatch(premise -> premise.holdsAt(sample.point))) {
                    applicable++;
                    assertTrue(lemma.conclusion().holdsAt(sample.point), name);
                }
            }
            assertTrue(applicable > 0, name + " never applied");
        });
    }

    @Property(tries = 300, seed = "2", shrinking = ShrinkingMode.OFF)
    void planeAtAWrongProductCutsItOffAndKeepsEveryRightOne(@ForAll long seed, @ForAll boolean whole) {
        Sample sample = new Sample(new Random(seed), whole);
        Rational left = sample.number();
        Rational right = sample.number();
        Rational result = left.multiply(right).add(sample.sign());
        Product product = new Product(sample.unknown(left), sample.unknown(right), sample.unknown(result));
        ValuedProduct wrong = new ValuedProduct(product, left, right, result);
        assertNotNull(wrong.planeAt(left, right));
        for (Rational a : List.of(left, sample.number())) {
            for (Rational b : List.of(right, sample.number())) {
                NonlinearLemma plane = wrong.planeAt(a, b);
                if (plane != null) {
                    assertFalse(plane.holdsAt(sample.point));
                    for (int i = 0; i < 20; i++) {
                        assertTrue(plane.holdsAt(rightPoint(product, sample.number(), sample.number())));
                    }
                }
            }
        }
    }

    private static ArithmeticPoint rightPoint(Product product, Rational left, Rational right) {
        ArithmeticPoint point = new ArithmeticPoint();
        point.set(product.left().unknown(0), left);
        point.set(product.right().unknown(0), right);
        point.set(product.result().unknown(0), left.multiply(right));
        return point;
    }
}
