package org.whittle.tactics.internal.bv.blasting;

import static org.whittle.tactics.internal.gates.Gates.FALSE;
import static org.whittle.tactics.internal.gates.Gates.TRUE;
import static org.whittle.tactics.internal.gates.Gates.not;
import static org.whittle.tactics.internal.gates.Words.sign;

import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.tactics.internal.gates.Words;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/** Comparisons and overflow tests. */
final class PredicateCircuits {
    private final Circuits circuits;
    private final Gates gates;
    private final QuadraticCircuits nonlinear;

    PredicateCircuits(Circuits circuits, QuadraticCircuits nonlinear) {
        this.circuits = circuits;
        this.gates = circuits.gates();
        this.nonlinear = nonlinear;
    }

    /** The wire of a predicate. One with a single argument is given it twice. */
    int holds(Op op, int[] left, int[] right) {
        if (op == CoreOp.EQ) {
            return circuits.equal(left, right);
        }
        return switch ((BitVectorOp) op) {
            case BV_ULT, BV_USUBO -> circuits.unsignedLess(left, right);
            case BV_UGT -> circuits.unsignedLess(right, left);
            case BV_ULE -> not(circuits.unsignedLess(right, left));
            case BV_UGE -> not(circuits.unsignedLess(left, right));
            case BV_SLT -> circuits.signedLess(left, right);
            case BV_SGT -> circuits.signedLess(right, left);
            case BV_SLE -> not(circuits.signedLess(right, left));
            case BV_SGE -> not(circuits.signedLess(left, right));
            case BV_NEGO -> isLeastSigned(left);
            case BV_UADDO -> circuits.carry(left, right, FALSE);
            case BV_SADDO -> signedSumOverflows(left, right, FALSE);
            case BV_SSUBO -> signedSumOverflows(left, Words.not(right), TRUE);
            case BV_UMULO -> unsignedProductOverflows(left, right);
            case BV_SMULO -> signedProductOverflows(left, right);
            case BV_SDIVO -> gates.and(isLeastSigned(left), circuits.all(right));
            default -> throw new IllegalArgumentException("'" + op + "' is not a bit-vector predicate");
        };
    }

    private int isLeastSigned(int[] word) {
        return gates.and(sign(word), circuits.isZero(Words.resized(word, word.length - 1)));
    }

    private int signedSumOverflows(int[] left, int[] right, int carryIn) {
        int flipped = gates.xor(sign(left), sign(circuits.add(left, right, carryIn)));
        return gates.and(gates.same(sign(left), sign(right)), flipped);
    }

    /** Unless two set bits are high enough to overflow by themselves, one more bit holds the whole product. */
    private int unsignedProductOverflows(int[] left, int[] right) {
        return gates.or(circuits.bitsMeetAbove(left, right), nonlinear.productCarry(left, right));
    }

    /** The same, with the bits that differ from the sign in place of the set ones. */
    private int signedProductOverflows(int[] left, int[] right) {
        int width = left.length;
        int[] product = nonlinear.product(Words.signExtended(left, width + 1), Words.signExtended(right, width + 1));
        int tooLong = circuits.bitsMeetAbove(circuits.differingFromSign(left), circuits.differingFromSign(right));
        return gates.or(tooLong, gates.xor(product[width], product[width - 1]));
    }
}
