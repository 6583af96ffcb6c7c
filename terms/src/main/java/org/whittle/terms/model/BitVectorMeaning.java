package org.whittle.terms.model;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Op;

/** The meaning of the bit-vector operators at any width. {@link NarrowBitVectorMeaning} is asked first. */
final class BitVectorMeaning {
    private BitVectorMeaning() {}

    static Value of(Term term, Value[] arguments) {
        if (arguments[0] instanceof NumberValue number) {
            return BitVecValue.of(number.integer(), term.sort().width());
        }
        Value narrow = NarrowBitVectorMeaning.of(term, arguments);
        return narrow != null ? narrow : atAnyWidth(term, arguments);
    }

    static Value atAnyWidth(Term term, Value[] arguments) {
        Op op = Op.of(term);
        BitVecValue first = (BitVecValue) arguments[0];
        BitVecValue last = (BitVecValue) arguments[arguments.length - 1];
        if (term.sort().isBool()) {
            return BoolValue.of(holds(op, first, last));
        }
        if (term.sort() == Sort.INT) {
            return NumberValue.of(Rational.of(op == Op.UBV_TO_INT ? first.unsigned() : first.signed()), Sort.INT);
        }
        if (arguments.length == 1) {
            return BitVecValue.of(unary(term, first), term.sort().width());
        }
        BitVecValue result = first;
        for (int i = 1; i < arguments.length; i++) {
            BitVecValue next = (BitVecValue) arguments[i];
            int width = op == Op.CONCAT
                    ? result.width() + next.width()
                    : term.sort().width();
            result = BitVecValue.of(binary(op, result, next), width);
        }
        return result;
    }

    private static BigInteger unary(Term term, BitVecValue vector) {
        BigInteger bits = vector.unsigned();
        int width = vector.width();
        return switch (Op.of(term)) {
            case EXTRACT -> bits.shiftRight(term.index(1));
            case REPEAT -> repeated(bits, width, term.index(0));
            case ZERO_EXTEND -> bits;
            case SIGN_EXTEND -> vector.signed();
            case ROTATE_LEFT -> repeated(bits, width, 2).shiftRight(width - term.index(0) % width);
            case ROTATE_RIGHT -> repeated(bits, width, 2).shiftRight(term.index(0) % width);
            case BV_NOT -> bits.not();
            case BV_NEG -> bits.negate();
            case BV_REDOR -> bit(!vector.isZero());
            case BV_REDAND -> bit(vector.isAllOnes());
            default -> throw new IllegalStateException("no meaning for " + term.operator());
        };
    }

    /** At least this many copies side by side. */
    private static BigInteger repeated(BigInteger bits, int width, int times) {
        BigInteger result = bits;
        for (int copies = 1; copies < times; copies *= 2) {
            result = result.shiftLeft(width * copies).or(result);
        }
        return result;
    }

    private static BigInteger binary(Op op, BitVecValue one, BitVecValue another) {
        BigInteger left = one.unsigned();
        BigInteger right = another.unsigned();
        BigInteger byZero = another.isZero() ? dividedByZero(op, one) : null;
        if (byZero != null) {
            return byZero;
        }
        return switch (op) {
            case CONCAT -> left.shiftLeft(another.width()).or(right);
            case BV_AND -> left.and(right);
            case BV_OR -> left.or(right);
            case BV_XOR -> left.xor(right);
            case BV_NAND -> left.and(right).not();
            case BV_NOR -> left.or(right).not();
            case BV_XNOR -> left.xor(right).not();
            case BV_COMP -> bit(left.equals(right));
            case BV_ADD -> left.add(right);
            case BV_MUL -> left.multiply(right);
            case BV_SUB -> left.subtract(right);
            case BV_UDIV -> left.divide(right);
            case BV_UREM -> left.remainder(right);
            case BV_SDIV -> one.signed().divide(another.signed());
            case BV_SREM -> one.signed().remainder(another.signed());
            case BV_SMOD -> withSignOfDivisor(one.signed(), another.signed());
            case BV_SHL -> left.shiftLeft(distance(another));
            case BV_LSHR -> left.shiftRight(distance(another));
            case BV_ASHR -> one.signed().shiftRight(distance(another));
            default -> throw new IllegalStateException("no meaning for " + op);
        };
    }

    private static @Nullable BigInteger dividedByZero(Op op, BitVecValue dividend) {
        return switch (op) {
            case BV_UDIV -> BigInteger.ONE.negate();
            case BV_SDIV -> dividend.signed().signum() < 0 ? BigInteger.ONE : BigInteger.ONE.negate();
            case BV_UREM, BV_SREM, BV_SMOD -> dividend.unsigned();
            default -> null;
        };
    }

    private static BigInteger withSignOfDivisor(BigInteger dividend, BigInteger divisor) {
        BigInteger remainder = dividend.mod(divisor.abs());
        return divisor.signum() < 0 && remainder.signum() != 0 ? remainder.add(divisor) : remainder;
    }

    private static int distance(BitVecValue shift) {
        return shift.unsigned().min(BigInteger.valueOf(shift.width())).intValue();
    }

    private static boolean holds(Op op, BitVecValue left, BitVecValue right) {
        int width = left.width();
        return switch (op) {
            case BV_ULT -> left.unsigned().compareTo(right.unsigned()) < 0;
            case BV_ULE -> left.unsigned().compareTo(right.unsigned()) <= 0;
            case BV_UGT -> left.unsigned().compareTo(right.unsigned()) > 0;
            case BV_UGE -> left.unsigned().compareTo(right.unsigned()) >= 0;
            case BV_SLT -> left.signed().compareTo(right.signed()) < 0;
            case BV_SLE -> left.signed().compareTo(right.signed()) <= 0;
            case BV_SGT -> left.signed().compareTo(right.signed()) > 0;
            case BV_SGE -> left.signed().compareTo(right.signed()) >= 0;
            case BV_UADDO -> left.unsigned().add(right.unsigned()).bitLength() > width;
            case BV_UMULO -> left.unsigned().multiply(right.unsigned()).bitLength() > width;
            case BV_USUBO -> left.unsigned().compareTo(right.unsigned()) < 0;
            case BV_NEGO -> left.signed().negate().bitLength() >= width;
            case BV_SADDO -> left.signed().add(right.signed()).bitLength() >= width;
            case BV_SSUBO -> left.signed().subtract(right.signed()).bitLength() >= width;
            case BV_SMULO -> left.signed().multiply(right.signed()).bitLength() >= width;
            case BV_SDIVO -> right.isAllOnes() && left.signed().negate().bitLength() >= width;
            default -> throw new IllegalStateException("no meaning for " + op);
        };
    }

    private static BigInteger bit(boolean set) {
        return set ? BigInteger.ONE : BigInteger.ZERO;
    }
}
