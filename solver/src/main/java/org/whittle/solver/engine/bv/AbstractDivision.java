package org.whittle.solver.engine.bv;

import static org.whittle.tactics.internal.gates.Gates.not;

import java.math.BigInteger;
import java.util.Arrays;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.Division;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.tactics.internal.gates.Words;

/** Stands for the quotient and the remainder of an unsigned division of the left operand by the right. */
final class AbstractDivision extends Abstraction {
    final int[] quotient;
    final int[] remainder;

    AbstractDivision(Circuits circuits, WireEncoding encoding, int[] dividend, int[] divisor) {
        super(circuits, encoding, dividend, divisor);
        this.quotient = circuits.inputs(width);
        this.remainder = circuits.inputs(width);
    }

    @Override
    boolean resultIsRight() {
        BigInteger[] expected = rightValue.signum() == 0
                ? new BigInteger[] {BigInteger.ONE.negate(), leftValue}
                : leftValue.divideAndRemainder(rightValue);
        boolean quotientIsRight = encoding.admits(quotient, expected[0]);
        boolean remainderIsRight = encoding.admits(remainder, expected[1]);
        return quotientIsRight && remainderIsRight;
    }

    @Override
    long cells(int[] dividend, int[] divisor) {
        return Division.cells(dividend, divisor);
    }

    @Override
    void tie(int guard, int[] dividend, int[] divisor) {
        Division circuit = Division.of(circuits, dividend, divisor);
        encoding.tieReached(guard, quotient, circuit.quotient());
        encoding.tieReached(guard, remainder, circuit.remainder());
    }

    @Override
    boolean addBrokenLaws() {
        return addRemainderLaws() || addQuotientLaws() || (rightValue.bitCount() == 1 && addShiftLaws());
    }

    private boolean addRemainderLaws() {
        int byZero = circuits.isZero(right);
        int untouched = gates.or(byZero, circuits.unsignedLess(left, right));
        int exact = gates.or(hasValue(right, BigInteger.ONE), circuits.equal(left, right));
        return addIfBroken(not(byZero), circuits.unsignedLess(remainder, right))
                || addIfBroken(untouched, circuits.equal(remainder, left))
                || addIfBroken(atMost(remainder, left))
                || addIfBroken(exact, circuits.isZero(remainder))
                || addIfBroken(not(untouched), atMost(remainder, circuits.subtract(left, right)))
                || addIfBroken(not(right[0]), gates.same(remainder[0], left[0]));
    }

    private boolean addQuotientLaws() {
        int byZero = circuits.isZero(right);
        int byTwoOrMore = not(circuits.fitsIn(right)[1]);
        int itself = gates.and(not(byZero), circuits.equal(left, right));
        return addIfBroken(byZero, circuits.all(quotient))
                || addIfBroken(gates.same(circuits.unsignedLess(left, right), circuits.isZero(quotient)))
                || addIfBroken(hasValue(right, BigInteger.ONE), circuits.equal(quotient, left))
                || addIfBroken(itself, hasValue(quotient, BigInteger.ONE))
                || addIfBroken(not(byZero), atMost(quotient, left))
                || addIfBroken(byTwoOrMore, atMost(quotient, Words.halved(left)))
                || addIfBroken(not(byZero), not(circuits.bitsMeetAbove(quotient, right)));
    }

    private boolean addShiftLaws() {
        int byPower = isPowerOfTwo(right);
        int[] lowBits = circuits.and(left, Words.not(circuits.negate(right)));
        return addIfBroken(byPower, circuits.equal(remainder, lowBits))
                || addIfBroken(
                        byPower, circuits.equal(quotient, circuits.shiftRight(left, logarithm(right), Gates.FALSE)));
    }

    @Override
    boolean addBrokenLawsWith(Abstraction other) {
        if (other instanceof AbstractProduct product) {
            return Arrays.equals(left, product.product)
                    && (addCancellingLaws(product, product.left, product.right)
                            || addCancellingLaws(product, product.right, product.left));
        }
        AbstractDivision that = (AbstractDivision) other;
        if (leftValue.equals(that.leftValue) && rightValue.equals(that.rightValue)) {
            int premise = operandsAre(that.left, that.right);
            return addIfBroken(premise, circuits.equal(quotient, that.quotient))
                    || addIfBroken(premise, circuits.equal(remainder, that.remainder));
        }
        boolean isAkin = Arrays.equals(left, that.left) || Arrays.equals(right, that.right);
        return isAkin && (addOrderLaw(that) || that.addOrderLaw(this));
    }

    private boolean addOrderLaw(AbstractDivision that) {
        return addIfBroken(
                gates.and(atMost(left, that.left), atMost(that.right, right)), atMost(quotient, that.quotient));
    }

    /** In {@code kept * scale / divisor}, the order of the last two is that of the quotient and the first. */
    private boolean addCancellingLaws(AbstractProduct dividend, int[] kept, int[] scale) {
        int nonZero = not(circuits.isZero(right));
        int exact = gates.and(nonZero, dividend.isExact());
        return addIfBroken(gates.and(nonZero, atMost(scale, right)), atMost(quotient, kept))
                || addIfBroken(gates.and(exact, atMost(right, scale)), atMost(kept, quotient))
                || addIfBroken(gates.and(exact, circuits.equal(right, scale)), circuits.isZero(remainder));
    }
}
