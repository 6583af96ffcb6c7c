package org.whittle.solver.engine.bv;

import static org.whittle.tactics.internal.gates.Gates.not;

import java.math.BigInteger;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.Division;
import org.whittle.tactics.internal.gates.Words;

/** Stands for the quotient and the remainder of an unsigned division of the left operand by the right. */
final class AbstractDivision extends Abstraction {
    final int[] quotient;
    final int[] remainder;

    AbstractDivision(Circuits circuits, Encoding encoding, int[] dividend, int[] divisor) {
        super(circuits, encoding, dividend, divisor, Division.cells(dividend, divisor));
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
        return addRemainderLaws() || addQuotientLaws();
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

    @Override
    boolean addCongruence(Abstraction other) {
        if (!(other instanceof AbstractDivision that)
                || !leftValue.equals(that.leftValue)
                || !rightValue.equals(that.rightValue)) {
            return false;
        }
        int premise = operandsAre(that.left, that.right);
        return addIfBroken(premise, circuits.equal(quotient, that.quotient))
                || addIfBroken(premise, circuits.equal(remainder, that.remainder));
    }
}
