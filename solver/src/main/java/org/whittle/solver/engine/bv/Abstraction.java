package org.whittle.solver.engine.bv;

import java.math.BigInteger;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.tactics.internal.gates.Words;

/**
 * A wide operator whose result is a word of free inputs. When an assignment gets the result wrong, it is refined by the
 * cheapest lemma that the assignment breaks: first the operator's laws, which are of linear size, then a few circuits
 * for special cases, and at last the whole circuit.
 *
 * <p>Lemmas are picked by the assignment alone and not by what was added before, so a pop that deletes them does no
 * harm.
 */
abstract class Abstraction {
    /** The narrowest operands for which a circuit is built as a special case. */
    private static final int LEAST_CASE_WIDTH = 4;

    private static final int MOST_CASES = 8;

    final Circuits circuits;
    final Gates gates;
    final Encoding encoding;
    final int[] left;
    final int[] right;
    final int width;

    /** The operands in the assignment last checked. */
    BigInteger leftValue = BigInteger.ZERO;

    BigInteger rightValue = BigInteger.ZERO;

    /** How many more full adders may go into special cases before the whole circuit is the better buy. */
    private long allowance;

    private int casesLeft = MOST_CASES;
    private boolean blasted;

    Abstraction(Circuits circuits, Encoding encoding, int[] left, int[] right, long cells) {
        this.circuits = circuits;
        this.gates = circuits.gates();
        this.encoding = encoding;
        this.left = left;
        this.right = right;
        this.width = left.length;
        this.allowance = cells / 2;
    }

    /** Whether the result is right for the operands' values. Result wires that are not reached are made so. */
    abstract boolean resultIsRight();

    /** Adds the laws that the assignment breaks, and says if there were any. */
    abstract boolean addBrokenLaws();

    /** The full adders in the circuit for these operands. */
    abstract long cells(int[] first, int[] second);

    /** Asserts that under the guard the result is that of the circuit over these operands. */
    abstract void tie(int guard, int[] first, int[] second);

    /** Asserts that if another's operands equal these, so does its result, provided that the assignment breaks this. */
    abstract boolean addCongruence(Abstraction other);

    final boolean check() {
        leftValue = encoding.number(left);
        rightValue = encoding.number(right);
        return resultIsRight();
    }

    final boolean isBlasted() {
        return blasted;
    }

    /** Adds a circuit that the assignment breaks. */
    final void addCircuit() {
        if (casesLeft-- > 0 && (addNarrowCase() || addConstantCase())) {
            return;
        }
        blasted = true;
        tie(Gates.TRUE, left, right);
    }

    /** Most words in programs hold small numbers, and a narrow circuit covers them all. */
    private boolean addNarrowCase() {
        int[] first = Words.resized(Words.resized(left, caseWidth(leftValue)), width);
        int[] second = Words.resized(Words.resized(right, caseWidth(rightValue)), width);
        return addCase(first, second);
    }

    private int caseWidth(BigInteger value) {
        int needed = Math.max(LEAST_CASE_WIDTH, value.bitLength());
        return Math.min(width, Integer.highestOneBit(2 * needed - 1));
    }

    private boolean addConstantCase() {
        int[] first = Words.constant(leftValue, width);
        int[] second = Words.constant(rightValue, width);
        boolean fixesLeft = cells(first, right) < cells(left, second);
        return (fixesLeft ? addCase(first, right) : addCase(left, second)) || addCase(first, second);
    }

    private boolean addCase(int[] first, int[] second) {
        boolean isPoint = Words.unknownBits(first) + Words.unknownBits(second) == 0;
        long cost = isPoint ? 0 : cells(first, second);
        if (cost > allowance) {
            return false;
        }
        allowance -= cost;
        int guard = operandsAre(first, second);
        tie(guard, first, second);
        encoding.prefer(guard);
        return true;
    }

    /** Asserts a law if the assignment breaks it. */
    final boolean addIfBroken(int law) {
        boolean broken = !encoding.isTrue(law);
        if (broken) {
            encoding.require(law);
        }
        return broken;
    }

    final boolean addIfBroken(int premise, int conclusion) {
        return addIfBroken(gates.implies(premise, conclusion));
    }

    final int hasValue(int[] word, BigInteger number) {
        return circuits.equal(word, Words.constant(number, width));
    }

    final int atMost(int[] low, int[] high) {
        return Gates.not(circuits.unsignedLess(high, low));
    }

    final int operandsAre(int[] first, int[] second) {
        return gates.and(circuits.equal(left, first), circuits.equal(right, second));
    }
}
