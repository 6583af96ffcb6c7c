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
    /** The operand widths for which circuits are built as special cases double from the one to the other. */
    private static final int NARROWEST_CASE = 8;

    private static final int WIDEST_CASE = 64;

    /** A case with one operand fixed is worth building if it takes no more adders than this. */
    private static final int MOST_CASE_ROWS = 8;

    final Circuits circuits;
    final Gates gates;
    final WireEncoding encoding;
    final int[] left;
    final int[] right;
    final int width;

    /** The operands in the assignment last checked. */
    BigInteger leftValue = BigInteger.ZERO;

    BigInteger rightValue = BigInteger.ZERO;

    private int nextCaseWidth = NARROWEST_CASE;

    /** Enough for the narrow cases and a few constants, but not for trying one value after another. */
    private int casesLeft;

    /** How many gates there were when the last circuit had been added. */
    private int gatesAfterCircuit;

    Abstraction(Circuits circuits, WireEncoding encoding, int[] left, int[] right) {
        this.circuits = circuits;
        this.gates = circuits.gates();
        this.encoding = encoding;
        this.left = left;
        this.right = right;
        this.width = left.length;
        this.casesLeft = mostCases();
    }

    /** Whether the result is right for the operands' values. Result wires that are not reached are made so. */
    abstract boolean resultIsRight();

    /** Adds the laws that the assignment breaks, and says if there were any. */
    abstract boolean addBrokenLaws();

    /** The full adders in the circuit for these operands. */
    abstract long cells(int[] first, int[] second);

    /** Asserts that under the guard the result is that of the circuit over these operands. */
    abstract void tie(int guard, int[] first, int[] second);

    /** Adds the laws that tie this to another of its width and that the assignment breaks; says if there were any. */
    abstract boolean addBrokenLawsWith(Abstraction other);

    private int mostCases() {
        return Math.min(8, 2 + width / 16);
    }

    /** After a pop has taken its circuits, a wide operator starts again; a narrower one is sooner blasted again. */
    final void noteTruncation() {
        if (gatesAfterCircuit > gates.size() && width > WIDEST_CASE) {
            gatesAfterCircuit = 0;
            casesLeft = mostCases();
            nextCaseWidth = NARROWEST_CASE;
        }
    }

    final boolean check() {
        leftValue = encoding.number(left);
        rightValue = encoding.number(right);
        return resultIsRight();
    }

    final boolean isBlasted() {
        return casesLeft < 0;
    }

    /**
     * Adds a circuit that the assignment breaks. Most formulas that have a model have one in small numbers, and a
     * narrow circuit covers them all. So the search is steered to ever wider such cases, even if the present operands
     * are large; those get a case of their own.
     */
    final void addCircuit() {
        if (casesLeft-- <= 0) {
            tie(Gates.TRUE, left, right);
        } else {
            addCases();
        }
        gatesAfterCircuit = gates.size();
    }

    private void addCases() {
        int kept = nextCaseWidth <= Math.min(WIDEST_CASE, width / 2) ? nextCaseWidth : 0;
        if (kept == 0 || Math.max(unknownLength(left, leftValue), unknownLength(right, rightValue)) > kept) {
            addConstantCase();
        }
        if (kept > 0) {
            addCase(narrowed(left, kept), narrowed(right, kept));
            nextCaseWidth *= 2;
        }
    }

    private static int unknownLength(int[] word, BigInteger value) {
        return Words.unknownBits(word) == 0 ? 0 : value.bitLength();
    }

    private int[] narrowed(int[] word, int kept) {
        return Words.unknownBits(word) == 0 ? word : Words.resized(Words.resized(word, kept), width);
    }

    /** Fixes one operand at its present value, or both if that is still too dear. */
    private void addConstantCase() {
        int[] first = Words.constant(leftValue, width);
        int[] second = Words.constant(rightValue, width);
        long withLeftFixed = cells(first, right);
        long withRightFixed = cells(left, second);
        long least = Math.min(withLeftFixed, withRightFixed);
        if (least > Math.min((long) MOST_CASE_ROWS * width, cells(left, right) / 2)) {
            addCase(first, second);
        } else if (withLeftFixed == least) {
            addCase(first, right);
        } else {
            addCase(left, second);
        }
    }

    private void addCase(int[] first, int[] second) {
        int guard = operandsAre(first, second);
        tie(guard, first, second);
        encoding.prefer(guard);
    }

    final int isPowerOfTwo(int[] word) {
        int seen = Gates.FALSE;
        int twice = Gates.FALSE;
        for (int wire : word) {
            twice = gates.or(twice, gates.and(seen, wire));
            seen = gates.or(seen, wire);
        }
        return gates.and(seen, Gates.not(twice));
    }

    /** The position of the set bit of a power of two. */
    final int[] logarithm(int[] power) {
        int[] position = Words.filled(Gates.FALSE, width);
        for (int i = 0; i < width; i++) {
            for (int bit = 0; i >> bit != 0; bit++) {
                position[bit] = (i >> bit & 1) != 0 ? gates.or(position[bit], power[i]) : position[bit];
            }
        }
        return position;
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
