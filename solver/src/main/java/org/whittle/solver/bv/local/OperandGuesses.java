package org.whittle.solver.bv.local;

import java.math.BigInteger;
import java.util.Random;
import org.whittle.terms.Term;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Value;

/**
 * Guesses the value of one operand that gives a term a wanted value. A guess need not be right, since it is evaluated, and
 * it keeps the bits that have no say. The operand's present value means that changing it would not help.
 */
final class OperandGuesses {
    private final Random random;

    OperandGuesses(Random random) {
        this.random = random;
    }

    Value next(Term term, int position, Value[] operands, Value present, Value wanted) {
        Value own = operands[position];
        if (!(Op.of(term) instanceof CoreOp op)) {
            BitVecValue word = (BitVecValue) own;
            BigInteger guess = wanted instanceof BitVecValue target && !term.is(BitVectorOp.BV_COMP)
                    ? forWord(term, position, operands, (BitVecValue) present, target)
                    : around(((BitVecValue) operands[operands.length - 1 - position]).unsigned(), word.width());
            return BitVecValue.of(guess, word.width());
        }
        return switch (op) {
            case AND, OR -> wanted;
            case IMPLIES -> position == 1 ? wanted : near(wanted);
            case EQ -> wanted.equals(BoolValue.TRUE) ? operands[1 - position] : near(own);
            case DISTINCT -> wanted.equals(BoolValue.TRUE) ? near(own) : operands[(position + 1) % operands.length];
            case ITE -> position == 0 ? near(own) : operands[0].equals(BoolValue.of(position == 1)) ? wanted : own;
            default -> near(own);
        };
    }

    /** Another value, more often than not one that differs in a single bit. */
    Value near(Value value) {
        if (!(value instanceof BitVecValue word)) {
            return BoolValue.of(value.equals(BoolValue.FALSE));
        }
        BigInteger change = random.nextInt(3) == 0 ? anyNumber(word.width()) : BigInteger.ZERO;
        return BitVecValue.of(word.unsigned().xor(change.setBit(random.nextInt(word.width()))), word.width());
    }

    /** All lengths are equally likely, or a wide number would never be small. */
    private BigInteger anyNumber(int width) {
        return new BigInteger(1 + random.nextInt(width), random);
    }

    /** For a comparison: the other side, a neighbour of it, a number at some distance from it, or a small one. */
    private BigInteger around(BigInteger other, int width) {
        return switch (random.nextInt(4)) {
            case 0 -> other.add(BigInteger.valueOf(random.nextInt(3) - 1));
            case 1 -> other.add(anyNumber(width));
            case 2 -> other.subtract(anyNumber(width));
            default -> anyNumber(width);
        };
    }

    private BigInteger forWord(Term term, int position, Value[] operands, BitVecValue present, BitVecValue wanted) {
        BitVecValue own = (BitVecValue) operands[position];
        BitVecValue other = (BitVecValue) operands[position == 0 ? operands.length - 1 : 0];
        BigInteger x = own.unsigned();
        BigInteger target = wanted.unsigned();
        BigInteger wrongBits = target.xor(present.unsigned());
        BigInteger shortfall = target.subtract(present.unsigned());
        return switch ((BitVectorOp) Op.of(term)) {
            case BV_ADD -> x.add(shortfall);
            case BV_SUB -> position == 0 ? x.add(shortfall) : x.subtract(shortfall);
            case BV_NEG -> target.negate();
            case BV_NOT, BV_XOR, BV_XNOR -> x.xor(wrongBits);
            case BV_AND, BV_OR -> x.xor(x.xor(target).and(wrongBits));
            case BV_MUL -> factor(operands, position, target);
            case BV_UDIV -> forQuotient(position, x, other.unsigned(), target);
            case BV_SDIV -> forQuotient(position, own.signed(), other.signed(), wanted.signed());
            case BV_UREM, BV_SREM, BV_SMOD ->
                position == 1 ? other.unsigned().subtract(target) : random.nextInt(4) == 0 ? target : x.add(shortfall);
            case BV_SHL ->
                position == 0
                        ? x.xor(wrongBits.shiftRight(distance(other)))
                        : BigInteger.valueOf(
                                target.getLowestSetBit() - other.unsigned().getLowestSetBit());
            case BV_LSHR, BV_ASHR ->
                position == 0
                        ? x.xor(wrongBits.shiftLeft(distance(other)))
                        : BigInteger.valueOf(other.unsigned().bitLength() - target.bitLength());
            case EXTRACT -> x.xor(wrongBits.shiftLeft(term.index(1)));
            case CONCAT -> target.shiftRight(widthAfter(term, position));
            case ZERO_EXTEND, SIGN_EXTEND, REPEAT -> target;
            default -> ((BitVecValue) near(own)).unsigned();
        };
    }

    private static int distance(BitVecValue shift) {
        return shift.unsigned().min(BigInteger.valueOf(shift.width())).intValue();
    }

    private static int widthAfter(Term concatenation, int position) {
        int width = 0;
        for (int i = position + 1; i < concatenation.arity(); i++) {
            width += concatenation.argument(i).sort().width();
        }
        return width;
    }

    /** The other factors are an odd number, which has an inverse, times a power of two, which frees the top bits. */
    private BigInteger factor(Value[] factors, int position, BigInteger target) {
        BitVecValue own = (BitVecValue) factors[position];
        BigInteger rest = BigInteger.ONE;
        for (int i = 0; i < factors.length; i++) {
            rest = i == position
                    ? rest
                    : BitVecValue.of(rest.multiply(((BitVecValue) factors[i]).unsigned()), own.width())
                            .unsigned();
        }
        int zeros = rest.getLowestSetBit();
        if (zeros < 0 || (target.signum() != 0 && target.getLowestSetBit() < zeros)) {
            return anyNumber(own.width()).setBit(0);
        }
        BigInteger modulus = BigInteger.ONE.shiftLeft(own.width() - zeros);
        BigInteger low = target.shiftRight(zeros)
                .multiply(rest.shiftRight(zeros).modInverse(modulus))
                .mod(modulus);
        return own.unsigned().subtract(own.unsigned().mod(modulus)).add(low);
    }

    private BigInteger forQuotient(int position, BigInteger own, BigInteger other, BigInteger quotient) {
        if (position == 0) {
            return other.multiply(quotient)
                    .add(other.signum() == 0 || random.nextBoolean() ? BigInteger.ZERO : own.remainder(other));
        }
        return quotient.signum() == 0 ? other.add(BigInteger.ONE) : other.divide(quotient);
    }
}
