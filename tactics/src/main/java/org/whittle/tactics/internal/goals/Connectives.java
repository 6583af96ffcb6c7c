package org.whittle.tactics.internal.goals;

import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;

/** Small questions about formulas that several tactics ask. */
public final class Connectives {
    private Connectives() {}

    /** The formula without its outer negation. */
    public static Term atom(Term literal) {
        return literal.is(CoreOp.NOT) ? literal.argument(0) : literal;
    }

    /** The negation, with no double one. */
    public static Term negate(Term formula) {
        return formula.is(CoreOp.NOT) ? formula.argument(0) : Terms.not(formula);
    }

    public static boolean isConjunction(Term formula) {
        return formula.is(CoreOp.NOT) ? formula.argument(0).is(CoreOp.OR) : formula.is(CoreOp.AND);
    }

    public static boolean isDisjunction(Term formula) {
        return formula.is(CoreOp.NOT) ? formula.argument(0).is(CoreOp.AND) : formula.is(CoreOp.OR);
    }

    /** The parts of a conjunction or disjunction, with an outer negation pushed into them. */
    public static Term[] parts(Term junction) {
        Term[] parts = atom(junction).argumentArray();
        if (junction.is(CoreOp.NOT)) {
            for (int i = 0; i < parts.length; i++) {
                parts[i] = negate(parts[i]);
            }
        }
        return parts;
    }

    /** Whether the term combines formulas into a formula. */
    public static boolean isConnective(Term term) {
        if (!(term.family() instanceof CoreOp head)) {
            return false;
        }
        return switch (head) {
            case NOT, AND, OR, XOR, IMPLIES -> true;
            case EQ, ITE -> term.argument(1).sort().isBool();
            default -> false;
        };
    }

    /** Whether the term is a constant that a step may define. */
    public static boolean isFree(Term term, Goal goal) {
        return term.isConstant() && !goal.isFrozen((Symbol) term.operator());
    }

    /** Whether the literal fixes one side by the other: an equation, or a disequation in a sort with two values. */
    public static boolean equates(Term literal) {
        Term atom = atom(literal);
        if (atom == literal || !atom.is(CoreOp.EQ)) {
            return atom.is(CoreOp.EQ);
        }
        return BuiltInTactics.ofSort(atom.argument(0))
                .hasTwoValues(atom.argument(0).sort());
    }

    /** What a literal that {@link #equates} says that the other side is. */
    public static Term otherSide(Term literal, Term side) {
        return literal.is(CoreOp.NOT) ? BuiltInTactics.ofSort(side).otherValue(side) : side;
    }
}
