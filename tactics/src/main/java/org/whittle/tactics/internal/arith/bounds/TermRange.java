package org.whittle.tactics.internal.arith.bounds;

import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.choices.UpperBound;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.NumberValue;

/**
 * What an arithmetic literal in normal form says of its left side.
 *
 * @param upper bounds the term
 * @param lower bounds the negation of the term
 */
public record TermRange(
        Term term, @Nullable UpperBound upper, @Nullable UpperBound lower) {
    /** Null unless the literal compares a term with a number and is not a disequation. */
    public static @Nullable TermRange of(Term literal, Dependencies dependencies) {
        Term atom = Connectives.atom(literal);
        boolean negated = atom != literal;
        boolean comparison = atom.is(ArithOp.LE) || atom.is(ArithOp.GE) || (atom.is(CoreOp.EQ) && !negated);
        if (!comparison || !(atom.argument(1).operator() instanceof NumberValue number)) {
            return null;
        }
        Term term = atom.argument(0);
        boolean fromAbove = atom.is(ArithOp.LE) != negated;
        UpperBound upper = null;
        UpperBound lower = null;
        if (atom.is(CoreOp.EQ) || fromAbove) {
            upper = new UpperBound(number.rational(), negated, dependencies).roundedFor(term.sort());
        }
        if (atom.is(CoreOp.EQ) || !fromAbove) {
            lower = new UpperBound(number.rational().negate(), negated, dependencies).roundedFor(term.sort());
        }
        return new TermRange(term, upper, lower);
    }

    @Nullable
    UpperBound side(boolean isUpper) {
        return isUpper ? upper : lower;
    }
}
