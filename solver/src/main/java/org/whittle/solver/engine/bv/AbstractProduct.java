package org.whittle.solver.engine.bv;

import static org.whittle.tactics.internal.gates.Gates.not;

import java.math.BigInteger;
import java.util.Arrays;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.tactics.internal.gates.Multiplier;
import org.whittle.tactics.internal.gates.Words;

/** Stands for a product. */
final class AbstractProduct extends Abstraction {
    /** The low bits of a product depend on the low bits of its factors alone, so a few are cheap to get right. */
    private static final int CHEAP_LOW_BITS = 4;

    final int[] product;
    final int carry;

    /** The product with its carry above it. */
    private final int[] result;

    /** There is a law for each pair of lengths, which is too many to wait for. */
    private int lengthLawsLeft = 16;

    AbstractProduct(Circuits circuits, WireEncoding encoding, int[] left, int[] right) {
        super(circuits, encoding, left, right);
        this.result = circuits.inputs(width + 1);
        this.product = Words.resized(result, width);
        this.carry = result[width];
    }

    @Override
    boolean resultIsRight() {
        return encoding.admits(result, leftValue.multiply(rightValue));
    }

    @Override
    long cells(int[] first, int[] second) {
        return Multiplier.cells(first, second);
    }

    @Override
    void tie(int guard, int[] first, int[] second) {
        encoding.tieReached(guard, result, Multiplier.withCarry(circuits, first, second));
    }

    /** If only a few low bits are used, their circuit is smaller than the laws. */
    private boolean tieUsedBits() {
        int used = result.length;
        while (!encoding.isReached(result[used - 1])) {
            used--;
        }
        int[] first = Words.resized(left, used);
        int[] second = Words.resized(right, used);
        if (cells(first, second) > width) {
            return false;
        }
        encoding.tieReached(Gates.TRUE, result, Multiplier.product(circuits, first, second));
        return true;
    }

    @Override
    boolean addBrokenLaws() {
        return tieUsedBits()
                || addUnitLaws(left, right)
                || addUnitLaws(right, left)
                || addIfBroken(lowBitsAreRight())
                || addIfBroken(keepsTrailingZeros())
                || addSizeLaws()
                || addSignLaw()
                || (rightValue.bitCount() == 1
                        ? addShiftLaw(left, right)
                        : leftValue.bitCount() == 1 && addShiftLaw(right, left));
    }

    private boolean addShiftLaw(int[] word, int[] power) {
        return addIfBroken(isPowerOfTwo(power), circuits.equal(product, circuits.shiftLeft(word, logarithm(power))));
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

    /** Whether the product does not wrap around: the negation of the circuit for {@code bvumulo}. */
    int isExact() {
        return gates.and(not(circuits.bitsMeetAbove(left, right)), not(carry));
    }

    /** Whether the lengths of two equally wide numbers add up to no more than that width. */
    private int areShort(int[] first, int[] second) {
        int[] firstFits = circuits.fitsIn(first);
        int[] secondFits = circuits.fitsIn(second);
        int areShort = Gates.FALSE;
        for (int i = 0; i <= first.length; i++) {
            areShort = gates.or(areShort, gates.and(firstFits[i], secondFits[first.length - i]));
        }
        return areShort;
    }

    private boolean addSizeLaws() {
        int leftLength = leftValue.bitLength();
        int length = leftLength + rightValue.bitLength();
        if (length > width + 1) {
            return false;
        }
        int[] leftFits = circuits.fitsIn(left);
        int[] rightFits = circuits.fitsIn(right);
        return addIfBroken(areShort(left, right), not(carry))
                || addIfBroken(gates.and(isExact(), not(rightFits[0])), atMost(left, product))
                || addIfBroken(gates.and(isExact(), not(leftFits[0])), atMost(right, product))
                || (length < width
                        && lengthLawsLeft-- > 0
                        && addIfBroken(
                                gates.and(leftFits[leftLength], rightFits[length - leftLength]),
                                circuits.fitsIn(product)[length]));
    }

    /** Short signed factors give a product of the sign that one expects, unless it is zero. */
    private boolean addSignLaw() {
        if (!leftValue.testBit(width - 1) && !rightValue.testBit(width - 1)) {
            return false;
        }
        // A negative factor can be one longer than its bits say, as -4 is 100, so one more bit is kept clear.
        int[] first = circuits.differingFromSign(left);
        int[] second = circuits.differingFromSign(right);
        int topsAreClear = not(gates.or(Words.sign(first), Words.sign(second)));
        int fits = gates.and(topsAreClear, areShort(Words.resized(first, width - 2), Words.resized(second, width - 2)));
        int nonZero = not(gates.or(circuits.isZero(left), circuits.isZero(right)));
        int expected = gates.same(Words.sign(product), gates.xor(Words.sign(left), Words.sign(right)));
        return addIfBroken(gates.and(fits, nonZero), gates.and(expected, not(circuits.isZero(product))));
    }

    @Override
    boolean addBrokenLawsWith(Abstraction other) {
        if (!(other instanceof AbstractProduct that)) {
            return other.addBrokenLawsWith(this);
        }
        return addOrderLaws(that, that.left, that.right, that.leftValue, that.rightValue)
                || addOrderLaws(that, that.right, that.left, that.rightValue, that.leftValue);
    }

    /** Equal factors give equal products; and beside a common factor, a larger one gives no smaller a product. */
    private boolean addOrderLaws(
            AbstractProduct that, int[] first, int[] second, BigInteger firstValue, BigInteger secondValue) {
        if (leftValue.equals(firstValue) && rightValue.equals(secondValue)) {
            return addIfBroken(operandsAre(first, second), circuits.equal(product, that.product));
        }
        if (!Arrays.equals(left, first) && !Arrays.equals(right, second)) {
            return false;
        }
        int below = gates.and(atMost(left, first), atMost(right, second));
        int above = gates.and(atMost(first, left), atMost(second, right));
        return addIfBroken(gates.and(below, that.isExact()), atMost(product, that.product))
                || addIfBroken(gates.and(above, isExact()), atMost(that.product, product));
    }
}
