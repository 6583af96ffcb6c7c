package org.whittle.testkit.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.theory.Op;

/** Draws applications of the bit-vector operators. Only slices have widths outside the signature. */
final class RandomBitVectors {
    private static final Op[] COMMON = {
        BitVectorOp.BV_NOT,
        BitVectorOp.BV_NEG,
        BitVectorOp.BV_AND,
        BitVectorOp.BV_OR,
        BitVectorOp.BV_XOR,
        BitVectorOp.BV_ADD,
        BitVectorOp.BV_ADD,
        BitVectorOp.BV_SUB,
        BitVectorOp.BV_MUL
    };
    private static final Op[] RARE = {
        BitVectorOp.BV_NAND,
        BitVectorOp.BV_NOR,
        BitVectorOp.BV_XNOR,
        BitVectorOp.BV_UDIV,
        BitVectorOp.BV_UREM,
        BitVectorOp.BV_SDIV,
        BitVectorOp.BV_SREM,
        BitVectorOp.BV_SMOD,
        BitVectorOp.BV_SHL,
        BitVectorOp.BV_LSHR,
        BitVectorOp.BV_ASHR
    };
    private static final Op[] COMPARISONS = from(BitVectorOp.BV_ULT, BitVectorOp.BV_SGE);
    private static final Op[] OVERFLOWS = from(BitVectorOp.BV_NEGO, BitVectorOp.BV_SDIVO);

    private final RandomTerms terms;

    RandomBitVectors(RandomTerms terms) {
        this.terms = terms;
    }

    private static Op[] from(BitVectorOp first, BitVectorOp last) {
        return Arrays.copyOfRange(BitVectorOp.values(), first.ordinal(), last.ordinal() + 1);
    }

    Term predicate(Sort sort, int depth) {
        return terms.apply(terms.oneOf(terms.below(6) == 0 ? OVERFLOWS : COMPARISONS), sort, depth);
    }

    Term vector(Sort sort, int depth) {
        Term reshaped = terms.below(3) == 0 ? reshaped(sort, depth) : null;
        return reshaped != null ? reshaped : terms.apply(terms.oneOf(terms.below(3) == 0 ? RARE : COMMON), sort, depth);
    }

    private @Nullable Term reshaped(Sort sort, int depth) {
        int width = sort.width();
        int part = 1 + terms.below(width);
        return switch (terms.below(8)) {
            case 0, 1 -> slice(width, depth);
            case 2, 3 -> part == width ? null : BitVectors.concat(slice(part, depth), slice(width - part, depth));
            case 4 ->
                terms.below(2) == 0
                        ? BitVectors.zeroExtend(width - part, slice(part, depth))
                        : BitVectors.signExtend(width - part, slice(part, depth));
            case 5 ->
                terms.below(2) == 0
                        ? BitVectors.rotateLeft(part, terms.operand(sort, depth))
                        : BitVectors.rotateRight(part + 1, terms.operand(sort, depth));
            case 6 -> width % part == 0 ? BitVectors.repeat(width / part, slice(part, depth)) : null;
            default -> converted(width, depth);
        };
    }

    private @Nullable Term converted(int width, int depth) {
        Sort source = terms.anySort(sort -> sort == Sort.INT || (width == 1 && sort.isBitVec()));
        if (source == null) {
            return null;
        }
        return source == Sort.INT
                ? BitVectors.intToBitVec(width, terms.operand(source, depth))
                : terms.apply(
                        terms.oneOf(BitVectorOp.BV_COMP, BitVectorOp.BV_REDOR, BitVectorOp.BV_REDAND), source, depth);
    }

    private Term slice(int width, int depth) {
        Sort source = terms.anySort(sort -> sort.isBitVec() && sort.width() >= width);
        if (source == null) {
            return terms.literal(Sort.bitVec(width));
        }
        Term whole = terms.operand(source, depth);
        int low = terms.below(source.width() - width + 1);
        return source.width() == width ? whole : BitVectors.extract(low + width - 1, low, whole);
    }
}
