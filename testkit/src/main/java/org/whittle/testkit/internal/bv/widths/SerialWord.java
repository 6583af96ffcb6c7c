package org.whittle.testkit.internal.bv.widths;

import java.math.BigInteger;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A bit-vector as a constant plus multiples of signals, each read as a number. Only the bits below the width count. So
 * a nest of sums needs one carry, and what cancels needs none.
 */
record SerialWord(BitPosition width, SortedMap<Integer, BigInteger> multiples, BigInteger constant) {
    /** Stands among the signals for the parameter. No automaton can spell that, but it may cancel or be a distance. */
    static final int PARAMETER = -1;

    static SerialWord literal(BitPosition width, BigInteger number) {
        return new SerialWord(width, new TreeMap<>(), number);
    }

    static SerialWord of(BitPosition width, int signal) {
        SortedMap<Integer, BigInteger> once = new TreeMap<>();
        once.put(signal, BigInteger.ONE);
        return new SerialWord(width, once, BigInteger.ZERO);
    }

    boolean isLiteral() {
        return multiples.isEmpty();
    }

    /** The same bits under another width. Those that a greater one uncovers are arbitrary. */
    SerialWord withWidth(BitPosition other) {
        return new SerialWord(other, multiples, constant);
    }

    SerialWord plus(SerialWord other) {
        SortedMap<Integer, BigInteger> sum = new TreeMap<>(multiples);
        other.multiples.forEach((signal, factor) -> sum.merge(signal, factor, BigInteger::add));
        sum.values().removeIf(factor -> factor.signum() == 0);
        return new SerialWord(width, sum, constant.add(other.constant));
    }

    SerialWord plus(long number) {
        return new SerialWord(width, multiples, constant.add(BigInteger.valueOf(number)));
    }

    SerialWord times(BigInteger number) {
        SortedMap<Integer, BigInteger> product = new TreeMap<>(number.signum() == 0 ? new TreeMap<>() : multiples);
        product.replaceAll((signal, factor) -> factor.multiply(number));
        return new SerialWord(width, product, constant.multiply(number));
    }

    SerialWord negated() {
        return times(BigInteger.ONE.negate());
    }

    SerialWord minus(SerialWord other) {
        return plus(other.negated());
    }

    SerialWord complement() {
        return negated().plus(-1);
    }
}
