package org.whittle.rewriter.internal.rules.bv;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Turns masking and packing into wiring. If at each position at most one operand of an and, or, xor or sum matters,
 * the result is a concatenation of slices: {@code (0 ++ a) | (b ++ 0)} is {@code b ++ a}, and {@code x & #x0f} is
 * {@code 0 ++ x[3:0]}. An and is read as an or of the complements.
 */
final class BitFields {
    /** A mask may cut a word into this many fields; a finer one is left to the circuit. */
    private static final int SPARE_FIELDS = 4;

    private static final int MOST_PARTS = 512;

    private final Term term;
    private final int width;
    private final boolean complemented;
    private final BigInteger[] unknown;
    private BigInteger ones = ZERO;
    private boolean onesOverlap;
    private int mostFields = SPARE_FIELDS;

    private BitFields(Term term) {
        this.term = term;
        this.width = Bits.width(term);
        this.complemented = Op.of(term) == BitVectorOp.BV_AND;
        this.unknown = new BigInteger[term.arity()];
    }

    static @Nullable Term pack(Term term, Budget budget) {
        int plain = 0;
        int parts = 0;
        for (int i = 0; i < term.arity(); i++) {
            Term operand = Bits.withoutNot(term.argument(i));
            Op op = Op.of(operand);
            parts += op == BitVectorOp.CONCAT ? operand.arity() : 1;
            plain += op == BitVectorOp.CONCAT || op == CoreOp.VALUE ? 0 : 1;
        }
        boolean masks = Op.of(term) == BitVectorOp.BV_AND || Op.of(term) == BitVectorOp.BV_OR;
        if (plain > (masks ? 1 : 0) || parts > MOST_PARTS) {
            return null;
        }
        budget.spend((long) parts * (1 + Bits.width(term) / Long.SIZE));
        BitFields fields = new BitFields(term);
        for (int i = 0; i < term.arity(); i++) {
            fields.read(i);
        }
        return fields.areDisjoint(masks) ? fields.concatenation() : null;
    }

    private void read(int position) {
        Term operand = term.argument(position);
        Term plain = Bits.withoutNot(operand);
        Term[] parts = Op.of(plain) == BitVectorOp.CONCAT ? plain.argumentArray() : new Term[] {plain};
        boolean flipped = complemented != (plain != operand);
        BigInteger open = ZERO;
        BigInteger set = ZERO;
        for (Term part : parts) {
            BigInteger all = Bits.mask(Bits.width(part));
            BigInteger known = !part.isValue() ? ZERO : flipped ? all.xor(Bits.number(part)) : Bits.number(part);
            open = open.shiftLeft(Bits.width(part)).or(part.isValue() ? ZERO : all);
            set = set.shiftLeft(Bits.width(part)).or(known);
        }
        unknown[position] = open;
        onesOverlap |= ones.and(set).signum() != 0;
        ones = ones.or(set);
        mostFields += parts.length - 1;
    }

    /** In an or, a known one hides the other operands; in a sum or xor it must stand alone. */
    private boolean areDisjoint(boolean onesHide) {
        BigInteger taken = ones;
        for (int i = 0; i < unknown.length; i++) {
            unknown[i] = onesHide ? unknown[i].andNot(ones) : unknown[i];
            if (taken.and(unknown[i]).signum() != 0) {
                return false;
            }
            taken = taken.or(unknown[i]);
        }
        return onesHide || !onesOverlap;
    }

    private @Nullable Term concatenation() {
        BigInteger constant = Bits.mask(width);
        for (BigInteger owned : unknown) {
            constant = constant.andNot(owned);
        }
        Term literal = BitVectors.bitVec(complemented ? ones.not() : ones, width);
        List<Term> fields = new ArrayList<>();
        for (int low = 0; low < width; ) {
            if (fields.size() > mostFields) {
                return null;
            }
            int owner = ownerAt(low);
            int count = (owner < 0 ? constant : unknown[owner])
                    .shiftRight(low)
                    .not()
                    .getLowestSetBit();
            fields.add(Bits.slice(owner < 0 ? literal : term.argument(owner), low, count));
            low += count;
        }
        Collections.reverse(fields);
        return Bits.join(BitVectorOp.CONCAT, fields);
    }

    private int ownerAt(int position) {
        int owner = unknown.length - 1;
        while (owner >= 0 && !unknown[owner].testBit(position)) {
            owner--;
        }
        return owner;
    }
}
