package org.whittle.terms;

import java.math.BigInteger;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.model.BitVecValue;

/**
 * Constructors for bit-vector terms, meant for static import. Each has the meaning of the SMT-LIB operator of the same
 * name, never simplifies, and throws {@link SortException} if the arguments do not fit.
 */
public final class BitVectors {
    private BitVectors() {}

    /** The literal for a number modulo 2 to the width. */
    public static Term bitVec(long number, int width) {
        return BitVecValue.of(number, width).term();
    }

    /** The literal for a number modulo 2 to the width. */
    public static Term bitVec(BigInteger number, int width) {
        return BitVecValue.of(number, width).term();
    }

    /** The first part holds the most significant bits. */
    public static Term concat(Term... parts) {
        return Application.of(BitVectorOp.CONCAT, parts);
    }

    /** The bits from high down to low, both included. */
    public static Term extract(int high, int low, Term vector) {
        return BitVectorOp.EXTRACT.withIndices(high, low).apply(vector);
    }

    public static Term repeat(int times, Term vector) {
        return BitVectorOp.REPEAT.withIndices(times).apply(vector);
    }

    public static Term zeroExtend(int extraBits, Term vector) {
        return BitVectorOp.ZERO_EXTEND.withIndices(extraBits).apply(vector);
    }

    public static Term signExtend(int extraBits, Term vector) {
        return BitVectorOp.SIGN_EXTEND.withIndices(extraBits).apply(vector);
    }

    public static Term rotateLeft(int distance, Term vector) {
        return BitVectorOp.ROTATE_LEFT.withIndices(distance).apply(vector);
    }

    public static Term rotateRight(int distance, Term vector) {
        return BitVectorOp.ROTATE_RIGHT.withIndices(distance).apply(vector);
    }

    /** Rotates by a vector of the same width, read as unsigned and modulo the width. */
    public static Term rotateLeft(Term distance, Term vector) {
        Term within = bvUrem(distance, widthOf(vector));
        return bvOr(bvShl(vector, within), bvLshr(vector, bvSub(widthOf(vector), within)));
    }

    /** Rotates by a vector of the same width, read as unsigned and modulo the width. */
    public static Term rotateRight(Term distance, Term vector) {
        Term within = bvUrem(distance, widthOf(vector));
        return bvOr(bvLshr(vector, within), bvShl(vector, bvSub(widthOf(vector), within)));
    }

    /** The number of bits that are set, at the vector's width. */
    public static Term popCount(Term vector) {
        return Application.of(BitVectorOp.BV_POPCOUNT, vector);
    }

    /** The number of zeros above the highest bit that is set, at the vector's width; the width if none is set. */
    public static Term leadingZeros(Term vector) {
        return Application.of(BitVectorOp.BV_CLZ, vector);
    }

    /** The number of zeros below the lowest bit that is set, at the vector's width; the width if none is set. */
    public static Term trailingZeros(Term vector) {
        return Application.of(BitVectorOp.BV_CTZ, vector);
    }

    /** The bytes in reverse order. The width must be a multiple of eight. */
    public static Term byteSwap(Term vector) {
        return Application.of(BitVectorOp.BV_BSWAP, vector);
    }

    private static int width(Term vector) {
        if (!vector.sort().isBitVec()) {
            throw new SortException("expected a bit-vector, but the sort is " + vector.sort());
        }
        return vector.sort().width();
    }

    private static Term widthOf(Term vector) {
        return bitVec(width(vector), width(vector));
    }

    public static Term intToBitVec(int width, Term integer) {
        return BitVectorOp.INT_TO_BV.withIndices(width).apply(integer);
    }

    public static Term unsignedToInt(Term vector) {
        return Application.of(BitVectorOp.UBV_TO_INT, vector);
    }

    public static Term signedToInt(Term vector) {
        return Application.of(BitVectorOp.SBV_TO_INT, vector);
    }

    public static Term bvNot(Term vector) {
        return Application.of(BitVectorOp.BV_NOT, vector);
    }

    public static Term bvNeg(Term vector) {
        return Application.of(BitVectorOp.BV_NEG, vector);
    }

    public static Term bvAnd(Term... operands) {
        return Application.of(BitVectorOp.BV_AND, operands);
    }

    public static Term bvOr(Term... operands) {
        return Application.of(BitVectorOp.BV_OR, operands);
    }

    public static Term bvXor(Term... operands) {
        return Application.of(BitVectorOp.BV_XOR, operands);
    }

    public static Term bvNand(Term left, Term right) {
        return Application.of(BitVectorOp.BV_NAND, left, right);
    }

    public static Term bvNor(Term left, Term right) {
        return Application.of(BitVectorOp.BV_NOR, left, right);
    }

    public static Term bvXnor(Term left, Term right) {
        return Application.of(BitVectorOp.BV_XNOR, left, right);
    }

    public static Term bvComp(Term left, Term right) {
        return Application.of(BitVectorOp.BV_COMP, left, right);
    }

    public static Term bvRedor(Term vector) {
        return Application.of(BitVectorOp.BV_REDOR, vector);
    }

    public static Term bvRedand(Term vector) {
        return Application.of(BitVectorOp.BV_REDAND, vector);
    }

    public static Term bvAdd(Term... operands) {
        return Application.of(BitVectorOp.BV_ADD, operands);
    }

    public static Term bvMul(Term... operands) {
        return Application.of(BitVectorOp.BV_MUL, operands);
    }

    public static Term bvSub(Term left, Term right) {
        return Application.of(BitVectorOp.BV_SUB, left, right);
    }

    public static Term bvUdiv(Term left, Term right) {
        return Application.of(BitVectorOp.BV_UDIV, left, right);
    }

    public static Term bvUrem(Term left, Term right) {
        return Application.of(BitVectorOp.BV_UREM, left, right);
    }

    public static Term bvSdiv(Term left, Term right) {
        return Application.of(BitVectorOp.BV_SDIV, left, right);
    }

    public static Term bvSrem(Term left, Term right) {
        return Application.of(BitVectorOp.BV_SREM, left, right);
    }

    public static Term bvSmod(Term left, Term right) {
        return Application.of(BitVectorOp.BV_SMOD, left, right);
    }

    public static Term bvShl(Term left, Term right) {
        return Application.of(BitVectorOp.BV_SHL, left, right);
    }

    public static Term bvLshr(Term left, Term right) {
        return Application.of(BitVectorOp.BV_LSHR, left, right);
    }

    public static Term bvAshr(Term left, Term right) {
        return Application.of(BitVectorOp.BV_ASHR, left, right);
    }

    public static Term bvUlt(Term left, Term right) {
        return Application.of(BitVectorOp.BV_ULT, left, right);
    }

    public static Term bvUle(Term left, Term right) {
        return Application.of(BitVectorOp.BV_ULE, left, right);
    }

    public static Term bvUgt(Term left, Term right) {
        return Application.of(BitVectorOp.BV_UGT, left, right);
    }

    public static Term bvUge(Term left, Term right) {
        return Application.of(BitVectorOp.BV_UGE, left, right);
    }

    public static Term bvSlt(Term left, Term right) {
        return Application.of(BitVectorOp.BV_SLT, left, right);
    }

    public static Term bvSle(Term left, Term right) {
        return Application.of(BitVectorOp.BV_SLE, left, right);
    }

    public static Term bvSgt(Term left, Term right) {
        return Application.of(BitVectorOp.BV_SGT, left, right);
    }

    public static Term bvSge(Term left, Term right) {
        return Application.of(BitVectorOp.BV_SGE, left, right);
    }

    public static Term bvNego(Term vector) {
        return Application.of(BitVectorOp.BV_NEGO, vector);
    }

    public static Term bvUaddo(Term left, Term right) {
        return Application.of(BitVectorOp.BV_UADDO, left, right);
    }

    public static Term bvSaddo(Term left, Term right) {
        return Application.of(BitVectorOp.BV_SADDO, left, right);
    }

    public static Term bvUsubo(Term left, Term right) {
        return Application.of(BitVectorOp.BV_USUBO, left, right);
    }

    public static Term bvSsubo(Term left, Term right) {
        return Application.of(BitVectorOp.BV_SSUBO, left, right);
    }

    public static Term bvUmulo(Term left, Term right) {
        return Application.of(BitVectorOp.BV_UMULO, left, right);
    }

    public static Term bvSmulo(Term left, Term right) {
        return Application.of(BitVectorOp.BV_SMULO, left, right);
    }

    public static Term bvSdivo(Term left, Term right) {
        return Application.of(BitVectorOp.BV_SDIVO, left, right);
    }
}
