package org.whittle.terms.internal.fp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.whittle.terms.model.RoundingModeValue.*;

import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.junit.jupiter.api.*;
import org.whittle.terms.Floats;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.Value;

/** At tiny formats, each result in each mode is the one that a search among all the values finds. */
class NearestValueTest {
    @TestFactory
    Stream<DynamicTest> everyResultIsTheRightNeighbourOfTheExactOne() {
        return Stream.of(Sort.floatingPoint(2, 2), Sort.floatingPoint(2, 4), Sort.floatingPoint(3, 3))
                .flatMap(sort -> RoundingModeSort.modes().stream()
                        .map(mode -> DynamicTest.dynamicTest(sort + " " + mode, new Trial(sort, mode)::run)));
    }

    private static final class Trial {
        final Sort sort;
        final RoundingModeValue mode;
        /** By pattern, as the standard decodes them. The last is the infinity, at the next power of two. */
        final List<Rational> magnitudes = new ArrayList<>();

        final Map<FloatValue, Rational> finite = new LinkedHashMap<>();

        Trial(Sort sort, RoundingModeValue mode) {
            this.sort = sort;
            this.mode = mode;
            int perBinade = 1 << (sort.significandWidth() - 1);
            int bias = (1 << (sort.exponentWidth() - 1)) - 1;
            for (int pattern = 0; pattern <= (2 * bias + 1) * perBinade; pattern++) {
                int field = pattern / perBinade;
                long digits = (long) pattern % perBinade + (field == 0 ? 0 : perBinade);
                magnitudes.add(Rational.of(digits << Math.max(field, 1), (long) perBinade << bias));
            }
            for (int pattern = 0; pattern < magnitudes.size() - 1; pattern++) {
                finite.put(FloatValue.ofBits(sort, pattern), magnitudes.get(pattern));
                finite.put(
                        FloatValue.ofBits(sort, pattern).negate(),
                        magnitudes.get(pattern).negate());
            }
        }

        /** The function compares a magnitude with the exact one. */
        FloatValue search(boolean negative, ToIntFunction<Rational> compared) {
            int below = 0;
            while (below + 2 < magnitudes.size() && compared.applyAsInt(magnitudes.get(below + 1)) <= 0) {
                below++;
            }
            int tie = compared.applyAsInt(
                    magnitudes.get(below).add(magnitudes.get(below + 1)).divide(Rational.of(2)));
            boolean up = mode == NEAREST_EVEN
                    ? tie < 0 || (tie == 0 && below % 2 == 1)
                    : mode == NEAREST_AWAY
                            ? tie <= 0
                            : mode == (negative ? TOWARD_NEGATIVE : TOWARD_POSITIVE)
                                    && compared.applyAsInt(magnitudes.get(below)) != 0;
            return FloatValue.ofBits(sort, up ? below + 1 : below).withSign(negative);
        }

        FloatValue nearest(Rational exact, boolean zeroIsNegative) {
            return search(
                    exact.isZero() ? zeroIsNegative : exact.signum() < 0,
                    magnitude -> magnitude.compareTo(exact.abs()));
        }

        boolean signOfZeroSum(boolean left, boolean right) {
            return left == right ? left : mode == TOWARD_NEGATIVE;
        }

        static Rational whole(Rational exact, RoundingModeValue mode) {
            int side = exact.subtract(exact.floor()).compareTo(Rational.of(1, 2));
            boolean up = mode == NEAREST_EVEN
                    ? side > 0 || (side == 0 && exact.floor().numerator().testBit(0))
                    : mode == NEAREST_AWAY
                            ? side > 0 || (side == 0 && exact.signum() > 0)
                            : mode == TOWARD_POSITIVE || (mode == TOWARD_ZERO && exact.signum() < 0);
            return up ? exact.ceiling() : exact.floor();
        }

        void expect(Value expected, FloatOp op, Value... arguments) {
            assertEquals(expected, op.specified(expected.sort(), arguments), () -> op + Arrays.toString(arguments));
        }

        void run() {
            finite.forEach((x, a) -> {
                checkUnary(x, a);
                finite.forEach((y, b) -> checkBinary(x, a, y, b));
            });
            for (int numerator = -1100; numerator <= 1100; numerator++) {
                Rational real = Rational.of(numerator, 64);
                expect(nearest(real, false), FloatOp.FP_FROM_REAL, mode, NumberValue.of(real, Sort.REAL));
                expect(nearest(real, false), FloatOp.FP_FROM_FLOAT, mode, FloatValue.of(numerator / 64.0));
                expect(
                        nearest(Rational.of(numerator % 20), false),
                        FloatOp.FP_FROM_SBV,
                        mode,
                        BitVecValue.of(numerator % 20, 6));
                expect(
                        nearest(Rational.of(numerator & 31), false),
                        FloatOp.FP_FROM_UBV,
                        mode,
                        BitVecValue.of(numerator, 5));
            }
        }

        void checkUnary(FloatValue x, Rational a) {
            assertEquals(a, x.rational());
            expect(
                    a.signum() < 0
                            ? FloatValue.nan(sort)
                            : search(x.isNegative(), root -> root.multiply(root).compareTo(a)),
                    FloatOp.FP_SQRT,
                    mode,
                    x);
            expect(nearest(whole(a, mode), x.isNegative()), FloatOp.FP_ROUND_TO_INTEGRAL, mode, x);
            int whole = whole(a, mode).numerator().intValueExact();
            for (int width = 1; width <= 4; width++) {
                BitVecValue vector = BitVecValue.of(whole, width);
                Term signed = Floats.toSigned(width, mode.term(), x.term());
                Term unsigned = Floats.toUnsigned(width, mode.term(), x.term());
                expectIf(vector.signed().intValue() == whole, vector, signed);
                expectIf(vector.unsigned().intValue() == whole, vector, unsigned);
            }
        }

        static void expectIf(boolean isSpecified, Value expected, Term term) {
            assertEquals(isSpecified ? expected : null, Evaluator.applyToValues(term), term::toString);
            assertEquals(!isSpecified, Model.empty().bool(Op.of(term).openCondition(term)), term::toString);
        }

        void checkBinary(FloatValue x, Rational a, FloatValue y, Rational b) {
            boolean opposite = x.isNegative() != y.isNegative();
            expect(nearest(a.add(b), signOfZeroSum(x.isNegative(), y.isNegative())), FloatOp.FP_ADD, mode, x, y);
            expect(nearest(a.subtract(b), signOfZeroSum(x.isNegative(), !y.isNegative())), FloatOp.FP_SUB, mode, x, y);
            expect(nearest(a.multiply(b), opposite), FloatOp.FP_MUL, mode, x, y);
            if (!b.isZero()) {
                expect(nearest(a.divide(b), opposite), FloatOp.FP_DIV, mode, x, y);
                expect(
                        nearest(a.subtract(whole(a.divide(b), NEAREST_EVEN).multiply(b)), x.isNegative()),
                        FloatOp.FP_REM,
                        x,
                        y);
            }
            if (!y.isNegative()) {
                finite.forEach((z, c) -> expect(
                        nearest(a.multiply(b).add(c), signOfZeroSum(opposite, z.isNegative())),
                        FloatOp.FP_FMA,
                        mode,
                        x,
                        y,
                        z));
            }
        }
    }
}
