package org.whittle.terms.model;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.Hashing;

/** A bit-vector, held in a {@code long} up to 64 bits. */
public final class BitVecValue implements ScalarValue {
    private final Sort sort;
    private final int width;
    private final long narrow;
    private final @Nullable BigInteger wide;

    private BitVecValue(Sort sort, long narrow, @Nullable BigInteger wide) {
        this.sort = sort;
        this.width = sort.width();
        this.narrow = narrow;
        this.wide = wide;
    }

    /** The number modulo 2 to the width, so -1 is all ones at any width. */
    public static BitVecValue of(long number, int width) {
        if (width > Long.SIZE) {
            return of(BigInteger.valueOf(number), width);
        }
        return new BitVecValue(Sort.bitVec(width), number & (-1L >>> (Long.SIZE - width)), null);
    }

    /** The number modulo 2 to the width. */
    public static BitVecValue of(BigInteger number, int width) {
        if (width <= Long.SIZE) {
            return of(number.longValue(), width);
        }
        Sort sort = Sort.bitVec(width);
        boolean fits = number.signum() >= 0 && number.bitLength() <= width;
        BigInteger bits =
                fits ? number : number.and(BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE));
        return new BitVecValue(sort, bits.longValue(), bits);
    }

    public int width() {
        return width;
    }

    /** The bit at a position, counted from 0 at the least significant end. */
    public boolean bit(int position) {
        Objects.checkIndex(position, width);
        return wide != null ? wide.testBit(position) : (narrow >>> position & 1) != 0;
    }

    /** The lowest 64 bits, with zeros above the width. */
    public long lowBits() {
        return narrow;
    }

    /**
     * The bits as an {@code int}, read in two's complement as Java's own narrower types are: {@code #xff} is -1.
     *
     * @throws ArithmeticException if that number does not fit
     */
    public int intValue() {
        return Math.toIntExact(longValue());
    }

    /**
     * The bits as a {@code long}, read in two's complement; {@link #lowBits} reads them as unsigned.
     *
     * @throws ArithmeticException if that number does not fit
     */
    public long longValue() {
        return wide != null ? signed().longValueExact() : narrow << (Long.SIZE - width) >> (Long.SIZE - width);
    }

    public BigInteger unsigned() {
        if (wide != null) {
            return wide;
        }
        return narrow >= 0
                ? BigInteger.valueOf(narrow)
                : BigInteger.valueOf(narrow & Long.MAX_VALUE).setBit(63);
    }

    /** The bits read in two's complement. */
    public BigInteger signed() {
        return bit(width - 1) ? unsigned().subtract(BigInteger.ONE.shiftLeft(width)) : unsigned();
    }

    public boolean isZero() {
        return wide != null ? wide.signum() == 0 : narrow == 0;
    }

    public boolean isOne() {
        return wide != null ? wide.equals(BigInteger.ONE) : narrow == 1;
    }

    public boolean isAllOnes() {
        return (wide != null ? wide.bitCount() : Long.bitCount(narrow)) == width;
    }

    @Override
    public Sort sort() {
        return sort;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BitVecValue that
                && width == that.width
                && narrow == that.narrow
                && (wide == null || wide.equals(that.wide));
    }

    @Override
    public int hashCode() {
        return (int) Hashing.combine(wide != null ? wide.hashCode() : narrow, width);
    }

    @Override
    public String toString() {
        boolean hexadecimal = width % 4 == 0;
        String digits = unsigned().toString(hexadecimal ? 16 : 2);
        return (hexadecimal ? "#x" : "#b") + "0".repeat((hexadecimal ? width / 4 : width) - digits.length()) + digits;
    }
}
