package org.whittle.tactics.internal;

import org.whittle.tactics.Goal;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Op;

/** Small questions about formulas that several tactics ask. */
final class Formulas {
    private Formulas() {}

    /** The formula without its outer negation. */
    static Term atom(Term literal) {
        return literal.is(Op.NOT) ? literal.argument(0) : literal;
    }

    /** The negation, with no double one. */
    static Term negate(Term formula) {
        return formula.is(Op.NOT) ? formula.argument(0) : Terms.not(formula);
    }

    static boolean isConjunction(Term formula) {
        return formula.is(Op.NOT) ? formula.argument(0).is(Op.OR) : formula.is(Op.AND);
    }

    static boolean isDisjunction(Term formula) {
        return formula.is(Op.NOT) ? formula.argument(0).is(Op.AND) : formula.is(Op.OR);
    }

    /** The parts of a conjunction or disjunction, with an outer negation pushed into them. */
    static Term[] parts(Term junction) {
        Term[] parts = atom(junction).argumentArray();
        if (junction.is(Op.NOT)) {
            for (int i = 0; i < parts.length; i++) {
                parts[i] = negate(parts[i]);
            }
        }
        return parts;
    }

    /** Whether the term combines formulas into a formula. */
    static boolean isConnective(Term term) {
        return switch (Op.of(term)) {
            case NOT, AND, OR, XOR, IMPLIES -> true;
            case EQ, ITE -> term.argument(1).sort().isBool();
            default -> false;
        };
    }

    /** Whether the term is a constant that a step may define. */
    static boolean isFree(Term term, Goal goal) {
        return term.isConstant() && !goal.isFrozen((Symbol) term.operator());
    }
}
