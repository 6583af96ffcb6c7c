package org.whittle.tactics.internal.unconstrained;

import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.terms.Term;

/** How a term's value moves with an argument's, in the orders of {@link org.whittle.conversion.Polarity}. */
public final class Monotonicity {
    // Each is both a direction and, as a bit set, the ways in which a goal may want a value to go.
    public static final int UP = 1;
    public static final int DOWN = 2;
    public static final int EITHER = UP | DOWN;

    private Monotonicity() {}

    static int of(Term term, int position) {
        return BuiltInTactics.ofOperator(term).monotonicity(term, position);
    }

    /** For an operator that rises with its first argument and falls with the others, or else the other way round. */
    public static int opposed(int position, boolean risesWithFirst) {
        return (position == 0) == risesWithFirst ? UP : DOWN;
    }

    /** What is wanted of an argument, given what is wanted of the term. */
    static int passDown(int wanted, int direction) {
        if (wanted == 0 || direction == UP) {
            return wanted;
        }
        return direction == EITHER || wanted == EITHER ? EITHER : EITHER - wanted;
    }
}
