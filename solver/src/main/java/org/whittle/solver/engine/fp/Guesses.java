package org.whittle.solver.engine.fp;

import java.math.BigInteger;
import java.util.Random;
import org.whittle.solver.engine.fp.ranges.Interval;
import org.whittle.solver.engine.fp.ranges.OperandRanges;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.fp.ExactArithmetic;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatOrder;
import org.whittle.terms.internal.fp.FloatSort;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;

/** The random values and steps that a climb tries. */
final class Guesses {
    private final Random random;

    Guesses(Random random) {
        this.random = random;
    }

    /** Most floats are huge or tiny, so ends, zeros, moderate sizes and an even spread over the reals get their turns. */
    FloatValue anyIn(Interval range) {
        Sort sort = range.sort();
        if (!range.hasNumbers() || (range.nan && random.nextInt(12) == 0)) {
            return FloatValue.nan(sort);
        }
        BigInteger digits = new BigInteger(sort.significandWidth(), random);
        FloatValue guess =
                switch (random.nextInt(10)) {
                    case 0 -> range.low;
                    case 1 -> range.high;
                    case 2 -> FloatValue.zero(sort, false);
                    case 3 -> FloatOrder.powerOfTwo(sort, random.nextInt(3));
                    case 4, 5 ->
                        ExactArithmetic.scaled(
                                sort,
                                RoundingModeValue.NEAREST_EVEN,
                                digits,
                                random.nextInt(8) - (long) sort.significandWidth());
                    case 6, 7 ->
                        OperandRanges.nearest(
                                FloatOp.FP_MUL,
                                sort,
                                range.abs().high,
                                ExactArithmetic.scaled(
                                        sort, RoundingModeValue.NEAREST_EVEN, digits, -sort.significandWidth()));
                    default -> FloatValue.nan(sort);
                };
        guess = random.nextBoolean() && range.contains(guess.negate()) ? guess.negate() : guess;
        if (!guess.isNaN() && range.contains(guess)) {
            return guess;
        }
        BigInteger low = FloatOrder.position(range.low);
        BigInteger count = FloatOrder.position(range.high).subtract(low).add(BigInteger.ONE);
        return FloatOrder.at(sort, low.add(new BigInteger(count.bitLength() + Byte.SIZE, random).mod(count)));
    }

    /** A number of floats to pass, up or down: of any size, or as often a sizeable part of a binade. */
    BigInteger anyStep(Sort sort) {
        int length = random.nextBoolean()
                ? random.nextInt(FloatSort.width(sort))
                : Math.max(0, sort.significandWidth() + 2 - random.nextInt(10));
        BigInteger size = new BigInteger(length, random).setBit(length);
        return random.nextBoolean() ? size : size.negate();
    }
}
