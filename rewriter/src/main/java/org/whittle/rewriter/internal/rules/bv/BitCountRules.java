package org.whittle.rewriter.internal.rules.bv;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.theory.Op;

/** Counts of ones and of leading and trailing zeros. Comparing a count of zeros with a literal needs no counter. */
final class BitCountRules {
    private BitCountRules() {}

    static boolean isCount(Term term) {
        return Op.of(term) == BitVectorOp.BV_POPCOUNT || countsZeros(term);
    }

    private static boolean countsZeros(Term term) {
        return Op.of(term) == BitVectorOp.BV_CLZ || Op.of(term) == BitVectorOp.BV_CTZ;
    }

    /** A single bit is its own count, and literal bits at the end where a count of zeros starts may decide it. */
    static @Nullable Term decided(Term count) {
        Term word = count.argument(0);
        int width = Bits.width(word);
        if (width == 1) {
            return countsZeros(count) ? BitVectors.bvNot(word) : word;
        }
        if (!countsZeros(count) || Op.of(word) != BitVectorOp.CONCAT) {
            return null;
        }
        Term end = Op.of(count) == BitVectorOp.BV_CLZ ? word.argument(0) : Bits.last(word);
        return end.isValue() && !Bits.isZero(end)
                ? BitVectors.zeroExtend(width - Bits.width(end), count.withArguments(end))
                : null;
    }

    /** The literal is on the right, as in every ordered equation. */
    static @Nullable Term equation(Term equation) {
        Term count = equation.argument(0);
        if (!isCount(count) || !equation.argument(1).isValue()) {
            return null;
        }
        Term word = count.argument(0);
        int width = Bits.width(word);
        int number = cutOff(equation.argument(1));
        if (number > width) {
            return Terms.FALSE;
        }
        if (countsZeros(count)) {
            Term zeros = startsWithZeros(count, number);
            int next = Op.of(count) == BitVectorOp.BV_CLZ ? width - 1 - number : number;
            return number == width ? zeros : Terms.and(zeros, Bits.equalsNumber(Bits.slice(word, next, 1), 1));
        }
        return number == 0 || number == width ? Bits.equalsNumber(word, number == 0 ? 0 : -1) : null;
    }

    static @Nullable Term less(Term less) {
        Term left = less.argument(0);
        Term right = less.argument(1);
        if (countsZeros(left) && right.isValue()) {
            return Terms.not(startsWithZeros(left, cutOff(right)));
        }
        return left.isValue() && countsZeros(right) ? startsWithZeros(right, cutOff(left) + 1) : null;
    }

    /** The literal's number, or the first that no count reaches. */
    private static int cutOff(Term literal) {
        return Bits.number(literal)
                .min(BigInteger.valueOf(Bits.width(literal) + 1L))
                .intValue();
    }

    /** The formula that a count of zeros is at least this. */
    private static Term startsWithZeros(Term count, int least) {
        int width = Bits.width(count);
        if (least == 0 || least > width) {
            return Terms.bool(least == 0);
        }
        int low = Op.of(count) == BitVectorOp.BV_CLZ ? width - least : 0;
        return Bits.equalsNumber(Bits.slice(count.argument(0), low, least), 0);
    }
}
