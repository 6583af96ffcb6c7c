package org.whittle.tactics.internal.fp.blasting;

import org.whittle.terms.internal.fp.RoundingModeSort;
import org.whittle.terms.model.RoundingModeValue;

/** A rounding mode in three bits, which hold its position among the five. */
public record ModeWord(Word number) {
    public static final int WIDTH = 3;

    /** A literal, in a word of the same kind as this one. */
    public static Word constant(RoundingModeValue mode, Word kind) {
        return kind.constant(RoundingModeSort.modes().indexOf(mode), WIDTH);
    }

    /** The mode that any three bits stand for: the last one takes the numbers that are left. */
    public static Word ofAnyBits(Word bits) {
        return bits.top().append(bits.low(2).when(bits.top().not()));
    }

    public Word is(RoundingModeValue mode) {
        return number.same(constant(mode, number));
    }

    /** Whether a magnitude goes up, given its last kept bit, the next one, and whether any later one is set. */
    Word roundsUp(Word negative, Word odd, Word half, Word more) {
        Word nearest = is(RoundingModeValue.NEAREST_AWAY)
                .or(is(RoundingModeValue.NEAREST_EVEN).and(odd.or(more)));
        return nearest.and(half).or(isOutward(negative).and(half.or(more)));
    }

    private Word isOutward(Word negative) {
        return negative.choose(is(RoundingModeValue.TOWARD_NEGATIVE), is(RoundingModeValue.TOWARD_POSITIVE));
    }

    /** Whether an overflow of this sign gives an infinity. */
    Word reachesInfinity(Word negative) {
        return is(RoundingModeValue.NEAREST_EVEN)
                .or(is(RoundingModeValue.NEAREST_AWAY))
                .or(isOutward(negative));
    }
}
