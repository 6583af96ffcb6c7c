package org.whittle.tactics.internal.unconstrained;

import org.jspecify.annotations.Nullable;
import org.whittle.conversion.internal.Linear;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Op;

/** How a term's value moves with an argument's, in the orders of {@link org.whittle.conversion.Polarity}. */
final class Monotonicity {
    // Each is both a direction and, as a bit set, the ways in which a goal may want a value to go.
    static final int UP = 1;
    static final int DOWN = 2;
    static final int EITHER = UP | DOWN;

    private Monotonicity() {}

    static int of(Term term, int position) {
        Op head = Op.of(term);
        if (head == CoreOp.AND
                || head == CoreOp.OR
                || head == ArithOp.ADD
                || head == ArithOp.TO_REAL
                || head == ArithOp.TO_INT
                || head == BitVectorOp.CONCAT
                || head == BitVectorOp.ZERO_EXTEND
                || head == SetOp.SET_UNION
                || head == SetOp.SET_INTER
                || head == SetOp.SET_CARD) {
            return UP;
        }
        if (head == CoreOp.NOT || head == ArithOp.NEG || head == BitVectorOp.BV_NOT) {
            return DOWN;
        }
        if (head == CoreOp.IMPLIES
                || head == ArithOp.LE
                || head == ArithOp.LT
                || head == BitVectorOp.BV_ULE
                || head == BitVectorOp.BV_ULT
                || head == SetOp.SET_SUBSET
                || head == SetOp.SET_RANGE) {
            return position == 0 ? DOWN : UP;
        }
        if (head == ArithOp.SUB
                || head == ArithOp.GE
                || head == ArithOp.GT
                || head == BitVectorOp.BV_UGE
                || head == BitVectorOp.BV_UGT
                || head == SetOp.SET_MINUS) {
            return position == 0 ? UP : DOWN;
        }
        if (head == CoreOp.EQ) {
            return term.argument(1 - position).is(SetOp.SET_EMPTY) ? DOWN : EITHER;
        }
        if (head == CoreOp.ITE || head == SetOp.SET_MEMBER) {
            return position == 0 ? EITHER : UP;
        }
        if (head == ArithOp.MUL) {
            return ofScale(Linear.scale(term, position));
        }
        return EITHER;
    }

    private static int ofScale(@Nullable Rational scale) {
        return scale == null ? EITHER : scale.signum() > 0 ? UP : DOWN;
    }

    /** What is wanted of an argument, given what is wanted of the term. */
    static int passDown(int wanted, int direction) {
        if (wanted == 0 || direction == UP) {
            return wanted;
        }
        return direction == EITHER || wanted == EITHER ? EITHER : EITHER - wanted;
    }
}
