package org.whittle.conversion.internal.bv;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.model.BitVecValue;

/** Finds, for each bit of a term, the bits of one constant whose exclusive or it varies with. */
final class BitMatrix extends Traversal {
    private static final BitSet NO_BITS = new BitSet();
    private static final int WIDEST_PART = 4096;

    private final Term constant;
    private final TermSet seen = new TermSet();

    // Only for the terms that hold the constant. The sets are shared, and never changed.
    private final TermMap<BitSet[]> rowsOf = new TermMap<>();
    private int termsLeft;
    private boolean failed;

    private BitMatrix(Term constant, int mostTerms) {
        super(Budget.unlimited());
        this.constant = constant;
        this.termsLeft = mostTerms;
    }

    /** Null if the constant is also below some other operator, or if there are too many subterms to tell. */
    static BitSet @Nullable [] of(Term term, Term constant, int mostTerms) {
        BitMatrix matrix = new BitMatrix(constant, mostTerms);
        matrix.walk(term);
        return matrix.failed ? null : matrix.rowsOf.get(term);
    }

    /** Whether each bit of the term is a constant plus a sum of bits of its arguments. */
    static boolean isLinear(Term term) {
        return term.family() instanceof BitVectorOp op
                && switch (op) {
                    case BV_XOR,
                            BV_XNOR,
                            BV_NOT,
                            CONCAT,
                            EXTRACT,
                            ZERO_EXTEND,
                            SIGN_EXTEND,
                            REPEAT,
                            ROTATE_LEFT,
                            ROTATE_RIGHT -> true;
                    case BV_SHL, BV_LSHR, BV_ASHR -> term.argument(1).isValue();
                    case BV_AND, BV_OR ->
                        term.arity() == 2
                                && (term.argument(0).isValue()
                                        || term.argument(1).isValue());
                    default -> false;
                };
    }

    @Override
    protected boolean enter(Term term) {
        boolean unseen = !failed && seen.add(term);
        failed |= unseen && termsLeft-- == 0;
        return unseen;
    }

    @Override
    protected void leave(Term term) {
        if (failed || (term != constant && !term.arguments().exists(rowsOf::containsKey))) {
            return;
        }
        failed = term != constant && (!isLinear(term) || term.sort().width() > WIDEST_PART);
        if (!failed) {
            BitSet[] rows = new BitSet[term.sort().width()];
            Arrays.setAll(rows, bit -> row(term, bit));
            rowsOf.put(term, rows);
        }
    }

    private BitSet row(Term term, int bit) {
        if (term == constant) {
            BitSet own = new BitSet();
            own.set(bit);
            return own;
        }
        Term first = term.argument(0);
        int width = first.sort().width();
        return switch ((BitVectorOp) term.family()) {
            case BV_XOR, BV_XNOR, BV_NOT -> sum(term, bit);
            case CONCAT -> inConcatenation(term, bit);
            case BV_AND, BV_OR -> masked(term, bit);
            case EXTRACT -> at(first, bit + term.index(1));
            case ZERO_EXTEND -> at(first, bit);
            case SIGN_EXTEND -> at(first, Math.min(bit, width - 1));
            case REPEAT -> at(first, bit % width);
            case ROTATE_LEFT -> at(first, Math.floorMod(bit - term.index(0) % width, width));
            case ROTATE_RIGHT -> at(first, (bit + term.index(0) % width) % width);
            case BV_SHL -> at(first, bit - distance(term));
            case BV_LSHR -> at(first, bit + distance(term));
            case BV_ASHR -> at(first, Math.min(bit + distance(term), width - 1));
            default -> throw new IllegalArgumentException(term.family() + " is not linear");
        };
    }

    /** A bit outside the word is zero. */
    private BitSet at(Term term, int bit) {
        BitSet[] rows = rowsOf.get(term);
        return rows == null || bit < 0 || bit >= rows.length ? NO_BITS : rows[bit];
    }

    private BitSet sum(Term term, int bit) {
        BitSet sum = new BitSet();
        for (int i = 0; i < term.arity(); i++) {
            sum.xor(at(term.argument(i), bit));
        }
        return sum;
    }

    private BitSet inConcatenation(Term term, int bit) {
        int part = term.arity() - 1;
        int within = bit;
        while (within >= term.argument(part).sort().width()) {
            within -= term.argument(part--).sort().width();
        }
        return at(term.argument(part), within);
    }

    private BitSet masked(Term term, int bit) {
        int mask = term.argument(0).isValue() ? 0 : 1;
        boolean passes = ((BitVecValue) term.argument(mask).operator()).bit(bit) == term.is(BitVectorOp.BV_AND);
        return passes ? at(term.argument(1 - mask), bit) : NO_BITS;
    }

    private static int distance(Term shift) {
        BigInteger distance = ((BitVecValue) shift.argument(1).operator()).unsigned();
        return distance.min(BigInteger.valueOf(shift.sort().width())).intValue();
    }
}
