package org.whittle.testkit.internal.bv.widths;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;

/** The operations on words that are not sums: gates, comparisons, shifts and slices. A formula is a signal's number. */
final class SerialOperations {
    /** So that the carry of a sum of as many multiples as there can be signals fits a long. */
    private static final int LONGEST_FACTOR = 50;

    private static final BitPosition LOWEST = BitPosition.fixed(0);

    private final SerialCircuit circuit;

    SerialOperations(SerialCircuit circuit) {
        this.circuit = circuit;
    }

    /** The word's bits, with arbitrary ones above its width. */
    private int bits(SerialWord word) {
        if (word.multiples().containsKey(SerialWord.PARAMETER)) {
            throw new OutOfReach("the width is used as a bit-vector");
        }
        if (word.isLiteral()) {
            return circuit.literal(word.constant());
        }
        int first = word.multiples().firstKey();
        SerialWord plain = SerialWord.of(word.width(), first);
        if (word.equals(plain) || word.equals(plain.complement())) {
            return word.equals(plain) ? first : circuit.not(first);
        }
        List<Integer> summands = new ArrayList<>(List.of(circuit.literal(word.constant())));
        List<Long> factors = new ArrayList<>(List.of(1L));
        word.multiples().forEach((signal, factor) -> {
            if (factor.bitLength() > LONGEST_FACTOR) {
                throw new OutOfReach("a factor is too large");
            }
            summands.add(signal);
            factors.add(factor.longValue());
        });
        return circuit.add(new Signal.Carrying(summands, factors));
    }

    private int clearAbove(SerialWord word) {
        return circuit.and(bits(word), circuit.below(word.width()));
    }

    SerialWord bitwise(IntBinaryOperator gate, SerialWord one, SerialWord other) {
        return SerialWord.of(one.width(), gate.applyAsInt(bits(one), bits(other)));
    }

    SerialWord product(SerialWord one, SerialWord other) {
        if (!one.isLiteral() && !other.isLiteral()) {
            throw new OutOfReach("neither factor of a product is one literal at every width");
        }
        return one.isLiteral() ? other.times(one.constant()) : one.times(other.constant());
    }

    SerialWord choice(int formula, SerialWord then, SerialWord otherwise) {
        return SerialWord.of(then.width(), circuit.select(circuit.foreseen(formula), bits(then), bits(otherwise)));
    }

    /** Every bit is the formula's truth. */
    SerialWord filledWith(int formula, BitPosition width) {
        return SerialWord.of(width, circuit.foreseen(formula));
    }

    int isZero(SerialWord word) {
        return circuit.not(circuit.latest(clearAbove(word), SerialCircuit.SET));
    }

    int areEqual(SerialWord one, SerialWord other) {
        return isZero(one.minus(other));
    }

    /** The highest bit at which two words differ decides. */
    int isLess(SerialWord one, SerialWord other) {
        return circuit.latest(clearAbove(bitwise(circuit::xor, one, other)), bits(other));
    }

    int isSignedLess(SerialWord one, SerialWord other) {
        return circuit.xor(isLess(one, other), signsDiffer(one, other));
    }

    int signsDiffer(SerialWord one, SerialWord other) {
        return circuit.xor(sign(one), sign(other));
    }

    int sign(SerialWord word) {
        return isSet(word, word.width().plus(-1));
    }

    private int isSet(SerialWord word, BitPosition position) {
        if (word.isLiteral() && !position.grows()) {
            return word.constant().testBit(position.offset()) ? SerialCircuit.SET : SerialCircuit.CLEAR;
        }
        return circuit.isSetAt(bits(word), position);
    }

    SerialWord zeroExtended(SerialWord word, BitPosition width) {
        return SerialWord.of(width, clearAbove(word));
    }

    SerialWord signExtended(SerialWord word, BitPosition width) {
        return SerialWord.of(
                width, circuit.select(circuit.below(word.width()), bits(word), circuit.foreseen(sign(word))));
    }

    SerialWord slice(SerialWord word, BitPosition low, BitPosition width) {
        if (low.equals(LOWEST)) {
            return word.withWidth(width);
        }
        boolean guessesFewer = !width.grows() && width.offset() < low.offset();
        return SerialWord.of(
                width, low.grows() || guessesFewer ? moved(word, low, LOWEST, width) : ahead(word, low.offset()));
    }

    SerialWord concatenation(SerialWord high, SerialWord low) {
        BitPosition seam = low.width();
        if (seam.grows()) {
            int above = moved(high, LOWEST, seam, high.width());
            return SerialWord.of(seam.plus(high.width().offset()), circuit.or(above, clearAbove(low)));
        }
        BitPosition width = high.width().plus(seam.offset());
        return zeroExtended(low, width).plus(high.times(BigInteger.ONE.shiftLeft(seam.offset())));
    }

    /** Carries a few bits any distance up or down, by guessing each. */
    private int moved(SerialWord word, BitPosition from, BitPosition to, BitPosition count) {
        if (count.grows()) {
            throw new OutOfReach("bits move by a distance that grows with the width");
        }
        int moved = SerialCircuit.CLEAR;
        for (int i = 0; i < count.offset(); i++) {
            int bit = circuit.foreseen(isSet(word, from.plus(i)));
            moved = circuit.or(moved, circuit.and(bit, circuit.onlyAt(to.plus(i))));
        }
        return moved;
    }

    private int ahead(SerialWord word, int distance) {
        int signal = clearAbove(word);
        for (int i = 0; i < distance; i++) {
            signal = circuit.add(new Signal.Ahead(signal));
        }
        return signal;
    }

    SerialWord shiftedLeft(SerialWord word, SerialWord distance) {
        BitPosition width = word.width();
        return isAllButOne(distance)
                ? SerialWord.of(width, moved(word, LOWEST, width.plus(-1), BitPosition.fixed(1)))
                : byLiteral(distance, bits -> word.times(BigInteger.ONE.shiftLeft(bits)));
    }

    SerialWord shiftedRight(SerialWord word, SerialWord distance, boolean keepsSign) {
        BitPosition width = word.width();
        int above = keepsSign ? circuit.foreseen(sign(word)) : SerialCircuit.CLEAR;
        if (isAllButOne(distance)) {
            return SerialWord.of(width, circuit.select(circuit.onlyAt(LOWEST), circuit.foreseen(sign(word)), above));
        }
        return byLiteral(
                distance,
                bits -> SerialWord.of(
                        width, circuit.select(circuit.below(width.plus(-bits)), ahead(word, bits), above)));
    }

    /** Whether the word is its own width less one. */
    private static boolean isAllButOne(SerialWord distance) {
        BitPosition width = distance.width();
        SerialWord parameter =
                width.grows() ? SerialWord.of(width, SerialWord.PARAMETER) : SerialWord.literal(width, BigInteger.ZERO);
        return distance.equals(parameter.plus(width.offset() - 1L));
    }

    /** A literal is cut to its width, so a shift by 2 moves nothing at width 1. */
    private SerialWord byLiteral(SerialWord distance, IntFunction<SerialWord> shift) {
        BitPosition width = distance.width();
        BigInteger number = distance.constant();
        if (!distance.isLiteral() || number.signum() < 0 || number.compareTo(BigInteger.valueOf(LONGEST_FACTOR)) > 0) {
            throw new OutOfReach("a shift is neither by a small literal nor by the width less one");
        }
        SerialWord shifted = shift.apply(number.intValue());
        for (int narrow = 1; narrow < number.bitLength(); narrow++) {
            int cut = number.intValue() % (1 << narrow);
            if (cut < narrow) {
                int isNarrow =
                        WidthFunction.of(width).plus(WidthFunction.of(-narrow)).hasSign(0, circuit);
                shifted = choice(isNarrow, shift.apply(cut), shifted);
            }
        }
        return shifted;
    }
}
