package org.whittle.rewriter.internal.rules.bv;

import static org.whittle.rewriter.internal.rules.bv.Bits.slice;
import static org.whittle.rewriter.internal.rules.bv.Bits.width;
import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvNot;
import static org.whittle.terms.BitVectors.concat;
import static org.whittle.terms.BitVectors.extract;
import static org.whittle.terms.BitVectors.signExtend;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * All wiring becomes {@code concat}, {@code extract} and {@code sign_extend}. A slice moves down only where it goes on
 * into at most one deep operand; otherwise each of a graph's nodes would be copied for each range of bits.
 */
final class SliceRules {
    private static final int MOST_COPIES = 16;

    /** Each slice of a concatenation walks its parts, so swapping the bytes of one is quadratic. */
    private static final int MOST_SWAPPED_BYTES = 64;

    /** The adders of a longer sum would be in another order than those of its low bits, and not be shared. */
    private static final int WIDEST_NARROWED = 3;

    private static final int DEEPEST_NARROWED = 3;

    private SliceRules() {}

    static @Nullable Term ofWiring(Term slice, Budget budget) {
        Term whole = slice.argument(0);
        int low = slice.index(1);
        int count = width(slice);
        if (count == width(whole)) {
            return whole;
        }
        if (!(whole.family() instanceof BitVectorOp head)) {
            return null;
        }
        return switch (head) {
            case EXTRACT -> slice(whole.argument(0), whole.index(1) + low, count);
            case BV_NOT -> bvNot(slice(whole.argument(0), low, count));
            case CONCAT -> ofConcatenation(whole, low, count, budget);
            case SIGN_EXTEND -> {
                int from = Math.min(low, width(whole.argument(0)) - 1);
                int kept = Math.min(count, width(whole.argument(0)) - from);
                yield signExtend(count - kept, slice(whole.argument(0), from, kept));
            }
            default -> null;
        };
    }

    private static Term ofConcatenation(Term whole, int low, int count, Budget budget) {
        budget.spend(whole.arity() / Byte.SIZE);
        List<Term> kept = new ArrayList<>();
        int end = width(whole);
        for (int i = 0; end > low; i++) {
            Term part = whole.argument(i);
            int start = end - width(part);
            int from = Math.max(start, low);
            int to = Math.min(end, low + count);
            if (from < to) {
                kept.add(slice(part, from - start, to - from));
            }
            end = start;
        }
        return Bits.join(BitVectorOp.CONCAT, kept);
    }

    static @Nullable Term ofBitwise(Term slice) {
        Term whole = slice.argument(0);
        if (!Bits.isBitwise(whole)) {
            return null;
        }
        int deep = 0;
        for (int i = 0; i < whole.arity(); i++) {
            deep += endsTheSlice(Bits.withoutNot(whole.argument(i)), slice.index(1), width(slice)) ? 0 : 1;
        }
        return deep <= 1 ? ofOperands(slice) : null;
    }

    /** Whether the slice of this term is a literal, or takes the place of wiring just above the symbols. */
    private static boolean endsTheSlice(Term term, int low, int count) {
        Op op = Op.of(term);
        if (op == CoreOp.VALUE
                || (term.height() <= 2
                        && (op == BitVectorOp.CONCAT || op == BitVectorOp.EXTRACT || op == BitVectorOp.SIGN_EXTEND))) {
            return true;
        }
        return op == BitVectorOp.CONCAT
                && ((term.argument(0).isValue() && low >= width(term) - width(term.argument(0)))
                        || (Bits.last(term).isValue() && low + count <= width(Bits.last(term))));
    }

    static @Nullable Term ofArithmetic(Term slice) {
        Term whole = slice.argument(0);
        boolean applies = slice.index(1) == 0 && Bits.isArithmetic(whole);
        return applies && narrows(whole, width(slice), DEEPEST_NARROWED) ? ofOperands(slice) : null;
    }

    /** Whether the low bits of a term are reached within a few levels. */
    private static boolean narrows(Term term, int count, int depth) {
        Op op = Op.of(term);
        if (op == BitVectorOp.CONCAT || op == BitVectorOp.SIGN_EXTEND) {
            return width(Bits.last(term)) <= count || (depth > 0 && narrows(Bits.last(term), count, depth - 1));
        }
        if (!Bits.isArithmetic(term) && op != BitVectorOp.BV_NOT) {
            return !Bits.isBitwise(term) || term.height() <= 2;
        }
        boolean narrows = depth > 0 && term.arity() <= WIDEST_NARROWED;
        for (int i = 0; narrows && i < term.arity(); i++) {
            narrows = narrows(term.argument(i), count, depth - 1);
        }
        return narrows;
    }

    private static Term ofOperands(Term slice) {
        Term[] operands = slice.argument(0).argumentArray();
        for (int i = 0; i < operands.length; i++) {
            operands[i] = slice(operands[i], slice.index(1), width(slice));
        }
        return slice.argument(0).withArguments(operands);
    }

    static Term fuseNeighbours(Term concatenation, Budget budget) {
        // From the low end, so that a run of sign bits meets the word that it extends.
        List<Term> parts = new ArrayList<>();
        for (int i = concatenation.arity() - 1; i >= 0; i--) {
            Term part = concatenation.argument(i);
            Term fused = parts.isEmpty() ? null : fused(part, parts.get(parts.size() - 1), budget);
            if (fused == null) {
                parts.add(part);
            } else {
                parts.set(parts.size() - 1, fused);
            }
        }
        Collections.reverse(parts);
        return Bits.join(BitVectorOp.CONCAT, parts);
    }

    private static @Nullable Term fused(Term high, Term low, Budget budget) {
        if (high.isValue() && low.isValue()) {
            budget.spend(width(low) / Long.SIZE);
            return bitVec(Bits.number(high).shiftLeft(width(low)).or(Bits.number(low)), width(high) + width(low));
        }
        if (Op.of(high) == BitVectorOp.BV_NOT && Op.of(low) == BitVectorOp.BV_NOT) {
            Term plain = fused(high.argument(0), low.argument(0), budget);
            return plain == null ? null : bvNot(plain);
        }
        if (Op.of(high) == BitVectorOp.EXTRACT && liesBelow(low, high, budget)) {
            return extract(high.index(0), high.index(1) - width(low), high.argument(0));
        }
        Term word = unextended(low);
        return isSignOf(unextended(high), word) ? signExtend(width(high) + width(low) - width(word), word) : null;
    }

    /** Whether a term is the bits just below a slice, which for the lowest bits of a sum is a narrower sum. */
    private static boolean liesBelow(Term low, Term slice, Budget budget) {
        Term whole = slice.argument(0);
        if (Op.of(low) == BitVectorOp.EXTRACT && low.argument(0) == whole) {
            return low.index(0) + 1 == slice.index(1);
        }
        return slice.index(1) == width(low)
                && Bits.isArithmetic(whole)
                && BigInteger.ZERO.equals(BitPolynomial.constantDifference(low, whole, width(low), budget));
    }

    private static Term unextended(Term term) {
        return Op.of(term) == BitVectorOp.SIGN_EXTEND ? term.argument(0) : term;
    }

    private static boolean isSignOf(Term bit, Term word) {
        if (width(bit) != 1 || Op.of(bit) != BitVectorOp.EXTRACT) {
            return width(bit) == 1 && bit == word;
        }
        return Op.of(word) == BitVectorOp.EXTRACT
                ? bit.argument(0) == word.argument(0) && bit.index(0) == word.index(0)
                : bit.argument(0) == word && bit.index(0) == width(word) - 1;
    }

    static Term zeroExtension(Term term) {
        return term.index(0) == 0 ? term.argument(0) : concat(Bits.zero(term.index(0)), term.argument(0));
    }

    static @Nullable Term signExtension(Term term) {
        Term inner = term.argument(0);
        int extra = term.index(0);
        if (extra == 0) {
            return inner;
        }
        if (Op.of(inner) == BitVectorOp.SIGN_EXTEND) {
            return signExtend(extra + inner.index(0), inner.argument(0));
        }
        boolean signIsKnown =
                Op.of(inner) == BitVectorOp.CONCAT && inner.argument(0).isValue();
        return signIsKnown ? concat(signExtend(extra - 1, Bits.signBit(inner.argument(0))), inner) : null;
    }

    static @Nullable Term repetition(Term term) {
        Term inner = term.argument(0);
        if (width(inner) == 1) {
            return signExtend(term.index(0) - 1, inner);
        }
        return term.index(0) <= MOST_COPIES
                ? Bits.join(BitVectorOp.CONCAT, Collections.nCopies(term.index(0), inner))
                : null;
    }

    static @Nullable Term byteSwap(Term term) {
        if (width(term) > MOST_SWAPPED_BYTES * Byte.SIZE) {
            return null;
        }
        List<Term> bytes = new ArrayList<>();
        for (int low = 0; low < width(term); low += Byte.SIZE) {
            bytes.add(slice(term.argument(0), low, Byte.SIZE));
        }
        return Bits.join(BitVectorOp.CONCAT, bytes);
    }

    static Term rotation(Term term) {
        Term inner = term.argument(0);
        int width = width(term);
        int distance = term.index(0) % width;
        int wrapping = Op.of(term) == BitVectorOp.ROTATE_RIGHT ? distance : width - distance;
        return distance == 0 ? inner : concat(slice(inner, 0, wrapping), slice(inner, wrapping, width - wrapping));
    }

    static @Nullable Term shift(Term term) {
        Term word = term.argument(0);
        Term amount = term.argument(1);
        int width = width(term);
        Op op = Op.of(term);
        if (Bits.isZero(word)
                || Bits.isZero(amount)
                || (op == BitVectorOp.BV_ASHR && (Bits.isAllOnes(word) || width == 1))) {
            return word;
        }
        if (!amount.isValue()) {
            if (op == BitVectorOp.BV_LSHR && word == amount) {
                return Bits.zero(width);
            }
            return op == BitVectorOp.BV_ASHR && Bits.hasClearSign(word) ? BitVectors.bvLshr(word, amount) : null;
        }
        int most = op == BitVectorOp.BV_ASHR ? width - 1 : width;
        int distance = Bits.number(amount).min(BigInteger.valueOf(most)).intValue();
        if (distance == width) {
            return Bits.zero(width);
        }
        if (op == BitVectorOp.BV_SHL) {
            return concat(slice(word, 0, width - distance), Bits.zero(distance));
        }
        Term kept = slice(word, distance, width - distance);
        return op == BitVectorOp.BV_ASHR ? signExtend(distance, kept) : concat(Bits.zero(distance), kept);
    }
}
