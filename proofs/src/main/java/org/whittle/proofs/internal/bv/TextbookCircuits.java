package org.whittle.proofs.internal.bv;

import static org.whittle.proofs.internal.bv.BitTerms.and;
import static org.whittle.proofs.internal.bv.BitTerms.ite;
import static org.whittle.proofs.internal.bv.BitTerms.majority;
import static org.whittle.proofs.internal.bv.BitTerms.not;
import static org.whittle.proofs.internal.bv.BitTerms.or;
import static org.whittle.proofs.internal.bv.BitTerms.xor;
import static org.whittle.terms.Terms.FALSE;
import static org.whittle.terms.Terms.TRUE;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.whittle.terms.Term;

/** The checker's circuits: ripple adders, a barrel shifter, and long multiplication and division. Bit 0 is the lowest. */
final class TextbookCircuits {
    private TextbookCircuits() {}

    static Term[] bits(int width, IntFunction<Term> bit) {
        Term[] word = new Term[width];
        Arrays.setAll(word, bit);
        return word;
    }

    static Term[] zip(Term[] left, Term[] right, BinaryOperator<Term> gate) {
        return bits(left.length, i -> gate.apply(left[i], right[i]));
    }

    static Term[] inverted(Term[] word) {
        return bits(word.length, i -> not(word[i]));
    }

    static Term[] resized(Term[] word, int width, Term filler) {
        return bits(width, i -> i < word.length ? word[i] : filler);
    }

    static Term[] reversed(Term[] word) {
        return bits(word.length, i -> word[word.length - 1 - i]);
    }

    static Term top(Term[] word) {
        return word[word.length - 1];
    }

    /** Element {@code i} says that no bit from {@code i} upwards is set. */
    static Term[] clearFrom(Term[] word) {
        Term[] clear = resized(new Term[0], word.length + 1, TRUE);
        for (int i = word.length - 1; i >= 0; i--) {
            clear[i] = and(clear[i + 1], not(word[i]));
        }
        return clear;
    }

    static Term isZero(Term[] word) {
        return clearFrom(word)[0];
    }

    /** Element {@code i} is the carry into bit {@code i}. */
    static Term[] carries(Term[] left, Term[] right, Term first) {
        Term[] carries = resized(new Term[0], left.length + 1, first);
        for (int i = 0; i < left.length; i++) {
            carries[i + 1] = majority(left[i], right[i], carries[i]);
        }
        return carries;
    }

    static Term[] sum(Term[] left, Term[] right, Term carry) {
        Term[] carries = carries(left, right, carry);
        return bits(left.length, i -> xor(xor(left[i], right[i]), carries[i]));
    }

    static Term isBelow(Term[] left, Term[] right) {
        return not(top(carries(left, inverted(right), TRUE)));
    }

    static Term[] negatedIf(Term condition, Term[] word) {
        Term[] result = new Term[word.length];
        Term anyLower = FALSE;
        for (int i = 0; i < word.length; i++) {
            result[i] = xor(word[i], and(condition, anyLower));
            anyLower = or(anyLower, word[i]);
        }
        return result;
    }

    static Term[] shiftedRight(Term[] word, Term[] distance, Term filler) {
        Term[] result = word;
        int stage = 0;
        for (; 1 << stage < word.length; stage++) {
            Term[] moved = resized(Arrays.copyOfRange(result, 1 << stage, word.length), word.length, filler);
            Term moves = distance[stage];
            result = zip(moved, result, (then, otherwise) -> ite(moves, then, otherwise));
        }
        Term isShort = clearFrom(distance)[stage];
        Term[] shifted = result;
        return bits(word.length, i -> ite(isShort, shifted[i], filler));
    }

    /** The factor with fewer unknown bits picks the rows. */
    static Term[] product(Term[] left, Term[] right) {
        boolean swaps = unknownBits(right) < unknownBits(left);
        Term[] picker = swaps ? right : left;
        Term[] picked = swaps ? left : right;
        Term[] total = resized(new Term[0], left.length, FALSE);
        for (int row = 0; row < left.length; row++) {
            int shift = row;
            if (picker[row] != FALSE) {
                total = sum(
                        total,
                        bits(left.length, i -> i < shift ? FALSE : and(picked[i - shift], picker[shift])),
                        FALSE);
            }
        }
        return total;
    }

    private static long unknownBits(Term[] word) {
        return Arrays.stream(word).filter(bit -> !bit.isValue()).count();
    }

    private static int length(Term[] word) {
        int length = word.length;
        while (length > 0 && word[length - 1] == FALSE) {
            length--;
        }
        return length;
    }

    /** The quotient and the remainder. The running remainder is no longer than the divisor, unless that is zero. */
    static Term[][] division(Term[] dividend, Term[] divisor) {
        Term[] divisorClear = clearFrom(divisor);
        int longest = length(divisor);
        Term[] quotient = resized(new Term[0], dividend.length, divisorClear[0]);
        Term[] rest = {};
        for (int digit = length(dividend) - 1; digit >= 0; digit--) {
            Term[] window = new Term[rest.length + 1];
            window[0] = dividend[digit];
            System.arraycopy(rest, 0, window, 1, rest.length);
            Term[] low = Arrays.copyOf(divisor, window.length);
            Term fits = and(divisorClear[window.length], not(isBelow(window, low)));
            quotient[digit] = fits;
            rest = Arrays.copyOf(
                    zip(sum(window, inverted(low), TRUE), window, (less, same) -> ite(fits, less, same)),
                    Math.min(window.length, longest));
        }
        Term[] kept = resized(rest, dividend.length, FALSE);
        return new Term[][] {
            quotient, bits(dividend.length, i -> i < longest ? kept[i] : ite(divisorClear[0], dividend[i], FALSE))
        };
    }

    /** Whether two set bits are so high that their product alone does not fit. */
    static Term bitsOverflow(Term[] left, Term[] right) {
        Term[] clear = clearFrom(right);
        Term any = FALSE;
        for (int i = 1; i < left.length; i++) {
            any = or(any, and(left[i], not(clear[left.length - i])));
        }
        return any;
    }
}
