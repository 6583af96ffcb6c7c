package org.whittle.solver.engine.bv;

import static org.whittle.tactics.internal.gates.Gates.not;

import java.math.BigInteger;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.tactics.internal.gates.Multiplier;
import org.whittle.tactics.internal.gates.Words;

/** Stands for a product. */
final class AbstractProduct extends Abstraction {
    /** The low bits of a product depend on the low bits of its factors alone, so a few are cheap to get right. */
    private static final int CHEAP_LOW_BITS = 4;

    final int[] product;

    /** There is a law for each pair of lengths, which is too many to wait for. */
    private int lengthLawsLeft = 16;

    AbstractProduct(Circuits circuits, Encoding encoding, int[] left, int[] right) {
        super(circuits, encoding, left, right, Multiplier.cells(left, right));
        this.product = circuits.inputs(width);
    }

    @Override
    boolean resultIsRight() {
        return encoding.admits(product, leftValue.multiply(rightValue));
    }

    @Override
    long cells(int[] first, int[] second) {
        return Multiplier.cells(first, second);
    }

    @Override
    void tie(int guard, int[] first, int[] second) {
        encoding.tieReached(guard, product, Multiplier.product(circuits, first, second));
    }

    /** If only a few low bits are used, their circuit is smaller than the laws. */
    private boolean tieUsedBits() {
        int used = width;
        while (!encoding.isReached(product[used - 1])) {
            used--;
        }
        int[] first = Words.resized(left, used);
        int[] second = Words.resized(right, used);
        if (cells(first, second) > width) {
            return false;
        }
        tie(Gates.TRUE, first, second);
        return true;
    }

    @Override
    boolean addBrokenLaws() {
        return tieUsedBits()
                || addUnitLaws(left, right)
                || addUnitLaws(right, left)
                || addIfBroken(lowBitsAreRight())
                || addIfBroken(keepsTrailingZeros())
                || addSizeLaws();
    }

    private boolean addUnitLaws(int[] factor, int[] other) {
        return addIfBroken(circuits.isZero(factor), circuits.isZero(product))
                || addIfBroken(hasValue(factor, BigInteger.ONE), circuits.equal(product, other))
                || addIfBroken(circuits.all(factor), circuits.equal(product, circuits.negate(other)));
    }

    private int lowBitsAreRight() {
        int[] low =
                Multiplier.product(circuits, Words.resized(left, CHEAP_LOW_BITS), Words.resized(right, CHEAP_LOW_BITS));
        return circuits.equal(Words.resized(product, CHEAP_LOW_BITS), low);
    }

    /** A product has as many trailing zeros as either factor, and no more than one factor if the other is odd. */
    private int keepsTrailingZeros() {
        int law = Gates.TRUE;
        int leftZero = Gates.TRUE;
        int rightZero = Gates.TRUE;
        int productZero = Gates.TRUE;
        for (int i = 0; i < width; i++) {
            leftZero = gates.and(leftZero, not(left[i]));
            rightZero = gates.and(rightZero, not(right[i]));
            productZero = gates.and(productZero, not(product[i]));
            int noMore = gates.and(gates.implies(right[0], leftZero), gates.implies(left[0], rightZero));
            law = gates.and(law, gates.ite(productZero, noMore, not(gates.or(leftZero, rightZero))));
        }
        return law;
    }

    /** If the factors' lengths add up to no more than the width, nothing wraps around. */
    private boolean addSizeLaws() {
        int leftLength = leftValue.bitLength();
        int length = leftLength + rightValue.bitLength();
        if (length > width) {
            return false;
        }
        int[] leftFits = circuits.fitsIn(left);
        int[] rightFits = circuits.fitsIn(right);
        int exact = Gates.FALSE;
        for (int i = 0; i <= width; i++) {
            exact = gates.or(exact, gates.and(leftFits[i], rightFits[width - i]));
        }
        int small = gates.and(leftFits[leftLength], rightFits[length - leftLength]);
        return addIfBroken(gates.and(exact, not(rightFits[0])), atMost(left, product))
                || addIfBroken(gates.and(exact, not(leftFits[0])), atMost(right, product))
                || (lengthLawsLeft-- > 0 && addIfBroken(small, circuits.fitsIn(product)[length]));
    }

    @Override
    boolean addCongruence(Abstraction other) {
        if (!(other instanceof AbstractProduct that)) {
            return false;
        }
        boolean straight = leftValue.equals(that.leftValue) && rightValue.equals(that.rightValue);
        if (!straight && !(leftValue.equals(that.rightValue) && rightValue.equals(that.leftValue))) {
            return false;
        }
        int premise = straight ? operandsAre(that.left, that.right) : operandsAre(that.right, that.left);
        return addIfBroken(premise, circuits.equal(product, that.product));
    }
}
