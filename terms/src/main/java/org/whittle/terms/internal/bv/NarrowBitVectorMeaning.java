package org.whittle.terms.internal.bv;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Value;

/** The bit-vector operators in a {@code long}, where arguments and result have up to 64 bits. */
final class NarrowBitVectorMeaning {
    private NarrowBitVectorMeaning() {}

    /** Null if something is wider, as the exact results behind the overflow tests and conversions are. */
    static @Nullable Value of(BitVectorOp op, Term term, Value[] arguments) {
        BitVecValue first = (BitVecValue) arguments[0];
        int width = first.width();
        if (width > Long.SIZE) {
            return null;
        }

        if (!term.sort().isBitVec()) {
            return compare(op, first.lowBits(), ((BitVecValue) arguments[arguments.length - 1]).lowBits(), width);
        }
        if (term.sort().width() > Long.SIZE) {
            return null;
        }
        long bits = arguments.length == 1 ? unary(op, term, first.lowBits(), width) : first.lowBits();
        for (int i = 1; i < arguments.length; i++) {
            BitVecValue next = (BitVecValue) arguments[i];
            bits = binary(op, bits, next.lowBits(), next.width());
        }
        return BitVecValue.of(bits, term.sort().width());
    }

    private static long signed(long bits, int width) {
        return bits << (Long.SIZE - width) >> (Long.SIZE - width);
    }

    private static long unary(BitVectorOp op, Term term, long bits, int width) {
        return switch (op) {
            case EXTRACT -> bits >>> term.index(1);
            case REPEAT -> repeated(bits, width, term.index(0));
            case ZERO_EXTEND -> bits;
            case SIGN_EXTEND -> signed(bits, width);
            case ROTATE_LEFT -> rotatedLeft(bits, width, term.index(0) % width);
            case ROTATE_RIGHT -> rotatedLeft(bits, width, (width - term.index(0) % width) % width);
            case BV_POPCOUNT -> Long.bitCount(bits);
            case BV_CLZ -> Long.numberOfLeadingZeros(bits) - (Long.SIZE - width);
            case BV_CTZ -> Math.min(width, Long.numberOfTrailingZeros(bits));
            case BV_BSWAP -> Long.reverseBytes(bits) >>> (Long.SIZE - width);
            case BV_NOT -> ~bits;
            case BV_NEG -> -bits;
            case BV_REDOR -> bits != 0 ? 1 : 0;
            case BV_REDAND -> Long.bitCount(bits) == width ? 1 : 0;
            default -> throw new IllegalStateException("no meaning for " + term.operator());
        };
    }

    private static long repeated(long bits, int width, int times) {
        long result = 0;
        for (int i = 0; i < times; i++) {
            result |= bits << (i * width);
        }
        return result;
    }

    private static long rotatedLeft(long bits, int width, int distance) {
        return distance == 0 ? bits : bits << distance | bits >>> (width - distance);
    }

    private static long binary(BitVectorOp op, long left, long right, int width) {
        boolean shiftsAllOut = Long.compareUnsigned(right, width) >= 0;
        return switch (op) {
            case CONCAT -> left << width | right;
            case BV_AND -> left & right;
            case BV_OR -> left | right;
            case BV_XOR -> left ^ right;
            case BV_NAND -> ~(left & right);
            case BV_NOR -> ~(left | right);
            case BV_XNOR -> ~(left ^ right);
            case BV_COMP -> left == right ? 1 : 0;
            case BV_ADD -> left + right;
            case BV_MUL -> left * right;
            case BV_SUB -> left - right;
            case BV_UDIV -> right == 0 ? -1 : Long.divideUnsigned(left, right);
            case BV_UREM -> right == 0 ? left : Long.remainderUnsigned(left, right);
            case BV_SDIV ->
                right == 0 ? (signed(left, width) < 0 ? 1 : -1) : signed(left, width) / signed(right, width);
            case BV_SREM -> right == 0 ? left : signed(left, width) % signed(right, width);
            case BV_SMOD -> right == 0 ? left : Math.floorMod(signed(left, width), signed(right, width));
            case BV_SHL -> shiftsAllOut ? 0 : left << (int) right;
            case BV_LSHR -> shiftsAllOut ? 0 : left >>> (int) right;
            case BV_ASHR -> signed(left, width) >> (shiftsAllOut ? width - 1 : (int) right);
            default -> throw new IllegalStateException("no meaning for " + op);
        };
    }

    private static @Nullable Value compare(BitVectorOp op, long left, long right, int width) {
        return switch (op) {
            case BV_ULT -> BoolValue.of(Long.compareUnsigned(left, right) < 0);
            case BV_ULE -> BoolValue.of(Long.compareUnsigned(left, right) <= 0);
            case BV_UGT -> BoolValue.of(Long.compareUnsigned(left, right) > 0);
            case BV_UGE -> BoolValue.of(Long.compareUnsigned(left, right) >= 0);
            case BV_SLT -> BoolValue.of(signed(left, width) < signed(right, width));
            case BV_SLE -> BoolValue.of(signed(left, width) <= signed(right, width));
            case BV_SGT -> BoolValue.of(signed(left, width) > signed(right, width));
            case BV_SGE -> BoolValue.of(signed(left, width) >= signed(right, width));
            default -> null;
        };
    }
}
