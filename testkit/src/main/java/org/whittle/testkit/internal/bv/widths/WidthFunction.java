package org.whittle.testkit.internal.bv.widths;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * An integer that depends on the parameter alone, as a multiple of it plus an offset that repeats. Sums, multiples and
 * remainders by literals keep this form, and from some width on the sign of one repeats too.
 */
record WidthFunction(BigInteger slope, List<BigInteger> offsets) {
    private static final int LONGEST_PERIOD = 1024;
    private static final int LATEST_START = 100_000;

    static WidthFunction of(long number) {
        return linear(BigInteger.ZERO, BigInteger.valueOf(number));
    }

    static WidthFunction of(BitPosition position) {
        return linear(position.grows() ? BigInteger.ONE : BigInteger.ZERO, BigInteger.valueOf(position.offset()));
    }

    static WidthFunction linear(BigInteger slope, BigInteger offset) {
        return new WidthFunction(slope, List.of(offset));
    }

    /** A period that has both of these as divisors. */
    static int commonPeriod(int one, BigInteger other) {
        BigInteger first = BigInteger.valueOf(one);
        BigInteger common = first.multiply(other).divide(first.gcd(other));
        if (common.compareTo(BigInteger.valueOf(LONGEST_PERIOD)) > 0) {
            throw new OutOfReach("a condition on the width repeats too rarely");
        }
        return common.intValue();
    }

    private static WidthFunction tabulated(BigInteger slope, int period, IntFunction<BigInteger> offset) {
        return new WidthFunction(
                slope, IntStream.range(0, period).mapToObj(offset).toList());
    }

    private BigInteger offsetAt(int parameter) {
        return offsets.get(parameter % offsets.size());
    }

    private BigInteger valueAt(int parameter) {
        return slope.multiply(BigInteger.valueOf(parameter)).add(offsetAt(parameter));
    }

    private boolean isConstant() {
        return slope.signum() == 0 && offsets.size() == 1;
    }

    WidthFunction plus(WidthFunction other) {
        int period = commonPeriod(offsets.size(), BigInteger.valueOf(other.offsets.size()));
        return tabulated(slope.add(other.slope), period, at -> offsetAt(at).add(other.offsetAt(at)));
    }

    WidthFunction minus(WidthFunction other) {
        return plus(other.times(of(-1)));
    }

    WidthFunction times(WidthFunction other) {
        if (!isConstant() && !other.isConstant()) {
            throw new OutOfReach("the width is multiplied by itself");
        }
        BigInteger factor = (isConstant() ? this : other).offsetAt(0);
        WidthFunction scaled = isConstant() ? other : this;
        return tabulated(scaled.slope.multiply(factor), scaled.offsets.size(), at -> scaled.offsetAt(at)
                .multiply(factor));
    }

    WidthFunction remainder(WidthFunction divisor) {
        BigInteger modulus = divisor.offsetAt(0).abs();
        if (!divisor.isConstant() || modulus.signum() == 0) {
            throw new OutOfReach("a divisor is zero, or no literal");
        }
        return tabulated(BigInteger.ZERO, commonPeriod(offsets.size(), modulus), at -> valueAt(at)
                .mod(modulus));
    }

    SerialWord asWord(BitPosition width) {
        if (offsets.size() > 1) {
            throw new OutOfReach("a remainder of the width is used as a bit-vector");
        }
        return SerialWord.of(width, SerialWord.PARAMETER).times(slope).plus(SerialWord.literal(width, offsetAt(0)));
    }

    /** The formula that the value's sign is this one: -1, 0 or 1. */
    int hasSign(int sign, SerialCircuit circuit) {
        if (isConstant()) {
            return offsetAt(0).signum() == sign ? SerialCircuit.SET : SerialCircuit.CLEAR;
        }
        int start = slope.signum() == 0 ? 0 : firstWithTheSignOfTheSlope();
        int period = slope.signum() == 0 ? offsets.size() : 1;
        BigInteger bits = BigInteger.ZERO;
        for (int at = start + period - 1; at >= 0; at--) {
            bits = valueAt(at).signum() == sign ? bits.setBit(at) : bits;
        }
        return circuit.isSetAt(circuit.add(new Signal.Periodic(bits, start, period)), new BitPosition(true, 0));
    }

    private int firstWithTheSignOfTheSlope() {
        BigInteger farthest = offsets.stream()
                .map(BigInteger::abs)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        BigInteger last = farthest.divide(slope.abs());
        if (last.compareTo(BigInteger.valueOf(LATEST_START)) > 0) {
            throw new OutOfReach("the width is compared with too large a number");
        }
        return last.intValue() + 1;
    }
}
