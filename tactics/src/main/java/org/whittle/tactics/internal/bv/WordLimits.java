package org.whittle.tactics.internal.bv;

import java.math.BigInteger;
import org.whittle.terms.Term;
import org.whittle.terms.internal.bv.BitVectorOp;

/** How great the unsigned result of an operator that is not linear can be. The high bits that its operands lack, it mostly lacks too. */
final class WordLimits {
    private WordLimits() {}

    static boolean covers(Term word) {
        return switch ((BitVectorOp) word.family()) {
            case BV_AND, BV_OR, BV_XOR, BV_MUL, BV_SHL, BV_LSHR, BV_UREM -> true;
            default -> false;
        };
    }

    /** Given the greatest value of each operand. A result that does not fit the word says nothing. */
    static BigInteger greatest(Term word, BigInteger[] operands) {
        BigInteger modulus = BigInteger.ONE.shiftLeft(word.sort().width());
        BigInteger result = operands[0];
        for (int i = 1; i < operands.length; i++) {
            BigInteger next = operands[i];
            result = switch ((BitVectorOp) word.family()) {
                case BV_AND -> result.min(next);
                case BV_OR, BV_XOR ->
                    BigInteger.ONE.shiftLeft(result.max(next).bitLength()).subtract(BigInteger.ONE);
                case BV_MUL -> result.multiply(next).min(modulus);
                case BV_SHL ->
                    result.shiftLeft(
                            next.min(BigInteger.valueOf(word.sort().width())).intValue());
                case BV_LSHR, BV_UREM -> result;
                default -> modulus;
            };
        }
        return result;
    }
}
