package org.whittle.terms.internal.fp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.whittle.terms.Floats.*;

import java.math.BigDecimal;
import java.util.*;
import net.jqwik.api.*;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.Value;

/** The exact operations, and what {@link Floats} builds for Java, against the JVM's own {@code float} and {@code double}. */
class MachineAgreementTest {
    private static final Value NEAREST = RoundingModeValue.NEAREST_EVEN;

    @Provide
    Arbitrary<Double> doubles() {
        Arbitrary<Double> edges = Arbitraries.of(
                0.0,
                0.5,
                1.0,
                1.5,
                2.5,
                3.0,
                0x1p-53,
                0x1p31,
                0x1p31 - 0.5,
                0x1p63,
                Math.nextUp(1.0),
                Double.MIN_VALUE,
                3 * Double.MIN_VALUE,
                Double.MIN_NORMAL,
                Double.MAX_VALUE,
                Double.POSITIVE_INFINITY,
                Double.NaN,
                0x1p-24,
                (double) Float.MIN_VALUE,
                (double) Float.MIN_NORMAL,
                (double) Float.MAX_VALUE,
                0x1.ffffffp127,
                0x1p-150);
        Arbitrary<Double> moderate =
                Arbitraries.randomValue(random -> Math.scalb(random.nextDouble(), random.nextInt(140) - 70));
        Arbitrary<Double> any = Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong()));
        Arbitrary<Double> narrow = Arbitraries.randomValue(random -> (double) Float.intBitsToFloat(random.nextInt()));
        return Arbitraries.oneOf(edges, edges, moderate, any, narrow)
                .flatMap(number -> Arbitraries.of(number, -number));
    }

    /** Both the exact way and the way that the evaluator takes. */
    private static void expect(Value expected, FloatOp op, Value... arguments) {
        assertEquals(expected, op.inAnyFormat(expected.sort(), arguments), op + Arrays.toString(arguments));
        assertEquals(expected, op.specified(expected.sort(), arguments), op + Arrays.toString(arguments));
    }

    private static Value valueOf(Term term) {
        return Model.empty().evaluate(term).get();
    }

    @Property(tries = 1000, seed = "1")
    void doublesComputeAsInJava(@ForAll("doubles") double a, @ForAll("doubles") double b, @ForAll("doubles") double c) {
        FloatValue x = FloatValue.of(a);
        FloatValue y = FloatValue.of(b);
        expect(FloatValue.of(a + b), FloatOp.FP_ADD, NEAREST, x, y);
        expect(FloatValue.of(a - b), FloatOp.FP_SUB, NEAREST, x, y);
        expect(FloatValue.of(a * b), FloatOp.FP_MUL, NEAREST, x, y);
        expect(FloatValue.of(a / b), FloatOp.FP_DIV, NEAREST, x, y);
        expect(FloatValue.of(Math.sqrt(a)), FloatOp.FP_SQRT, NEAREST, x);
        expect(FloatValue.of(Math.fma(a, b, c)), FloatOp.FP_FMA, NEAREST, x, y, FloatValue.of(c));
        expect(FloatValue.of(Math.fma(a, b, -(a * b))), FloatOp.FP_FMA, NEAREST, x, y, FloatValue.of(-(a * b)));
        expect(FloatValue.of(Math.IEEEremainder(a, b)), FloatOp.FP_REM, x, y);
        expect(FloatValue.of(Math.rint(a)), FloatOp.FP_ROUND_TO_INTEGRAL, NEAREST, x);
        expect(FloatValue.of(Math.floor(a)), FloatOp.FP_ROUND_TO_INTEGRAL, RoundingModeValue.TOWARD_NEGATIVE, x);
        expect(FloatValue.of(Math.ceil(a)), FloatOp.FP_ROUND_TO_INTEGRAL, RoundingModeValue.TOWARD_POSITIVE, x);
        expect(FloatValue.of((float) a), FloatOp.FP_FROM_FLOAT, NEAREST, x);
        expect(BoolValue.of(a < b), FloatOp.FP_LT, x, y);
        expect(BoolValue.of(a <= b), FloatOp.FP_LEQ, x, y);
        expect(BoolValue.of(a > b), FloatOp.FP_GT, x, y);
        expect(BoolValue.of(a >= b), FloatOp.FP_GEQ, x, y);
        expect(BoolValue.of(a == b), FloatOp.FP_EQ, x, y);
    }

    @Property(tries = 1000, seed = "2")
    void floatsComputeAsInJava(
            @ForAll("doubles") double first, @ForAll("doubles") double second, @ForAll("doubles") double third) {
        float a = (float) first;
        float b = (float) second;
        FloatValue x = FloatValue.of(a);
        FloatValue y = FloatValue.of(b);
        expect(FloatValue.of(a + b), FloatOp.FP_ADD, NEAREST, x, y);
        expect(FloatValue.of(a * b), FloatOp.FP_MUL, NEAREST, x, y);
        expect(FloatValue.of(a / b), FloatOp.FP_DIV, NEAREST, x, y);
        expect(FloatValue.of((float) Math.sqrt(a)), FloatOp.FP_SQRT, NEAREST, x);
        expect(FloatValue.of(Math.fma(a, b, (float) third)), FloatOp.FP_FMA, NEAREST, x, y, FloatValue.of((float)
                third));
        expect(FloatValue.of((double) a), FloatOp.FP_FROM_FLOAT, NEAREST, x);
        assertEquals(FloatValue.of(a % b), valueOf(javaRem(x.term(), y.term())));
        assertEquals(BitVecValue.of((long) a, 64), valueOf(javaToLong(x.term())));
    }

    @Property(tries = 1000, seed = "3")
    void javasOwnOperatorsAreBuiltFaithfully(@ForAll("doubles") double a, @ForAll("doubles") double b) {
        Term x = float64(a);
        Term y = float64(b);
        assertEquals(FloatValue.of(a % b), valueOf(javaRem(x, y)));
        assertEquals(FloatValue.of(Math.min(a, b)), valueOf(javaMin(x, y)));
        assertEquals(FloatValue.of(Math.max(a, b)), valueOf(javaMax(x, y)));
        assertEquals(BitVecValue.of(Double.compare(a, b), 32), valueOf(javaCompare(x, y)));
        assertEquals(BitVecValue.of((int) a, 32), valueOf(javaToInt(x)));
        assertEquals(BitVecValue.of((long) a, 64), valueOf(javaToLong(x)));
    }

    @Property(tries = 1000, seed = "4")
    void valuesComeBackBitForBit(@ForAll("doubles") double a, @ForAll("doubles") double b) {
        FloatValue x = FloatValue.of(a);
        assertEquals(Double.doubleToLongBits(a), Double.doubleToRawLongBits(x.doubleValue()));
        assertEquals(Float.floatToIntBits((float) a), Float.floatToRawIntBits(x.floatValue()));
        assertEquals(Double.compare(a, b), Integer.signum(x.compareTo(FloatValue.of(b))));
        assertEquals(x, valueOf(convert(FLOAT64, RTZ, convert(FLOAT128, RNE, x.term()))));
        if (Double.isFinite(a)) {
            assertEquals(Rational.of(new BigDecimal(a)), x.rational());
        }
    }

    @Property(tries = 1000, seed = "5")
    void integersAndDecimalsRoundAsInJava(@ForAll long number, @ForAll("scales") int scale) {
        expect(FloatValue.of((double) number), FloatOp.FP_FROM_SBV, NEAREST, BitVecValue.of(number, 64));
        expect(FloatValue.of((float) number), FloatOp.FP_FROM_SBV, NEAREST, BitVecValue.of(number, 64));
        BigDecimal decimal = BigDecimal.valueOf(number, scale);
        expect(
                FloatValue.of(Double.parseDouble(decimal.toString())),
                FloatOp.FP_FROM_REAL,
                NEAREST,
                NumberValue.of(Rational.of(decimal), Sort.REAL));
    }

    @Provide
    Arbitrary<Integer> scales() {
        return Arbitraries.integers().between(-320, 345);
    }
}
