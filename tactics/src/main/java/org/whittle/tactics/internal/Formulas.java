package org.whittle.tactics.internal;

import org.whittle.tactics.Goal;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.NumberValue;

/** Small questions about formulas that several tactics ask. */
final class Formulas {
    private Formulas() {}

    /** The formula without its outer negation. */
    static Term atom(Term literal) {
        return literal.is(CoreOp.NOT) ? literal.argument(0) : literal;
    }

    /** The negation, with no double one. */
    static Term negate(Term formula) {
        return formula.is(CoreOp.NOT) ? formula.argument(0) : Terms.not(formula);
    }

    /** Whether the literal fixes one side by the other: an equation, or a disequation in a sort with two values. */
    static boolean equates(Term literal) {
        Term atom = atom(literal);
        if (atom == literal || !atom.is(CoreOp.EQ)) {
            return atom.is(CoreOp.EQ);
        }
        Sort sort = atom.argument(0).sort();
        return sort.isBool() || (sort.isBitVec() && sort.width() == 1);
    }

    /** What a literal that {@link #equates} says that the other side is. */
    static Term otherSide(Term literal, Term side) {
        if (!literal.is(CoreOp.NOT)) {
            return side;
        }
        if (side.operator() instanceof BitVecValue bit) {
            return BitVectors.bitVec(bit.isZero() ? 1 : 0, 1);
        }
        return side.sort().isBool() ? negate(side) : BitVectors.bvNot(side);
    }

    static boolean isConjunction(Term formula) {
        return formula.is(CoreOp.NOT) ? formula.argument(0).is(CoreOp.OR) : formula.is(CoreOp.AND);
    }

    static boolean isDisjunction(Term formula) {
        return formula.is(CoreOp.NOT) ? formula.argument(0).is(CoreOp.AND) : formula.is(CoreOp.OR);
    }

    /** The parts of a conjunction or disjunction, with an outer negation pushed into them. */
    static Term[] parts(Term junction) {
        Term[] parts = atom(junction).argumentArray();
        if (junction.is(CoreOp.NOT)) {
            for (int i = 0; i < parts.length; i++) {
                parts[i] = negate(parts[i]);
            }
        }
        return parts;
    }

    /** Whether the term is {@code (* -1 t)}. */
    static boolean isNegation(Term term) {
        return term.is(ArithOp.MUL)
                && term.arity() == 2
                && term.argument(0).operator() instanceof NumberValue factor
                && factor.rational().equals(Rational.MINUS_ONE);
    }

    /** Whether the term combines formulas into a formula. */
    static boolean isConnective(Term term) {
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
    static boolean isFree(Term term, Goal goal) {
        return term.isConstant() && !goal.isFrozen((Symbol) term.operator());
    }
}
