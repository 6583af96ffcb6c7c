package org.whittle.tactics.internal.unconstrained;

import org.jspecify.annotations.Nullable;
import org.whittle.conversion.internal.Linear;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Op;

/** How a term's value moves with an argument's, in the orders of {@link org.whittle.conversion.Polarity}. */
final class Monotonicity {
    // Each is both a direction and, as a bit set, the ways in which a goal may want a value to go.
    static final int UP = 1;
    static final int DOWN = 2;
    static final int EITHER = UP | DOWN;

    private Monotonicity() {}

    static int of(Term term, int position) {
        return switch (Op.of(term)) {
            case AND, OR, ADD, TO_REAL, TO_INT, CONCAT, ZERO_EXTEND, SET_UNION, SET_INTER, SET_CARD -> UP;
            case NOT, NEG, BV_NOT -> DOWN;
            case IMPLIES, LE, LT, BV_ULE, BV_ULT, SET_SUBSET, SET_RANGE -> position == 0 ? DOWN : UP;
            case SUB, GE, GT, BV_UGE, BV_UGT, SET_MINUS -> position == 0 ? UP : DOWN;
            case EQ -> term.argument(1 - position).is(Op.SET_EMPTY) ? DOWN : EITHER;
            case ITE, SET_MEMBER -> position == 0 ? EITHER : UP;
            case MUL -> ofScale(Linear.scale(term, position));
            default -> EITHER;
        };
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
